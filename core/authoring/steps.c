#include "core/authoring/steps.h"

#include <string.h>

#include "core/training/lessons/goal.h"

static const Ini *ini_of(const Manuscript *manuscript)
{
    return manuscript_session(manuscript)->source;
}

static bool is_heading(const IniEntry *entry)
{
    return entry->kind == INI_GROUP && session_group_is_step(entry->group);
}

static guint count_up_to_line(const Ini *ini, int32_t line)
{
    guint count = 0;
    for (guint i = 0; i < ini->entries->len && ini_entry(ini, i)->line <= line; i++)
        count += is_heading(ini_entry(ini, i));
    return count;
}

guint steps_count(const Manuscript *manuscript)
{
    return count_up_to_line(ini_of(manuscript), INT32_MAX);
}

int steps_at_line(const Manuscript *manuscript, int32_t line)
{
    const Ini *ini = ini_of(manuscript);
    for (guint i = 0; i < ini->entries->len; i++) {
        if (ini_entry(ini, i)->line == line && session_group_is_step(ini_entry(ini, i)->group))
            return (int)count_up_to_line(ini, line) - 1;
    }
    return -1;
}

static guint heading_of(const Ini *ini, guint step)
{
    for (guint i = 0; i < ini->entries->len; i++) {
        if (is_heading(ini_entry(ini, i)) && step-- == 0)
            return i;
    }
    g_assert_not_reached();
}

GPtrArray *steps_entries(const Manuscript *manuscript, guint step)
{
    const Ini *ini = ini_of(manuscript);
    GPtrArray *entries = g_ptr_array_new();
    for (guint i = heading_of(ini, step) + 1;
         i < ini->entries->len && ini_entry(ini, i)->kind != INI_GROUP; i++)
        g_ptr_array_add(entries, (gpointer)ini_entry(ini, i));
    return entries;
}

static bool is_comment(const char *line)
{
    line += strspn(line, " \t");
    return *line == '#' || *line == ';';
}

static size_t start_of_comments_above(const char *text, size_t from)
{
    while (from > 0) {
        size_t above = from - 1;
        while (above > 0 && text[above - 1] != '\n')
            above--;
        if (!is_comment(text + above))
            break;
        from = above;
    }
    return from;
}

/* Comments that touch the next heading too belong to that. */
static size_t end_of_comments_below(const char *text, size_t to)
{
    const char *line = text + to;
    while (is_comment(line))
        line = strchr(line, '\n') + 1;
    return line[strspn(line, " \t")] == '[' ? to : (size_t)(line - text);
}

static const IniEntry *last_entry_of(const Manuscript *manuscript, guint step)
{
    g_autoptr(GPtrArray) entries = steps_entries(manuscript, step);
    return ini_entry(ini_of(manuscript), heading_of(ini_of(manuscript), step) + entries->len);
}

TextSpan steps_span(const Manuscript *manuscript, guint step)
{
    const IniEntry *heading = ini_entry(ini_of(manuscript), heading_of(ini_of(manuscript), step));
    return (TextSpan){
        start_of_comments_above(manuscript_text(manuscript),
                                manuscript_line_of(manuscript, heading).from),
        end_of_comments_below(manuscript_text(manuscript),
                              manuscript_line_of(manuscript, last_entry_of(manuscript, step)).to),
    };
}

GStrv steps_values(const Manuscript *manuscript, guint step, const char *key)
{
    g_autoptr(GPtrArray) entries = steps_entries(manuscript, step);
    GPtrArray *values = g_ptr_array_new();
    for (guint i = 0; i < entries->len; i++) {
        const IniEntry *entry = entries->pdata[i];
        if (names_match(entry->key, key))
            g_ptr_array_add(values, manuscript_words_of_value(entry->value));
    }
    g_ptr_array_add(values, NULL);
    return (GStrv)g_ptr_array_free(values, FALSE);
}

char *steps_value(const Manuscript *manuscript, guint step, const char *key)
{
    g_auto(GStrv) values = steps_values(manuscript, step, key);
    return g_strdup(values[0] ? values[0] : "");
}

StepKind steps_kind(const Manuscript *manuscript, guint step)
{
    g_autoptr(GArray) answers = steps_answers(manuscript, step);
    g_auto(GStrv) goals = steps_values(manuscript, step, "until");
    if (answers->len > 0)
        return STEP_KIND_QUESTION;
    return goals[0] ? STEP_KIND_TASK : STEP_KIND_WORDS;
}

static void add_line(GPtrArray *lines, const char *key, const char *words, bool even_if_empty)
{
    g_autofree char *value = manuscript_value_of_words(words);
    if (value[0] != '\0' || even_if_empty)
        g_ptr_array_add(lines, g_strdup_printf(value[0] ? "%s = %s\n" : "%s =%s\n", key, value));
}

