#include <string.h>

#include "core/export/training-record.h"
#include "core/training/classroom/common-mistakes.h"
#include "core/training/classroom/told-mistakes.h"
#include "core/training/classroom/topics.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/mistakes.h"
#include "core/training/results/attempt-file.h"
#include "tests/support/class-files.h"

static char *new_class(void)
{
    char *path = scratch_path("class");
    put_file(path, "own.slps", "[session]\ntitle = Our press\ntopic = Our plant\n" ONE_STEP);
    put_result(path, "Zoë  A", "stop-in-time", OUTCOME_PASSED, 80);
    put_result(path, "Zoë  A", "stop-in-time", OUTCOME_UNFINISHED, 95);
    put_dangerous_result(path, "Zoë  A", "stop-in-time");
    put_result(path, "Zoë  A", "vertical-load", OUTCOME_PASSED, 72);
    put_result(path, "Trainee 10", "drill-7", OUTCOME_FAILED, 60);
    put_result(path, "Trainee 10", "drill-12", OUTCOME_PASSED, 75);
    put_dangerous_result(path, "Trainee 9", "stop-in-time");
    return path;
}

static char *gradebook_of(const char *folder, int status)
{
    g_autofree char *arguments = g_strdup_printf("results '%s' --gradebook", folder);
    char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_cmpint(run_cli(arguments, &out, &err), ==, status);
    return out;
}

static void test_gradebook(void)
{
    g_autofree char *path = new_class();
    g_autofree char *csv = gradebook_of(path, 0);
    g_assert_cmpstr(csv, ==,
                    "trainee,drill-7,drill-12,stop-in-time,vertical-load\n"
                    "Trainee 9,,,,\n"
                    "Trainee 10,,75,,\n"
                    "Zoë  A,,,80,72\n");
    put_file(path, "broken.slpr", "[result]\n");
    g_autofree char *same = gradebook_of(path, 2);
    g_assert_cmpstr(same, ==, csv);
}

static void test_gradebook_names(void)
{
    g_autofree char *path = scratch_path("");
    g_autofree char *empty = gradebook_of(path, 0);
    g_assert_cmpstr(empty, ==, "trainee\n");
    put_result(path, "ZOË A", "", OUTCOME_PASSED, 70);
    put_result(path, "zoe\xCC\x88  a", "", OUTCOME_PASSED, 90);
    put_result(path, "=1+1", "@x", OUTCOME_PASSED, 71);
    put_result(path, "B, \"b\"; -2", "@x", OUTCOME_PASSED, 100);
    g_autofree char *csv = gradebook_of(path, 0);
    g_assert_cmpstr(csv, ==,
                    "trainee,\"'@x\",Trip and repair\n"
                    "\"'=1+1\",71,\n"
                    "\"B, \"\"b\"\"; '-2\",100,\n"
                    "ZOË A,,90\n");
}

typedef struct {
    Results *results;
    Overview *overview;
} Class;

static Class class_of(const char *path)
{
    g_autoptr(ClassFolder) folder = class_folder_load(path, NULL);
    Results *results = results_load(path, NULL);
    return (Class){results, overview_new(results, folder)};
}

static void class_clear(Class *class)
{
    overview_free(class->overview);
    results_free(class->results);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Class, class_clear)

static void assert_grid(const Overview *overview, Grouping by, const char *wanted)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint trainee = 0; trainee < overview->trainees->entries->len; trainee++) {
        for (guint subject = 0; subject < overview->subjects[by]->len; subject++) {
            const Standing *standing = overview_standing(overview, by, trainee, subject);
            g_string_append_printf(text, "%c%s", ".ufpP"[standing->kind],
                                   standing -> dangerous > 0 ? "!" : "");
        }
        g_string_append_c(text, ' ');
    }
    g_assert_cmpstr(text->str, ==, wanted);
}

