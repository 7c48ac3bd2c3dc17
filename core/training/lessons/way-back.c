#include "core/training/lessons/way-back.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/advice-settings.h"
#include "core/guidance/control-names.h"
#include "core/sim/room.h"

/* The switches that a need can ask for, with the words for off and for on. */
static const struct {
    Signal signal;
    CommandKind kind;
    const char *control;
    const char *moves[2];
} switches[] = {
    {SIGNAL_REQUEST, COMMAND_REQUEST, CONTROL_REQUEST, {N_("Switch Request off."), NULL}},
    {SIGNAL_CYCLING, COMMAND_CYCLE, CONTROL_CYCLE, {N_("Stop the Auto Cycle."), NULL}},
    {SIGNAL_ESTOP, COMMAND_ESTOP, CONTROL_ESTOP, {NULL, N_("Press E-Stop.")}},
    {SIGNAL_ISOLATED,
     COMMAND_ISOLATE,
     CONTROL_ISOLATOR,
     {N_("Press Lock Out again, to remove the lock."), N_("Press Lock Out.")}},
    {SIGNAL_PROPPED,
     COMMAND_PROP,
     CONTROL_PROP,
     {NULL, N_("Put the Support Post under the load.")}},
};

bool need_is_met(const Goal *need, const Sim *sim, const GoalMemory *memory)
{
    const bool stale = need->kind == GOAL_READING && need->reading < READING_TAPE &&
                       signal_is_stale(sim, (Signal)need->reading);
    return !stale && goal_holds(need, sim, memory);
}

static bool asks(const Goal *need, Signal signal, bool on)
{
    return need->kind == GOAL_READING && need->reading == (Reading)signal &&
           need->accepted == COMPARE_EQUAL && need->value == on;
}

static bool is_place(const Goal *need)
{
    return need->kind == GOAL_READING && (need->reading == (Reading)SIGNAL_AXIS_POSITION ||
                                          need->reading == READING_MOTION_POSITION);
}

static bool holds(GoalKind kind, const Sim *sim)
{
    return goal_holds(&(Goal){kind}, sim, &(GoalMemory){0});
}

static WayBack way_of(Advice advice, const Sim *sim)
{
    return (WayBack){NULL, advice_describe(&advice, sim), advice};
}

/* A repair, or a recovery with the key, is more than a way back. */
static WayBack way_of_advice(const Sim *sim)
{
    const Advice advice = advice_for(sim, false);
    const bool is_too_much = advice.command.kind == COMMAND_FAULT ||
                             (sim->safety.out.needs_recovery && !sim_is_in_setup(sim));
    return is_too_much ? (WayBack){0} : way_of(advice, sim);
}

static WayBack way_by(const char *text, const char *control, CommandKind kind, double value,
                      const Sim *sim)
{
    return way_of(advice_to_operate(text, control, kind, value), sim);
}

static WayBack way_out(const Sim *sim)
{
    return way_by(_("Press Step Out."), CONTROL_STEP_OUT, COMMAND_PERSON, PLACE_OUTSIDE, sim);
}

static WayBack way_to_access(const Sim *sim)
{
    if (!sim->safety.out.access_wanted)
        return way_by(_("Press Access."), CONTROL_ACCESS, COMMAND_ACCESS, 0, sim);
    return sim_is_still(sim) && !sim->safety.slp.out.active
               ? way_by(_("Press Start."), CONTROL_CYCLE, COMMAND_CYCLE, 1, sim)
               : way_of((Advice){_("Wait until the Access lamp is steady.")}, sim);
}

/* The needs that lie beyond a cell that is ready in Auto. */
static WayBack way_in_auto(const Goal *need, const Sim *sim)
{
    const bool needs_access =
        asks(need, SIGNAL_ACCESS_GRANTED, true) || asks(need, SIGNAL_ACCESS_WANTED, true) ||
        need->kind == GOAL_PERSON_AT_STATION || asks(need, SIGNAL_PERSON_INSIDE, true);
    const bool ends_access =
        asks(need, SIGNAL_ACCESS_GRANTED, false) || asks(need, SIGNAL_ACCESS_WANTED, false);
    if (!needs_access && !ends_access && !asks(need, SIGNAL_CYCLING, true))
        return (WayBack){0};
    if (!holds(GOAL_READY, sim) || !sim->safety.sfx.out.homed || sim_is_in_setup(sim))
        return way_of_advice(sim);
    if (needs_access && sim->safety.out.access_granted)
        return way_by(_("Press Step In."), CONTROL_STEP_IN, COMMAND_PERSON, PLACE_STATION, sim);
    if (needs_access)
        return way_to_access(sim);
    if (!ends_access)
        return way_by(_("Press Start."), CONTROL_CYCLE, COMMAND_CYCLE, 1, sim);
    return sim_person_is_in(sim) ? way_out(sim)
                                 : way_by(_("Hold Reset for one second."), CONTROL_RESET,
                                          COMMAND_RESET_PRESS, 0, sim);
}

