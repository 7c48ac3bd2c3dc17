#include "core/training/lessons/catalogue.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/built-in-data.h"
#include "core/base/error.h"

ResourceGetter training_data_get_resource;

static const char *const folders[] = {
    [SHELF_SCENARIOS] = "/org/slptrainer/data/scenarios/",
    [SHELF_LESSONS] = "/org/slptrainer/data/lessons/",
};

static int compare_files(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static GStrv list_files(Shelf shelf)
{
    GStrv files = g_resource_enumerate_children(built_in_data(training_data_get_resource),
                                                folders[shelf], 0, NULL);
    qsort(files, g_strv_length(files), sizeof *files, compare_files);
    return files;
}

static char *name_of(const char *file)
{
    const char *name = strchr(file, '-') + 1;
    return g_strndup(name, strlen(name) - strlen(SESSION_SUFFIX));
}

GStrv catalogue_names(Shelf shelf)
{
    GStrv names = list_files(shelf);
    for (char **name = names; *name; name++) {
        g_autofree char *file = *name;
        *name = name_of(file);
    }
    return names;
}

static Course course_of(const char *file)
{
    return file[0] >= '9' ? COURSE_TESTS : file[0] >= '5' ? COURSE_OPERATOR : COURSE_TECHNICIAN;
}

GStrv catalogue_course(Course course)
{
    g_auto(GStrv) files = list_files(SHELF_LESSONS);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (char **file = files; *file; file++) {
        g_autofree char *name = name_of(*file);
        if (course_of(*file) == course)
            g_strv_builder_add(names, name);
    }
    return g_strv_builder_end(names);
}

guint catalogue_number(const char *name, Course *course)
{
    for (Course tried = 0; tried <= COURSE_TESTS; tried++) {
        g_auto(GStrv) names = catalogue_course(tried);
        for (guint i = 0; names[i]; i++) {
            if (!names_match(name, names[i]))
                continue;
            if (course)
                *course = tried;
            return i + 1;
        }
    }
    return 0;
}

const char *catalogue_translate(const char *text)
{
    /* gettext answers "" with its own header. */
    return text[0] == '\0' ? text : _(text);
}

const char *catalogue_text(const Session *session, const char *full_key)
{
    const IniEntry *entry = ini_find(session->source, full_key);
    return entry ? catalogue_translate(entry->value) : "";
}

static void translate_in_place(char **text)
{
    g_autofree char *original = *text;
    *text = original ? g_strdup(catalogue_translate(original)) : NULL;
}

static Session *open_file(Shelf shelf, const char *file, const char *name)
{
    g_autofree char *path = g_strconcat(folders[shelf], file, NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(built_in_data(training_data_get_resource), path, 0, NULL);
    g_autoptr(GError) error = NULL;
    Session *session = session_parse(g_bytes_get_data(bytes, NULL), name, &error);
    g_assert_no_error(error);

    translate_in_place(&session->title);
    for (guint i = 0; i < session->script->len; i++)
        translate_in_place(&g_array_index(session->script, ScriptStep, i).text);
    return session;
}

Session *catalogue_open(Shelf shelf, const char *name)
{
    g_auto(GStrv) files = list_files(shelf);
    for (char **file = files; *file; file++) {
        g_autofree char *candidate = name_of(*file);
        if (names_match(name, candidate))
            return open_file(shelf, *file, candidate);
    }
    return NULL;
}

Session *catalogue_load(Shelf shelf, const char *source, GError **error)
{
    const bool exists = g_file_test(source, G_FILE_TEST_EXISTS);
    if (!exists || g_file_test(source, G_FILE_TEST_IS_DIR)) {
        Session *session = catalogue_open(shelf, source);
        if (session)
            return session;
    }
    if (exists || strpbrk(source, "./") || strcmp(source, "-") == 0)
        return session_load(source, error);

    g_autofree char *quoted = error_excerpt(source);
    error_fail(
        error,
        shelf == SHELF_SCENARIOS
            ? _("%s: is neither a file nor a scenario; “slp-trainer-cli scenarios” lists those")
            : _("%s: is neither a file nor a lesson; “slp-trainer-cli lesson” lists those"),
        quoted);
    return NULL;
}
