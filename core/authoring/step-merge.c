#include "core/authoring/step-merge.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"

static bool has(const Manuscript *manuscript, guint step, const char *key)
{
    g_auto(GStrv) values = steps_values(manuscript, step, key);
    return values[0] != NULL;
}

static bool can_merge(const Manuscript *manuscript, guint step, GError **error)
{
    static const char *const single_keys[] = {"button", "note", "measure", "learn-in", "finds"};
    const StepKind first = steps_kind(manuscript, step);
    const StepKind second = steps_kind(manuscript, step + 1);
    if (first != STEP_KIND_WORDS && second != STEP_KIND_WORDS &&
        (first == STEP_KIND_QUESTION || second == STEP_KIND_QUESTION))
        return error_fail(error, _("A question cannot be merged with a task or another question"));
    if (has(manuscript, step + 1, "start") &&
        (first != STEP_KIND_WORDS || has(manuscript, step, "solution")))
        return error_fail(error, _("The next step cannot be merged, because the lesson changes the "
                                   "machine when that step begins"));
    if (has(manuscript, step, "press") || has(manuscript, step + 1, "press") ||
        (first != second &&
         (has(manuscript, step, "button") || has(manuscript, step + 1, "button"))))
        return error_fail(error, _("A step that has its own button cannot be merged"));
    if (second == STEP_KIND_TASK &&
        (has(manuscript, step, "hold") || has(manuscript, step, "measure")))
        return error_fail(
            error,
            _("This step waits or measures at its end, so it cannot be merged with the next task"));
    for (size_t i = 0; i < G_N_ELEMENTS(single_keys); i++) {
        if (has(manuscript, step, single_keys[i]) && has(manuscript, step + 1, single_keys[i]))
            return error_fail(error, _("Both steps have “%s”, and a step can have only one"),
                              single_keys[i]);
    }
    return true;
}

static bool is_joined(const char *key)
{
    return names_match(key, "say") || names_match(key, "explain");
}

/* For a line of the second step. */
static bool is_left_out(const Manuscript *manuscript, guint step, const IniEntry *entry)
{
    const bool first_wins = is_joined(entry->key) || names_match(entry->key, "control") ||
                            names_match(entry->key, "needs");
    /* The first task brings about what the second needs. */
    const bool is_brought_about =
        names_match(entry->key, "needs") && steps_kind(manuscript, step) == STEP_KIND_TASK;
    return (first_wins && has(manuscript, step, entry->key)) || is_brought_about;
}

static bool ends_with_ring(const Manuscript *manuscript, guint step)
{
    g_autoptr(GPtrArray) entries = steps_entries(manuscript, step);
    bool has_ring = false;
    for (guint i = 0; i < entries->len; i++) {
        const char *key = ((const IniEntry *)entries->pdata[i])->key;
        has_ring = names_match(key, "then-control") || (has_ring && !names_match(key, "until"));
    }
    return has_ring;
}

/* What takes the place of the second heading: the ring moves on, and the solution waits. */
static char *joint_between(const Manuscript *manuscript, guint step, int64_t pause_ms)
{
    GString *lines = g_string_new(NULL);
    g_autofree char *control = steps_value(manuscript, step + 1, "control");
    if (control[0] != '\0' && has(manuscript, step, "control") && has(manuscript, step, "until") &&
        has(manuscript, step + 1, "until") && !ends_with_ring(manuscript, step))
        g_string_append_printf(lines, "then-control = %s\n", control);
    if (pause_ms > 0 && has(manuscript, step + 1, "solution"))
        g_string_append_printf(lines, "solution = wait %s\n",
                               number_exact((double)pause_ms / 1000).text);
    return g_string_free(lines, FALSE);
}

/* From the end backwards, so that the offsets of the earlier lines stay true. */
static void strip_second(GString *text, const Manuscript *manuscript, guint step, int64_t pause_ms)
{
    g_autoptr(GPtrArray) entries = steps_entries(manuscript, step + 1);
    for (guint i = entries->len; i > 0; i--) {
        if (is_left_out(manuscript, step, entries->pdata[i - 1]))
            text_span_replace(text, manuscript_line_of(manuscript, entries->pdata[i - 1]), "");
    }
    const TextSpan span = steps_span(manuscript, step + 1);
    const IniEntry *heading = ini_entry(manuscript_session(manuscript)->source, 0);
    while (heading->line_end < span.from)
        heading++;
    g_autofree char *joint = joint_between(manuscript, step, pause_ms);
    text_span_replace(text, manuscript_line_of(manuscript, heading), joint);
}

static void join_words(GString *text, const Manuscript *manuscript, guint step)
{
    g_autoptr(GPtrArray) entries = steps_entries(manuscript, step);
    for (guint i = entries->len; i > 0; i--) {
        const IniEntry *entry = entries->pdata[i - 1];
        g_autofree char *more = steps_value(manuscript, step + 1, entry->key);
        g_autofree char *value = manuscript_value_of_words(more);
        g_autofree char *line = g_strdup_printf("%s = %s %s\n", entry->key, entry->value, value);
        if (is_joined(entry->key) && value[0] != '\0')
            text_span_replace(text, manuscript_line_of(manuscript, entry), line);
    }
}

bool step_merge_with_next(Manuscript *manuscript, guint step, int64_t pause_ms, GError **error)
{
    if (!can_merge(manuscript, step, error))
        return false;
    const TextSpan first = steps_span(manuscript, step);
    TextSpan second = steps_span(manuscript, step + 1);
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    const size_t length_after = text->len - second.to;
    strip_second(text, manuscript, step, pause_ms);
    second.to = text->len - length_after;

    g_autofree char *lines = g_strndup(text->str + second.from, second.to - second.from);
    second.from -= second.from > first.to && text->str[second.from - 2] == '\n';
    text_span_replace(text, second, "");
    g_string_insert(text, (gssize)first.to, lines);
    join_words(text, manuscript, step);
    return manuscript_replace(manuscript, text->str, NULL, error);
}
