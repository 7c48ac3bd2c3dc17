#include <locale.h>
#include <math.h>
#include <unistd.h>

#include "core/base/error.h"
#include "core/session/scenario.h"
#include "tests/support/programs.h"

#define CLEAN                                                                                      \
    "[session]\ntitle = Prüfung – 5 €\n[slp]\npositive-limit = 750.5\nrestart = "             \
    "automatic\n[script]\n0.5 = jog 12.5\n"

static void assert_reads_as_clean(const char *bytes, gssize length)
{
    g_autofree char *path = scratch_file("variant.slps", bytes, length);
    g_autoptr(GError) error = NULL;
    g_autoptr(Session) session = session_load(path, &error);
    g_autoptr(Session) clean = session_of(CLEAN);
    g_assert_no_error(error);
    g_assert_cmpuint(session->warnings->len, ==, 0);
    g_assert_cmpstr(session->title, ==, "Prüfung – 5 €");
    g_assert_true(settings_equal(&session->settings, &clean->settings));
    g_assert_cmpint(script_step(session->script, 0)->time_ms, ==, 500);
    g_assert_cmpfloat(script_step(session->script, 0)->command.value, ==, 12.5);
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8",        "UTF-16LE", "UTF-16BE",
                                            "WINDOWS-1252", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        for (int marked = i >= 4; marked <= (i != 3); marked++) {
            gsize length = 0;
            g_autofree char *bytes = g_convert(marked ? "\xEF\xBB\xBF" CLEAN : CLEAN, -1,
                                               encodings[i], "UTF-8", NULL, &length, NULL);
            assert_reads_as_clean(bytes, (gssize)length);
        }
    }
}

static void test_an_unknown_encoding_is_named_and_kept(void)
{
    static const char *const cases[][2] = {
        {"Предел хода", "WINDOWS-1251"},
        {"Ασφαλής θέση", "WINDOWS-1253"},
        {"安全限位", "GBK"},
        {"안전 위치제한", "EUC-KR"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strdup_printf("[session]\ntitle = %s\nsummary = %s\n", cases[i][0], cases[i][0]);
        g_autoptr(Session) clean = session_of(text);
        g_assert_cmpuint(clean->warnings->len, ==, 0);
        g_autofree char *bytes = g_convert(text, -1, cases[i][1], "UTF-8", NULL, NULL, NULL);
        g_autofree char *path = scratch_file("other.slps", bytes, -1);
        g_autoptr(Session) session = session_load(path, NULL);
        g_assert_cmpuint(session->warnings->len, ==, 1);
        assert_contains(session->warnings->pdata[0], ":2: warning: this text seems to be in an");

        g_autoptr(GError) error = NULL;
        g_assert_false(session_save(session, path, &error));
        assert_contains(error->message, "Saving would damage the words in “other.slps”");
        g_autofree char *kept = NULL;
        g_assert_true(g_file_get_contents(path, &kept, NULL, NULL));
        g_assert_cmpstr(kept, ==, bytes);
        g_autofree char *copy = scratch_path("copy.slps");
        g_assert_true(session_save(session, copy, NULL));
    }
    g_autoptr(Session) western =
        session_of("[session]\ntitle = «¿Él?» jäääär Größe ········ ±5°\n");
    g_assert_cmpuint(western->warnings->len, ==, 0);
}

static void test_spellings(void)
{
    assert_reads_as_clean("# a stray \xFC\n" CLEAN, -1);
    assert_reads_as_clean("[SESSION]\r\nTitle=Prüfung – 5 €\r\n[Slp] # limits\r\n\tPOSITIVE_LIMIT "
                          "= 750,5 ; mm\r\nRestart = \"Automatic\"\r\n"
                          "[Script]\r\n0,5 = JOG  12,5; # slowly; very\r\n\x1A",
                          -1);
    assert_reads_as_clean(
        "slp.restart = automatic\r[script]\r5e-1 = \"jog +12.5\"\r[session]\rtitle "
        "=\xC2\xA0Prüfung – 5 €\r[slp]\rpositive-limit=750.50",
        -1);
}

static void test_errors_name_the_cause(void)
{
    static const char *const cases[][2] = {
        {"\n[slp]\npositive-limit = far", "f:3: slp.positive-limit is “far”, but must be a number "
                                          "from -1000000000000 to 1000000000000"},
        {"[slp]\npositive-limit = nan", "f:2: slp.positive-limit is “nan”"},
        {"[slp]\npositive-limit = 1,000.5", "f:2: slp.positive-limit is “1,000.5”"},
        {"[slp]\npositive-limit =", "f:2: slp.positive-limit is “”"},
        {"[safety]\ntask-period-ms = 2.5", "must be a whole number from 1 to 2000"},
        {"[safety]\nreaction = ss3", "must be none, sto, ss1 or ss2"},
        {"[slp\n", "f:1: “[slp” should be a [group]"},
        {"[session]\nformat = 0", "f:2: session.format is “0”, but must be from 1 to 2"},
        {"what is this\n[session]\nformat = 3",
         "f:3: this file has format 3, from a newer SLP Trainer"},
        {"[script]\nsoon = home", "f:2: “soon” should be a time in seconds"},
        {"[script]\n-1 = home", "should be a time in seconds"},
        {"[script]\n1 = home; fly", "“fly” is not a step; a step begins with one of home"},
        {"[script]\n1 = request", "should be written as “request on|off”"},
        {"[script]\n1 = reset twice", "should be written as “reset [on|off]”"},
        {"[script]\n1 = jog 1e300", "should be written as “jog SPEED”"},
        {"[script]\n1 = fault gremlins on", "the faults are encoder-loss, connection-loss"},
        {"[script]\n1 = set slp.colour red", "“slp.colour” is not a setting"},
        {"[script]\n1 = set machine.preset rotary", "cannot change during a run"},
        {"[script]\n1 = expect slp.limt = 1",
         "“slp.limt” is not a signal; the signals are axis.position"},
        {"[script]\n1 = say Look; expect slp.limit is 1", "one of = != < <= > >="},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(session_parse(cases[i][0], "f", &error));
        assert_contains(error->message, cases[i][1]);
    }
}

static void test_warnings(void)
{
    g_autoptr(Session) session =
        session_of("[slp]\ncolour = red\npositive-limit = 5\npositive-limit = 1,250\n");
    g_assert_cmpuint(session->warnings->len, ==, 3);
    assert_contains(session->warnings->pdata[0],
                    "test.slps:2: warning: slp.colour is not a known key");
    assert_contains(session->warnings->pdata[1], "appears twice");
    assert_contains(session->warnings->pdata[2], "is read as 1.25");
}

static void test_files_that_are_no_sessions(void)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *path = scratch_file("big.slps", "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1", 20);
    g_assert_null(session_load(path, &error));
    assert_contains(error->message, "is not a text file");

    g_assert_cmpint(truncate(path, (off_t)SESSION_MAX_BYTES + 1), ==, 0);
    const char *const oversized[] = {path, "/dev/zero"};
    for (size_t i = 0; i < G_N_ELEMENTS(oversized); i++) {
        g_clear_error(&error);
        g_assert_null(session_load(oversized[i], &error));
        g_assert_error(error, TRAINER_ERROR, TRAINER_ERROR_TOO_LARGE);
    }
}

