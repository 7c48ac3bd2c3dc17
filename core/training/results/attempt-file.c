#include "core/training/results/attempt-file.h"

#include <glib/gi18n.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "core/base/error.h"
#include "core/session/scenario.h"

#define MAX_COUNT 1000000000
#define MAX_MEASURED 1e12

/* The whole numbers of [result]. */
static const struct {
    const char *key;
    size_t offset;
    int32_t max;
    bool left_out_at_zero;
} counts[] = {
    {"score", offsetof(Attempt, score), 100},
    {"steps", offsetof(Attempt, steps), MAX_COUNT},
    {"steps-done", offsetof(Attempt, steps_done), MAX_COUNT},
    {"mistakes", offsetof(Attempt, mistakes), MAX_COUNT},
    {"wrong-answers", offsetof(Attempt, wrong_answers), MAX_COUNT},
    {"hints", offsetof(Attempt, hints), MAX_COUNT},
    {"dangerous-mistakes", offsetof(Attempt, dangerous_mistakes), MAX_COUNT, true},
    {"seed", offsetof(Attempt, seed), ATTEMPT_MAX_SEED, true},
};

static NumberText seconds_text(int64_t time_ms)
{
    return number_fixed((double)time_ms / 1000, 3);
}

static void format_head(GString *text, const Attempt *attempt)
{
    /* Not %Y, which leaves out the leading zero of a mistyped year. */
    g_autofree char *date = g_date_time_format(attempt->date, "%C%y-%m-%dT%H:%M:%S%:z");
    g_string_append_printf(text,
                           "[result]\nformat = %d\ntrainee = %s\ndate = %s\nkind = %s\nname = %s\n"
                           "outcome = %s\nduration-s = %s\n",
                           RESULT_FORMAT, attempt->trainee, date, lesson_kind_name(attempt->kind),
                           attempt->name, outcome_name(attempt->outcome),
                           seconds_text(attempt->duration_ms).text);
    for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
        const int32_t count = G_STRUCT_MEMBER(const int32_t, attempt, counts[i].offset);
        if (count != 0 || !counts[i].left_out_at_zero)
            g_string_append_printf(text, "%s = %d\n", counts[i].key, count);
    }
    if (attempt->signature[0] != '\0')
        g_string_append_printf(text, "signature = %s\n", attempt->signature);
}

static void format_remarks(GString *text, const GArray *remarks)
{
    for (guint i = 0; i < remarks->len; i++) {
        const Remark *remark = &g_array_index(remarks, Remark, i);
        g_string_append_printf(text, "%s%s%s%s = %s\n", i == 0 ? "\n[review]\n" : "",
                               remark_kind_name(remark->kind), remark->lesson[0] != '\0' ? " " : "",
                               remark->lesson, remark->text);
    }
}

static void format_measurement(GString *text, const Measurement *stop)
{
    g_string_append_printf(text,
                           "\n[measurement]\nlabel = %s\nspeed = %s\nreaction-ms = %" PRId64
                           "\nallowed-ms = %" PRId64 "\novertravel = %s\ncrashed = %s\n",
                           stop->label, number_fixed(stop->speed, 3).text, stop->reaction_ms,
                           stop->allowed_ms, number_fixed(stop->overtravel, 3).text,
                           stop->crashed ? "yes" : "no");
    if (stop->no_fault_ms > 0)
        g_string_append_printf(text, "no-fault-ms = %" PRId64 "\n", stop->no_fault_ms);
}

char *attempt_format(const Attempt *attempt)
{
    GString *text = g_string_new(NULL);
    format_head(text, attempt);
    g_string_append(text, "\n[points]\n");
    for (guint i = 0; i < attempt->points->len; i++) {
        const Points *line = &g_array_index(attempt->points, Points, i);
        g_string_append_printf(text, "%d = %s\n", line->points, line->reason);
    }
    format_remarks(text, attempt->remarks);
    for (guint i = 0; i < attempt->measurements->len; i++)
        format_measurement(text, &g_array_index(attempt->measurements, Measurement, i));
    g_string_append(text, "\n[timeline]\n");
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        g_string_append_printf(text, "%s = %s %s\n", seconds_text(moment->time_ms).text,
                               moment_kind_name(moment->kind), moment->text);
    }
    g_autofree char *replay = scenario_text_of(&attempt->settings, attempt->script, attempt->title);
    g_string_append_printf(text, "\n%s\n[end]\n", replay);
    return g_string_free(text, FALSE);
}

static bool fail_value(const IniEntry *entry, const char *wanted, GError **error)
{
    g_autofree char *key = error_excerpt(entry->key);
    g_autofree char *value = error_excerpt(entry->value);
    return error_fail(error, _("“%s = %s” should give %s"), key, value, wanted);
}

