#include <glib/gi18n.h>
#include <math.h>

#include "app/cli/cli.h"
#include "app/cli/trace-options.h"
#include "core/files/csv.h"
#include "core/traces/replay.h"

static void append_channel(GString *table, const Trace *trace, const TraceChannel *channel)
{
    const NumberText duration =
        number_exact(nearbyint(trace_channel_duration(channel) * 1000) / 1e6);
    csv_append_text(table, channel->name);
    /* Adding 0 makes -0 into 0. */
    g_string_append_printf(table, ",%zu,%s,%s,%s\n", channel->samples,
                           trace->timing == TRACE_TIMED ? duration.text : "",
                           number_exact(channel->min + 0).text,
                           number_exact(channel->max + 0).text);
}

ExitStatus cli_channels(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_auto(TraceArguments) reading = {0};
    trace_arguments_add(&reading, options);
    if (!cli_parse(options, arguments, 1, 1, error))
        return EXIT_BAD_INPUT;
    g_autoptr(Trace) trace = trace_arguments_load(&reading, (*arguments)[1], NULL, error);
    if (!trace)
        return EXIT_BAD_INPUT;

    /* The names and ranges are of use even while the time is open. */
    g_autoptr(GError) open_time = NULL;
    if (!replay_check_timing(trace, &open_time))
        fprintf(stderr, _("%s (duration_s is left empty)\n"), open_time->message);
    g_autoptr(GString) table = g_string_new("name,samples,duration_s,min,max\n");
    for (guint i = 0; i < trace->channels->len; i++)
        append_channel(table, trace, trace_channel(trace, i));
    return cli_print(table, error);
}
