#include <glib-unix.h>
#include <glib/gi18n.h>
#include <string.h>

#include "app/cli/run-output.h"
#include "core/modbus/server.h"

#define UNTIL_STOPPED (-1)

/* A PLC that gets an exception reconnects in every cycle, and would fill the terminal. */
#define NEWS_PER_COMPUTER 20

typedef struct {
    char *port;
    char *address;
    char *word_order;
    gboolean read_only;
} ServeArguments;

static void serve_arguments_clear(ServeArguments *self)
{
    g_free(self->port);
    g_free(self->address);
    g_free(self->word_order);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ServeArguments, serve_arguments_clear)

static void serve_arguments_add(ServeArguments *self, GOptionContext *options)
{
    const GOptionEntry entries[] = {
        {"port", 0, 0, G_OPTION_ARG_STRING, &self->port,
         _("The TCP port (default 1502); 0 chooses a free port"), "N"},
        {"bind", 0, 0, G_OPTION_ARG_STRING, &self->address,
         _("Listen on this address of the computer (default 127.0.0.1)"), "ADDRESS"},
        {"read-only", 0, 0, G_OPTION_ARG_NONE, &self->read_only, _("Refuse every write"), NULL},
        {"word-order", 0, 0, G_OPTION_ARG_STRING, &self->word_order,
         _("Which half of a REAL or DINT comes first (default high-first)"),
         "high-first|low-first"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
}

static bool read_config(const ServeArguments *self, ModbusConfig *config, GError **error)
{
    guint64 port = MODBUS_USUAL_PORT;
    if (self->port && !g_ascii_string_to_unsigned(self->port, 10, 0, UINT16_MAX, &port, NULL))
        return cli_reject("--port", self->port, _("a whole number from 0 to 65535"), error);
    const bool low_first = self->word_order && names_match(self->word_order, "low-first");
    *config = (ModbusConfig){self->address ? self->address : MODBUS_LOCAL_ADDRESS, (uint16_t)port,
                             self->read_only, low_first ? WORDS_LOW_FIRST : WORDS_HIGH_FIRST};
    return !self->word_order || low_first || names_match(self->word_order, "high-first") ||
           cli_reject("--word-order", self->word_order, _("high-first or low-first"), error);
}

static void on_news(ModbusNews news, const char *address, void *counts)
{
    const char *port = strrchr(address, ':');
    g_autofree char *computer =
        port ? g_strndup(address, (size_t)(port - address)) : g_strdup(address);
    if (!g_hash_table_contains(counts, computer))
        g_hash_table_insert(counts, g_strdup(computer), g_new0(uint64_t, 1));
    const uint64_t count = ++*(uint64_t *)g_hash_table_lookup(counts, computer);
    g_autofree char *text = modbus_news_describe(news, address);
    if (count <= NEWS_PER_COMPUTER)
        fprintf(stderr, "%s\n", text);
    if (count == NEWS_PER_COMPUTER)
        fprintf(stderr, _("Further connections from %s are not listed\n"), computer);
}

static gboolean on_signal(gpointer runner)
{
    runner_set_paused(runner, true);
    return G_SOURCE_CONTINUE;
}

static void serve(Runner *runner, const ModbusServer *server, int64_t duration_ms)
{
    const guint handlers[] = {g_unix_signal_add(SIGINT, on_signal, runner),
                              g_unix_signal_add(SIGTERM, on_signal, runner),
                              g_unix_signal_add(SIGHUP, on_signal, runner)};
    fprintf(stderr, _("Serving Modbus TCP on %s\n"), modbus_server_address(server));
    if (duration_ms > 0)
        runner_pause_at(runner, duration_ms);
    while (duration_ms != 0 && !runner_is_paused(runner))
        g_main_context_iteration(NULL, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(handlers); i++)
        g_source_remove(handlers[i]);
}

ExitStatus cli_serve(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_auto(ServeArguments) serving = {0};
    g_auto(RunOptions) run_options = {0};
    serve_arguments_add(&serving, options);
    run_options_add(&run_options, options);
    ModbusConfig config = {0};
    int64_t duration_ms = UNTIL_STOPPED;
    if (!cli_parse(options, arguments, 0, 1, error) || !read_config(&serving, &config, error) ||
        !run_options_duration(&run_options, &duration_ms, error))
        return EXIT_BAD_INPUT;
    const char *source = (*arguments)[1];
    g_autoptr(Session) session = run_options_load_session(&run_options, source, error);
    if (!session)
        return EXIT_BAD_INPUT;

    /* Someone is watching the log as it grows. */
    setvbuf(stdout, NULL, _IOLBF, 0);
    g_autoptr(Runner) runner = runner_new();
    runner_start(runner, run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY));
    g_autoptr(GHashTable) news_counts =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(ModbusServer) server =
        modbus_server_new(runner, &config, on_news, news_counts, error);
    g_autoptr(RunOutput) output =
        server ? run_output_open(&run_options, runner_run(runner), source ? source : "serve", error)
               : NULL;
    if (!output)
        return EXIT_BAD_INPUT;
    if (modbus_config_warning(&config))
        fprintf(stderr, _("warning: %s\n"), modbus_config_warning(&config));
    serve(runner, server, duration_ms);
    return run_output_finish(output, error);
}