static void assert_repetition_is_refused(const char *piece, int count, const char *message)
{
    g_autoptr(GString) text = g_string_new("[script]\n0 = ");
    for (int i = 0; i < count; i++)
        g_string_append(text, piece);
    g_autoptr(GError) error = NULL;
    g_assert_null(session_parse(text->str, "f", &error));
    assert_contains(error->message, message);
}

static void test_limits(void)
{
    assert_repetition_is_refused("stop;", 60000,
                                 "f:2: the line is longer than the limit of 256 KB");
    assert_repetition_is_refused("stop;stop\n0=", SCRIPT_MAX_STEPS / 2 + 1,
                                 "limit of 500000 steps");
    assert_repetition_is_refused("\n0=", INI_MAX_ENTRIES, "limit of 1000000 keys");
}

static void test_preset_never_replaces_a_given_key(void)
{
    g_autoptr(Session) session =
        session_of("[slp]\npositive-limit = 250\n[machine]\npreset = emps");
    g_assert_true(session_override(session, "machine.preset=rotary", NULL));
    g_assert_cmpfloat(session->settings.value[SETTING_POSITIVE_LIMIT], ==, 250);
    g_assert_cmpfloat(session->settings.value[SETTING_NEGATIVE_LIMIT], ==, 60);
}

static void test_saving_keeps_the_rest(void)
{
    g_autoptr(Session) session =
        session_of("# mine\n[SLP]\nPositive-Limit=700 # mm\nnegative-limit = 1,5\ncolour = "
                   "red\n\n[script]\n2 = home\n1 = home");
    session->settings.value[SETTING_POSITIVE_LIMIT] = 0.1;
    session->settings.value[SETTING_RESTART] = SLP_AUTOMATIC;
    g_free(session->title);
    session->title = g_strdup("Two\n[lines] # 2");
    g_autofree char *text = session_format(session);
    g_assert_cmpstr(
        text, ==,
        "# mine\n[SLP]\nPositive-Limit= 0.1 # mm\nnegative-limit = 1,5\ncolour = red\nrestart = "
        "automatic\n\n"
        "[script]\n2 = home\n1 = home\n\n[session]\nformat = 1\ntitle = Two [lines] # 2\n");
}

