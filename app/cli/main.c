#include <glib/gi18n.h>
#include <string.h>

#include "app/cli/cli.h"
#include "app/locale-setup.h"
#include "config.h"
#include "core/base/error.h"
#include "core/base/output-file.h"

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    CliCommand *run;
} CommandInfo;

static const CommandInfo commands[] = {
    {"block", "slp|sls|sdi|sfx|limiter-o FILE",
     N_("Run one block on a CSV file, with one scan for each row"), cli_block},
    {"run", "SESSION", N_("Run a session and its script, and print the event log"), cli_run},
    {"stopping", "[SESSION]", N_("Print the no-fault and design stopping distances as CSV"),
     cli_stopping},
    {"program", "[SESSION]", N_("Print the safety program as rung text"), cli_program},
    {"ladder", "PROGRAM TABLE", N_("Scan rung text once for each row of a CSV"), cli_ladder},
    {"rungs", "FILE.L5X", N_("Print the rungs of a Studio 5000 export as CSV"), cli_rungs},
    {"scenarios", "", N_("List the built-in scenarios; a name can be used as SESSION"),
     cli_scenarios},
    {"lesson", "[LESSON]", N_("Check a lesson by playing its model solution, or list the lessons"),
     cli_lesson},
    {"results", "[FOLDER]", N_("Print the stored results as CSV"), cli_results},
    {"channels", "RECORDING", N_("List the channels of a recording"), cli_channels},
    {"replay", "RECORDING --position NAME", N_("Play a recorded position through the blocks"),
     cli_replay},
    {"serve", "[SESSION] --port N", N_("Run in real time as a Modbus TCP server"), cli_serve},
    {"modbus-map", "", N_("Print the Modbus addresses"), cli_modbus_map},
};

bool cli_parse(GOptionContext *options, GStrv *arguments, guint least, guint most, GError **error)
{
    if (!g_option_context_parse_strv(options, arguments, error)) {
        g_prefix_error(error, "%s: ", g_get_prgname());
        return false;
    }
    const guint count = g_strv_length(*arguments) - 1;
    if (count >= least && count <= most)
        return true;
    return error_fail(error,
                      count < least ? _("%s: an argument is missing; see “%s --help”")
                                    : _("%s: too many arguments; see “%s --help”"),
                      g_get_prgname(), g_get_prgname());
}

ExitStatus cli_print(const GString *text, GError **error)
{
    return output_file_write("-", text->str, text->len, error) ? EXIT_DONE : EXIT_BAD_INPUT;
}

bool cli_reject(const char *option, const char *value, const char *allowed, GError **error)
{
    g_autofree char *quoted = error_excerpt(value);
    return error_fail(error, _("%s is “%s”, but must be %s"), option, quoted, allowed);
}

void cli_warn_of_comma(const char *option, const char *value)
{
    g_autofree char *warning = value ? number_comma_warning(value) : NULL;
    if (warning)
        fprintf(stderr, _("%s: warning: %s\n"), option, warning);
}

bool cli_spare_input(const char *output, const char *input, GError **error)
{
    if (!g_file_test(input, G_FILE_TEST_IS_REGULAR) || !output_paths_collide(input, output))
        return true;
    g_autofree char *name = text_display_name(input);
    return error_fail(
        error, _("%s: is an input, and would be overwritten; give the output another name"), name);
}

void cli_print_lines(const GPtrArray *messages)
{
    for (guint i = 0; i < messages->len; i++)
        fprintf(stderr, "%s\n", (const char *)messages->pdata[i]);
}

static void print_usage(FILE *stream)
{
    fprintf(stream, "%s\n\n", _("Usage: slp-trainer-cli COMMAND [OPTION…] [ARGUMENT…]"));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *call = g_strjoin(" ", commands[i].name, commands[i].arguments, NULL);
        fprintf(stream, "  %-36s %s\n", call, _(commands[i].summary));
    }
    fprintf(stream, "\n%s\n",
            _("“COMMAND --help” lists a command's options, and --version prints the version.\n"
              "“-” is standard input or output.\n"
              "The exit status is 0 for success, 1 if an “expect” step failed, and 2 for a wrong "
              "command or bad input."));
}

static ExitStatus run_command(const CommandInfo *command, char **argv)
{
    g_autofree char *program = g_strconcat("slp-trainer-cli ", command->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) options = g_option_context_new(command->arguments);
    g_option_context_set_summary(options, _(command->summary));

    g_auto(GStrv) arguments = g_strdupv(argv);
    g_autoptr(GError) error = NULL;
    const ExitStatus status = command->run(options, &arguments, &error);
    if (error)
        fprintf(stderr, "%s\n", error->message);
    return status;
}

int main(int argc, char **argv)
{
    locale_setup();
    const char *name = argc > 1 ? argv[1] : "";
    if (strcmp(name, "--version") == 0) {
        puts("slp-trainer-cli " APP_VERSION);
        return EXIT_DONE;
    }
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_usage(stdout);
        return EXIT_DONE;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (strcmp(name, commands[i].name) == 0)
            return (int)run_command(&commands[i], argv + 1);
    }
    if (argc > 1) {
        g_autofree char *quoted = error_excerpt(name);
        fprintf(stderr, _("slp-trainer-cli: “%s” is not a command\n"), quoted);
    }
    print_usage(stderr);
    return EXIT_BAD_INPUT;
}
