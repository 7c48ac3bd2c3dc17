#include "core/base/ini.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/words.h"

void ini_free(Ini *ini)
{
    g_free(ini->text);
    g_array_unref(ini->entries);
    g_string_chunk_free(ini->strings);
    g_free(ini);
}

static const char *keep(Ini *ini, char *text)
{
    return g_string_chunk_insert(ini->strings, text_trim(text));
}

static void read_line(Ini *ini, char *line, IniEntry *entry)
{
    char *close = line[0] == '[' ? strchr(line, ']') : NULL;
    char *equals = line[0] == '[' ? NULL : strchr(line, '=');
    if (close && strchr("#;", close[1 + strspn(close + 1, " \t")])) {
        *close = '\0';
        entry->kind = INI_GROUP;
        entry->group = keep(ini, line + 1);
    } else if (equals && equals != line) {
        *equals = '\0';
        entry->kind = INI_KEY;
        entry->key = keep(ini, line);
        entry->value = keep(ini, equals + 1);
    } else {
        entry->kind = INI_MALFORMED;
        entry->value = keep(ini, line);
    }
}

Ini *ini_parse(const char *text, const char *name, GError **error)
{
    g_autoptr(Ini) ini = g_new(Ini, 1);
    *ini = (Ini){g_strdup(text), g_array_new(FALSE, FALSE, sizeof(IniEntry)),
                 g_string_chunk_new(4096)};

    g_autofree char *scratch = g_strdup(text);
    char *rest = scratch;
    const char *group = "";
    int32_t number = 1;
    for (char *line; (line = text_next_line(&rest)); number++) {
        IniEntry entry = {.line = number,
                          .group = group,
                          .key = "",
                          .value = "",
                          .line_end = (size_t)(line - scratch) + strlen(line)};
        if (strchr("#;", text_trim(line)[0]))
            continue;
        if (ini->entries->len == INI_MAX_ENTRIES) {
            error_fail(error, _("%s:%d: the file has more than the limit of %d keys"), name, number,
                       INI_MAX_ENTRIES);
            return NULL;
        }
        if (strlen(line) > (size_t)INI_MAX_LINE_KB * 1024) {
            error_fail(error, _("%s:%d: the line is longer than the limit of %d KB"), name, number,
                       INI_MAX_LINE_KB);
            return NULL;
        }
        read_line(ini, line, &entry);
        group = entry.group;
        g_array_append_val(ini->entries, entry);
    }
    return g_steal_pointer(&ini);
}

char *ini_full_key(const IniEntry *entry)
{
    return entry->group[0] == '\0' ? g_strdup(entry->key)
                                   : g_strconcat(entry->group, ".", entry->key, NULL);
}

const IniEntry *ini_find(const Ini *ini, const char *full_key)
{
    const char *dot = strchrnul(full_key, '.');
    g_autofree char *group = g_strndup(full_key, (size_t)(dot - full_key));
    const char *key = *dot == '\0' ? dot : dot + 1;
    for (guint i = ini->entries->len; i > 0; i--) {
        const IniEntry *entry = ini_entry(ini, i - 1);
        if (entry->kind == INI_KEY && (entry->group[0] == '\0' ? names_match(entry->key, full_key)
                                                               : names_match(entry->group, group) &&
                                                                     names_match(entry->key, key)))
            return entry;
    }
    return NULL;
}

/* The length of a value without the comment after it, and the space before that. */
static size_t length_before_comment(const char *value)
{
    size_t length = strcspn(value, "#;");
    while (length > 0 && g_ascii_isspace(value[length - 1]))
        length--;
    return length;
}

char *ini_bare_value(const IniEntry *entry)
{
    const char *value = entry->value;
    const size_t length = length_before_comment(value);
    const bool quoted = length >= 2 && strchr("\"'", value[0]) && value[length - 1] == value[0];
    return text_trim(quoted ? g_strndup(value + 1, length - 2) : g_strndup(value, length));
}

typedef struct {
    size_t from;
    size_t to;
    char *text;
} Splice;

static int compare_splices(gconstpointer a, gconstpointer b)
{
    const size_t first = ((const Splice *)a)->from;
    const size_t second = ((const Splice *)b)->from;
    return (first > second) - (first < second);
}

static size_t line_start(const Ini *ini, const IniEntry *entry)
{
    size_t start = entry->line_end;
    while (start > 0 && ini->text[start - 1] != '\n')
        start--;
    return start;
}

