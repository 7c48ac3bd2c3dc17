#include "core/modbus/remote-motion.h"

#include <glib/gi18n.h>

#define NO_COIL COIL_COUNT

typedef struct {
    bool is_dead;
    bool is_logged;
    uint32_t stops;
} StartCoil;

struct RemoteMotion {
    Runner *runner;
    StartCoil coils[COIL_COUNT];
    Coil running;         /* whose motion is under way, or NO_COIL */
    const Writer *jogger; /* while that is a jog */
    guint jog_timer;
};

static const Sim *live(const RemoteMotion *motion)
{
    return run_sim(runner_run(motion->runner));
}

static bool is_jog(Coil coil)
{
    return coil == COIL_JOG_POSITIVE || coil == COIL_JOG_NEGATIVE;
}

bool remote_motion_is_under_way(const RemoteMotion *motion, Coil coil)
{
    const Sim *sim = live(motion);
    if (is_jog(coil))
        return sim->motion.mode == MOTION_JOG &&
               (sim->motion.jog_speed > 0) == (coil == COIL_JOG_POSITIVE);
    return coil == COIL_HOME ? sim_is_homing(sim) : sim->motion.mode == MOTION_CYCLE;
}

uint32_t remote_motion_stops(const RemoteMotion *motion, Coil coil)
{
    return motion->coils[coil].stops;
}

static void stop_following(RemoteMotion *motion)
{
    motion->running = NO_COIL;
    motion->jogger = NULL;
    g_clear_handle_id(&motion->jog_timer, g_source_remove);
}

static void kill_running_coil(RemoteMotion *motion)
{
    if (motion->running == NO_COIL)
        return;
    StartCoil *coil = &motion->coils[motion->running];
    *coil = (StartCoil){.is_dead = true, .stops = coil->stops + 1};
    stop_following(motion);
}

static void notice_end(RemoteMotion *motion)
{
    if (motion->running != NO_COIL && !remote_motion_is_under_way(motion, motion->running))
        kill_running_coil(motion);
}

static void on_event(RemoteMotion *motion, const Event *event)
{
    const bool is_replaced = event->kind == EVENT_COMMAND && event->detail == REFUSAL_NONE &&
                             command_starts_motion(event->command);
    if (event->kind == EVENT_HOMED && motion->running == COIL_HOME)
        stop_following(motion);
    else if (is_replaced)
        kill_running_coil(motion);
    else
        notice_end(motion);
}

RemoteMotion *remote_motion_new(Runner *runner)
{
    RemoteMotion *motion = g_new(RemoteMotion, 1);
    *motion = (RemoteMotion){runner, .running = NO_COIL};
    g_signal_connect_swapped(runner, "happened", G_CALLBACK(on_event), motion);
    g_signal_connect_swapped(runner, "started", G_CALLBACK(kill_running_coil), motion);
    return motion;
}

void remote_motion_free(RemoteMotion *motion)
{
    g_signal_handlers_disconnect_by_data(motion->runner, motion);
    stop_following(motion);
    g_free(motion);
}

static const char *label_of(Coil coil)
{
    return _(map_entry_at(MAP_COIL, coil)->label);
}

static void log_dead_coil(RemoteMotion *motion, Coil coil)
{
    if (motion->coils[coil].is_logged)
        return;
    motion->coils[coil].is_logged = true;
    g_autofree char *text =
        g_strdup_printf(_("Modbus: %s was stopped. Write 0 to coil %d before it can start again."),
                        label_of(coil), coil);
    runner_add_notice(motion->runner, text);
}

bool remote_motion_admits(RemoteMotion *motion, const Output *coil)
{
    const StartCoil *state = &motion->coils[coil->address];
    if (!state->is_dead || (coil->is_known && coil->zero_after_stop == state->stops))
        return true;
    log_dead_coil(motion, coil->address);
    return false;
}

void remote_motion_end_jog(RemoteMotion *motion, const Writer *writer)
{
    notice_end(motion);
    if (motion->jogger == writer)
        runner_send(motion->runner, command_make(COMMAND_JOG, 0));
}

