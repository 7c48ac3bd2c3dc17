#include "core/base/file-name.h"

#include <glib.h>

#define MAX_NAME_CHARACTERS 50

char *file_name_from_title(const char *title, const char *suffix)
{
    GString *name = g_string_new(NULL);
    for (int count = 0; *title != '\0' && count < MAX_NAME_CHARACTERS;
         count++, title = g_utf8_next_char(title)) {
        const gunichar letter = g_utf8_get_char(title);
        if (g_unichar_isalnum(letter) || g_unichar_ismark(letter))
            g_string_append_unichar(name, letter);
        else if (name->len > 0 && name->str[name->len - 1] != '-')
            g_string_append_c(name, '-');
    }
    if (name->len > 0 && name->str[name->len - 1] == '-')
        g_string_truncate(name, name->len - 1);
    g_string_append_printf(name, "%s%s", name->len == 0 ? "untitled" : "", suffix);
    return g_string_free(name, FALSE);
}

char *file_name_with_suffix(const char *path, const char *const *suffixes)
{
    const char *dot = strrchr(path, '.');
    for (const char *const *suffix = suffixes; dot && *suffix; suffix++) {
        if (g_ascii_strcasecmp(dot + 1, *suffix) == 0)
            return g_strdup(path);
    }
    return g_strconcat(path, ".", suffixes[0], NULL);
}
