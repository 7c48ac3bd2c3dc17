#include <math.h>
#include <string.h>

#include "core/recordings/reader.h"
#include "core/recordings/replay.h"
#include "core/recordings/verdict.h"
#include "tests/support/fixtures.h"
#include "tests/support/recording-text.h"

/* Feedback refresh, input packet and safety task, by default. */
#define DETECTION_MS 33

#define RAMP "0,500\n1000,500\n3000,900\n4000,500\n"

/* `rows` are "ms,position". */
static RecordedMotion *motion_of(const char *rows, RecordedMode mode)
{
    g_autofree char *text = g_strconcat("t_ms,x\n", rows, NULL);
    g_autoptr(Recording) recording =
        recording_parse(text, strlen(text), "f", &(RecordingOptions){.keep = "x"}, NULL);
    g_assert_nonnull(recording);
    return replay_motion_new(recording, 1, mode, NULL);
}

static Verdict judge(const char *session_text, const char *rows, RecordedMode mode)
{
    g_autoptr(Session) session = session_of(session_text);
    g_autoptr(RecordedMotion) recorded = motion_of(rows, mode);
    Verdict verdict;
    g_assert_true(verdict_find(&verdict, &session->settings, recorded, NULL));
    return verdict;
}

static Run *run_with(const char *session_text, const char *rows, RecordedMode mode)
{
    g_autoptr(Session) session = session_of(session_text);
    g_autoptr(RecordedMotion) recorded = motion_of(rows, mode);
    return run_new(&session->settings, NULL, recorded, RUN_WITH_HISTORY);
}

static void assert_trips(Verdict verdict, int64_t crossing_ms, int code)
{
    g_assert_cmpint(verdict.trip_ms, >=, crossing_ms);
    g_assert_cmpint(verdict.trip_ms, <=, crossing_ms + DETECTION_MS);
    g_assert_cmpint(verdict.trip_code, ==, code);
}

static void assert_headline(Verdict verdict, const char *part)
{
    const Settings settings = settings_for_preset(PRESET_LINEAR);
    g_autofree char *headline = verdict_headline(&verdict, &settings);
    assert_contains(headline, part);
}

static void test_plays_as_recorded(void)
{
    g_autoptr(Run) run = run_with("", RAMP, RECORDED_AS_POSITION);
    assert_signals(run, "sfx.homed = 1; slp.active = 1; axis.position = 500; stop.latched = 0");
    run_advance(run, 3000);
    assert_signals(run, "slp.limit = 1; slp.diagnostic-code = 23; axis.position = 900");
    g_assert_cmpint(run_send(run, command_make(COMMAND_JOG, 10)), ==, REFUSAL_RECORDING);
    run_rewind(run, 2000);
    assert_signals(run, "slp.limit = 0; axis.position = 700");
    operate(run, "set slp.positive-limit 950", 2500);
    assert_signals(run, "slp.limit = 0; axis.position = 500; sfx.position = 500");
}

static void test_verdicts(void)
{
    assert_trips(judge("", RAMP, RECORDED_AS_POSITION), 2500, 23);
    assert_trips(judge("", "0,500\n1000,100\n", RECORDED_AS_POSITION), 750, 24);
    assert_trips(judge("", "0,500\n1001,800\n", RECORDED_AS_POSITION), 1001, 23);
    assert_trips(judge("", "0,900\n500,900\n", RECORDED_AS_POSITION), 100, 23);
    assert_trips(judge("[slp]\ncheck-delay-ms=0", "0,900\n", RECORDED_AS_POSITION), 0, 23);
    assert_trips(judge("[slp]\ncold-start=manual", RAMP, RECORDED_AS_POSITION), 2500, 23);

    assert_headline(judge("", "0,500\n1000,790\n2000,790\n", RECORDED_AS_POSITION),
                    "is 10.0 mm from");
    assert_headline(judge("", "0,500\n50,500\n", RECORDED_AS_POSITION), "ends before SLP begins");
    assert_headline(
        judge("", "0,500\n1004,500\n1005,900\n1006,500\n2000,500\n", RECORDED_AS_POSITION),
        "reaches a limit at 1.005 s");
    assert_headline(judge("[slp]\npositive-limit=100", RAMP, RECORDED_AS_POSITION),
                    "SLP has a fault at 0");
}

static void assert_accounts(Verdict verdict, const char *samples, const char *reason)
{
    const Settings settings = settings_for_preset(PRESET_LINEAR);
    g_autofree char *details = verdict_details(&verdict, &settings);
    g_assert_cmpint(verdict.trip_ms, ==, VERDICT_NEVER);
    assert_contains(details, samples);
    assert_contains(details, reason);
}

