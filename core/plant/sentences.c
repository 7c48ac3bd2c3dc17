#include "core/plant/sentences.h"

#include <glib/gi18n.h>

#include "core/base/error.h"

#define MAX_SENTENCES 40
#define MAX_NAMES 60

GPtrArray *sentences_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void sentences_add(GPtrArray *sentences, const char *format, ...)
{
    if (sentences->len > MAX_SENTENCES)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (g_ptr_array_find_with_equal_func(sentences, text, g_str_equal, NULL))
        return;
    g_ptr_array_add(sentences, sentences->len < MAX_SENTENCES
                                   ? g_steal_pointer(&text)
                                   : g_strdup(_("More messages of this kind are not listed.")));
}

char *sentences_list_names(GHashTable *names)
{
    g_autoptr(GList) sorted =
        g_list_sort(g_hash_table_get_keys(names), (GCompareFunc)g_ascii_strcasecmp);
    GString *list = g_string_new(NULL);
    guint count = 0;
    for (const GList *name = sorted; name && count < MAX_NAMES; name = name->next, count++) {
        g_autofree char *quoted = error_excerpt(name->data);
        g_string_append_printf(list, "%s%s", count > 0 ? ", " : "", quoted);
    }
    if (count < g_hash_table_size(names))
        g_string_append_printf(list, _(", and %u more"), g_hash_table_size(names) - count);
    return g_string_free(list, FALSE);
}