static void test_standings(void)
{
    g_autofree char *path = new_class();
    g_auto(Class) class = class_of(path);
    const Overview *overview = class.overview;
    assert_grid(overview, BY_EXERCISE, ".f!.. ...P .P!P. ");
    assert_grid(overview, BY_TOPIC, ".f!. ..p .P!. ");
    g_assert_cmpstr(overview_subject(overview, BY_EXERCISE, 0)->title, ==, "Our press");
    g_assert_cmpstr(overview_subject(overview, BY_EXERCISE, 3)->title, ==, "Drills on the bench");
    g_assert_cmpstr(overview_subject(overview, BY_TOPIC, 0)->title, ==, "Our plant");
    g_assert_cmpint(overview_standing(overview, BY_EXERCISE, 2, 1)->best->score, ==, 80);
    g_assert_cmpuint(overview_standing(overview, BY_EXERCISE, 2, 1)->attempts, ==, 3);
    g_assert_cmpuint(overview_count_passed(overview, BY_EXERCISE, 1), ==, 1);
}

static void test_a_topic_counts_what_is_assigned(void)
{
    g_autofree char *path = new_class();
    put_file(path, "order.txt", "drill-12\nvertical-load\n");
    put_result(path, "Trainee 9", "stop-in-time", OUTCOME_PASSED, 90);
    g_auto(Class) class = class_of(path);
    g_assert_cmpuint(overview_subject(class.overview, BY_TOPIC, 1)->exercises, ==, 1);
    assert_grid(class.overview, BY_TOPIC, ".u!. P.. .P!. ");
}

static void test_every_lesson_has_a_topic(void)
{
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    for (char **name = names; *name; name++) {
        if (!topic_of_built_in(*name))
            g_test_fail_printf("%s needs a place in core/training/classroom/topics.c", *name);
    }
}

static void test_commonest_mistakes(void)
{
    g_autofree char *path = new_class();
    g_auto(Class) class = class_of(path);
    g_autoptr(GPtrArray) mistakes = common_mistakes_find(class.overview);
    const CommonMistake *older_words = mistakes->pdata[0];
    const CommonMistake *crash = mistakes->pdata[1];
    const CommonMistake *answer = mistakes->pdata[2];
    assert_contains(older_words->text, "Reset with Request on.");
    g_assert_cmpint(older_words->kind, ==, SLIP_MISTAKE);
    g_assert_cmpuint(older_words->trainees, ==, 3);
    g_assert_cmpuint(older_words->attempts->len, ==, 7);
    g_assert_cmpstr(crash->text, ==, mistake_info(MISTAKE_CRASH)->deed);
    g_assert_cmpint(crash->kind, ==, SLIP_DANGEROUS);
    g_assert_cmpuint(crash->trainees, ==, 2);
    assert_contains(answer->context, "Which code is it?");
    g_assert_cmpuint(answer->attempts->len, ==, 4);
}

static GStrv record_pages(const Overview *overview)
{
    g_autofree char *path = scratch_path("records.pdf");
    g_autoptr(GDateTime) today = g_date_time_new_utc(2026, 3, 10, 0, 0, 0);
    const guint count = overview->trainees->entries->len;
    g_assert_true(training_record_write(overview, 0, count, today, path, NULL));
    g_autofree char *text = pdf_text(path);
    GStrv pages = g_strsplit(text, "\f", -1);
    g_assert_cmpuint(g_strv_length(pages), ==, count + 1);
    for (guint i = 0; i < count; i++)
        assert_contains(pages[i], "is a training aid");
    return pages;
}

static void test_record(void)
{
    g_autofree char *path = new_class();
    g_auto(Class) class = class_of(path);
    g_auto(GStrv) pages = record_pages(class.overview);
    assert_contains(pages[0], "Trainee 9");
    assert_contains(pages[0], "Exercises passed: 0 of the 2");
    assert_contains(pages[0], "1 attempt had a dangerous mistake");
    g_assert_true(g_regex_match_simple("Our press +Not tried", pages[0], 0, 0));
    g_assert_true(g_regex_match_simple("Not passed +2026-03-09 +1 +1", pages[0], 0, 0));
    g_assert_true(g_regex_match_simple(
        "You crashed the axis into a hard stop. +\\S.* 2026-03-09 +1", pages[0], 0, 0));
    g_assert_null(strstr(pages[0], "Reset with Request on"));
    g_assert_null(strstr(pages[0], "Passed"));
    g_assert_null(strstr(pages[1], "dangerous mistake"));
    g_assert_true(g_regex_match_simple("Passed +80 +2026-03-09 +3 +1", pages[2], 0, 0));
}