static void drop_jog(RemoteMotion *motion, const char *cause)
{
    notice_end(motion);
    const Coil coil = motion->running;
    if (!motion->jogger)
        return;
    runner_add_notice(motion->runner, cause);
    remote_motion_end_jog(motion, motion->jogger);
    log_dead_coil(motion, coil);
}

static gboolean on_silence(gpointer data)
{
    RemoteMotion *motion = data;
    motion->jog_timer = 0;
    drop_jog(motion, _("Modbus: the client that jogs has stopped sending."));
    return G_SOURCE_REMOVE;
}

void remote_motion_hear(RemoteMotion *motion, const Writer *writer)
{
    notice_end(motion); /* a rewind ends a motion with no event */
    if (!motion->jogger || !g_str_equal(motion->jogger->computer, writer->computer))
        return;
    g_clear_handle_id(&motion->jog_timer, g_source_remove);
    motion->jog_timer =
        g_timeout_add_full(MODBUS_PRIORITY, MODBUS_JOG_SILENCE_MS, on_silence, motion, NULL);
}

void remote_motion_leave(RemoteMotion *motion, const Writer *writer)
{
    if (motion->jogger == writer)
        drop_jog(motion, _("Modbus: the client that jogs has disconnected."));
}

static Command start_command(const RemoteMotion *motion, Coil coil)
{
    const double speed = live(motion)->settings.value[SETTING_SPEED];
    if (is_jog(coil))
        return command_make(COMMAND_JOG, coil == COIL_JOG_POSITIVE ? speed : -speed);
    return coil == COIL_HOME ? command_make(COMMAND_HOME, 0) : command_make(COMMAND_CYCLE, 1);
}

/* The window's own buttons start nothing either while it shows the past. */
static bool is_refused_for_review(RemoteMotion *motion, Coil coil)
{
    if (!runner_is_reviewing(motion->runner))
        return false;
    g_autofree char *text = g_strdup_printf(
        _("%s refused: you are looking back. Press Live to return."), label_of(coil));
    runner_add_notice(motion->runner, text);
    return true;
}

void remote_motion_start(RemoteMotion *motion, const Writer *writer, Coil coil)
{
    if (is_refused_for_review(motion, coil))
        return;
    if (!remote_motion_is_under_way(motion, coil) &&
        runner_send(motion->runner, start_command(motion, coil)) != REFUSAL_NONE)
        return;
    stop_following(motion);
    motion->running = coil;
    motion->jogger = is_jog(coil) ? writer : NULL;
    remote_motion_hear(motion, writer);
}

void remote_motion_revive(RemoteMotion *motion, Coil coil)
{
    motion->coils[coil].is_dead = false;
}

void remote_motion_log_held_coil(RemoteMotion *motion, Coil coil)
{
    if (remote_motion_is_under_way(motion, coil))
        return;
    g_autofree char *text = g_strdup_printf(
        _("Modbus: %s does not start, because this computer already held coil %d at 1. Write 0 "
          "and then 1."),
        label_of(coil), coil);
    runner_add_notice(motion->runner, text);
}

/* A jog has ended when its client left, and a 0 never ends Home. */
void remote_motion_stop_in_doubt(RemoteMotion *motion, Coil coil)
{
    notice_end(motion);
    if (coil != COIL_CYCLE || motion->running != coil)
        return;
    runner_add_notice(motion->runner, _("Modbus: the auto cycle ends, because this 0 may come from "
                                        "the client that started it."));
    runner_send(motion->runner, command_make(COMMAND_CYCLE, 0));
}

void remote_motion_let_go(RemoteMotion *motion, Coil coil)
{
    if (motion->running == coil)
        stop_following(motion);
    if (coil != COIL_HOME && remote_motion_is_under_way(motion, coil))
        runner_send(motion->runner, command_make(is_jog(coil) ? COMMAND_JOG : COMMAND_CYCLE, 0));
}
