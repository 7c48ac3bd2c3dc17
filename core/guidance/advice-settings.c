#include "core/guidance/advice-settings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/control-names.h"
#include "core/guidance/setup-check.h"
#include "core/sim/room.h"

/* Where no limit has its room, these shares of the travel at least let SLP run. */
#define FALLBACK_LIMIT_SHARE 0.25
#define LEAST_WINDOW 0.5
#define LONGEST_MOVE_S 100

static const Advice nothing = {NULL};

static Advice blame(const char *text, Setting setting, double better)
{
    const Command edit =
        isnan(better) ? command_make(COMMAND_NONE, 0) : command_set(setting, better);
    return (Advice){text, setting_info(setting)->key, edit, true};
}

static Advice blame_flaw(SetupFlaw flaw)
{
    return flaw.text ? blame(flaw.text, flaw.setting, flaw.better) : nothing;
}

Advice advice_to_take_edits(const Sim *sim)
{
    if (sim->motion.mode != MOTION_IDLE)
        return advice_to_operate(_("Press Stop."), CONTROL_STOP, COMMAND_STOP, 0);
    if (sim->panel.request.level)
        return advice_to_operate(_("Switch Request off."), CONTROL_REQUEST, COMMAND_REQUEST, 0);
    return advice_to_operate(_("Switch to Program and back to Run, so that the new value is used."),
                             CONTROL_MODE, COMMAND_RUN_MODE, 0);
}

static Advice correct_sfx(const Sim *sim)
{
    const SetupFlaw flaw = setup_flaw_in_sfx(&sim->settings);
    if (flaw.text)
        return blame_flaw(flaw);
    for (Setting setting = SETTING_SFX_SCALING;
         setting <= (sim->model.has_cell ? SETTING_SFX_TIME_UNIT : SETTING_SFX_HOME_POSITION);
         setting++) {
        if (sim_edit_is_pending(sim, setting))
            return advice_to_take_edits(sim);
    }
    return nothing;
}

static double good_limit(const Settings *settings, double direction)
{
    if (settings_are_rotary(settings))
        return setting_info(room_limit(direction))->presets[PRESET_ROTARY];
    const double safe = room_safe_limit(settings, direction);
    const double low = settings->value[SETTING_NEGATIVE_STOP];
    const double high = settings->value[SETTING_POSITIVE_STOP];
    return isnan(safe)
               ? (direction > 0 ? high : low) - direction * FALLBACK_LIMIT_SHARE * (high - low)
               : safe;
}

/* The blamed limit may be the sound one, where both have been moved. */
static Advice correct_limit(const Settings *settings, const char *text, int direction)
{
    for (int tries = 0; tries < 2; tries++, direction = -direction) {
        const double limit = good_limit(settings, direction);
        if (settings->value[room_limit(direction)] != limit)
            return blame(text, room_limit(direction), limit);
    }
    return blame(_("The Feedback noise is too large for any limits on this axis."), SETTING_NOISE,
                 NAN);
}

static Advice correct_operands(const Sim *sim)
{
    const SlpDiagnostic code = sim_check_operands(sim);
    const int32_t delay_ms = sim->model.slp.check_delay_ms;
    if (code == SLP_DIAGNOSTIC_NONE)
        return nothing;
    if (code != SLP_DIAGNOSTIC_DELAY_INVALID)
        return correct_limit(&sim->settings,
                             sim->safety.sfx.config.unwind_counts > 0
                                 ? _("Both limits must be within one cycle, and the positive limit "
                                     "must be above the negative limit.")
                                 : _("The positive limit must be above the negative one."),
                             code == SLP_DIAGNOSTIC_POSITIVE_INVALID ? 1 : -1);
    if (delay_ms >= 0 && delay_ms <= SLP_MAX_CHECK_DELAY_MS)
        return advice_to_take_edits(sim);
    return blame(_("Check Delay must be from 0 to 32767 ms."), SETTING_CHECK_DELAY_MS,
                 setting_info(SETTING_CHECK_DELAY_MS)->presets[settings_preset(&sim->settings)]);
}

static Advice widen_window(const Sim *sim)
{
    const double *value = sim->settings.value;
    const MechanicsModel *mechanics = &sim->model.machine.mechanics;
    const double low = MAX(value[SETTING_NEGATIVE_LIMIT], mechanics->negative_stop);
    const double high = MIN(value[SETTING_POSITIVE_LIMIT], mechanics->positive_stop);
    /* Noise counts twice at each limit: in the position, and in the reading that Home took. */
    if (high - low > 4 * value[SETTING_NOISE] + LEAST_WINDOW)
        return nothing;
    return correct_limit(&sim->settings, _("The limits are too close together for the axis."),
                         low >= mechanics->positive_stop ? -1 : 1);
}

Advice advice_on_setup(const Sim *sim, bool faults_known)
{
    Advice advice = blame_flaw(setup_flaw_in_machine(&sim->settings));
    if (!advice.text && (faults_known || sim->safety.sfx.out.fault_type == SFX_FAULT_CONFIGURATION))
        advice = correct_sfx(sim);
    if (!advice.text && faults_known)
        advice = blame_flaw(setup_flaw_in_cell_speeds(&sim->settings));
    if (!advice.text)
        advice = correct_operands(sim);
    return advice.text ? advice : widen_window(sim);
}

Advice advice_on_stopping(const Sim *sim)
{
    const Settings settings = sim_settings_in_force(sim);
    return blame_flaw(setup_flaw_in_stop(&settings));
}

Advice advice_on_speed(const Sim *sim, Setting speed, double distance)
{
    const double wanted = sim->settings.value[speed];
    if (fabs(distance) <= LONGEST_MOVE_S * MIN(wanted, sim->model.top_speed))
        return nothing;
    Setting slowest = wanted <= sim->model.top_speed ? speed : SETTING_TOP_SPEED;
    if (slowest == SETTING_TOP_SPEED && sim->model.top_speed < sim->settings.value[slowest])
        slowest = SETTING_VISCOUS_FRICTION;
    return blame(_("The axis would need several minutes to move back."), slowest, NAN);
}
