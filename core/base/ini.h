/* INI text that can be edited without disturbing the rest of it. GKeyFile will not do here: it
 * drops repeated keys, which scripts need, and gives no line numbers. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#define INI_MAX_ENTRIES 1000000
#define INI_MAX_LINE_KB 256

typedef enum {
    INI_GROUP,
    INI_KEY,
    INI_MALFORMED, /* `value` holds the line */
} IniKind;

typedef struct {
    IniKind kind;
    int32_t line;
    const char *group; /* as written; "" before the first */
    const char *key;
    const char *value; /* trimmed, and otherwise as written */
    size_t line_end;   /* offset in the text */
} IniEntry;

typedef struct {
    char *text;
    GArray *entries;
    GStringChunk *strings;
} Ini;

/* Takes decoded text. Lines that start with # or ; are comments. */
Ini *ini_parse(const char *text, const char *name, GError **error);
void ini_free(Ini *ini);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ini, ini_free)

static inline const IniEntry *ini_entry(const Ini *ini, guint index)
{
    return &g_array_index(ini->entries, IniEntry, index);
}

/* "group.key". */
char *ini_full_key(const IniEntry *entry);

/* The last entry with this "group.key", in any letter case, or NULL. */
const IniEntry *ini_find(const Ini *ini, const char *full_key);

/* A value that is a word or a number, without its quotes or a comment after it. */
char *ini_bare_value(const IniEntry *entry);

typedef struct {
    const char *full_key;
    const char *value;
    bool is_text; /* so what follows a # in the old value is no comment */
} IniEdit;

/* The text with each edit made in place, or added to its group, or to a new group at the end. */
char *ini_rewrite(const Ini *ini, const IniEdit *edits, size_t count);

/* Takes a group out of INI text, from its heading to its last key. */
void ini_remove_group(GString *text, const char *group);

/* Renames each chosen group of INI text, by putting `prefix` before its name. */
void ini_prefix_groups(GString *text, bool (*is_chosen)(const char *group), const char *prefix);