static void test_every_sample_is_accounted_for(void)
{
    static const char between_steps[] = "0,500\n1004.2,500\n1004.4,850\n1004.6,500\n2000,500\n";
    const Verdict brief = judge("", between_steps, RECORDED_AS_POSITION);
    assert_headline(brief, "No trip, though the recording reaches a limit at 1.004 s");
    assert_accounts(brief, "One sample is on or outside a limit: 850.0 mm at 1.004 s",
                    "too short a time: SLP may need up to");
    assert_accounts(judge("", "0,850\n10,100\n20,500\n2000,500\n", RECORDED_AS_POSITION),
                    "2 samples are on or outside a limit. The first is at 0.000 s, and the "
                    "furthest is at 100.0 mm",
                    "during Check Delay");
    assert_accounts(judge("", "0,500\n50,850\n", RECORDED_AS_POSITION), "850.0 mm", "Check Delay");
    assert_accounts(
        judge("", "0,500\n1000,500\n1010,850\n1020,500\n2000,500\n", RECORDED_AS_COMMAND),
        "850.0 mm", "does not get there");
    assert_accounts(judge("[slp]\npositive-limit=100", RAMP, RECORDED_AS_POSITION), "900.0 mm",
                    "while it has a fault");
    assert_accounts(judge("[sfx]\nscaling=4000", RAMP, RECORDED_AS_POSITION), "900.0 mm",
                    "is not the recorded one");
    g_assert_cmpuint(judge("", "0,201\n1000,799\n", RECORDED_AS_POSITION).excursions.samples, ==,
                     0);
}

static void test_hysteresis_counts_warnings(void)
{
    static const char wobble[] =
        "0,700\n1000,763\n2000,757\n3000,763\n4000,757\n5000,763\n5500,763\n";
    g_assert_cmpuint(judge("[warning]\nhysteresis=1", wobble, RECORDED_AS_POSITION).warnings, ==,
                     3);
    g_assert_cmpuint(judge("[warning]\nhysteresis=5", wobble, RECORDED_AS_POSITION).warnings, ==,
                     1);
}

static void test_any_units(void)
{
    assert_trips(judge("[slp]\npositive-limit=0.20025\nnegative-limit=0.1",
                       "0,0.2\n1000,0.2\n2000,0.2005\n", RECORDED_AS_POSITION),
                 1500, 23);
    static const char counts[] = "[slp]\npositive-limit=3e9\nnegative-limit=-3e9";
    assert_trips(judge(counts, "0,2e9\n1000,2e9\n2000,-8e9\n", RECORDED_AS_POSITION), 1500, 24);
    assert_trips(judge("[slp]\npositive-limit=500.2\nnegative-limit=500",
                       "0,500.123\n999,500.123\n1000,500.2\n", RECORDED_AS_POSITION),
                 1000, 23);

    g_autoptr(Run) run = run_with("[slp]\npositive-limit=5210\nnegative-limit=4990",
                                  "0,5000\n1000,5200\n", RECORDED_AS_POSITION);
    g_assert_cmpfloat(run_sim(run)->settings.value[SETTING_NEGATIVE_STOP], ==, 4950);
    g_assert_cmpfloat(run_sim(run)->settings.value[SETTING_POSITIVE_STOP], ==, 5250);
}

static void test_suggested_limits(void)
{
    Settings settings = settings_for_preset(PRESET_LINEAR);
    g_assert_false(replay_suggest_limits(&settings, (RecordedRange){480, 900}, 500));
    g_assert_true(replay_suggest_limits(&settings, (RecordedRange){0, 0.246}, 0));
    g_assert_cmpfloat(settings.value[SETTING_NEGATIVE_LIMIT], ==, -0.02);
    g_assert_cmpfloat(settings.value[SETTING_POSITIVE_LIMIT], ==, 0.27);
    g_assert_cmpfloat(settings.value[SETTING_MARGIN], ==, 0.01);
}

static void test_rotary(void)
{
    static const char rotary[] = "[machine]\npreset=rotary\n[slp]\npositive-limit=359.99\n"
                                 "negative-limit=0";
    static const char *const same[] = {"0,300\n1000,350\n2000,40\n", "0,-60\n1000,-10\n2000,40\n",
                                       "0,660\n1000,710\n2000,760\n9000,1200\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(same); i++) {
        assert_trips(judge(rotary, same[i], RECORDED_AS_POSITION), 1200, 23);
        g_autoptr(Run) run = run_with(rotary, same[i], RECORDED_AS_POSITION);
        run_advance(run, 1500);
        assert_signals(run, "axis.position = 15; sfx.cycles = 1; axis.speed > 49; axis.speed < 51");
    }
    assert_headline(judge(rotary, same[0], RECORDED_AS_POSITION), "as the axis wraps");
    g_autoptr(Run) run = run_with(rotary, "0,359.99999999\n", RECORDED_AS_POSITION);
    assert_signals(run, "sfx.homed = 1; sfx.fp = 0");
}

