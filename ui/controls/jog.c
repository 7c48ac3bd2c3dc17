#include "ui/controls/jog.h"

#include <glib/gi18n.h>

#include "core/guidance/situation.h"
#include "ui/common/widgets.h"
#include "ui/controls/hold.h"

#define RECOVERY_SLOWDOWN 6

typedef struct {
    GtkWidget *button;
    Runner *runner;
    double direction;
} Jog;

/* Outside the limits nothing protects the axis, so the way back is slow. */
static double jog_speed(const Sim *sim)
{
    const double *value = sim->settings.value;
    if (sim->model.has_cell)
        return sim_is_in_setup(sim) ? MIN(value[SETTING_SPEED], value[SETTING_SETUP_SPEED])
                                    : value[SETTING_SPEED];
    const bool is_outside = sim->safety.sfx.out.homed && situation_side_outside(sim) != 0;
    return is_outside ? MIN(value[SETTING_SPEED], value[SETTING_TOP_SPEED] / RECOVERY_SLOWDOWN)
                      : value[SETTING_SPEED];
}

static bool press(gpointer data)
{
    const Jog *jog = data;
    const Sim *sim = run_sim(runner_run(jog->runner));
    if (runner_is_reviewing(jog->runner))
        widget_toast(jog->button, _("Jog refused: you are looking back. Press Live to return."));
    if (!gtk_widget_is_sensitive(jog->button))
        return false;
    /* Letting go would end the other motion, though the jog itself had done nothing. */
    if (runner_is_paused(jog->runner) && sim->motion.mode > MOTION_JOG) {
        widget_toast(jog->button, _("Jog refused: the simulation is paused. Ctrl+P resumes it."));
        return false;
    }
    runner_send(jog->runner, command_make(COMMAND_JOG, jog->direction * jog_speed(sim)));
    return true;
}

static void release(gpointer data)
{
    const Jog *jog = data;
    if (run_sim(runner_run(jog->runner))->motion.mode == MOTION_JOG)
        runner_send(jog->runner, command_make(COMMAND_JOG, 0));
}

void jog_attach(GtkWidget *button, Runner *runner, double direction, guint window_key)
{
    Jog *jog = g_new(Jog, 1);
    *jog = (Jog){button, runner, direction};
    g_object_set_data_full(G_OBJECT(button), "jog", jog, g_free);
    hold_attach(button, (HoldActions){press, release, jog, window_key, .enter_is_held = true});
}
