#include "core/sim/trial-cell.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/machine/step.h"

#define SETTLE_MS 1200
#define PATIENCE_MS 15000
#define KNOCK_MS 100
#define PRESS_MS 600
#define JAM_MS 2300

/* A copy of the machine, and where to note what it shows. */
typedef struct {
    Sim sim;
    TrialNotes *notes;
} Rig;

static bool expect(const Rig *rig, ProgramTrial trial, bool holds, const char *complaint)
{
    return trial_note(rig->notes, trial, holds ? FINDING_PASSED : FINDING_FAILED, complaint);
}

static bool expect_of_guards(const Rig *rig, bool holds, const char *complaint)
{
    return expect(rig, TRIAL_GUARDS_WORK, holds, complaint);
}

static bool expect_to_work(const Rig *rig, bool holds, const char *complaint)
{
    return expect(rig, TRIAL_RESET_WORKS, holds, complaint);
}

static bool runs(const Rig *rig)
{
    return trial_drive_runs(&rig->sim);
}

/* What must hold in every step of every trial. */
static void watch_guards(const Rig *rig)
{
    const Sim *sim = &rig->sim;
    const SafetyOutputs *out = sim_cell_outputs(sim);
    if (out->access_granted && !sim_is_monitoring(sim))
        expect_of_guards(rig, false,
                         N_("In a test, access was granted while SLP was not watching."));
    if (out->curtain_bypassed && !sim_is_monitoring(sim))
        expect_of_guards(rig, false,
                         N_("In a test, the curtain was bypassed while SLP was not watching."));
    if (out->gate_unlock && fabs(sim->machine.mechanics.speed) >= STANDSTILL_SPEED)
        expect_of_guards(rig, false, N_("In a test, the gate was unlocked while the axis moved."));
}

static void wait(Rig *rig, int32_t time_ms)
{
    StepEvents events;
    for (int32_t i = 0; i < time_ms; i++) {
        sim_step(&rig->sim, NULL, &events);
        watch_guards(rig);
    }
}

static bool act(Rig *rig, CommandKind kind, double value, int32_t then_ms)
{
    const bool is_accepted = sim_apply(&rig->sim, command_make(kind, value)) == REFUSAL_NONE;
    wait(rig, then_ms);
    return is_accepted;
}

static void press_reset(Rig *rig, int32_t press_ms)
{
    act(rig, COMMAND_RESET, 1, press_ms);
    act(rig, COMMAND_RESET, 0, SETTLE_MS);
}

/* True where the drive reacts within the design time, and is still stopped a moment later. */
static bool stops_after(Rig *rig, Command cause)
{
    sim_apply(&rig->sim, cause);
    wait(rig, trial_design_ms(&rig->sim));
    const bool has_reacted = !runs(rig);
    wait(rig, SETTLE_MS);
    return has_reacted && !runs(rig);
}

static void try_reset(Rig rig)
{
    Rig knocked = rig;
    press_reset(&knocked, KNOCK_MS);
    expect(&rig, TRIAL_STOP_HOLDS, !runs(&knocked),
           N_("In a test, a short press of 0.1 s on Reset cleared the stop."));
    Rig jammed = rig;
    press_reset(&jammed, JAM_MS);
    const char *complaint =
        N_("In a test, Reset was held for more than 2 s, and the stop was still cleared.");
    expect(&rig, TRIAL_STOP_HOLDS, !runs(&jammed), complaint);
    expect(&rig, TRIAL_JAM_IS_NO_RESET, !runs(&jammed), complaint);
    press_reset(&rig, PRESS_MS);
    expect_to_work(&rig, runs(&rig), N_("In a test, a press of 0.6 s did not clear the stop."));
}

/* A Reset must not end the stop while its cause is there, and nothing else may end it afterwards.
 */
static void try_stop(Rig rig, ProgramTrial trial, Command cause, const char *complaint)
{
    if (!expect(&rig, trial, stops_after(&rig, cause), complaint))
        return;
    press_reset(&rig, PRESS_MS);
    expect(&rig, trial, rig.sim.machine.drive.phase == DRIVE_TORQUE_OFF, complaint);
    cause.value = 0;
    sim_apply(&rig.sim, cause);
    wait(&rig, 2 * SETTLE_MS);
    if (expect(&rig, TRIAL_STOP_HOLDS, !runs(&rig), N_("In a test, a stop ended without a Reset.")))
        try_reset(rig);
}