static void test_a_record_is_one_page(void)
{
    g_autofree char *path = scratch_path("class");
    g_autofree char *wide = g_strnfill(900, 'W');
    g_autofree char *long_name = g_strconcat("<b>&", wide, NULL);
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    for (char **name = names; *name; name++)
        put_dangerous_result(path, "Both courses", *name);
    for (int i = 0; i < 60; i++) {
        g_autofree char *file = g_strdup_printf("%d.slps", i);
        g_autofree char *text = g_strdup_printf(
            "[session]\ntitle = %s\ntopic = %d%s\n[lesson]\nname = own%d\n" ONE_STEP, wide, i, wide,
            i);
        g_autofree char *name = g_strdup_printf("own%d", i);
        put_file(path, file, text);
        put_dangerous_result(path, long_name, name);
    }
    g_auto(Class) class = class_of(path);
    g_auto(GStrv) pages = record_pages(class.overview);
    assert_contains(pages[0], "<b>&");
    assert_contains(pages[0], "Exercises that do not fit on this page");
    assert_contains(pages[0], "60 attempts had a dangerous mistake");
}

static Attempt *ended_by(const char *words, int64_t time_ms)
{
    Attempt *attempt = sample_result("A", "machine", OUTCOME_FAILED, 90);
    attempt_add_moment(attempt, time_ms, MOMENT_MISTAKE, words);
    attempt->mistakes++;
    attempt->dangerous_mistakes++;
    return attempt;
}

static void assert_dangers(const Attempt *attempt, const char *wanted)
{
    g_auto(GStrv) deeds = told_dangerous_mistakes(attempt);
    g_autofree char *all = g_strjoinv("|", deeds);
    g_assert_cmpstr(all, ==, wanted);
}

static void test_dangerous_mistakes_are_named(void)
{
    g_autofree char *to_come = g_strconcat("Too fast. ", mistake_info(MISTAKE_CRASH)->reason, NULL);
    g_autoptr(Attempt) no_crash_yet = ended_by(to_come, 9000);
    assert_dangers(no_crash_yet, "Too fast.");
    g_autoptr(Attempt) in_german = ended_by("Die Achse ist aufgefahren.", 9000);
    assert_dangers(in_german, "Die Achse ist aufgefahren.");

    /* The sample's lesser mistake came at this moment too. */
    g_autoptr(Attempt) unclear = ended_by("Die Achse ist aufgefahren.", 3720);
    assert_dangers(unclear, "The result does not say which mistake it was.");
    g_autoptr(Attempt) harmless = sample_result("A", "machine", OUTCOME_PASSED, 80);
    assert_dangers(harmless, "");
}

static void test_a_full_timeline_names_the_danger(void)
{
    g_autoptr(Attempt) attempt = attempt_new();
    for (int i = 0; i <= ATTEMPT_MAX_MOMENTS; i++)
        attempt_add_moment(attempt, i, MOMENT_ACTION, "Jog");
    attempt_add_moment(attempt, 9000, MOMENT_MISTAKE, mistake_info(MISTAKE_CONTACT)->deed);
    attempt->mistakes = attempt->dangerous_mistakes = 1;
    g_assert_cmpuint(attempt->timeline->len, ==, ATTEMPT_MAX_MOMENTS);
    assert_dangers(attempt, mistake_info(MISTAKE_CONTACT)->deed);
}

static void test_many_dangers_fit_on_one_page(void)
{
    g_autofree char *path = scratch_path("class");
    g_autofree char *wide = g_strnfill(900, 'W');
    for (int i = 0; i < 40; i++) {
        g_autofree char *words = g_strdup_printf("%d%s", i, wide);
        g_autoptr(Attempt) attempt = ended_by(words, 9000);
        attempt_set_text(&attempt->trainee, wide);
        attempt_set_text(&attempt->name, words);
        attempt_set_text(&attempt->title, words);
        g_assert_true(results_store(attempt, path, NULL));
    }
    g_auto(Class) class = class_of(path);
    g_auto(GStrv) pages = record_pages(class.overview);
    assert_contains(pages[0], "older mistakes do not fit on this page");
    assert_contains(pages[0], "Best result of each exercise");
    g_autoptr(GPtrArray) mistakes = common_mistakes_find(class.overview);
    g_assert_cmpint(((const CommonMistake *)mistakes->pdata[0])->kind, ==, SLIP_DANGEROUS);
}