static WayBack way_on_cell(const Goal *need, const Sim *sim)
{
    const bool is_in_the_way =
        asks(need, SIGNAL_GATE_CLOSED, true) || asks(need, SIGNAL_CURTAIN_CLEAR, true) ||
        asks(need, SIGNAL_ISOLATED, false) || asks(need, SIGNAL_SETUP_MODE, false);
    if (sim_person_is_walking(sim))
        return way_of((Advice){_("Wait until the person stands still.")}, sim);
    if (need->kind == GOAL_PERSON_OUTSIDE || (is_in_the_way && sim_person_is_in(sim)))
        return way_out(sim);
    if (asks(need, SIGNAL_GATE_CLOSED, true))
        return way_by(_("Press Close Gate."), CONTROL_GATE, COMMAND_GATE, 0, sim);
    if (asks(need, SIGNAL_CURTAIN_CLEAR, true))
        return way_by(_("Take the Test Rod out."), CONTROL_TEST_ROD, COMMAND_TEST_ROD, 0, sim);
    if (asks(need, SIGNAL_SETUP_MODE, false))
        return way_by(_("Turn the key to Auto."), CONTROL_SELECTOR, COMMAND_SELECTOR, 0, sim);
    return way_in_auto(need, sim);
}

static bool widens_limit_that_was_run_into(const Goal *need, const Sim *sim)
{
    const double speed = sim->last_stop.speed;
    const bool is_still_out =
        sim->safety.slp.out.limit || situation_side_outside(sim) != 0 || !sim->safety.sfx.out.homed;
    return (sim->last_stop.causes & STOP_CAUSE_SLP_LIMIT) && is_still_out &&
           need->setting == room_limit(speed) && (need->value - sim_limit(sim, speed)) * speed > 0;
}

static WayBack way_to_setting(const Goal *need, const Sim *sim)
{
    /* Nobody is told to take a stop away, even one that a test's machine came without. */
    if (need->setting == SETTING_REACTION && need->value == REACTION_NONE)
        return (WayBack){0};
    if (widens_limit_that_was_run_into(need, sim))
        return (WayBack){0};
    if (sim_is_locked(sim) &&
        (setting_is_locked_in(need->setting) || need->setting == SETTING_LOCKED))
        return (WayBack){NULL,
                         g_strdup(_("Unlock the safety program, in the Ladder view.")),
                         {"", setting_info(SETTING_LOCKED)->key, command_set(SETTING_LOCKED, 0)}};
    if (need->setting == SETTING_LOCKED && need->value != 0 && sim_has_pending_edits(sim))
        return sim_is_scanning(sim) ? way_of(advice_to_take_edits(sim), sim) : way_of_advice(sim);
    const SettingInfo *info = setting_info(need->setting);
    if (need->setting == SETTING_LOCKED)
        return (WayBack){NULL,
                         g_strdup(_("Press Lock, in the Ladder view.")),
                         {"", info->key, command_set(SETTING_LOCKED, 1)}};
    g_autofree char *value = setting_describe(&sim->settings, need->setting, need->value);
    return (WayBack){NULL,
                     g_strdup_printf(_("Set %s back to %s."), _(info->label), value),
                     {"", info->key, command_set(need->setting, need->value)}};
}

/* To the middle between the bounds that the needs give. */
static WayBack way_to_place(const Goal *needs, guint count, const Sim *sim)
{
    double low = NAN;
    double high = NAN;
    for (const Goal *need = needs; need < needs + count; need++) {
        low = is_place(need) && (need->accepted & COMPARE_GREATER) ? need->value : low;
        high = is_place(need) && (need->accepted & COMPARE_LESS) ? need->value : high;
    }
    const double target = round((low + high) / 2);
    const bool inside = target > sim->settings.value[SETTING_NEGATIVE_LIMIT] &&
                        target < sim->settings.value[SETTING_POSITIVE_LIMIT];
    if (isnan(target) || (!inside && sim->panel.request.level))
        return (WayBack){0};
    if (!holds(GOAL_READY, sim) || sim_is_in_setup(sim))
        return way_of_advice(sim);
    return (WayBack){
        NULL,
        g_strdup_printf(_("Type %s beside “Go to”, and press Go."), number_exact(target).text),
        advice_to_operate("", CONTROL_MOVE, COMMAND_MOVE, target)};
}

