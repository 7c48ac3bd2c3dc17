#include "core/training/results/folder-walk.h"

#include <glib/gi18n.h>
#include <sys/stat.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/words.h"

typedef struct {
    const FolderWalk *walk;
    GPtrArray *paths;
    GPtrArray *problems;
    guint seen;
} Walker;

static bool enter(Walker *walker, const char *folder, int depth, GError **error);

static bool visit(Walker *walker, const char *folder, const char *file, int depth, GError **error)
{
    g_autofree char *path = g_build_filename(folder, file, NULL);
    g_autofree char *lower = g_ascii_strdown(file, -1);
    struct stat status = {0};
    const bool is_known = lstat(path, &status) == 0;
    const bool is_followed = depth == 0 && g_strcmp0(file, walker->walk->may_be_link) == 0;
    if (is_known && (S_ISDIR(status.st_mode) || (is_followed && S_ISLNK(status.st_mode))))
        return enter(walker, path, depth + 1, error);
    if (!g_str_has_suffix(lower, walker->walk->suffix))
        return true;
    /* Reading a pipe would wait for ever. */
    if (is_known && !S_ISREG(status.st_mode) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *name = text_display_name(path);
        return error_fail(error, _("%s: is not an ordinary file"), name);
    }
    g_ptr_array_add(walker->paths, g_steal_pointer(&path));
    return true;
}

static bool is_passed_over(const FolderWalk *walk, const char *file, int depth)
{
    return file[0] == '.' || (depth == 0 && walk->left_out && names_match(file, walk->left_out));
}

static bool enter(Walker *walker, const char *folder, int depth, GError **error)
{
    const FolderWalk *walk = walker->walk;
    g_autofree char *name = text_display_name(folder);
    if (depth > walk->max_depth)
        return error_fail(error, _("%s: is deeper than the limit of %d folders, so it is not read"),
                          name, walk->max_depth);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, error);
    if (!listing)
        return false;

    for (const char *file; walker->seen <= walk->max_files && (file = g_dir_read_name(listing));) {
        g_autoptr(GError) problem = NULL;
        if (++walker->seen > walk->max_files)
            error_fail(&problem,
                       _("%s: has more than the limit of %u files. The other files are not read"),
                       name, walk->max_files);
        else if (!is_passed_over(walk, file, depth))
            visit(walker, folder, file, depth, &problem);
        if (problem)
            g_ptr_array_add(walker->problems, g_strdup(problem->message));
    }
    return true;
}

GPtrArray *folder_walk(const FolderWalk *walk, const char *folder, GPtrArray *problems,
                       GError **error)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    Walker walker = {walk, paths, problems};
    return enter(&walker, folder, 0, error) ? g_steal_pointer(&paths) : NULL;
}