static GPtrArray *entries_with_keys(const Manuscript *manuscript, guint step,
                                    const char *const *keys)
{
    GPtrArray *entries = steps_entries(manuscript, step);
    for (guint i = entries->len; i > 0; i--) {
        const char *const *key = keys;
        while (*key && !names_match(*key, ((const IniEntry *)entries->pdata[i - 1])->key))
            key++;
        if (!*key)
            g_ptr_array_remove_index(entries, i - 1);
    }
    return entries;
}

/* Where a key goes that the step does not have yet. The words of a step come first. */
static size_t place_for_key(const Manuscript *manuscript, guint step, const char *key)
{
    const Ini *ini = ini_of(manuscript);
    return manuscript_line_of(manuscript, g_str_equal(key, "say")
                                              ? ini_entry(ini, heading_of(ini, step))
                                              : last_entry_of(manuscript, step))
        .to;
}

/* The new lines take the places of those with one of `keys`, so that the order of a step stays. */
static bool replace_lines(Manuscript *manuscript, guint step, const char *const *keys,
                          const GPtrArray *lines, GError **error)
{
    g_autoptr(GPtrArray) old = entries_with_keys(manuscript, step, keys);
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    const size_t end = old->len > 0 ? manuscript_line_of(manuscript, old->pdata[old->len - 1]).to
                                    : place_for_key(manuscript, step, keys[0]);
    for (guint i = MAX(old->len, lines->len); i > 0; i--)
        text_span_replace(text,
                          i > old->len ? (TextSpan){end, end}
                                       : manuscript_line_of(manuscript, old->pdata[i - 1]),
                          i > lines->len ? "" : lines->pdata[i - 1]);
    /* Typing is undone as a whole, but each line that goes is undone on its own. */
    g_autofree char *field =
        lines->len < old->len ? NULL : g_strdup_printf("%s %u %u", keys[0], step, lines->len);
    return manuscript_replace(manuscript, text->str, field, error);
}

bool steps_set_values(Manuscript *manuscript, guint step, const char *key,
                      const char *const *values, GError **error)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    for (const char *const *value = values; *value; value++)
        add_line(lines, key, *value, false);
    return replace_lines(manuscript, step, (const char *[]){key, NULL}, lines, error);
}

bool steps_set_value(Manuscript *manuscript, guint step, const char *key, const char *value,
                     GError **error)
{
    return steps_set_values(manuscript, step, key, (const char *[]){value, NULL}, error);
}

static char *with_clause(const char *value, guint index, const char *clause)
{
    g_auto(GStrv) clauses = split_clauses(value);
    const guint count = g_strv_length(clauses);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i <= count; i++) {
        const char *kept = i == MIN(index, count) ? clause : clauses[i];
        if (kept)
            g_string_append_printf(text, text->len > 0 ? "; %s" : "%s", kept);
    }
    if (text->len > 0 && strchr(value, '#'))
        g_string_append_printf(text, " %s", strchr(value, '#'));
    return g_string_free(text, FALSE);
}

/* The line of an `until`, and of the `then-control` that belongs to it. */
static void remove_stage(GString *text, const Manuscript *manuscript, guint step,
                         const IniEntry *until)
{
    g_autoptr(GPtrArray) entries =
        entries_with_keys(manuscript, step, (const char *[]){"until", "then-control", NULL});
    guint place = 0;
    if (g_ptr_array_find(entries, until, &place) && place + 1 < entries->len &&
        names_match(((const IniEntry *)entries->pdata[place + 1])->key, "then-control"))
        text_span_replace(text, manuscript_line_of(manuscript, entries->pdata[place + 1]), "");
    text_span_replace(text, manuscript_line_of(manuscript, until), "");
}

bool steps_set_clause(Manuscript *manuscript, guint step, const char *key, guint stage, guint index,
                      const char *clause, GError **error)
{
    g_autoptr(GPtrArray) entries = entries_with_keys(manuscript, step, (const char *[]){key, NULL});
    if (entries->len == 0)
        return steps_set_value(manuscript, step, key, clause, error);
    const IniEntry *entry = entries->pdata[MIN(stage, entries->len - 1)];
    g_autofree char *value = with_clause(entry->value, index, clause);
    g_autofree char *line = g_strdup_printf("%s = %s\n", entry->key, value);
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    if (value[0] == '\0')
        remove_stage(text, manuscript, step, entry);
    else
        text_span_replace(text, manuscript_line_of(manuscript, entry), line);
    /* Only the typing of one number is undone as a whole. */
    g_autofree char *field =
        clause && index != G_MAXUINT ? g_strdup_printf("line %d %u", entry->line, index) : NULL;
    return manuscript_replace(manuscript, text->str, field, error);
}

