#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <sys/xattr.h>

#include "core/base/output-file.h"
#include "core/training/results/attempt-file.h"
#include "core/training/results/results.h"
#include "tests/support/fixtures.h"

#define KILLS 200
#define NOBODY 65534

static void save_for_ever(Session *session, const char *path, const Attempt *attempt,
                          const char *folder, int started)
{
    for (int round = 0;; round++) {
        session->settings.value[SETTING_MARGIN] = round % 2 ? 11 : 22;
        if (write(started, "", 1) < 0 || !session_save(session, path, NULL) ||
            !results_store(attempt, folder, NULL))
            _exit(1);
    }
}

static void test_killed_while_saving(void)
{
    g_autoptr(GString) text = g_string_new("[warning]\nmargin = 11\n[script]\n");
    for (int step = 0; step < 2000; step++)
        g_string_append_printf(text, "%d = say This line makes the file long enough to be torn\n",
                               step);
    g_autofree char *path = scratch_file("session.slps", text->str, -1);
    g_autoptr(Session) session = session_of(text->str);
    g_autoptr(Attempt) attempt =
        attempt_load(g_test_get_filename(G_TEST_DIST, "samples/result-1.slpr", NULL), NULL);
    g_autofree char *folder = scratch_path("results");
    g_assert_true(results_store(attempt, folder, NULL));
    g_autoptr(GRand) random = g_rand_new_with_seed(4);

    for (int kill_number = 0; kill_number < KILLS; kill_number++) {
        int started[2];
        g_assert_cmpint(pipe(started), ==, 0);
        /* Or each child would choose the name of the hidden file that the last one left. */
        g_random_set_seed((guint32)kill_number + 1);
        const pid_t child = fork();
        g_assert_cmpint(child, >=, 0);
        if (child == 0)
            save_for_ever(session, path, attempt, folder, started[1]);
        char byte = 0;
        g_assert_cmpint(read(started[0], &byte, 1), ==, 1);
        g_usleep((gulong)g_rand_int_range(random, 0, 12000));
        int status = 0;
        kill(child, SIGKILL);
        waitpid(child, &status, 0);
        close(started[0]);
        close(started[1]);

        g_assert_true(WIFSIGNALED(status));
        g_autoptr(Session) found = session_load(path, NULL);
        g_assert_cmpuint(found->script->len, ==, 2000);
        g_assert_true(found->settings.value[SETTING_MARGIN] == 11 ||
                      found->settings.value[SETTING_MARGIN] == 22);
    }
    g_autoptr(Results) results = results_load(folder, NULL);
    g_assert_cmpuint(results->attempts->len, >, 0);
    g_assert_cmpuint(results->problems->len, ==, 0);
}

static void assert_write_fails_and_keeps(const char *path, const char *cause)
{
    static const char bytes[100000];
    g_autoptr(GError) error = NULL;
    g_assert_false(output_file_write(path, bytes, sizeof bytes, &error));
    assert_contains(error->message, cause);
    g_autofree char *text = file_text(path);
    g_assert_cmpstr(text, ==, "old");

    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(g_dir_read_name(listing));
    g_assert_null(g_dir_read_name(listing));
}

/* A limit on file size fails a write part of the way through, as a full disk does. */
static void test_full_disk(void)
{
    g_autofree char *path = scratch_file("kept.slps", "old", -1);
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){50000, limit.rlim_max});
    assert_write_fails_and_keeps(path, "kept.slps: cannot be written: File too large");
    setrlimit(RLIMIT_FSIZE, &limit);

    g_autoptr(GError) error = NULL;
    g_assert_false(output_file_write("/dev/full", "x", 1, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_NOSPC);
}

static void assert_text(const char *path, const char *expected)
{
    g_autofree char *text = file_text(path);
    g_assert_cmpstr(text, ==, expected);
}

/* Root may write anywhere, so it takes another user's rights. Gives the folder to go back to. */
static char *enter_as_pupil(const char *file, mode_t folder_mode)
{
    g_autofree char *folder = g_path_get_dirname(file);
    char *before = g_get_current_dir();
    g_assert_cmpint(g_chmod(folder, folder_mode) | g_chdir(folder), ==, 0);
    /* Newer GLib gives the tests a temporary folder of their own, which a pupil needs too. */
    if (g_strcmp0(g_get_tmp_dir(), g_getenv("G_TEST_TMPDIR")) == 0)
        g_assert_cmpint(g_chmod(g_get_tmp_dir(), 01777), ==, 0);
    g_assert_true(getuid() != 0 || seteuid(NOBODY) == 0);
    return before;
}

