#include "core/training/results/results.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/output-file.h"
#include "core/training/results/attempt-file.h"
#include "core/training/results/folder-walk.h"
#include "core/training/results/roster.h"

/* Files that are read at once. On a shared drive, most of the time for each is spent waiting. */
#define READERS 4

static struct {
    ResultStored *call;
    gpointer data;
} observer;

void results_observe(ResultStored *stored, gpointer data)
{
    observer.call = stored;
    observer.data = data;
}

char *results_own_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "slp-trainer", RESULTS_FOLDER, NULL);
}

bool results_store(const Attempt *attempt, const char *folder, GError **error)
{
    g_autofree char *folder_name = text_display_name(folder);
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return error_fail(error, _("%s: cannot be made: %s"), folder_name, g_strerror(errno));
    g_autofree char *text = attempt_format(attempt);
    if (strlen(text) > RESULT_MAX_BYTES)
        return error_fail(error, _("The result would be larger than the limit of %zu MB"),
                          RESULT_MAX_BYTES / MEGABYTE);

    /* The random part keeps files apart when those of a whole class are copied together. */
    g_autofree char *suffix = g_strdup_printf("-%08x" RESULT_SUFFIX, g_random_int());
    g_autofree char *name = attempt_file_name(attempt, suffix);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    if (observer.call)
        observer.call(name, text, observer.data);
    return output_file_write(path, text, strlen(text), error);
}

static Results *results_new(void)
{
    Results *results = g_new(Results, 1);
    *results = (Results){g_ptr_array_new_with_free_func((GDestroyNotify)attempt_unref),
                         g_ptr_array_new_with_free_func(g_free)};
    return results;
}

void results_free(Results *results)
{
    g_ptr_array_unref(results->attempts);
    g_ptr_array_unref(results->problems);
    g_free(results);
}

typedef struct {
    const char *path;
    Attempt *attempt;
    GError *error;
} Reading;

static void read_file(gpointer data, gpointer unused)
{
    Reading *reading = data;
    reading->attempt = attempt_load(reading->path, &reading->error);
}

/* A file has a random part in its name. So one with the same name and attempt is a copy, as in a
 * backup that was left in the class folder. */
static bool is_first_copy(GHashTable *seen, const Reading *reading)
{
    const Attempt *attempt = reading->attempt;
    g_autofree char *file = g_path_get_basename(reading->path);
    return g_hash_table_add(seen, g_strdup_printf("%s/%s/%s/%" G_GINT64_FORMAT "/%d/%d", file,
                                                  attempt->trainee, attempt_exercise(attempt),
                                                  g_date_time_to_unix(attempt->date),
                                                  attempt->outcome, attempt->score));
}

static void load_files(Results *results, const GPtrArray *paths)
{
    g_autofree Reading *readings = g_new0(Reading, paths->len);
    GThreadPool *readers = g_thread_pool_new(read_file, NULL, READERS, FALSE, NULL);
    for (guint i = 0; i < paths->len; i++) {
        readings[i].path = paths->pdata[i];
        g_thread_pool_push(readers, &readings[i], NULL);
    }
    g_thread_pool_free(readers, FALSE, TRUE);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GError) error = readings[i].error;
        if (error)
            g_ptr_array_add(results->problems, g_strdup(error->message));
        else if (is_first_copy(seen, &readings[i]))
            g_ptr_array_add(results->attempts, readings[i].attempt);
        else
            attempt_unref(readings[i].attempt);
    }
}

static int compare_attempts(gconstpointer a, gconstpointer b)
{
    const Attempt *first = *(Attempt *const *)a;
    const Attempt *second = *(Attempt *const *)b;
    const int by_date = g_date_time_compare(second->date, first->date);
    return by_date != 0 ? by_date : strcmp(first->trainee, second->trainee);
}

Results *results_load(const char *folder, GError **error)
{
    g_autoptr(Results) results = results_new();
    const FolderWalk walk = {RESULT_SUFFIX, RESULTS_MAX_FILES, RESULTS_MAX_DEPTH,
                             .may_be_link = RESULTS_FOLDER};
    g_autoptr(GPtrArray) paths = folder_walk(&walk, folder, results->problems, error);
    if (!paths)
        return NULL;
    load_files(results, paths);
    g_ptr_array_sort(results->attempts, compare_attempts);
    return g_steal_pointer(&results);
}