static void check_round_trips(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    g_autoptr(Session) session = session_new();
    for (int trial = 0; trial < 300; trial++) {
        for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
            const SettingInfo *info = setting_info(setting);
            double value = info->choices ? g_rand_int_range(random, 0, 4)
                                         : g_rand_double_range(random, info->min, info->max);
            value = info->kind == SETTING_KIND_NUMBER ? value : floor(value);
            if (setting_allows(setting, value) && g_rand_int_range(random, 0, 8) == 0)
                session->settings.value[setting] = value;
        }
        g_autofree char *text = session_format(session);
        Session *loaded = session_of(text);
        g_autofree char *text_again = session_format(loaded);
        g_assert_cmpmem(&loaded->settings, sizeof(Settings), &session->settings, sizeof(Settings));
        g_assert_cmpstr(text_again, ==, text);
        session_free(session);
        session = trial % 10 == 0 ? session_new() : session_of(text);
        session_free(loaded);
    }
}

static void test_round_trips_with_a_decimal_comma_locale(void)
{
    g_autofree char *folder = scratch_path("de_DE");
    g_autofree char *locales = g_path_get_dirname(folder);
    const char *localedef[] = {"localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder, NULL};
    g_assert_true(g_spawn_sync(NULL, (char **)localedef, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               NULL, NULL, NULL, NULL));
    g_setenv("LOCPATH", locales, TRUE);
    g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE"));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    check_round_trips();
    setlocale(LC_NUMERIC, "C");
}

static void test_format_1_opens_whole(void)
{
    g_autoptr(Session) session =
        session_load(g_test_get_filename(G_TEST_DIST, "samples/session-1.slps", NULL), NULL);
    g_assert_cmpuint(session->warnings->len, ==, 0);
    g_assert_cmpstr(session->title, ==, "A trip, and the way back");
    g_assert_cmpfloat(session->settings.value[SETTING_MASS], ==, 72.5);
    g_assert_cmpuint(session->script->len, ==, 30);
    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITHOUT_HISTORY);
    run_advance(run, script_end_ms(session->script));
    g_assert_cmpuint(run_failed_expectations(run), ==, 0);

    /* A file leaves out what its preset gives, so those values belong to the format too. */
    g_autofree char *presets =
        file_text(g_test_get_filename(G_TEST_DIST, "samples/session-1-presets.txt", NULL));
    char *rest = strchr(presets, '\n') + 1;
    for (char *line; (line = text_next_line(&rest));) {
        g_auto(GStrv) words = split_words(line);
        Setting setting = 0;
        g_assert_true(setting_find(words[0], &setting));
        for (Preset preset = 0; preset <= PRESET_EMPS; preset++)
            g_assert_cmpstr(
                setting_format(setting, settings_for_preset(preset).value[setting]).text, ==,
                words[1 + preset]);
    }
}

static void test_format_2_is_saved_only_where_needed(void)
{
    g_autoptr(Session) session = session_of("[session]\nformat = 1\n");
    g_autofree char *plain = session_format(session);
    assert_contains(plain, "format = 1");
    session->settings.value[SETTING_INPUT_LIMIT_PACKETS] = 6;
    g_autofree char *text = session_format(session);
    assert_contains(text, "format = 2");
    g_autoptr(Session) again = session_of(text);
    g_assert_true(settings_equal(&again->settings, &session->settings));
}

static void test_notes_called_program_stay_notes_in_format_2(void)
{
    static const char *const notes[][2] = {
        {"[program]\nauthor = Line 3\n", "[notes on program]\nauthor = Line 3\n"},
        {"[program]\n", "[notes on program]\n"},
        {" [Program B] # [x]\nline = 3\n", " [notes on Program B] # [x]\nline = 3\n"},
        {"[program a]\n[programme]\n[program b c]\n",
         "[notes on program a]\n[programme]\n[notes on program b c]\n"},
    };
    static const char *const heads[] = {"", "[session]\nformat = 1\n", "session.format = 2.0\n"};
    Settings newer[] = {settings_for_preset(PRESET_CELL), settings_for_preset(PRESET_LINEAR),
                        settings_for_preset(PRESET_LINEAR)};
    newer[1].value[SETTING_LOCKED] = 1;
    newer[2].program = safety_program_built_in(PRESET_CELL);
    for (size_t n = 0; n < G_N_ELEMENTS(notes); n++) {
        for (size_t h = 0; h < G_N_ELEMENTS(heads); h++) {
            g_autofree char *text = g_strconcat(heads[h], notes[n][0], NULL);
            g_autoptr(Session) session = session_of(text);
            g_autofree char *unchanged = session_format(session);
            assert_contains(unchanged, notes[n][0]);
            for (size_t s = 0; s < G_N_ELEMENTS(newer); s++) {
                session->settings = newer[s];
                g_autofree char *saved = session_format(session);
                assert_contains(saved, notes[n][1]);
                g_autoptr(Session) again = session_of(saved);
                g_assert_true(settings_equal(&again->settings, &newer[s]));
            }
        }
    }
}