static void test_a_dangerous_answer(void)
{
    for (guint choice = 0; choice < 2; choice++) {
        g_auto(Practice) practice = practice_begin(
            session_of("[step]\nsay = Now?\nwrong = Wait\nwrong = Climb in\nwhy = It can start.\n"
                       "dangerous = on\nright = Lock out\n"));
        exercise_answer(practice.exercise, choice);
        assert_contains(exercise_feedback(practice.exercise).text,
                        choice ? "“Climb in” is dangerous. It can start." : "is not right");
        exercise_answer(practice.exercise, 2);
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_autofree char *text = attempt_format(attempt);
        g_autoptr(Attempt) stored = attempt_parse(text, "", NULL);
        g_assert_cmpint(attempt->outcome, ==, choice ? OUTCOME_FAILED : OUTCOME_PASSED);
        g_assert_cmpint(stored->mistakes, ==, choice);
        g_assert_cmpint(strstr(text, "is not right") == NULL, ==, choice);
        assert_dangers(stored, choice ? "You chose a dangerous answer: “Climb in”" : "");
    }
}

/* The readers load the two built-in programs at once, but only in a process that is new. */
static void test_both_machines_are_read_at_once(void)
{
    g_autofree char *path = scratch_path("class");
    g_autoptr(Attempt) attempt = ended_by("Crash", 9000);
    for (int i = 0; i < 8; i++) {
        attempt->settings = settings_for_preset(i % 2 ? PRESET_CELL : PRESET_LINEAR);
        g_autofree char *name = g_strdup_printf("results/%d.slpr", i);
        g_autofree char *text = attempt_format(attempt);
        put_file(path, name, text);
    }
    g_autofree char *first = gradebook_of(path, 0);
    for (int i = 0; i < 100; i++) {
        g_autofree char *again = gradebook_of(path, 0);
        g_assert_cmpstr(again, ==, first);
    }
}

static void test_a_backup_is_not_counted(void)
{
    g_autofree char *path = scratch_path("class");
    g_autoptr(Attempt) attempt = ended_by("Crash", 9000);
    g_autofree char *text = attempt_format(attempt);
    put_file(path, "results/a-1.slpr", text);
    put_file(path, "results (copy)/a-1.slpr", text);
    g_assert_cmpuint(count_results(path), ==, 1);
    attempt_set_text(&attempt->trainee, "B");
    g_autofree char *other = attempt_format(attempt);
    put_file(path, "by hand/a-1.slpr", other);
    g_assert_cmpuint(count_results(path), ==, 2);
}

static void test_only_the_best_are_kept(void)
{
    g_autofree char *path = new_class();
    g_autoptr(Results) results = results_load(path, NULL);
    results_keep_only_the_best(results);
    g_assert_cmpuint(results->attempts->len, ==, 5);
    g_assert_cmpint(results_best(results, "zoë a", "stop-in-time")->score, ==, 80);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/overview/gradebook", test_gradebook);
    g_test_add_func("/overview/gradebook-names", test_gradebook_names);
    g_test_add_func("/overview/standings", test_standings);
    g_test_add_func("/overview/topics", test_every_lesson_has_a_topic);
    g_test_add_func("/overview/mistakes", test_commonest_mistakes);
    g_test_add_func("/overview/record", test_record);
    g_test_add_func("/overview/one-page", test_a_record_is_one_page);
    g_test_add_func("/overview/dangers", test_dangerous_mistakes_are_named);
    g_test_add_func("/overview/full-timeline", test_a_full_timeline_names_the_danger);
    g_test_add_func("/overview/many-dangers", test_many_dangers_fit_on_one_page);
    g_test_add_func("/overview/dangerous-answer", test_a_dangerous_answer);
    g_test_add_func("/overview/backup", test_a_backup_is_not_counted);
    g_test_add_func("/overview/best", test_only_the_best_are_kept);
    g_test_add_func("/overview/assigned", test_a_topic_counts_what_is_assigned);
    g_test_add_func("/overview/both-machines", test_both_machines_are_read_at_once);
    return g_test_run();
}
