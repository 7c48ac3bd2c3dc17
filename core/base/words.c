#include "core/base/words.h"

static int fold(char letter)
{
    /* Not g_ascii_tolower(), whose call took a tenth of the time to read a result. */
    if (letter >= 'A' && letter <= 'Z')
        return letter - 'A' + 'a';
    return letter == '_' ? '-' : letter;
}

bool names_match(const char *a, const char *b)
{
    for (; fold(*a) == fold(*b); a++, b++) {
        if (*a == '\0')
            return true;
    }
    return false;
}

guint name_hash(gconstpointer name)
{
    guint hash = 0;
    for (const char *letter = name; *letter; letter++)
        hash = hash * 33 + (guint)fold(*letter);
    return hash;
}

gboolean name_equal(gconstpointer a, gconstpointer b)
{
    return names_match(a, b);
}

GStrv split_words(const char *text)
{
    GStrv words = g_strsplit_set(text, " \t", -1);
    size_t kept = 0;
    for (size_t i = 0; words[i]; i++) {
        if (words[i][0] == '\0')
            g_free(words[i]);
        else
            words[kept++] = words[i];
    }
    words[kept] = NULL;
    return words;
}

char *words_cut_to(const char *text, glong characters)
{
    if (g_utf8_strlen(text, -1) <= characters)
        return g_strdup(text);
    g_autofree char *start = g_utf8_substring(text, 0, characters);
    return g_strconcat(start, "…", NULL);
}