static Splice replace_value(const Ini *ini, const IniEntry *entry, const IniEdit *edit)
{
    const char *line = ini->text + line_start(ini, entry);
    const char *comment = edit->is_text ? "" : entry->value + length_before_comment(entry->value);
    return (Splice){(size_t)(strchr(line, '=') + 1 - ini->text), entry->line_end,
                    g_strconcat(" ", edit->value, comment, NULL)};
}

static const IniEntry *last_of_group(const Ini *ini, const char *group)
{
    for (guint i = ini->entries->len; i > 0; i--) {
        if (names_match(ini_entry(ini, i - 1)->group, group))
            return ini_entry(ini, i - 1);
    }
    return NULL;
}

static char *apply_splices(const Ini *ini, GArray *splices, const char *tail)
{
    g_array_sort(splices, compare_splices);
    GString *text = g_string_new(NULL);
    size_t copied = 0;
    for (guint i = 0; i < splices->len; i++) {
        const Splice *splice = &g_array_index(splices, Splice, i);
        if (splice->from > copied)
            g_string_append_len(text, ini->text + copied, (gssize)(splice->from - copied));
        g_string_append(text, splice->text);
        copied = MAX(copied, splice->to);
        g_free(splice->text);
    }
    g_string_append(text, ini->text + copied);
    if (text->len > 0 && text->str[text->len - 1] != '\n')
        g_string_append_c(text, '\n');
    g_string_append(text, text->len == 0 && tail[0] == '\n' ? tail + 1 : tail);
    return g_string_free(text, FALSE);
}

char *ini_rewrite(const Ini *ini, const IniEdit *edits, size_t count)
{
    g_autoptr(GArray) splices = g_array_new(FALSE, FALSE, sizeof(Splice));
    g_autoptr(GString) tail = g_string_new(NULL);
    g_autofree char *tail_group = NULL;

    for (const IniEdit *edit = edits; edit < edits + count; edit++) {
        const char *key = strchr(edit->full_key, '.') + 1;
        g_autofree char *group = g_strndup(edit->full_key, (size_t)(key - 1 - edit->full_key));
        const IniEntry *entry = ini_find(ini, edit->full_key);
        const IniEntry *neighbour = entry ? NULL : last_of_group(ini, group);
        if (entry) {
            /* First, since a new key may be added at the very offset where an empty value starts.
             */
            const Splice splice = replace_value(ini, entry, edit);
            g_array_prepend_val(splices, splice);
        } else if (neighbour) {
            const Splice splice = {neighbour->line_end, neighbour->line_end,
                                   g_strdup_printf("\n%s = %s", key, edit->value)};
            g_array_append_val(splices, splice);
        } else {
            if (g_strcmp0(group, tail_group) != 0)
                g_string_append_printf(tail, "\n[%s]\n", group);
            g_string_append_printf(tail, "%s = %s\n", key, edit->value);
            g_free(tail_group);
            tail_group = g_steal_pointer(&group);
        }
    }
    return apply_splices(ini, splices, tail->str);
}

void ini_remove_group(GString *text, const char *group)
{
    g_autoptr(Ini) ini = ini_parse(text->str, "", NULL);
    size_t end = 0;
    for (guint i = ini ? ini->entries->len : 0; i > 0; i--) {
        const IniEntry *entry = ini_entry(ini, i - 1);
        if (!names_match(entry->group, group))
            continue;
        end = MAX(end, MIN(entry->line_end + 1, text->len));
        if (entry->kind != INI_GROUP)
            continue;
        size_t start = line_start(ini, entry);
        start -= start >= 2 && text->str[start - 2] == '\n';
        g_string_erase(text, (gssize)start, (gssize)(end - start));
        end = 0;
    }
}

void ini_prefix_groups(GString *text, bool (*is_chosen)(const char *group), const char *prefix)
{
    g_autoptr(Ini) ini = ini_parse(text->str, "", NULL);
    for (guint i = ini ? ini->entries->len : 0; i > 0; i--) {
        const IniEntry *entry = ini_entry(ini, i - 1);
        if (entry->kind != INI_GROUP || !is_chosen(entry->group))
            continue;
        const char *bracket = strchr(ini->text + line_start(ini, entry), '[');
        g_string_insert(text, bracket + 1 - ini->text, prefix);
    }
}
