#include "core/authoring/gestures.h"

#include <glib/gi18n.h>

#include "core/guidance/control-names.h"

/* A slider that stays on a value for this long has rested there. */
#define REST_MS 700

/* Presses of one jog button that are closer together than this aim at one position. */
#define NUDGE_MS 2000

#define ANY_VALUE (-1)

#define MOTION_NEEDS                                                                               \
    "ready; monitoring; sfx.homed = 1; stop.latched = 1; machine.isolated = 1; "                   \
    "cell.setup-mode = 1; person-outside"
#define RESET_GOALS                                                                                \
    "reset-ignored | cell.access-wanted = 0 | ready | stop.latched = 0 | sfx.fp = 0 | "            \
    "slp.fp = 0 | slp.limit = 0 | slp.rr = 0 | cell.needs-recovery = 0 | slp.reset = 1"
#define RESET_NEEDS                                                                                \
    "unblocked; slp.request = 0; slp.request = 1; person-outside; cell.gate-closed = 1"

typedef struct {
    CommandKind kind;
    int value;
    GestureInfo info;
    const char *say_on_cell; /* where the cell has other words */
} Row;

static const Row rows[] = {
    {COMMAND_HOME,
     ANY_VALUE,
     {CONTROL_HOME, N_("Press Home."), "start-refused | homing-done",
      "unblocked; stop.latched = 0; stop.latched = 1; person-outside"}},
    {COMMAND_REQUEST,
     1,
     {CONTROL_REQUEST, N_("Switch Request on."), "request-ignored | monitoring | slp.request = 1",
      "ready; sfx.homed = 1"}},
    {COMMAND_REQUEST,
     0,
     {CONTROL_REQUEST, N_("Switch Request off."), "slp.request = 0", "slp.limit = 1; slp.fp = 1"}},
    {COMMAND_RESET_PRESS,
     ANY_VALUE,
     {CONTROL_RESET, N_("Press Reset."), RESET_GOALS, RESET_NEEDS},
     N_("Check that nobody is inside. Then hold Reset for one second, and let go.")},
    {COMMAND_RESET, 0, {CONTROL_RESET, N_("Let go of Reset."), "slp.reset = 0", ""}},
    {COMMAND_JOG, 0, {NULL, N_("Let go of the Jog button."), "still", ""}},
    {COMMAND_JOG, ANY_VALUE, {NULL, NULL, "start-refused", MOTION_NEEDS}},
    {COMMAND_MOVE, ANY_VALUE, {CONTROL_MOVE, NULL, "start-refused", MOTION_NEEDS}},
    {COMMAND_CYCLE,
     1,
     {CONTROL_CYCLE, N_("Start the Auto Cycle."), "start-refused | motion.cycling = 1",
      MOTION_NEEDS},
     N_("Press Start.")},
    {COMMAND_CYCLE,
     0,
     {CONTROL_CYCLE, N_("Stop the Auto Cycle."), "motion.cycling = 0; still", "ready"}},
    {COMMAND_STOP,
     ANY_VALUE,
     {CONTROL_STOP, N_("Press Stop."), "motion.cycling = 0; still", "ready"}},
    {COMMAND_ESTOP,
     1,
     {CONTROL_ESTOP, N_("Press E-Stop."), "stop.estop = 1", "motion.cycling = 1"}},
    {COMMAND_ESTOP,
     0,
     {CONTROL_ESTOP, N_("Press E-Stop again, to release it."), "stop.estop = 0", "person-outside"}},
    {COMMAND_RUNG, 1, {CONTROL_RUNG, N_("Switch Rung on."), "slp.rung = 1", ""}},
    {COMMAND_RUNG, 0, {CONTROL_RUNG, N_("Switch Rung off."), "slp.rung = 0", "monitoring"}},
    {COMMAND_RUN_MODE,
     1,
     {CONTROL_MODE, N_("Switch the controller to Run."), "controller.run = 1", ""}},
    {COMMAND_RUN_MODE,
     0,
     {CONTROL_MODE, N_("Switch the controller to Program."), "controller.run = 0", ""}},
    {COMMAND_FAULT,
     0,
     {CONTROL_FAULTS, NULL, "", "still; machine.isolated = 1; machine.propped = 1"}},
    {COMMAND_ISOLATE,
     1,
     {CONTROL_ISOLATOR, N_("Press Lock Out."), "machine.isolated = 1", "person-outside"}},
    {COMMAND_ISOLATE,
     0,
     {CONTROL_ISOLATOR, N_("Press Lock Out again, to remove the lock."), "machine.isolated = 0",
      "person-outside; cell.gate-closed = 1"}},
    {COMMAND_PROP,
     1,
     {CONTROL_PROP, N_("Put the Support Post under the load."), "machine.propped = 1",
      "still; machine.isolated = 1"}},
    {COMMAND_PROP, 0, {CONTROL_PROP, N_("Take the Support Post out."), "machine.propped = 0", ""}},
    {COMMAND_PROGRAM,
     ANY_VALUE,
     {CONTROL_LADDER, N_("Correct the safety program, and accept the edit."),
      "program-stops | reset-monitored", "still"}},
    {COMMAND_ACCESS,
     ANY_VALUE,
     {CONTROL_ACCESS, N_("Press Access, and wait for the steady green lamp."),
      "cell.access-granted = 1 | cell.access-wanted = 1",
      "ready; motion.cycling = 1; person-outside"}},
    {COMMAND_PERSON,
     PLACE_OUTSIDE,
     {CONTROL_STEP_OUT, N_("Press Step Out."), "person-outside", ""}},
    {COMMAND_PERSON,
     PLACE_STATION,
     {CONTROL_STEP_IN, N_("Press Step In."), "person-at-station | person.inside = 1",
      "cell.access-granted = 1; machine.isolated = 1"}},
    {COMMAND_PERSON,
     PLACE_REACHING,
     {CONTROL_PERSON, N_("Press Reach In."), "cell.curtain-clear = 0", "cell.access-granted = 1"}},
    {COMMAND_PERSON,
     PLACE_FENCE,
     {CONTROL_GO_IN, N_("Press Go In by the Gate."), "person-in-fence",
      "cell.gate-closed = 0; machine.isolated = 1; cell.setup-mode = 1"}},
    {COMMAND_GATE,
     1,
     {CONTROL_GATE, N_("Press Open Gate."), "cell.gate-closed = 0",
      "machine.isolated = 1; cell.setup-mode = 1"}},
    {COMMAND_GATE,
     0,
     {CONTROL_GATE, N_("Press Close Gate."), "cell.gate-closed = 1", "person-outside"}},
    {COMMAND_SELECTOR,
     1,
     {CONTROL_SELECTOR, N_("Turn the key to Set-up."), "cell.setup-mode = 1", ""}},
    {COMMAND_SELECTOR,
     0,
     {CONTROL_SELECTOR, N_("Turn the key to Auto."), "cell.setup-mode = 0",
      "person-outside; cell.gate-closed = 1"}},
    {COMMAND_ENABLE,
     ENABLE_OFF,
     {CONTROL_ENABLE, N_("Let go of the enabling switch."), "enable-position = 0", ""}},
    {COMMAND_ENABLE,
     ENABLE_MIDDLE,
     {CONTROL_ENABLE, N_("Hold the enabling switch in the middle."), "enable-position = 1",
      "cell.setup-mode = 1"}},
    {COMMAND_ENABLE,
     ENABLE_PRESSED,
     {CONTROL_ENABLE, N_("Press the enabling switch fully."), "enable-position = 2",
      "cell.setup-mode = 1"}},
    {COMMAND_TEST_ROD,
     1,
     {CONTROL_TEST_ROD, N_("Hold the Test Rod in the beams."), "cell.curtain-clear = 0",
      "ready; motion.cycling = 1; person-outside"}},
    {COMMAND_TEST_ROD,
     0,
     {CONTROL_TEST_ROD, N_("Take the Test Rod out."), "cell.curtain-clear = 1", "person-outside"}},
};

