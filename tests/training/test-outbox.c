#include <gio/gio.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/training/classroom/outbox.h"
#include "core/training/results/attempt-file.h"
#include "tests/support/class-files.h"

#define TRAINEES 30
#define RESULTS_EACH 4
#define NOBODY 65534

static void queue(const char *file_name, const char *text, gpointer outbox)
{
    g_assert_true(outbox_add(outbox, file_name, text, NULL));
}

/* As the window does it. */
static void finish_attempt(const char *outbox, const Attempt *attempt)
{
    g_autofree char *own = g_strconcat(outbox, "-own", NULL);
    results_observe(queue, (gpointer)outbox);
    g_assert_true(results_store(attempt, own, NULL));
    results_observe(NULL, NULL);
}

static char *outbox_with_a_result(void)
{
    char *outbox = outbox_own_folder();
    g_autoptr(Attempt) attempt = sample_result("A", "machine", OUTCOME_PASSED, 80);
    finish_attempt(outbox, attempt);
    return outbox;
}

static void assert_stays(const char *outbox, const char *class, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(outbox_send(outbox, class, &error));
    assert_contains(error->message, cause);
    g_assert_cmpuint(outbox_count(outbox), ==, 1);
}

static void test_a_result_waits_for_the_folder(void)
{
    g_autofree char *outbox = outbox_with_a_result();
    g_autofree char *class = scratch_path("class");
    g_autofree char *results = g_build_filename(class, "results", NULL);
    assert_stays(outbox, class, "No such file");
    g_assert_cmpint(g_mkdir(class, 0777), ==, 0);
    assert_stays(outbox, class, "is empty, so its drive may not be connected");
    put_file(class, "results", "a file in the folder's place");
    assert_stays(outbox, class, "results: cannot be made");

    g_assert_cmpint(g_unlink(results), ==, 0);
    put_file(class, "lesson.slps", ONE_STEP);
    g_assert_true(outbox_send(outbox, class, NULL));
    g_assert_cmpuint(outbox_count(outbox), ==, 0);
    g_assert_cmpuint(count_results(results), ==, 1);

    /* The instructor puts the results away, and they do not come back. */
    g_autofree char *archive = scratch_path("archive");
    g_assert_cmpint(g_rename(results, archive), ==, 0);
    g_assert_true(outbox_send(outbox, class, NULL));
    g_assert_cmpuint(count_results(class), ==, 0);
}

/* Root may write anywhere, so the test takes the rights of an ordinary user for a moment. */
static void test_a_read_only_folder(void)
{
    /* Newer GLib gives a test a temporary folder that no other user can enter. */
    g_autofree char *top = g_mkdtemp(g_strdup("/tmp/slp-class-XXXXXX"));
    g_autofree char *outbox = g_build_filename(top, "outbox", NULL);
    g_autofree char *results = g_build_filename(top, "results", NULL);
    g_autofree char *sent = g_build_filename(results, "a.slpr", NULL);
    const bool is_root = geteuid() == 0;
    g_assert_cmpint(g_chmod(top, 0777), ==, 0);
    if (is_root && seteuid(NOBODY) != 0) {
        g_test_skip("there is no other user to be");
    } else {
        g_assert_true(outbox_add(outbox, "a.slpr", "text\n", NULL));
        g_assert_cmpint(g_mkdir(results, 0555), ==, 0);
        assert_stays(outbox, top, "results: cannot be written: Permission denied");
        g_assert_cmpint(g_chmod(results, 0755), ==, 0);
        g_assert_true(outbox_send(outbox, top, NULL));
        g_assert_cmpint(g_unlink(sent) | g_rmdir(results) | g_rmdir(outbox), ==, 0);
        g_assert_true(!is_root || seteuid(0) == 0);
        /* A change of user clears this, and LeakSanitizer needs it. */
        prctl(PR_SET_DUMPABLE, 1);
    }
    g_assert_cmpint(g_rmdir(top), ==, 0);
}

static void test_a_send_that_was_cut_off(void)
{
    g_autofree char *outbox = outbox_own_folder();
    g_autofree char *class = scratch_path("class");
    g_autoptr(Attempt) mine = sample_result("A", "machine", OUTCOME_PASSED, 80);
    g_autoptr(Attempt) other = sample_result("B", "machine", OUTCOME_PASSED, 90);
    g_autofree char *my_text = attempt_format(mine);
    g_autofree char *other_text = attempt_format(other);
    put_file(class, "results/same.slpr", other_text);
    for (int round = 0; round < 3; round++) {
        g_assert_true(outbox_add(outbox, "same.slpr", my_text, NULL));
        g_assert_true(outbox_send(outbox, class, NULL));
    }
    g_autoptr(Results) results = results_load(class, NULL);
    g_assert_cmpuint(results->attempts->len, ==, 2);
    g_assert_nonnull(results_best(results, "A", "machine"));
    g_assert_nonnull(results_best(results, "B", "machine"));
}

