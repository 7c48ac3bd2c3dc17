#include <glib/gi18n.h>

#include "app/cli/cli.h"
#include "core/modbus/map.h"

ExitStatus cli_modbus_map(GOptionContext *options, GStrv *arguments, GError **error)
{
    gboolean with_references = FALSE;
    const GOptionEntry entries[] = {
        {"one-based", 0, 0, G_OPTION_ARG_NONE, &with_references,
         _("Add a column of 1-based numbers, such as 40001"), NULL},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
    if (!cli_parse(options, arguments, 0, 0, error))
        return EXIT_BAD_INPUT;

    g_autoptr(GString) table = g_string_new("table,address,type,name");
    g_string_append(table, with_references ? ",one_based\n" : "\n");
    size_t count = 0;
    for (const MapEntry *entry = map_entries(&count); count > 0; count--, entry++) {
        g_string_append_printf(table, "%s,%u,%s,%s", map_table_name(entry->table), entry->address,
                               map_type_name(entry->type), entry->name);
        if (with_references)
            g_string_append_printf(table, ",%05u", map_reference(entry));
        g_string_append_c(table, '\n');
    }
    return cli_print(table, error);
}