bool steps_delete_entry(Manuscript *manuscript, const IniEntry *entry, GError **error)
{
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    text_span_replace(text, manuscript_line_of(manuscript, entry), "");
    return manuscript_replace(manuscript, text->str, NULL, error);
}

static const char *const answer_keys[] = {"right", "wrong", "why", "dangerous", NULL};

static void clear_answer(gpointer answer)
{
    g_free(((Answer *)answer)->text);
    g_free(((Answer *)answer)->why);
}

GArray *answers_new(void)
{
    GArray *answers = g_array_new(FALSE, FALSE, sizeof(Answer));
    g_array_set_clear_func(answers, clear_answer);
    return answers;
}

/* A “why” or “dangerous” that has lost its answer gets an empty one, where it can be seen. */
static Answer *answer_for(GArray *answers, const char *key)
{
    Answer *last = answers->len > 0 ? &g_array_index(answers, Answer, answers->len - 1) : NULL;
    if (last && !last->is_right &&
        (names_match(key, "dangerous") || (names_match(key, "why") && last->why[0] == '\0')))
        return last;
    const Answer answer = {g_strdup(""), g_strdup(""), names_match(key, "right")};
    g_array_append_val(answers, answer);
    return &g_array_index(answers, Answer, answers->len - 1);
}

GArray *steps_answers(const Manuscript *manuscript, guint step)
{
    g_autoptr(GPtrArray) entries = entries_with_keys(manuscript, step, answer_keys);
    GArray *answers = answers_new();
    for (guint i = 0; i < entries->len; i++) {
        const IniEntry *entry = entries->pdata[i];
        Answer *answer = answer_for(answers, entry->key);
        if (names_match(entry->key, "dangerous")) {
            g_autofree char *value = ini_bare_value(entry);
            switch_parse(value, &answer->is_dangerous);
            continue;
        }
        char **words = names_match(entry->key, "why") ? &answer->why : &answer->text;
        g_free(*words);
        *words = manuscript_words_of_value(entry->value);
    }
    return answers;
}

bool steps_set_answers(Manuscript *manuscript, guint step, const GArray *answers, GError **error)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < answers->len; i++) {
        const Answer *answer = &g_array_index(answers, Answer, i);
        add_line(lines, answer->is_right ? "right" : "wrong", answer->text, true);
        if (!answer->is_right)
            add_line(lines, "why", answer->why, false);
        if (!answer->is_right && answer->is_dangerous)
            add_line(lines, "dangerous", "on", false);
    }
    return replace_lines(manuscript, step, answer_keys, lines, error);
}

bool steps_insert(Manuscript *manuscript, guint place, const char *groups, GError **error)
{
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    const bool is_last = place == steps_count(manuscript);
    g_autofree char *spaced = g_strconcat(is_last ? "\n" : "", groups, is_last ? "" : "\n", NULL);
    g_string_insert(text, is_last ? -1 : (gssize)steps_span(manuscript, place).from, spaced);
    return manuscript_replace(manuscript, text->str, NULL, error);
}

bool steps_insert_empty(Manuscript *manuscript, guint place, StepKind kind, const char *needs,
                        GError **error)
{
    g_autoptr(GString) group = g_string_new("[step]\n");
    if (needs && needs[0] != '\0')
        g_string_append_printf(group, "needs = %s\n", needs);
    if (kind == STEP_KIND_QUESTION)
        g_string_append(group, "right =\nwrong =\n");
    return steps_insert(manuscript, place, group->str, error);
}

bool steps_swap_with_next(Manuscript *manuscript, guint step, GError **error)
{
    const TextSpan first = steps_span(manuscript, step);
    const TextSpan second = steps_span(manuscript, step + 1);
    g_autofree char *first_text =
        g_strndup(manuscript_text(manuscript) + first.from, first.to - first.from);
    g_autofree char *second_text =
        g_strndup(manuscript_text(manuscript) + second.from, second.to - second.from);
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    text_span_replace(text, second, first_text);
    text_span_replace(text, first, second_text);
    return manuscript_replace(manuscript, text->str, NULL, error);
}

bool steps_delete(Manuscript *manuscript, guint step, GError **error)
{
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    TextSpan span = steps_span(manuscript, step);
    span.from -= span.from >= 2 && text->str[span.from - 2] == '\n';
    text_span_replace(text, span, "");
    return manuscript_replace(manuscript, text->str, NULL, error);
}
