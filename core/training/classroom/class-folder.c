#include "core/training/classroom/class-folder.h"

#include <dirent.h>
#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>
#include <sys/stat.h>

#include "core/base/error.h"
#include "core/base/output-file.h"
#include "core/training/classroom/class-order.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/results/folder-walk.h"
#include "core/training/results/roster.h"

#define MAX_FILES 5000
#define MAX_DEPTH 4

ClassFolder *class_folder_new(void)
{
    ClassFolder *folder = g_atomic_rc_box_new(ClassFolder);
    *folder = (ClassFolder){g_ptr_array_new_with_free_func((GDestroyNotify)class_item_free),
                            g_ptr_array_new_with_free_func(g_free)};
    return folder;
}

ClassFolder *class_folder_ref(ClassFolder *folder)
{
    return g_atomic_rc_box_acquire(folder);
}

static void clear_folder(gpointer data)
{
    ClassFolder *folder = data;
    g_ptr_array_unref(folder->items);
    g_ptr_array_unref(folder->problems);
}

void class_folder_unref(ClassFolder *folder)
{
    g_atomic_rc_box_release_full(folder, clear_folder);
}

static bool is_empty(DIR *listing)
{
    for (const struct dirent *entry; (entry = readdir(listing));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            return false;
    }
    return true;
}

bool class_folder_reach(const char *path, GError **error)
{
    g_autofree char *name = text_display_name(path);
    DIR *listing = opendir(path);
    if (!listing)
        return text_fail_to_read(name, error);
    const bool has_files = !is_empty(listing);
    closedir(listing);
    return has_files ||
           error_fail(error,
                      _("%s: is empty, so its drive may not be connected. If this is a new class "
                        "folder, make a folder called “%s” in it"),
                      name, CLASS_RESULTS_FOLDER);
}

bool class_folder_prepare(const char *path, GError **error)
{
    g_autofree char *results = g_build_filename(path, CLASS_RESULTS_FOLDER, NULL);
    g_autofree char *name = text_display_name(results);
    struct stat status;
    if (g_file_test(results, G_FILE_TEST_IS_DIR))
        return true;
    if (stat(path, &status) == 0 && mkdir(results, ACCESSPERMS) == 0) {
        /* Or the umask of the first trainee would lock out the others. Not every drive has modes.
         */
        chmod(results, status.st_mode & ALLPERMS);
        return true;
    }
    const int cause = errno;
    return g_file_test(results, G_FILE_TEST_IS_DIR) ||
           error_fail(error, _("%s: cannot be made: %s"), name, g_strerror(cause));
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return roster_compare_names(*(char *const *)a, *(char *const *)b);
}

static void check_name(ClassFolder *folder, const ClassItem *lesson)
{
    const ClassItem *twin = class_folder_lesson(folder, lesson->name);
    if (!twin && catalogue_number(lesson->name, NULL) == 0)
        return;
    g_autofree char *quoted = error_excerpt(lesson->name);
    g_ptr_array_add(
        folder->problems,
        g_strdup_printf(_("%s: has the same name, “%s”, as %s, so their results are mixed. Open "
                          "one of them in the editor, press Topic, and give it another name"),
                        lesson->source, quoted, twin ? twin->source : _("a built-in lesson")));
}

static void add_file(ClassFolder *folder, const char *top, const char *path)
{
    g_autoptr(GError) error = NULL;
    ClassItem *item = class_item_read(top, path, folder->problems, &error);
    if (!item) {
        g_ptr_array_add(folder->problems, g_strdup(error->message));
        return;
    }
    if (item->kind == CLASS_LESSON)
        check_name(folder, item);
    g_ptr_array_add(folder->items, item);
}

static void add_files(ClassFolder *folder, const char *top, GPtrArray *paths)
{
    g_ptr_array_sort(paths, compare_paths);
    for (guint i = 0; i < MIN(paths->len, CLASS_MAX_SESSIONS); i++)
        add_file(folder, top, paths->pdata[i]);
    g_autofree char *name = text_display_name(top);
    if (paths->len > CLASS_MAX_SESSIONS)
        g_ptr_array_add(
            folder->problems,
            g_strdup_printf(
                _("%s: has more than the limit of %u files. The other files are not read"), name,
                CLASS_MAX_SESSIONS));
}

/* In any letter case, as Windows users may save it. */
static char *find_order_file(const char *top)
{
    g_autoptr(GDir) listing = g_dir_open(top, 0, NULL);
    for (const char *file; listing && (file = g_dir_read_name(listing));) {
        if (names_match(file, CLASS_ORDER_FILE))
            return g_build_filename(top, file, NULL);
    }
    return NULL;
}

static void follow_order(ClassFolder *folder, const char *top)
{
    g_autofree char *path = find_order_file(top);
    g_autoptr(GError) error = NULL;
    if (path && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        error_fail(&error, _("%s: is not an ordinary file"), CLASS_ORDER_FILE);
    g_autofree char *text = path && !error ? text_read(path, MEGABYTE, &error) : NULL;
    if (text)
        class_order_apply(text, folder->items, folder->problems);
    if (error)
        g_ptr_array_add(folder->problems, g_strdup(error->message));
}

ClassFolder *class_folder_load(const char *path, GError **error)
{
    if (!class_folder_reach(path, error))
        return NULL;
    g_autoptr(ClassFolder) folder = class_folder_new();
    const FolderWalk walk = {SESSION_SUFFIX, MAX_FILES, MAX_DEPTH, CLASS_RESULTS_FOLDER};
    g_autoptr(GPtrArray) paths = folder_walk(&walk, path, folder->problems, error);
    if (!paths)
        return NULL;
    add_files(folder, path, paths);
    follow_order(folder, path);
    return g_steal_pointer(&folder);
}

bool class_folder_write_order(const char *path, const char *text, GError **error)
{
    if (!class_folder_reach(path, error))
        return false;
    g_autofree char *present = find_order_file(path);
    g_autofree char *usual = g_build_filename(path, CLASS_ORDER_FILE, NULL);
    return output_file_write(present ? present : usual, text, strlen(text), error);
}

bool class_folder_equal(const ClassFolder *a, const ClassFolder *b)
{
    bool equal = a->items->len == b->items->len && a->problems->len == b->problems->len;
    for (guint i = 0; equal && i < a->items->len; i++)
        equal = g_str_equal(class_folder_item(a, i)->source, class_folder_item(b, i)->source) &&
                g_strcmp0(class_folder_item(a, i)->text, class_folder_item(b, i)->text) == 0;
    for (guint i = 0; equal && i < a->problems->len; i++)
        equal = g_str_equal(a->problems->pdata[i], b->problems->pdata[i]);
    return equal;
}

guint class_folder_count(const ClassFolder *folder, ClassKind kind)
{
    guint count = 0;
    for (guint i = 0; i < folder->items->len; i++)
        count += class_folder_item(folder, i)->kind == kind;
    return count;
}

const ClassItem *class_folder_lesson(const ClassFolder *folder, const char *name)
{
    for (guint i = 0; i < folder->items->len; i++) {
        const ClassItem *item = class_folder_item(folder, i);
        if (item->kind == CLASS_LESSON && names_match(item->name, name))
            return item;
    }
    return NULL;
}

const ClassItem *class_folder_lesson_after(const ClassFolder *folder, const ClassItem *lesson)
{
    bool is_past = false;
    for (guint i = 0; i < folder->items->len; i++) {
        const ClassItem *item = class_folder_item(folder, i);
        if (is_past && item->kind == CLASS_LESSON && !names_match(item->name, lesson->name))
            return item;
        is_past |= item == lesson;
    }
    return NULL;
}
