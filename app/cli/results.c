#include "core/training/results/results.h"

#include <glib/gi18n.h>

#include "app/cli/cli.h"
#include "core/training/results/gradebook.h"

ExitStatus cli_results(GOptionContext *options, GStrv *arguments, GError **error)
{
    gboolean as_gradebook = FALSE;
    const GOptionEntry entries[] = {
        {"gradebook", 0, 0, G_OPTION_ARG_NONE, &as_gradebook,
         _("Print a row for each trainee, with the best passing score in each exercise")},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
    if (!cli_parse(options, arguments, 0, 1, error))
        return EXIT_BAD_INPUT;
    const char *folder = (*arguments)[1];
    g_autoptr(Results) results = folder ? results_load(folder, error) : results_load_own();
    if (!results)
        return EXIT_BAD_INPUT;

    cli_print_lines(results->problems);
    g_autoptr(GString) csv = as_gradebook ? gradebook_csv(results) : results_csv(results);
    const ExitStatus status = cli_print(csv, error);
    return results->problems->len > 0 ? EXIT_BAD_INPUT : status;
}