static void test_as_command(void)
{
    g_autoptr(Run) run = run_with("", RAMP, RECORDED_AS_COMMAND);
    run_advance(run, 2000);
    assert_signals(run, "axis.position > 699.9; axis.position < 700.1");
    run_advance(run, 1000);
    assert_signals(run, "slp.limit = 1; axis.speed = 0; axis.position > 800; axis.position < 830");
    const double rest = sim_position(run_sim(run));
    operate(run, "request off; reset", 2000);
    assert_signals(run, "stop.latched = 0");
    g_assert_cmpfloat_with_epsilon(sim_position(run_sim(run)), rest, 0.01);

    const Verdict verdict = judge("", "0,500\n1000,600\n2005,801\n", RECORDED_AS_COMMAND);
    g_assert_cmpint(verdict.stop, ==, VERDICT_STOP_AT_REST);
}

static void test_hard_stops_make_way(void)
{
    static const char far[] = "0,500\n5000,2000\n";
    g_autoptr(Run) run = run_with("[slp]\npositive-limit=2100", far, RECORDED_AS_COMMAND);
    run_advance(run, 6000);
    assert_signals(run, "axis.crashed = 0; axis.position > 1999.9");
    g_auto(GStrv) notes = replay_check(run_recorded_motion(run), run_initial_settings(run));
    assert_contains(notes[0], "the hard stops are now at 0 and 2300 mm");
    g_assert_cmpint(judge("[machine]\npositive-stop=805", far, RECORDED_AS_COMMAND).stop, ==,
                    VERDICT_STOP_CRASHED);

    g_autoptr(RecordedMotion) fast = motion_of("0,300\n200,700\n", RECORDED_AS_COMMAND);
    g_auto(GStrv) fast_notes = replay_check(fast, run_initial_settings(run));
    assert_contains(fast_notes[0], "reaches 2000 mm/s");
}

static void test_command_line(void)
{
    g_autofree char *path = scratch_file("r.csv", "=Pos,\"a,\"\"b\"\n0.5,-0\n0.9,1\n", -1);
    g_autofree char *listing = g_strdup_printf("channels '%s' --period-ms 2000", path);
    g_autofree char *table = NULL;
    g_assert_cmpint(run_cli(listing, &table, NULL), ==, 0);
    g_assert_cmpstr(table, ==,
                    "name,samples,duration_s,min,max\n'=Pos,2,2,0.5,0.9\n\"a,\"\"b\",2,2,0,1\n");

    g_autofree char *overwriting = g_strdup_printf("--position =pos --csv '%s'", path);
    const struct {
        const char *options;
        int status;
        const char *part;
    } cases[] = {
        {"--position \"'=pos\" --period-ms 2000 --scale 1000", 0, "Trips at 1.5"},
        {"--position =pos --period-ms 2000 --scale 1000 --as command", 0, "The stop takes"},
        {"--position =pos --period-ms 2000 --scale 1000 --duration 1", 0, "was played: No trip"},
        {"--position =pos --period-ms 2000 --scale 1000 --duration 1", 0,
         "The rest was not played, and reaches a limit at 2.000 s"},
        {"--position =pos", 2, "--period-ms"},
        {"--position y", 2, "the channels are “=Pos”"},
        {"--position =pos --period-ms 0", 2, "--period-ms is “0”"},
        {"--position =pos --period-ms 1 --scale 1e13", 2, "choose a smaller scale"},
        {"--position =pos --as speed", 2, "position or command"},
        {"", 2, "--position NAME is missing"},
        {overwriting, 2, "would be overwritten"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *line = g_strdup_printf("replay '%s' %s", path, cases[i].options);
        assert_cli_says(line, cases[i].status, cases[i].part);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/recordings/replay/plays-as-recorded", test_plays_as_recorded);
    g_test_add_func("/recordings/replay/verdicts", test_verdicts);
    g_test_add_func("/recordings/replay/every-sample", test_every_sample_is_accounted_for);
    g_test_add_func("/recordings/replay/hysteresis", test_hysteresis_counts_warnings);
    g_test_add_func("/recordings/replay/any-units", test_any_units);
    g_test_add_func("/recordings/replay/suggested-limits", test_suggested_limits);
    g_test_add_func("/recordings/replay/rotary", test_rotary);
    g_test_add_func("/recordings/replay/as-command", test_as_command);
    g_test_add_func("/recordings/replay/hard-stops", test_hard_stops_make_way);
    g_test_add_func("/recordings/replay/command-line", test_command_line);
    return g_test_run();
}