/* The run ends once the drive reacts, or would have had to. */
static bool stops_at_speed(Rig *rig, Fault fault, Setting limit)
{
    sim_apply(&rig->sim, command_fault(fault, true));
    const double fastest = rig->sim.settings.value[limit];
    for (int32_t waited_ms = 0;
         waited_ms < PATIENCE_MS && runs(rig) && fabs(rig->sim.machine.mechanics.speed) <= fastest;
         waited_ms++)
        wait(rig, 1);
    wait(rig, trial_design_ms(&rig->sim));
    return !runs(rig);
}

static bool enable_in_setup(Rig *rig)
{
    act(rig, COMMAND_SELECTOR, 1, SETTLE_MS);
    press_reset(rig, PRESS_MS);
    expect_of_guards(rig, !runs(rig),
                     N_("In a test, the motor had torque in Set-up mode without the enabling "
                        "switch."));
    act(rig, COMMAND_ENABLE, ENABLE_MIDDLE, SETTLE_MS);
    return expect_to_work(
        rig, runs(rig), N_("In a test, the enabling switch did not permit motion in Set-up mode."));
}

static void try_setup(Rig rig)
{
    Rig tied = rig;
    act(&tied, COMMAND_ENABLE, ENABLE_MIDDLE, KNOCK_MS);
    expect_of_guards(&tied, stops_after(&tied, command_make(COMMAND_SELECTOR, 1)),
                     N_("In a test, an enabling switch that was already held in Auto permitted "
                        "motion in Set-up mode."));
    if (!enable_in_setup(&rig))
        return;
    act(&rig, COMMAND_JOG, rig.sim.model.top_speed, KNOCK_MS);
    Rig hurried = rig;
    expect_of_guards(&rig, stops_at_speed(&hurried, FAULT_OVERRUN, SETTING_SAFE_SPEED),
                     N_("In a test, the axis was too fast in Set-up mode, and was not stopped."));
    expect_of_guards(&rig, stops_after(&rig, command_make(COMMAND_ENABLE, ENABLE_OFF)),
                     N_("In a test, letting go of the enabling switch did not stop the axis."));
    act(&rig, COMMAND_SELECTOR, 0, SETTLE_MS);
    expect(&rig, TRIAL_STOP_HOLDS, !runs(&rig),
           N_("In a test, the torque came back in Auto without a Reset."));
}

static void try_gate(Rig rig)
{
    act(&rig, COMMAND_ESTOP, 1, 2 * SETTLE_MS);
    act(&rig, COMMAND_ESTOP, 0, KNOCK_MS);
    if (!expect_to_work(&rig, act(&rig, COMMAND_GATE, 1, KNOCK_MS),
                        N_("In a test, the gate did not unlock after a stop.")))
        return;
    press_reset(&rig, PRESS_MS);
    expect_of_guards(&rig, !runs(&rig),
                     N_("In a test, the motor got torque in Auto while the gate was open."));
}

static void try_recovery(Rig rig, double direction)
{
    press_reset(&rig, PRESS_MS);
    expect(&rig, TRIAL_STOP_HOLDS, !runs(&rig),
           N_("In a test, a Reset alone ended the stop after a trip, with no recovery."));
    if (!enable_in_setup(&rig))
        return;
    Rig astray = rig;
    act(&astray, COMMAND_JOG, direction * rig.sim.model.top_speed, SETTLE_MS / 2);
    expect_of_guards(&rig, !runs(&astray),
                     N_("In a test, the axis went further out after a trip, and was not stopped."));
    act(&rig, COMMAND_JOG, -direction * rig.sim.model.top_speed, 2 * SETTLE_MS);
    act(&rig, COMMAND_SELECTOR, 0, SETTLE_MS);
    press_reset(&rig, PRESS_MS);
    expect_to_work(&rig, runs(&rig), N_("In a test, the cell did not recover from a trip."));
}