static void test_a_umask_locks_nobody_out(void)
{
    g_autofree char *outbox = outbox_own_folder();
    g_autofree char *class = scratch_path("class");
    g_autofree char *results = g_build_filename(class, "results", NULL);
    g_autofree char *sent = g_build_filename(results, "a.slpr", NULL);
    put_file(class, "lesson.slps", ONE_STEP);
    g_assert_cmpint(g_chmod(class, 01770), ==, 0);
    const mode_t before = umask(077);
    g_assert_true(outbox_add(outbox, "a.slpr", "text\n", NULL));
    g_assert_true(outbox_send(outbox, class, NULL));
    umask(before);

    struct stat status;
    g_assert_cmpint(stat(results, &status), ==, 0);
    g_assert_cmpuint(status.st_mode & ALLPERMS, ==, 01770);
    g_assert_cmpint(stat(sent, &status), ==, 0);
    g_assert_cmpuint(status.st_mode & ALLPERMS, ==, 0640);
}

/* One trainee, in a process of its own. All have the same name, lesson and second of finishing. */
static int be_a_trainee(const char *sample, const char *outbox, const char *class, int number)
{
    g_autoptr(Attempt) attempt = attempt_load(sample, NULL);
    putchar('r');
    fflush(stdout);
    getchar();
    for (int i = 0; i < RESULTS_EACH; i++) {
        attempt->seed = number * RESULTS_EACH + i;
        finish_attempt(outbox, attempt);
        g_autoptr(GError) error = NULL;
        outbox_send(outbox, class, &error);
        g_assert_no_error(error);
    }
    return 0;
}

static GSubprocess *start_trainee(const char *class, int number, int outboxes)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *sample = sample_path("result-1.slpr");
    g_autofree char *outbox = g_strdup_printf("%s-outbox-%d", class, number % outboxes);
    return g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                            program, "--trainee", sample, outbox, class, number_exact(number).text,
                            NULL);
}

static void test_thirty_at_once(gconstpointer outboxes)
{
    g_autofree char *class = scratch_path("class");
    put_file(class, "lesson.slps", ONE_STEP);
    GSubprocess *trainees[TRAINEES];
    char ready = 0;
    for (int i = 0; i < TRAINEES; i++)
        trainees[i] = start_trainee(class, i, GPOINTER_TO_INT(outboxes));
    for (int i = 0; i < TRAINEES; i++)
        g_input_stream_read(g_subprocess_get_stdout_pipe(trainees[i]), &ready, 1, NULL, NULL);
    for (int i = 0; i < TRAINEES; i++)
        g_output_stream_close(g_subprocess_get_stdin_pipe(trainees[i]), NULL, NULL);
    for (int i = 0; i < TRAINEES; i++) {
        count_results(class); /* an instructor who looks meanwhile sees no half file */
        g_assert_true(g_subprocess_wait_check(trainees[i], NULL, NULL));
        g_object_unref(trainees[i]);
    }

    g_autoptr(Results) results = results_load(class, NULL);
    int arrivals[TRAINEES * RESULTS_EACH] = {0};
    for (guint i = 0; i < results->attempts->len; i++)
        arrivals[((const Attempt *)results->attempts->pdata[i])->seed]++;
    for (size_t i = 0; i < G_N_ELEMENTS(arrivals); i++)
        g_assert_cmpint(arrivals[i], ==, 1);
}

/* As where trainees may only read the class folder, and write to another drive. */
static void test_results_behind_a_link(void)
{
    g_autofree char *outbox = outbox_with_a_result();
    g_autofree char *class = scratch_path("class");
    g_autofree char *elsewhere = scratch_path("elsewhere");
    g_autofree char *link = g_build_filename(class, "results", NULL);
    put_file(class, "lesson.slps", ONE_STEP);
    put_file(elsewhere, "notes.txt", "");
    g_assert_cmpint(symlink(elsewhere, link), ==, 0);
    g_assert_true(outbox_send(outbox, class, NULL));
    g_assert_cmpuint(count_results(class), ==, 1);
}

int main(int argc, char **argv)
{
    if (argc == 6 && g_str_equal(argv[1], "--trainee"))
        return be_a_trainee(argv[2], argv[3], argv[4], (int)g_ascii_strtoll(argv[5], NULL, 10));
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/outbox/waits", test_a_result_waits_for_the_folder);
    g_test_add_func("/outbox/read-only", test_a_read_only_folder);
    g_test_add_func("/outbox/cut-off", test_a_send_that_was_cut_off);
    g_test_add_func("/outbox/umask", test_a_umask_locks_nobody_out);
    g_test_add_data_func("/outbox/thirty", GINT_TO_POINTER(TRAINEES), test_thirty_at_once);
    g_test_add_data_func("/outbox/thirty-on-three-accounts", GINT_TO_POINTER(3),
                         test_thirty_at_once);
    g_test_add_func("/outbox/link", test_results_behind_a_link);
    return g_test_run();
}