static void leave(char *before)
{
    g_assert_cmpint(seteuid(getuid()), ==, 0);
    g_assert_cmpint(g_chmod(".", 0700) | g_chdir(before), ==, 0);
    g_free(before);
}

static void test_read_only_file(void)
{
    g_autofree char *path = scratch_file("kept.slps", "old", -1);
    g_chmod(path, 0444);
    char *before = enter_as_pupil(path, 0777);
    assert_write_fails_and_keeps("kept.slps", "Permission denied");
    leave(before);
}

static void test_class_folders(void)
{
    static const mode_t folder_modes[] = {0555, 01777, 0777};
    for (size_t i = 0; i < G_N_ELEMENTS(folder_modes); i++) {
        g_autofree char *path = scratch_file("class.slps", "the old and longer text", -1);
        g_chmod(path, 0666);
        char *before = enter_as_pupil(path, folder_modes[i]);
        g_assert_true(output_file_write("class.slps", "new", 3, NULL));
        g_assert_cmpint(output_file_write("other.slps", "", 0, NULL), ==, folder_modes[i] != 0555);
        leave(before);

        GStatBuf status;
        assert_text(path, "new");
        g_assert_cmpint(g_stat(path, &status), ==, 0);
        g_assert_cmpuint(status.st_uid, ==, getuid());
    }
}

static void test_owner_and_attributes_stay(void)
{
    g_autofree char *path = scratch_file("theirs.slps", "old", -1);
    GStatBuf old;
    GStatBuf new;
    g_assert_true(getuid() != 0 || chown(path, NOBODY, NOBODY - 1) == 0);
    const bool has_attributes = setxattr(path, "user.class", "7b", 2, 0) == 0;
    g_assert_cmpint(g_stat(path, &old), ==, 0);
    g_assert_true(output_file_write(path, "new", 3, NULL));

    g_assert_cmpint(g_stat(path, &new), ==, 0);
    g_assert_cmpuint(new.st_uid, ==, old.st_uid);
    g_assert_cmpuint(new.st_gid, ==, old.st_gid);
    g_assert_cmpint(getxattr(path, "user.class", NULL, 0), ==, has_attributes ? 2 : -1);
}

static void test_hard_links_stay(void)
{
    g_autofree char *path = scratch_file("first.slps", "old", -1);
    g_autofree char *other = scratch_path("second.slps");
    g_assert_cmpint(link(path, other), ==, 0);
    OutputFile *unfinished = output_file_open(path, NULL);
    fputs("half", output_file_stream(unfinished));
    output_file_free(unfinished);
    assert_text(other, "old");
    g_assert_true(output_file_write(path, "much longer", 11, NULL));
    assert_text(other, "much longer");
}

static void test_link_to_a_new_file(void)
{
    g_autofree char *target = scratch_path("target.slps");
    g_autofree char *link = scratch_path("link.slps");
    g_assert_cmpint(symlink("target.slps", link), ==, 0);
    g_assert_true(output_file_write(link, "new", 3, NULL));
    assert_text(target, "new");
}

static void test_link_and_permissions_stay(void)
{
    g_autofree char *target = scratch_file("target.slps", "old", -1);
    g_autofree char *link = scratch_path("link.slps");
    g_assert_cmpint(g_chmod(target, 0640) | symlink(target, link), ==, 0);
    g_assert_true(output_file_write(link, "new", 3, NULL));

    GStatBuf status;
    g_autofree char *text = file_text(target);
    g_assert_cmpstr(text, ==, "new");
    g_assert_cmpint(g_stat(target, &status), ==, 0);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/output-file/killed", test_killed_while_saving);
    g_test_add_func("/output-file/full-disk", test_full_disk);
    g_test_add_func("/output-file/read-only-file", test_read_only_file);
    g_test_add_func("/output-file/class-folders", test_class_folders);
    g_test_add_func("/output-file/owner", test_owner_and_attributes_stay);
    g_test_add_func("/output-file/hard-links", test_hard_links_stay);
    g_test_add_func("/output-file/link-to-new-file", test_link_to_a_new_file);
    g_test_add_func("/output-file/link", test_link_and_permissions_stay);
    return g_test_run();
}