static bool read_whole(const char *text, int32_t min, int32_t max, int32_t *number)
{
    double value = 0;
    if (!number_parse(text, &value) || value < min || value > max || value != floor(value))
        return false;
    *number = (int32_t)value;
    return true;
}

static bool read_date(Attempt *attempt, const char *text)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_clear_pointer(&attempt->date, g_date_time_unref);
    attempt->date = g_date_time_new_from_iso8601(text, zone);
    return attempt->date != NULL;
}

static bool read_outcome(Attempt *attempt, const char *text)
{
    for (Outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        if (names_match(text, outcome_name(outcome))) {
            attempt->outcome = outcome;
            return true;
        }
    }
    return false;
}

static bool read_head(Attempt *attempt, const IniEntry *entry, GError **error)
{
    g_autofree char *value = ini_bare_value(entry);
    for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
        if (names_match(entry->key, counts[i].key))
            return read_whole(value, 0, counts[i].max,
                              G_STRUCT_MEMBER_P(attempt, counts[i].offset)) ||
                   fail_value(entry, _("a whole number within its range"), error);
    }
    if (names_match(entry->key, "trainee"))
        attempt_set_text(&attempt->trainee, entry->value);
    if (names_match(entry->key, "name"))
        attempt_set_text(&attempt->name, entry->value);
    if (names_match(entry->key, "signature"))
        attempt_set_text(&attempt->signature, value);
    if (names_match(entry->key, "date") && !read_date(attempt, value))
        return fail_value(entry, _("a date such as 2026-03-09T14:30:00+01:00"), error);
    if (names_match(entry->key, "outcome") && !read_outcome(attempt, value))
        return fail_value(entry, _("passed, failed or unfinished"), error);
    if (names_match(entry->key, "kind"))
        return lesson_kind_parse(value, &attempt->kind, error);
    return !names_match(entry->key, "duration-s") ||
           script_parse_time(value, &attempt->duration_ms, error);
}

static bool read_points(Attempt *attempt, const IniEntry *entry, GError **error)
{
    int32_t points = 0;
    if (attempt->points->len == RESULT_MAX_POINTS)
        return error_fail(error, _("[points] has more than the limit of %d lines"),
                          RESULT_MAX_POINTS);
    if (!read_whole(entry->key, -MAX_COUNT, MAX_COUNT, &points))
        return fail_value(entry, _("whole points, and then their reason"), error);
    attempt_add_points(attempt, points, entry->value);
    return true;
}

static bool read_remark(Attempt *attempt, const IniEntry *entry, GError **error)
{
    if (attempt->remarks->len == RESULT_MAX_REMARKS)
        return error_fail(error, _("[review] has more than the limit of %d lines"),
                          RESULT_MAX_REMARKS);
    g_auto(GStrv) words = split_words(entry->key);
    for (RemarkKind kind = 0; words[0] && kind < REMARK_KIND_COUNT; kind++) {
        if (names_match(words[0], remark_kind_name(kind)))
            attempt_add_remark(attempt, kind, words[1] ? words[1] : "", entry->value);
    }
    return true;
}

static bool read_moment(Attempt *attempt, const IniEntry *entry, GError **error)
{
    int64_t time_ms = 0;
    if (attempt->timeline->len == ATTEMPT_MAX_MOMENTS)
        return error_fail(error, _("[timeline] has more than the limit of %d lines"),
                          ATTEMPT_MAX_MOMENTS);
    if (!script_parse_time(entry->key, &time_ms, error))
        return false;
    g_autofree char *word =
        g_strndup(entry->value, strspn(entry->value, G_CSET_a_2_z G_CSET_A_2_Z "-_"));
    for (MomentKind kind = 0; kind < MOMENT_KIND_COUNT; kind++) {
        if (names_match(word, moment_kind_name(kind))) {
            attempt_add_moment(attempt, time_ms, kind, entry->value + strlen(word));
            return true;
        }
    }
    return fail_value(entry, _("a kind of moment, such as action or mistake, and then its text"),
                      error);
}

static bool read_measured(Measurement *stop, const IniEntry *entry, GError **error)
{
    g_autofree char *text = ini_bare_value(entry);
    if (names_match(entry->key, "label")) {
        attempt_set_text(&stop->label, entry->value);
        return true;
    }
    if (names_match(entry->key, "crashed"))
        return switch_parse(text, &stop->crashed) || fail_value(entry, _("yes or no"), error);

    double value = 0;
    const bool valid = number_parse(text, &value) && fabs(value) <= MAX_MEASURED;
    if (names_match(entry->key, "speed"))
        stop->speed = value;
    else if (names_match(entry->key, "overtravel"))
        stop->overtravel = value;
    else if (names_match(entry->key, "reaction-ms"))
        stop->reaction_ms = valid ? llround(value) : 0;
    else if (names_match(entry->key, "allowed-ms"))
        stop->allowed_ms = valid ? llround(value) : 0;
    else if (names_match(entry->key, "no-fault-ms"))
        stop->no_fault_ms = valid ? llround(value) : 0;
    else
        return true;
    return valid || fail_value(entry, _("a number"), error);
}