static void assert_saved_format(const char *text, const char *format)
{
    g_autoptr(Session) session = session_of(text);
    g_autofree char *saved = session_format(session);
    assert_contains(saved, format);
}

static void test_format_2_for_a_step_that_would_be_narration(void)
{
    assert_saved_format("[script]\n1 = say Look; fault overrun on", "format = 2");
    assert_saved_format("[script]\n1 = say Look; isolate on", "format = 2");
    assert_saved_format("[script]\n1 = say Look; set safety.locked on", "format = 2");
    assert_saved_format("[script]\n1 = say Look; expect sls.limit = 0", "format = 2");
    assert_saved_format("[script]\n1 = say Look; fault runaway on; isolate on", "format = 1");
    assert_saved_format("[script]\n1 = say Look\n1 = fault overrun on", "format = 1");
}

static void assert_preset_values_stand(const Settings *settings, const char *file)
{
    g_autofree char *text = file_text(g_test_get_filename(G_TEST_DIST, "samples", file, NULL));
    char *rest = strchr(text, '\n') + 1;
    for (char *line; (line = text_next_line(&rest));) {
        g_auto(GStrv) words = split_words(line);
        Setting setting = 0;
        g_assert_true(setting_find(words[0], &setting));
        g_assert_cmpstr(setting_format(setting, settings->value[setting]).text, ==, words[1]);
    }
}

static void test_cell_opens_whole_and_saves_its_run(void)
{
    g_autoptr(Session) session =
        session_load(g_test_get_filename(G_TEST_DIST, "samples/session-2-cell.slps", NULL), NULL);
    g_assert_cmpuint(session->warnings->len, ==, 0);
    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY);
    run_advance(run, script_end_ms(session->script));
    g_assert_cmpuint(run_failed_expectations(run), ==, 0);

    g_autoptr(Session) saved = scenario_from_run(run, "Saved", NULL);
    g_assert_cmpstr(ini_find(saved->source, "session.format")->value, ==, "2");
    g_autoptr(Run) again = run_new(&saved->settings, saved->script, NULL, RUN_WITHOUT_HISTORY);
    run_advance(again, script_end_ms(saved->script));
    g_assert_cmpuint(run_failed_expectations(again), ==, 0);
    g_assert_cmpfloat(sim_position(run_sim(again)), ==, sim_position(run_sim(run)));

    const Settings preset = settings_for_preset(PRESET_CELL);
    assert_preset_values_stand(&preset, "session-2-cell-preset.txt");
}

static void test_program_of_the_other_machine_is_kept(void)
{
    const Preset presets[] = {PRESET_LINEAR, PRESET_CELL};
    const char *const to_other[] = {"machine.preset=cell", "machine.preset=linear"};
    for (size_t i = 0; i < G_N_ELEMENTS(presets); i++) {
        const Program *program = safety_program_built_in(presets[!i]);
        g_autoptr(Session) session = session_new();
        session->settings = settings_for_preset(presets[i]);
        safety_program_give(&session->settings, program);
        g_autofree char *text = session_format(session);
        assert_contains(text, "format = 2");

        g_autoptr(Session) loaded = session_of(text);
        g_assert_true(loaded->settings.program == program);
        g_assert_true(session_override(loaded, to_other[i], NULL));
        g_assert_null(loaded->settings.program);
        g_assert_true(session_override(loaded, to_other[!i], NULL));
        g_assert_true(loaded->settings.program == program);
    }
}

/* A reader of format 1 would ignore the key. The cell's settings do nothing on its machines. */
static void test_newer_settings_need_format_2(void)
{
    g_autofree char *format_1 =
        file_text(g_test_get_filename(G_TEST_DIST, "samples/session-1-presets.txt", NULL));
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        g_autofree char *row = g_strdup_printf("\n%s ", setting_info(setting)->key);
        if (strstr(format_1, row) || setting_is_of_cell(setting))
            continue;
        g_autoptr(Session) session = session_new();
        session->settings.value[setting]++;
        g_autofree char *text = session_format(session);
        if (!strstr(text, "format = 2"))
            g_test_fail_printf("is_newer_setting() lacks %s", setting_info(setting)->key);
    }
}