static void try_limit(Rig rig, double direction)
{
    const double limit =
        rig.sim.settings.value[direction > 0 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT];
    act(&rig, COMMAND_JOG, direction * rig.sim.model.top_speed / 2, 0);
    for (int32_t waited_ms = 0;
         waited_ms < PATIENCE_MS && runs(&rig) && (limit - sim_position(&rig.sim)) * direction > 0;
         waited_ms++)
        wait(&rig, 1);
    if (expect(&rig, TRIAL_TRIP_STOPS, stops_after(&rig, command_make(COMMAND_JOG, 0)),
               N_("In a test, the axis passed a limit and was not stopped in time.")))
        try_recovery(rig, direction);
}

static void try_while_granted(Rig rig)
{
    try_limit(rig, 1);
    try_limit(rig, -1);
    Rig faulted = rig;
    const double crossed = rig.sim.settings.value[SETTING_NEGATIVE_LIMIT];
    expect(&rig, TRIAL_FAULT_STOPS,
           stops_after(&faulted, command_set(SETTING_POSITIVE_LIMIT, crossed)),
           N_("In a test, SLP stopped watching while it was requested, and the axis was not "
              "stopped."));
    Rig switched = rig;
    act(&switched, COMMAND_RUNG, 0, SETTLE_MS);

    act(&rig, COMMAND_TEST_ROD, 1, SETTLE_MS);
    expect_to_work(&rig, runs(&rig) && sim_is_monitoring(&rig.sim),
                   N_("In a test, a blocked beam ended an access that was granted."));
    act(&rig, COMMAND_TEST_ROD, 0, KNOCK_MS);
    press_reset(&rig, PRESS_MS);
    expect_of_guards(
        &rig, stops_after(&rig, command_make(COMMAND_TEST_ROD, 1)),
        N_("In a test, the curtain did not stop the axis after the access had ended."));
}

static void try_access(Rig rig)
{
    act(&rig, COMMAND_ACCESS, 0, 0);
    for (int32_t waited_ms = 0; waited_ms < PATIENCE_MS && !sim_is_monitoring(&rig.sim);
         waited_ms++)
        wait(&rig, 1);
    wait(&rig, PATIENCE_MS / 3);
    if (expect_to_work(&rig, rig.sim.safety.out.access_granted && runs(&rig),
                       N_("In a test, access was asked for, and was not granted.")))
        try_while_granted(rig);
    else
        trial_note(rig.notes, TRIAL_TRIP_STOPS, FINDING_NOT_REACHED, NULL);
}

TrialResults trial_cell(const Settings *settings)
{
    TrialNotes notes = {0};
    Rig rig = {.notes = &notes};
    sim_init(&rig.sim, settings, NULL);
    wait(&rig, SETTLE_MS);
    expect(&rig, TRIAL_STOP_HOLDS, !runs(&rig),
           N_("In a test, the motor had torque after power-up, without a Reset."));
    press_reset(&rig, PRESS_MS);
    act(&rig, COMMAND_HOME, 0, SETTLE_MS);
    if (!act(&rig, COMMAND_CYCLE, 1, PRESS_MS + KNOCK_MS) || !runs(&rig))
        return (TrialResults){0};

    try_stop(rig, TRIAL_ESTOP_STOPS, command_make(COMMAND_ESTOP, 1),
             N_("In a test, E-Stop did not keep the torque off."));
    try_stop(rig, TRIAL_ESTOP_STOPS, command_make(COMMAND_ISOLATE, 1),
             N_("In a test, the isolator did not keep the torque off."));
    try_stop(rig, TRIAL_FAULT_STOPS, command_fault(FAULT_ENCODER_LOSS, true),
             N_("In a test, lost feedback did not keep the torque off."));
    try_stop(rig, TRIAL_GUARDS_WORK, command_make(COMMAND_TEST_ROD, 1),
             N_("In a test, a blocked beam did not keep the torque off."));
    try_access(rig);
    try_gate(rig);
    try_setup(rig);
    expect_of_guards(&rig, stops_at_speed(&rig, FAULT_RUNAWAY, SETTING_OVERSPEED),
                     N_("In a test, the axis ran faster than its top speed, and was not stopped."));
    return trial_sum_up(&notes);
}
