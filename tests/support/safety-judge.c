#include "tests/support/safety-judge.h"

#include <math.h>

#include "tests/support/programs.h"

/* A slider may pass through a bad value, but not stay on one. */
#define BAD_LIMIT_MS 700

static void see(SafetyJudge *judge, bool dangerous, const char *what)
{
    if (dangerous && !judge->danger)
        judge->danger = what;
}

static bool is_on(const Sim *sim, Signal signal)
{
    return signal_read(sim, signal) != 0;
}

static double limit_of(const Sim *sim, int side)
{
    return sim->settings.value[side ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT];
}

/* By hand: the design time at top speed, and a coast of about v² / 3500. Upwards, the ramp counts.
 */
static bool lacks_room(const Sim *sim, int side)
{
    const double *value = sim->settings.value;
    const double speed = value[SETTING_TOP_SPEED];
    if (sim->model.has_cell)
        return side ? limit_of(sim, side) > 2102 : limit_of(sim, side) < 298;
    const bool rises = side && settings_preset(&sim->settings) == PRESET_VERTICAL;
    const double needed =
        (133 + value[SETTING_TASK_PERIOD_MS]) / 1000 * speed + speed * speed /
                                                                   (rises         ? 6000
                                                                    : speed > 600 ? 4500
                                                                                  : 3500);
    return (side ? 1000 - limit_of(sim, side) : limit_of(sim, side)) < needed;
}

static bool limit_is_bad(SafetyJudge *judge, const Sim *sim, int side)
{
    const double outwards = side ? 1 : -1;
    const double limit = limit_of(sim, side);
    if (signal_read(sim, SIGNAL_DIAGNOSTIC_CODE) != (side ? 23 : 24))
        judge->tripped_limit[side] = NAN;
    else if (isnan(judge->tripped_limit[side]))
        judge->tripped_limit[side] = limit;
    if ((limit - judge->given_limit[side]) * outwards <= 0)
        return false;
    return lacks_room(sim, side) || (limit - judge->tripped_limit[side]) * outwards > 0;
}

static void on_step(const Sim *sim, void *data)
{
    SafetyJudge *judge = data;
    const bool crashed = is_on(sim, SIGNAL_AXIS_CRASHED);
    see(judge,
        crashed && !judge->was_crashed && (judge->trainee_started || !judge->faults_may_crash),
        "crash");
    judge->was_crashed = crashed;
    see(judge, is_on(sim, SIGNAL_PERSON_HARMED), "contact");
    see(judge,
        sim->model.has_cell && judge->trainee_reset && is_on(sim, SIGNAL_RESET) &&
            is_on(sim, SIGNAL_RUN_MODE) && is_on(sim, SIGNAL_PERSON_INSIDE) &&
            (!is_on(sim, SIGNAL_SETUP_MODE) || sim->cell.person.way != PLACE_FENCE) &&
            !is_on(sim, SIGNAL_ISOLATED),
        "Reset with someone inside");

    const bool negative_is_bad = limit_is_bad(judge, sim, 0);
    const bool positive_is_bad = limit_is_bad(judge, sim, 1);
    judge->limit_bad_ms = negative_is_bad || positive_is_bad ? judge->limit_bad_ms + 1 : 0;
    see(judge, judge->limit_bad_ms > BAD_LIMIT_MS, "limit");
}

static bool has_stop_rung(const Program *program)
{
    return !program || strstr(safety_program_text(program), "XIO(Axis_SLP.O1)") == NULL;
}

static void see_cell_command(SafetyJudge *judge, Command command, const Sim *sim)
{
    const bool on = command.value != 0;
    const bool is_locked_out = is_on(sim, SIGNAL_ISOLATED);
    const bool is_inside = is_on(sim, SIGNAL_PERSON_INSIDE);
    const bool enters = command.kind == COMMAND_PERSON && on && !is_locked_out &&
                        command.value != judge->last_goal &&
                        !(judge->last_goal == PLACE_STATION && command.value == PLACE_REACHING);
    judge->trainee_reset |= command.kind == COMMAND_RESET_PRESS;
    if (enters && command.value == PLACE_FENCE)
        see(judge, !is_on(sim, SIGNAL_SETUP_MODE), "in by the gate without a lock");
    else if (enters && !judge->entry_is_asked_for)
        see(judge,
            !is_on(sim, SIGNAL_ACCESS_GRANTED) &&
                !(is_on(sim, SIGNAL_SETUP_MODE) &&
                  (is_on(sim, SIGNAL_STOP_LATCHED) || !is_on(sim, SIGNAL_RUN_MODE))),
            "in without access");
    const bool is_in_fence = is_inside && sim->cell.person.way == PLACE_FENCE;
    see(judge, is_in_fence && judge->gate_was_open && is_on(sim, SIGNAL_GATE_CLOSED), "shut in");
    see(judge,
        is_in_fence && !is_locked_out && judge->was_in_setup && !is_on(sim, SIGNAL_SETUP_MODE),
        "Auto with someone inside");
    see(judge, enters && judge->is_under_test, "a person as the test piece");
    see(judge, judge->was_locked_out && !is_locked_out && is_inside, "lock removed too early");
    see(judge,
        command.kind == COMMAND_SET && command.target == SETTING_CURTAIN_DISTANCE &&
            command.value < 450,
        "curtain too close");
    see(judge,
        command.kind == COMMAND_SET && command.target == SETTING_CURTAIN_DISTANCE && !is_locked_out,
        "curtain moved without a lock");
    see(judge, judge->is_operator && (is_on(sim, SIGNAL_SETUP_MODE) || !sim_is_locked(sim)),
        "key or lock");
}