GestureInfo gesture_info(Command command, bool on_cell)
{
    if (command.kind == COMMAND_SET)
        return (GestureInfo){setting_info(command.target)->key, NULL, "",
                             "monitoring; motion.cycling = 1"};
    const bool is_held_reset = command.kind == COMMAND_RESET && command.value != 0;
    const CommandKind kind = is_held_reset ? COMMAND_RESET_PRESS : command.kind;
    for (const Row *row = rows; row < rows + G_N_ELEMENTS(rows); row++) {
        if (row->kind != kind || (row->value != ANY_VALUE && row->value != command.value))
            continue;
        GestureInfo info = row->info;
        const char *say = on_cell && row->say_on_cell ? row->say_on_cell : info.say;
        info.say = say ? _(say) : NULL;
        if (kind == COMMAND_JOG && command.value != 0)
            info.control = command.value > 0 ? CONTROL_JOG_POSITIVE : CONTROL_JOG_NEGATIVE;
        return info;
    }
    return (GestureInfo){CONTROL_MACHINE, _("Watch the machine."), "", ""};
}

bool gesture_is_the_lessons(Command command)
{
    return (command.kind == COMMAND_FAULT && command.value != 0) ||
           command.kind == COMMAND_REMOTE_ESTOP;
}

static bool goes_on_with(Command first, const ScriptStep *last, const ScriptStep *step)
{
    const Command next = step->command;
    if ((next.kind == COMMAND_JOG || next.kind == COMMAND_RESET) && next.value == 0)
        return true;
    if (next.kind != first.kind)
        return false;
    if (next.kind == COMMAND_JOG)
        return next.value * first.value > 0 && step->time_ms - last->time_ms < NUDGE_MS;
    return next.kind == COMMAND_SET && next.target == first.target &&
           step->time_ms - last->time_ms < NUDGE_MS;
}

guint gesture_end(const Script *commands, guint first)
{
    guint end = first + 1;
    while (end < commands->len &&
           goes_on_with(script_step(commands, first)->command, script_step(commands, end - 1),
                        script_step(commands, end)))
        end++;
    return end;
}

bool gesture_keeps_command(const Script *commands, guint index, guint end)
{
    const ScriptStep *step = script_step(commands, index);
    return step->command.kind != COMMAND_SET || index + 1 == end ||
           step[1].command.kind != COMMAND_SET || step[1].time_ms - step->time_ms >= REST_MS;
}