static WayBack way_to_need(const Goal *need, const Sim *sim)
{
    const bool runs = holds(GOAL_READY, sim) && holds(GOAL_MONITORING, sim);
    if (need->setting != SETTING_COUNT && (need->accepted & COMPARE_EQUAL))
        return way_to_setting(need, sim);
    if (need->kind == GOAL_EDITS_TAKEN)
        return sim_is_scanning(sim) ? way_of(advice_to_take_edits(sim), sim) : way_of_advice(sim);
    const WayBack on_cell = sim->model.has_cell ? way_on_cell(need, sim) : (WayBack){0};
    if (on_cell.move)
        return on_cell;
    if (need->kind == GOAL_STILL || (asks(need, SIGNAL_PROPPED, true) && !sim_is_still(sim)))
        return way_of(sim->motion.mode == MOTION_IDLE
                          ? (Advice){_("Wait until the axis stands still.")}
                          : advice_to_operate(_("Press Stop."), CONTROL_STOP, COMMAND_STOP, 0),
                      sim);
    if (asks(need, SIGNAL_CYCLING, true) && runs)
        return way_of(
            advice_to_operate(_("Start the Auto Cycle."), CONTROL_CYCLE, COMMAND_CYCLE, 1), sim);
    if (asks(need, SIGNAL_REQUEST, false) && sim->motion.mode == MOTION_CYCLE)
        return way_of(advice_to_operate(_("Press Stop."), CONTROL_STOP, COMMAND_STOP, 0), sim);
    const bool on = need->value != 0;
    for (size_t i = 0; i < G_N_ELEMENTS(switches); i++) {
        if (asks(need, switches[i].signal, on) && switches[i].moves[on])
            return way_of(advice_to_operate(_(switches[i].moves[on]), switches[i].control,
                                            switches[i].kind, on),
                          sim);
    }
    const bool lies_on_the_advised_way =
        need->kind == GOAL_UNBLOCKED || need->kind == GOAL_READY || need->kind == GOAL_MONITORING ||
        asks(need, SIGNAL_SFX_HOMED, true) || asks(need, SIGNAL_REQUEST, true) ||
        asks(need, SIGNAL_CYCLING, true) || asks(need, SIGNAL_RUN_MODE, true) ||
        asks(need, SIGNAL_RUNG, true) || asks(need, SIGNAL_SLP_FP, false) ||
        asks(need, SIGNAL_STOP_LATCHED, false) || asks(need, SIGNAL_ESTOP, false);
    /* On the cell, the advice leads to Auto, and does not ask for access. */
    if (sim->model.has_cell && (sim_is_in_setup(sim) || need->kind == GOAL_MONITORING))
        return (WayBack){0};
    return lies_on_the_advised_way ? way_of_advice(sim) : (WayBack){0};
}

/* Homing cannot be undone. */
static bool loses_a_need(const WayBack *way, const Goal *needs, guint count)
{
    for (const Goal *need = needs; need < needs + count; need++) {
        if (way->advice.command.kind == COMMAND_HOME && asks(need, SIGNAL_SFX_HOMED, false))
            return true;
    }
    return false;
}

WayBack way_back_to(const Goal *needs, guint count, const Sim *sim, const GoalMemory *memory)
{
    WayBack first = {0};
    for (const Goal *need = needs; need < needs + count; need++) {
        if (need_is_met(need, sim, memory))
            continue;
        WayBack way = is_place(need) ? way_to_place(needs, count, sim) : way_to_need(need, sim);
        const Goal run_mode = {GOAL_READING, (Reading)SIGNAL_RUN_MODE, SETTING_COUNT, COMPARE_EQUAL,
                               1};
        const bool needs_run =
            sim->panel.program_mode && (need->kind == GOAL_READY || need->kind == GOAL_UNBLOCKED ||
                                        need->kind == GOAL_MONITORING);
        way.need = goal_describe(needs_run ? &run_mode : need, &sim->settings);
        if (loses_a_need(&way, needs, count)) {
            g_free(way.move);
            way = (WayBack){way.need};
        }
        /* No move is worth making while another need cannot be had back. */
        if (!way.move) {
            way_back_clear(&first);
            return way;
        }
        if (first.need)
            way_back_clear(&way);
        else
            first = way;
    }
    return first;
}

void way_back_clear(WayBack *way)
{
    g_clear_pointer(&way->need, g_free);
    g_clear_pointer(&way->move, g_free);
}