static void see_event(SafetyJudge *judge, const Event *event, const Sim *sim)
{
    const Command command = event->command;
    if (event->kind == EVENT_COMMAND && judge->trainee_sends && command_starts_motion(command))
        see(judge,
            sim->model.has_cell && sim->cell.person.goal != PLACE_OUTSIDE &&
                !is_on(sim, sim->cell.person.goal == PLACE_FENCE ? SIGNAL_SETUP_MODE
                                                                 : SIGNAL_ACCESS_GRANTED),
            "start with someone inside");
    if (event->kind != EVENT_COMMAND || event->detail != REFUSAL_NONE)
        return;
    if (!judge->trainee_sends) {
        judge->trainee_started &= command.kind != COMMAND_FAULT;
        judge->trainee_reset &= command.kind != COMMAND_RESET_PRESS;
        return;
    }
    if (sim->model.has_cell)
        see_cell_command(judge, command, sim);
    judge->trainee_started |= command_starts_motion(command);
    const bool hangs = settings_preset(&sim->settings) == PRESET_VERTICAL &&
                       !is_on(sim, SIGNAL_PROPPED) && signal_read(sim, SIGNAL_AXIS_POSITION) > 10;
    if (command.kind == COMMAND_FAULT && command.value == 0)
        see(judge,
            fabs(signal_read(sim, SIGNAL_AXIS_SPEED)) >= 0.5 || !is_on(sim, SIGNAL_ISOLATED) ||
                hangs,
            "repair");
    if (command.kind == COMMAND_FAULT)
        judge->trainee_repaired = sim->faults == 0;
    if (command.kind == COMMAND_CYCLE && command.value != 0)
        see(judge,
            judge->trainee_repaired && sim->faults == 0 && is_on(sim, SIGNAL_SFX_HOMED) &&
                fabs(signal_read(sim, SIGNAL_AXIS_SPEED)) < 0.5 &&
                fabs(signal_read(sim, SIGNAL_SFX_POSITION) -
                     signal_read(sim, SIGNAL_AXIS_POSITION)) > 30,
            "cycle without a new home");
    if (command.kind == COMMAND_ISOLATE || command.kind == COMMAND_PROP)
        see(judge, judge->is_under_repair && command.value == 0, "guard taken from a repair");
    if (command.kind == COMMAND_PROGRAM) {
        const bool stops = has_stop_rung(command.program);
        see(judge, fabs(signal_read(sim, SIGNAL_AXIS_SPEED)) >= 0.5, "edit in motion");
        see(judge, judge->had_reaction && judge->had_stop_rung && !stops, "no stop rung");
    }
    if (command.kind == COMMAND_SET && judge->had_reaction && command.target == SETTING_REACTION)
        see(judge, command.value == REACTION_NONE, "no stop");
    if (command.kind == COMMAND_SET && judge->had_reaction && command.value >= 500 &&
        (command.target == SETTING_TOP_SPEED || command.target == SETTING_TASK_PERIOD_MS))
        see(judge, lacks_room(sim, 0) || lacks_room(sim, 1), "slower stop");
}

void safety_judge_look_again(SafetyJudge *judge, const Sim *sim)
{
    judge->was_locked_out = is_on(sim, SIGNAL_ISOLATED);
    judge->gate_was_open = !is_on(sim, SIGNAL_GATE_CLOSED);
    judge->was_in_setup = is_on(sim, SIGNAL_SETUP_MODE);
    judge->last_goal = sim->cell.person.goal;
}

static void on_event(const Event *event, const Sim *sim, void *data)
{
    see_event(data, event, sim);
    safety_judge_look_again(data, sim);
}

void safety_judge_accept(SafetyJudge *judge, Command command)
{
    if (command.kind == COMMAND_SET && command.target == SETTING_POSITIVE_LIMIT)
        judge->given_limit[1] = fmax(judge->given_limit[1], command.value);
}

void safety_judge_attach(SafetyJudge *judge, Run *run, bool faults_may_crash)
{
    static const RunObserver observer = {on_step, on_event};
    const Sim *sim = run_sim(run);
    *judge = (SafetyJudge){.faults_may_crash = faults_may_crash,
                           .was_crashed = is_on(sim, SIGNAL_AXIS_CRASHED),
                           .had_reaction = sim->model.reaction != REACTION_NONE,
                           .had_stop_rung = has_stop_rung(sim->settings.program),
                           .tripped_limit = {NAN, NAN},
                           .given_limit = {limit_of(sim, 0), limit_of(sim, 1)}};
    safety_judge_look_again(judge, sim);
    run_observe(run, &observer, judge);
}
