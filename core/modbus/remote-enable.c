#include "core/modbus/remote-enable.h"

#include <glib/gi18n.h>

#include "core/modbus/remote-motion.h"

struct RemoteEnable {
    Runner *runner;
    const Writer *holder; /* or NULL */
    guint silence_timer;
    bool was_used;   /* in this run */
    bool is_changed; /* these two are of the request that is being written */
    bool is_pressed;
};

static EnablePosition live_position(const RemoteEnable *enable)
{
    return run_sim(runner_run(enable->runner))->cell.enable;
}

static void forget_holder(RemoteEnable *enable)
{
    enable->holder = NULL;
    g_clear_handle_id(&enable->silence_timer, g_source_remove);
}

/* `cause` is for the log, and may be NULL. */
static void drop(RemoteEnable *enable, const char *cause)
{
    forget_holder(enable);
    if (live_position(enable) == ENABLE_OFF)
        return;
    if (cause)
        runner_add_notice(enable->runner, cause);
    runner_send(enable->runner, command_make(COMMAND_ENABLE, ENABLE_OFF));
}

static void on_started(RemoteEnable *enable)
{
    forget_holder(enable);
    enable->was_used = false;
}

/* The client that held the switch at that earlier moment may be gone by now. */
static void on_rewound(RemoteEnable *enable)
{
    if (enable->was_used)
        drop(enable, NULL);
}

RemoteEnable *remote_enable_new(Runner *runner)
{
    RemoteEnable *enable = g_new(RemoteEnable, 1);
    *enable = (RemoteEnable){runner};
    g_signal_connect_swapped(runner, "started", G_CALLBACK(on_started), enable);
    g_signal_connect_swapped(runner, "rewound", G_CALLBACK(on_rewound), enable);
    return enable;
}

void remote_enable_free(RemoteEnable *enable)
{
    g_signal_handlers_disconnect_by_data(enable->runner, enable);
    forget_holder(enable);
    g_free(enable);
}

static gboolean on_silence(gpointer data)
{
    RemoteEnable *enable = data;
    enable->silence_timer = 0;
    drop(enable, _("Modbus: the client that holds the enabling switch has stopped sending. To hold "
                   "the switch again, write 0 and then 1."));
    return G_SOURCE_REMOVE;
}

void remote_enable_hear(RemoteEnable *enable, const Writer *writer)
{
    if (!enable->holder || !g_str_equal(enable->holder->computer, writer->computer))
        return;
    g_clear_handle_id(&enable->silence_timer, g_source_remove);
    enable->silence_timer =
        g_timeout_add_full(MODBUS_PRIORITY, MODBUS_JOG_SILENCE_MS, on_silence, enable, NULL);
}

void remote_enable_leave(RemoteEnable *enable, const Writer *writer)
{
    if (enable->holder == writer)
        drop(enable, _("Modbus: the client that holds the enabling switch has disconnected. To "
                       "hold the switch again, write 0 and then 1."));
}

void remote_enable_note_change(RemoteEnable *enable, bool on)
{
    enable->is_changed = true;
    enable->is_pressed |= on;
}

static EnablePosition wanted_position(const Writer *writer)
{
    if (writer_holds(writer, COIL_ENABLE_PRESSED))
        return ENABLE_PRESSED;
    return writer_holds(writer, COIL_ENABLE) ? ENABLE_MIDDLE : ENABLE_OFF;
}

static void hold(RemoteEnable *enable, const Writer *writer, EnablePosition position)
{
    if (position != live_position(enable) &&
        runner_send(enable->runner, command_make(COMMAND_ENABLE, position)) != REFUSAL_NONE)
        return;
    enable->holder = writer;
    enable->was_used = true;
    remote_enable_hear(enable, writer);
}

void remote_enable_move(RemoteEnable *enable, const Writer *writer)
{
    const bool is_changed = enable->is_changed;
    const bool is_pressed = enable->is_pressed;
    enable->is_changed = enable->is_pressed = false;
    if (!is_changed)
        return;
    const EnablePosition position = wanted_position(writer);
    if (position == ENABLE_OFF)
        drop(enable, NULL);
    /* A 0 alone eases the grip of a hand. It never takes up a switch that has dropped. */
    else if (is_pressed || live_position(enable) == ENABLE_PRESSED)
        hold(enable, writer, position);
}