static bool read_measurement(GArray *stops, const IniEntry *entry, GError **error)
{
    if (entry->kind == INI_KEY)
        return read_measured(&g_array_index(stops, Measurement, stops->len - 1), entry, error);
    const Measurement stop = {.label = g_strdup("")};
    g_array_append_val(stops, stop);
    return stops->len <= LESSON_MAX_STEPS ||
           error_fail(error, _("The result has more than the limit of %d measurements"),
                      LESSON_MAX_STEPS);
}

/* Unknown keys are ignored, so that a later release can add some within this format. */
static bool read_entry(Attempt *attempt, const IniEntry *entry, GError **error)
{
    if (names_match(entry->group, "measurement"))
        return read_measurement(attempt->measurements, entry, error);
    if (entry->kind == INI_GROUP)
        return true;
    if (names_match(entry->group, "points"))
        return read_points(attempt, entry, error);
    if (names_match(entry->group, "review"))
        return read_remark(attempt, entry, error);
    if (names_match(entry->group, "timeline"))
        return read_moment(attempt, entry, error);
    return !names_match(entry->group, "result") || read_head(attempt, entry, error);
}

static bool check_whole(const Ini *ini, const char *name, GError **error)
{
    static const char *const needed[] = {"result.format", "result.trainee", "result.date",
                                         "result.kind",   "result.outcome", "result.score"};
    const IniEntry *entry = ini_find(ini, needed[0]);
    g_autofree char *text = entry ? ini_bare_value(entry) : NULL;
    int32_t format = 0;
    if (entry && !read_whole(text, 1, MAX_COUNT, &format)) {
        fail_value(entry, _("the number of a format"), error);
        return error_fail_at(error, name, (size_t)entry->line);
    }
    if (format > RESULT_FORMAT) {
        g_set_error(
            error, TRAINER_ERROR, TRAINER_ERROR_NEWER_FORMAT,
            _("%s: has result format %d, from a newer SLP Trainer. This version reads format %d"),
            name, format, RESULT_FORMAT);
        return false;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(needed); i++) {
        if (!ini_find(ini, needed[i]))
            return error_fail(error, _("%s: is not a result, or is damaged: it has no %s"), name,
                              needed[i]);
    }
    return names_match(ini_entry(ini, ini->entries->len - 1)->group, "end") ||
           error_fail(error, _("%s: is cut short: its last line, [end], is missing"), name);
}

/* That a file is not a result, or is cut short, says more than the line at which its replay fails.
 */
static Session *parse_whole(const char *text, const char *name, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(Session) session = session_parse(text, name, &cause);
    if (session)
        return check_whole(session->source, name, error) ? g_steal_pointer(&session) : NULL;
    g_autoptr(Ini) ini = ini_parse(text, name, error);
    if (ini && check_whole(ini, name, error))
        g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}

Attempt *attempt_parse(const char *text, const char *name, GError **error)
{
    g_autoptr(Session) session = parse_whole(text, name, error);
    if (!session)
        return NULL;

    const Ini *ini = session->source;
    g_autoptr(Attempt) attempt = attempt_new();
    for (guint i = 0; i < ini->entries->len; i++) {
        if (!read_entry(attempt, ini_entry(ini, i), error)) {
            error_fail_at(error, name, (size_t)ini_entry(ini, i)->line);
            return NULL;
        }
    }
    if (!attempt->date) {
        error_fail(error, _("%s: is not a result, or is damaged: it has no %s"), name, "[result]");
        return NULL;
    }
    /* Dangerous work never passes, whatever a file says. */
    if (attempt->dangerous_mistakes > 0)
        attempt->outcome = OUTCOME_FAILED;
    attempt_set_text(&attempt->title, session->title);
    attempt->settings = session->settings;
    g_array_unref(attempt->script);
    attempt->script = g_array_ref(session->script);
    return g_steal_pointer(&attempt);
}

Attempt *attempt_load(const char *path, GError **error)
{
    g_autofree char *text = text_read(path, RESULT_MAX_BYTES, error);
    g_autofree char *name = text_display_name(path);
    return text ? attempt_parse(text, name, error) : NULL;
}