Results *results_load_own(void)
{
    g_autofree char *folder = results_own_folder();
    g_autoptr(GError) error = NULL;
    Results *results = results_load(folder, &error);
    if (results)
        return results;
    results = results_new();
    if (!g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        g_ptr_array_add(results->problems, g_strdup(error->message));
    return results;
}

const Attempt *results_best(const Results *results, const char *trainee, const char *name)
{
    g_autofree char *line = NULL;
    attempt_set_text(&line, trainee);
    g_autofree char *wanted = roster_key(line);
    const Attempt *best = NULL;
    for (guint i = 0; i < results->attempts->len; i++) {
        const Attempt *attempt = results->attempts->pdata[i];
        if (!names_match(attempt_exercise(attempt), name) || !attempt_is_better(attempt, best))
            continue;
        g_autofree char *key = roster_key(attempt->trainee);
        best = g_str_equal(key, wanted) ? attempt : best;
    }
    return best;
}

void results_keep_only_the_best(Results *results)
{
    g_autoptr(Roster) pairs = roster_new();
    g_autoptr(GPtrArray) all = results->attempts;
    for (guint i = 0; i < all->len; i++) {
        Attempt *attempt = all->pdata[i];
        g_autofree char *pair = g_strjoin("\n", attempt->trainee, attempt_exercise(attempt), NULL);
        roster_add(pairs, pair, attempt);
    }
    results->attempts = g_ptr_array_new_with_free_func((GDestroyNotify)attempt_unref);
    for (guint i = 0; i < pairs->entries->len; i++) {
        const GPtrArray *attempts = roster_entry(pairs, i)->attempts;
        Attempt *best = attempts->pdata[0];
        for (guint k = 1; k < attempts->len; k++)
            best = attempt_is_better(attempts->pdata[k], best) ? attempts->pdata[k] : best;
        g_ptr_array_add(results->attempts, attempt_ref(best));
    }
    g_ptr_array_sort(results->attempts, compare_attempts);
}

/* An apostrophe makes text of what a spreadsheet would compute. A semicolon may start a cell too,
 * where that is the separator of the spreadsheet's locale. */
void results_append_quoted(GString *csv, const char *text)
{
    bool may_start_cell = true;
    g_string_append_c(csv, '"');
    for (const char *at = text; *at != '\0'; at++) {
        if (may_start_cell && strchr("=+-@", *at))
            g_string_append_c(csv, '\'');
        if (*at == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *at);
        may_start_cell = *at == ';' || (may_start_cell && (*at == ' ' || *at == '"'));
    }
    g_string_append_c(csv, '"');
}

static void append_text_cell(GString *csv, const char *text)
{
    results_append_quoted(csv, text);
    g_string_append_c(csv, ',');
}

GString *results_csv(const Results *results)
{
    GString *csv = g_string_new("date,trainee,name,title,kind,outcome,score,duration_s,steps_done,"
                                "steps,mistakes,wrong_answers,hints\n");
    for (guint i = 0; i < results->attempts->len; i++) {
        const Attempt *attempt = results->attempts->pdata[i];
        g_autofree char *date = g_date_time_format(attempt->date, "%Y-%m-%d %H:%M:%S");
        g_string_append_printf(csv, "%s,", date);
        append_text_cell(csv, attempt->trainee);
        append_text_cell(csv, attempt->name);
        append_text_cell(csv, attempt->title);
        g_string_append_printf(csv, "%s,%s,%d,%s,%d,%d,%d,%d,%d\n", lesson_kind_name(attempt->kind),
                               outcome_name(attempt->outcome), attempt->score,
                               number_fixed((double)attempt->duration_ms / 1000, 0).text,
                               attempt->steps_done, attempt->steps, attempt->mistakes,
                               attempt->wrong_answers, attempt->hints);
    }
    return csv;
}