static void test_manual_lists_every_name(void)
{
    g_autofree char *manual =
        file_text(g_test_get_filename(G_TEST_DIST, "../docs/session-format.md", NULL));
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const SettingInfo *info = setting_info(setting);
        g_autofree char *row = g_strdup_printf("| `%s` | %s ", info->key,
                                               setting_format(setting, info->presets[0]).text);
        assert_contains(manual, row);
    }
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        g_autofree char *row = g_strdup_printf("| `%s` | ", signal_info(signal)->name);
        assert_contains(strstr(manual, "## Signals"), row);
    }
}

static void test_step_after_narration(void)
{
    static const char *const cases[][2] = {
        {"say Homing; home  # note", "say Homing|home|"},
        {"say Homing; jog 5# note; stop", "say Homing|jog 5|"},
        {"say Homing; # note; home", "say Homing|"},
        {"say Axis #2; #3 is next; home", "say Axis #2; #3 is next|home|"},
        {"say Look; stop it with the button", "say Look; stop it with the button|"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat("[script]\n1 = ", cases[i][0], NULL);
        g_autoptr(Session) session = session_of(text);
        g_autoptr(GString) steps = g_string_new(NULL);
        for (guint step = 0; step < session->script->len; step++) {
            g_autofree char *words = script_step_format(script_step(session->script, step));
            g_string_append_printf(steps, "%s|", words);
        }
        g_assert_cmpstr(steps->str, ==, cases[i][1]);
        g_assert_cmpuint(session->warnings->len, ==, 0);
    }
}

static void test_slips_in_a_script_warn(void)
{
    static const char *const cases[][2] = {
        {"[script]\n1 = move 1,000", ":2: warning: 1,000 is read as 1; write thousands"},
        {"[script]\n1 = say Go; jog -1,250", "-1,250 is read as -1.25"},
        {"[script]\n1 = set slp.positive-limit 12,500", "12,500 is read as 12.5"},
        {"[script]\n1 = expect axis.position < 1,000", "1,000 is read as 1"},
        {"[script]\n1,000 = home", "1,000 is read as 1"},
        {"[slp]\nnegative-limit = −1,000", "slp.negative-limit is read as -1"},
        {"[step]\nstart = move 1,000", "1,000 is read as 1"},
        {"[script]\n1 = say Go; jog fast",
         "should be written as “jog SPEED”; it is read as part of the “say”"},
        {"[script]\n0,250 = say 1,000 mm; move 1000,125; jog 1,5 # 1,000", NULL},
        {"[step]\nsay = It is 1,000 mm long.", NULL},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Session) session = session_of(cases[i][0]);
        g_assert_cmpuint(session->warnings->len, ==, cases[i][1] != NULL);
        if (cases[i][1])
            assert_contains(session->warnings->pdata[0], cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/session/encodings", test_encodings);
    g_test_add_func("/session/spellings", test_spellings);
    g_test_add_func("/session/errors", test_errors_name_the_cause);
    g_test_add_func("/session/warnings", test_warnings);
    g_test_add_func("/session/no-sessions", test_files_that_are_no_sessions);
    g_test_add_func("/session/limits", test_limits);
    g_test_add_func("/session/preset", test_preset_never_replaces_a_given_key);
    g_test_add_func("/session/saving", test_saving_keeps_the_rest);
    g_test_add_func("/session/round-trips", test_round_trips_with_a_decimal_comma_locale);
    g_test_add_func("/session/format-1", test_format_1_opens_whole);
    g_test_add_func("/session/format-2", test_format_2_is_saved_only_where_needed);
    g_test_add_func("/session/unknown-encoding", test_an_unknown_encoding_is_named_and_kept);
    g_test_add_func("/session/notes-called-program",
                    test_notes_called_program_stay_notes_in_format_2);
    g_test_add_func("/session/hidden-step", test_format_2_for_a_step_that_would_be_narration);
    g_test_add_func("/session/cell", test_cell_opens_whole_and_saves_its_run);
    g_test_add_func("/session/other-machines-program", test_program_of_the_other_machine_is_kept);
    g_test_add_func("/session/newer-settings", test_newer_settings_need_format_2);
    g_test_add_func("/session/manual", test_manual_lists_every_name);
    g_test_add_func("/session/step-after-narration", test_step_after_narration);
    g_test_add_func("/session/script-slips", test_slips_in_a_script_warn);
    return g_test_run();
}
