#include "tests/support/serving.h"

#include <signal.h>
#include <string.h>

Serving serving_start(const char *program, const char *option)
{
    g_autoptr(GError) error = NULL;
    GSubprocess *process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, &error,
                         program, "serve", "--port=0", "--duration=120", option, NULL);
    g_assert_no_error(error);
    g_autoptr(GDataInputStream) messages =
        g_data_input_stream_new(g_subprocess_get_stderr_pipe(process));
    g_filter_input_stream_set_close_base_stream(G_FILTER_INPUT_STREAM(messages), FALSE);
    g_autofree char *line = g_data_input_stream_read_line(messages, NULL, NULL, NULL);
    const char *address = line ? strstr(line, "127.0.0.1:") : NULL;
    g_assert_nonnull(address);
    return (Serving){process, (uint16_t)g_ascii_strtoull(address + strlen("127.0.0.1:"), NULL, 10)};
}

char *serving_stop(Serving *serving)
{
    char *log = NULL;
    g_subprocess_send_signal(serving->process, SIGINT);
    g_assert_true(g_subprocess_communicate_utf8(serving->process, NULL, NULL, &log, NULL, NULL));
    g_assert_true(g_subprocess_get_successful(serving->process));
    g_clear_object(&serving->process);
    return log;
}
