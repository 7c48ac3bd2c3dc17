#include <sys/stat.h>

#include "core/training/classroom/class-folder.h"
#include "core/training/classroom/class-order.h"
#include "tests/support/class-files.h"

static ClassFolder *load(const char *path)
{
    g_autoptr(GError) error = NULL;
    ClassFolder *folder = class_folder_load(path, &error);
    g_assert_no_error(error);
    return folder;
}

static void assert_items(const ClassFolder *folder, const char *wanted)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < folder->items->len; i++) {
        const ClassItem *item = class_folder_item(folder, i);
        g_autoptr(Session) session = class_item_open(item, 1);
        g_assert_nonnull(session);
        g_string_append_printf(text, "%c:%s ", "LSM"[item->kind], item -> name);
    }
    g_assert_cmpstr(text->str, ==, wanted);
}

static char *problems_of(const ClassFolder *folder)
{
    GString *text = g_string_new("\n");
    for (guint i = 0; i < folder->problems->len; i++)
        g_string_append_printf(text, "%s\n", (const char *)folder->problems->pdata[i]);
    return g_string_free(text, FALSE);
}

static char *new_class(void)
{
    char *path = scratch_path("class");
    put_file(path, "10 last.slps", "[lesson]\nname = last\n" ONE_STEP);
    put_file(path, "2 first.SLPS", "[session]\ntitle = First\n" ONE_STEP);
    put_file(path, "day 2/show.slps", "[script]\n1 = home\n");
    put_file(path, "press.slps", SOUND_BENCH);
    put_file(path, "results/not offered.slps", ONE_STEP);
    put_file(path, "notes.txt", "hello");
    return path;
}

static void test_file_names_give_the_order(void)
{
    g_autofree char *path = new_class();
    g_autoptr(ClassFolder) folder = load(path);
    assert_items(folder, "L:First L:last S:show M:press ");
    g_assert_cmpuint(folder->problems->len, ==, 0);
    g_assert_null(class_folder_item(folder, 3)->refusal);

    const ClassItem *next = class_folder_lesson_after(folder, class_folder_lesson(folder, "first"));
    g_assert_cmpstr(next->name, ==, "last");
    g_assert_null(class_folder_lesson_after(folder, next));
}

static void test_order_file(void)
{
    g_autofree char *path = new_class();
    put_file(path, "Order.TXT",
             "\xEF\xBB\xBF# Monday\r\nday 2\\Show\r\n\r\n first-trip \r\n10 last.slps\r\n"
             "drill-17\r\nacceptance-test\r\nnonsense\r\ndrill\r\nfirst-trip\r\n");
    g_autoptr(ClassFolder) folder = load(path);
    assert_items(folder,
                 "S:show L:first-trip L:last L:drill-17 L:acceptance-test L:First M:press ");
    g_autofree char *problems = problems_of(folder);
    assert_contains(problems, "order.txt:8: “nonsense” is not");
    assert_contains(problems, "order.txt:9: “drill” needs a number");
    assert_contains(problems, "order.txt:10: “first-trip” is in the list twice");
    g_assert_cmpuint(folder->problems->len, ==, 3);
}

static void test_order_by_titles_and_written(void)
{
    g_autofree char *path = new_class();
    put_file(path, "#1.slps", "[lesson]\nname = hash\n" ONE_STEP);
    put_file(path, "Order.TXT", "switch on MONITORING\nFirst\n");
    g_autoptr(ClassFolder) folder = load(path);
    g_assert_cmpuint(folder->problems->len, ==, 0);
    g_assert_cmpstr(class_folder_item(folder, 0)->source, ==, "monitoring");
    g_assert_cmpstr(class_folder_item(folder, 1)->title, ==, "First");

    g_autofree char *order = class_order_format(folder->items);
    g_assert_true(class_folder_write_order(path, order, NULL));
    g_autoptr(ClassFolder) again = load(path);
    g_assert_true(class_folder_equal(folder, again));
}

static void test_a_broken_file_hides_nothing_else(void)
{
    g_autofree char *path = new_class();
    g_autofree char *pipe = g_build_filename(path, "pipe.slps", NULL);
    g_autofree char *huge = g_strnfill(3 * MEGABYTE, '\n');
    g_assert_cmpint(mkfifo(pipe, 0600), ==, 0);
    put_file(path, "day 2/goal.slps", "[step]\nsay = A\nuntil = never\n");
    put_file(path, "1 newer.slps", "[session]\nformat = 99\n");
    put_file(path, "huge.slps", huge);
    put_file(path, "x.slps", "[lesson]\nname = recovery\n" ONE_STEP);
    put_file(path, "y.slps", "[lesson]\nname = last\n" ONE_STEP);
    put_file(path, "z.slps", "[safety]\nreaction = none\nreactoin = ss1\n");

    g_autoptr(ClassFolder) folder = load(path);
    assert_items(folder, "L:First L:last S:show M:press L:recovery L:last M:z ");
    g_autofree char *problems = problems_of(folder);
    assert_contains(problems, "\nday 2/goal.slps:3: “never”");
    assert_contains(problems, "\n1 newer.slps:2: ");
    assert_contains(problems, "\nhuge.slps: is larger than the limit of 2 MB");
    assert_contains(problems, "pipe.slps: is not an ordinary file");
    assert_contains(problems, "\nx.slps: has the same name, “recovery”, as a built-in lesson");
    assert_contains(problems, "\ny.slps: has the same name, “last”, as 10 last.slps");
    assert_contains(problems, "\nz.slps:3: warning");
    assert_contains(class_folder_item(folder, 6)->refusal, "None");
}

static void test_a_change_is_seen(void)
{
    g_autofree char *path = new_class();
    g_autoptr(ClassFolder) first = load(path);
    g_autoptr(ClassFolder) same = load(path);
    put_file(path, "press.slps", SOUND_BENCH "check-delay-ms = 50\n");
    g_autoptr(ClassFolder) changed = load(path);
    g_assert_true(class_folder_equal(first, same));
    g_assert_false(class_folder_equal(first, changed));
}

static void test_too_many_files(void)
{
    g_autofree char *path = scratch_path("class");
    for (int i = 0; i <= CLASS_MAX_SESSIONS; i++) {
        g_autofree char *name = g_strdup_printf("%d.slps", i);
        put_file(path, name, ONE_STEP);
    }
    g_autoptr(ClassFolder) folder = load(path);
    g_assert_cmpuint(folder->items->len, ==, CLASS_MAX_SESSIONS);
    assert_contains(folder->problems->pdata[0], "the limit of 200 files");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/class-folder/names", test_file_names_give_the_order);
    g_test_add_func("/class-folder/order-titles", test_order_by_titles_and_written);
    g_test_add_func("/class-folder/order-file", test_order_file);
    g_test_add_func("/class-folder/broken", test_a_broken_file_hides_nothing_else);
    g_test_add_func("/class-folder/change", test_a_change_is_seen);
    g_test_add_func("/class-folder/limit", test_too_many_files);
    return g_test_run();
}
