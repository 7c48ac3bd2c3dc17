#include "core/guidance/event-text.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/controller/stop-cause.h"
#include "core/machine/step.h"
#include "core/sim/fault-info.h"
#include "core/sim/signals.h"

static const char *const reasons[] = {
    [REFUSAL_NONE] = "",
    [REFUSAL_INVALID] = N_("the value is out of range"),
    [REFUSAL_NO_POWER] = N_("the power is off"),
    [REFUSAL_PROGRAM_MODE] = N_("the controller is in Program mode"),
    [REFUSAL_STOP_LATCHED] = N_("a stop is latched"),
    [REFUSAL_STILL_STOPPING] = N_("the axis is still stopping"),
    [REFUSAL_NO_ROOM] = N_("the limits leave no room to cycle"),
    [REFUSAL_RECORDING] = N_("a recording moves the axis"),
    [REFUSAL_REQUEST_ON] = N_("Request is still on"),
    [REFUSAL_ESTOP_PRESSED] = N_("the emergency stop is still pressed"),
    [REFUSAL_RUNG_FALSE] = N_("the rung is false"),
    [REFUSAL_SFX_FAULTED] = N_("the SFX still has a fault"),
    [REFUSAL_NOT_HOMED] = N_("the axis is still not homed"),
    [REFUSAL_OPERAND_INVALID] = N_("a limit or Check Delay is still not valid"),
    [REFUSAL_RESET_REQUIRED] = N_("SLP needs a Reset first, with Request off"),
    [REFUSAL_RESET_HELD] = N_("Reset is already on, so a press changes nothing"),
    [REFUSAL_ISOLATED] = N_("the machine is locked out"),
    [REFUSAL_PROPPED] = N_("the support post is still under the load"),
    [REFUSAL_NO_HANGING_LOAD] = N_("only the lift has a support post"),
    [REFUSAL_LOCKED] = N_("the safety program and its settings are locked"),
    [REFUSAL_EDITS_PENDING] = N_("an edit still waits for the change from Program to Run"),
    [REFUSAL_PROGRAM_HOLDS_STOP] = N_("the safety program still demands a stop"),
    [REFUSAL_LOAD_MOVING] = N_("the load must stand still first"),
    [REFUSAL_NO_CELL] = N_("only the guarded cell has this"),
    [REFUSAL_PROGRAM_SETS_REQUEST] = N_("in the cell, the safety program sets Request"),
    [REFUSAL_GATE_LOCKED] =
        N_("the gate is locked until the axis stands still with its torque off"),
    [REFUSAL_GATE_CLOSED] = N_("the gate is closed"),
    [REFUSAL_GATE_OPEN] = N_("the gate is open"),
    [REFUSAL_PERSON_IN_GATE] = N_("someone is walking through it"),
    [REFUSAL_CURTAIN_BROKEN] = N_("something is still in the light curtain"),
    [REFUSAL_NEEDS_RECOVERY] = N_("after a trip, a technician must bring the axis back"),
    [REFUSAL_IN_SETUP] = N_("the key is at Set-up"),
    [REFUSAL_NOT_ENABLED] = N_("in Set-up mode, hold the enabling switch in the middle first"),
    [REFUSAL_PRESS_TOO_SHORT] = N_("the press was too short. A valid press lasts about one second"),
    [REFUSAL_PRESS_TOO_LONG] = N_("the press was too long. A valid press lasts about one second"),
};

/* The events whose words never vary. */
static const char *const plain_events[EVENT_CRASH + 1] = {
    [EVENT_PRESCAN] = N_("Prescan: outputs cleared, edits applied, home lost"),
    [EVENT_SLP_READY] = N_("SLP is ready"),
    [EVENT_SLP_ACTIVE] = N_("SLP Active on"),
    [EVENT_SLP_MONITORING] = N_("SLP is monitoring the position"),
    [EVENT_SLP_INACTIVE] = N_("SLP Active off"),
    [EVENT_SLP_RUNG_FALSE] = N_("Code 10: the rung went false while SLP was active"),
    [EVENT_ACCESS_GRANTED] = N_("Access is granted"),
    [EVENT_ACCESS_ENDED] = N_("Access has ended"),
    [EVENT_GATE_UNLOCKED] = N_("The gate is unlocked"),
    [EVENT_SDI_TRIP] = N_("SDI Limit: the axis moved the wrong way"),
    [EVENT_RECOVERED] = N_("The recovery is finished"),
    [EVENT_STOP_CLEARED] = N_("Stop cleared"),
    [EVENT_STOP_FAILED] = N_("The drive did not brake or hold as it should, so its torque is off"),
};

static char *describe_edit(Command command, const Settings *settings)
{
    const SettingInfo *info = setting_info(command.target);
    g_autofree char *value =
        g_strchomp(g_strdup_printf("%s %s", setting_format(command.target, command.value).text,
                                   settings_unit(settings, info->unit)));
    return g_strdup_printf(info->applies == APPLIES_PRESCAN ? _("%s edited to %s (pending)")
                                                            : _("%s set to %s"),
                           _(info->label), value);
}

static const char *describe_cell_command(Command command)
{
    static const char *const places[] = {
        [PLACE_OUTSIDE] = N_("Step out"),
        [PLACE_STATION] = N_("Step in to the load station"),
        [PLACE_REACHING] = N_("Reach through the light curtain"),
        [PLACE_FENCE] = N_("Go in through the gate"),
    };
    static const char *const grips[] = {
        [ENABLE_OFF] = N_("Enabling switch let go"),
        [ENABLE_MIDDLE] = N_("Enabling switch in the middle"),
        [ENABLE_PRESSED] = N_("Enabling switch pressed fully"),
    };
    const bool on = command.value != 0;
    switch (command.kind) {
    case COMMAND_ACCESS:
        return _("Access button");
    case COMMAND_PERSON:
        return _(places[(int)command.value]);
    case COMMAND_GATE:
        return on ? _("Open the gate") : _("Close the gate");
    case COMMAND_SELECTOR:
        return on ? _("Key to Set-up") : _("Key to Auto");
    case COMMAND_ENABLE:
        return _(grips[(int)command.value]);
    default:
        return on ? _("Test rod in the beams") : _("Test rod taken out");
    }
}

static char *describe_command(Command command, const Settings *settings)
{
    const bool on = command.value != 0;
    const NumberText value =
        number_fixed(command.value, command.value == floor(command.value) ? 0 : 2);
    switch (command.kind) {
    case COMMAND_HOME:
        return g_strdup(_("Home"));
    case COMMAND_REQUEST:
        return g_strdup(on ? _("Request on") : _("Request off"));
    case COMMAND_RESET_PRESS:
        return g_strdup(_("Reset"));
    case COMMAND_RESET:
        return g_strdup(on ? _("Reset") : _("Reset released"));
    case COMMAND_JOG:
        return on ? g_strdup_printf(_("Jog at %s %s"), value.text,
                                    settings_unit(settings, UNIT_SPEED))
                  : g_strdup(_("Jog ended"));
    case COMMAND_MOVE:
        return g_strdup_printf(_("Move to %s %s"), value.text,
                               settings_unit(settings, UNIT_POSITION));
    case COMMAND_CYCLE:
        if (on && settings_are_cell(settings))
            return g_strdup(_("Start"));
        return g_strdup(on ? _("Auto cycle on") : _("Auto cycle off"));
    case COMMAND_ESTOP:
        return g_strdup(on ? _("Emergency stop pressed") : _("Emergency stop released"));
    case COMMAND_REMOTE_ESTOP:
        return g_strdup(on ? _("Remote emergency stop pressed")
                           : _("Remote emergency stop released"));
    case COMMAND_ISOLATE:
        return g_strdup(on ? _("Isolator switched off and locked")
                           : _("Lock removed, isolator switched on"));
    case COMMAND_PROP:
        return g_strdup(on ? _("Support post in") : _("Support post out"));
    case COMMAND_RUNG:
        return g_strdup(on ? _("Rung true") : _("Rung false"));
    case COMMAND_RUN_MODE:
        return g_strdup(on ? _("Run mode") : _("Program mode"));
    case COMMAND_SET:
        if (command.target == SETTING_LOCKED)
            return g_strdup(on ? _("Safety lock on") : _("Safety lock off, signature discarded"));
        return describe_edit(command, settings);
    case COMMAND_PROGRAM:
        return g_strdup(command.program ? _("Safety program edited")
                                        : _("Built-in safety program loaded"));
    case COMMAND_FAULT:
        return g_strdup_printf(on ? _("Fault switched on: %s") : _("Repaired: %s"),
                               fault_label(command.target));
    default:
        return g_strdup(command.kind >= COMMAND_ACCESS ? describe_cell_command(command)
                                                       : _("Motion stopped"));
    }
}

static char *describe_refusal(const Event *event, const Settings *settings)
{
    if (event->kind == EVENT_NOTICE)
        return g_strdup(event->text);
    const char *reason = _(reasons[event->detail]);
    if (event->kind == EVENT_REQUEST_IGNORED)
        return g_strdup_printf(_("Request ignored: %s"), reason);
    if (event->kind == EVENT_ACCESS_IGNORED)
        return g_strdup_printf(_("Access refused: %s"), reason);
    if (event->command.kind == COMMAND_GATE)
        return g_strdup_printf(_("The gate does not move: %s"), reason);
    if (event->command.kind == COMMAND_PERSON)
        return g_strdup_printf(_("The person cannot go there: %s"), reason);
    /* This Reset is not quite ignored: it clears the code of SLP. */
    if (event->kind == EVENT_RESET_IGNORED && event->detail == REFUSAL_NEEDS_RECOVERY)
        return g_strdup_printf(_("Reset does not end this stop: %s"), reason);
    if (event->kind == EVENT_RESET_IGNORED || event->command.kind == COMMAND_RESET ||
        event->command.kind == COMMAND_RESET_PRESS)
        return g_strdup_printf(_("Reset ignored: %s"), reason);
    if (event->command.kind == COMMAND_PROGRAM)
        return g_strdup_printf(_("The program cannot change: %s"), reason);
    if (event->command.kind == COMMAND_SET)
        return g_strdup_printf(_("%s cannot change: %s"),
                               _(setting_info(event->command.target)->label), reason);
    if (event->command.kind == COMMAND_CYCLE && event->command.value != 0 &&
        !settings_are_cell(settings))
        return g_strdup_printf(_("Start of the Auto Cycle refused: %s"), reason);
    g_autofree char *action = describe_command(event->command, settings);
    return g_strdup_printf(_("%s refused: %s"), action, reason);
}

static const char *describe_cause(uint32_t causes)
{
    if (causes & STOP_CAUSE_ESTOP)
        return _("the emergency stop");
    if (causes & STOP_CAUSE_ISOLATOR)
        return _("the isolator");
    if (causes & STOP_CAUSE_SFX_FAULT)
        return _("the SFX fault");
    if (causes & STOP_CAUSE_SLP_FAULT)
        return _("SLP Fault");
    if (causes & STOP_CAUSE_SLP_LIMIT)
        return _("SLP Limit");
    if (causes & STOP_CAUSE_CURTAIN)
        return _("the light curtain");
    if (causes & STOP_CAUSE_GATE)
        return _("the open gate");
    if (causes & (STOP_CAUSE_SLS | STOP_CAUSE_OVERSPEED))
        return _("SLS Limit");
    if (causes & STOP_CAUSE_SDI)
        return _("SDI Limit");
    return causes != 0 ? _("Request without SLP Active") : _("the safety program");
}

static char *describe_slp_fault(const Event *event)
{
    const char *meaning = signal_code_meaning(SIGNAL_FAULT_TYPE, event->detail);
    if (event->detail != SLP_FAULT_CONFIGURATION)
        return g_strdup_printf(_("SLP fault %d: %s"), event->detail, meaning);
    return g_strdup_printf(_("SLP fault %d, code %d: %s"), event->detail, (int)event->value,
                           signal_code_meaning(SIGNAL_DIAGNOSTIC_CODE, (int)event->value));
}

static char *describe_trip(const Event *event, const char *position, const char *unit)
{
    if (event->trip_cause == TRIP_BY_NEW_HOME)
        return g_strdup_printf(
            _("SLP Limit, code %d: a new home moved the SFX position while SLP was watching"),
            event->detail);
    if (event->trip_cause == TRIP_BY_WRAP)
        return g_strdup_printf(
            _("SLP Limit, code %d: the position left its cycle, and wrapped to %s %s"),
            event->detail, position, unit);
    return g_strdup_printf(_("SLP Limit, code %d: %s at %s %s"), event->detail,
                           signal_code_meaning(SIGNAL_DIAGNOSTIC_CODE, event->detail), position,
                           unit);
}

char *event_describe(const Event *event, const Settings *settings)
{
    const char *unit = settings_unit(settings, UNIT_POSITION);
    const char *speed_unit = settings_unit(settings, UNIT_SPEED);
    const NumberText value = number_fixed(event->value, 1);
    const NumberText speed = number_fixed(fabs(event->value), 0);
    if (event_is_refusal(event))
        return describe_refusal(event, settings);

    switch (event->kind) {
    case EVENT_COMMAND:
        return describe_command(event->command, settings);
    case EVENT_SAY:
        return g_strdup(event->text);
    case EVENT_EXPECT_PASSED:
        return g_strdup_printf(_("As expected: %s"), event->text);
    case EVENT_EXPECT_FAILED:
        return g_strdup_printf(_("Expected %s, but it is %s"), event->text,
                               number_exact_real((float)event->value).text);
    case EVENT_DIVIDED_BY_ZERO:
        return g_strdup_printf(_("Division by zero in rung %d of %s. The scan goes on"),
                               event->detail, event->text);
    case EVENT_HOMED:
        return g_strdup_printf(_("Homed at %s %s"), value.text, unit);
    case EVENT_SFX_FAULT:
        if (event->detail == SFX_FAULT_NONE)
            return g_strdup(_("SFX fault cleared"));
        return g_strdup_printf(_("SFX fault %d: %s"), event->detail,
                               signal_code_meaning(SIGNAL_SFX_FAULT_TYPE, event->detail));
    case EVENT_SLP_TRIP:
        return describe_trip(event, value.text, unit);
    case EVENT_SLP_FAULT:
        return describe_slp_fault(event);
    case EVENT_CURTAIN_BROKEN:
        return g_strdup(event->detail ? _("A beam is blocked, but the light curtain is bypassed")
                                      : _("A beam of the light curtain is blocked"));
    case EVENT_SLS_TRIP:
        return g_strdup_printf(_("SLS Limit: %s %s is too fast"), speed.text, speed_unit);
    case EVENT_OVERSPEED_TRIP:
        return g_strdup_printf(_("Overspeed: %s %s is above the top speed"), speed.text,
                               speed_unit);
    case EVENT_CONTACT:
        return g_strdup_printf(_("The carriage has hit the person, at %s %s"), speed.text,
                               speed_unit);
    case EVENT_STOP_LATCHED:
        if (event->detail == STOP_CAUSE_NOT_ENABLED)
            return g_strdup(_("Set-up mode: no motion without the enabling switch"));
        if (settings->program)
            return g_strdup(_("The safety program stops the machine"));
        return g_strdup_printf(_("Stop latched by %s"), describe_cause((uint32_t)event->detail));
    case EVENT_DRIVE_REACTS:
        if (fabs(event->value) < STANDSTILL_SPEED)
            return g_strdup(_("The stop reaches the drive, which already stands still"));
        return g_strdup_printf(event->detail == REACTION_STO ? _("Torque off at %s %s")
                                                             : _("The drive brakes from %s %s"),
                               speed.text, speed_unit);
    case EVENT_AT_REST:
        return g_strdup_printf(_("At rest after %s %s"), value.text, unit);
    case EVENT_CRASH:
        return g_strdup_printf(_("Crash into the hard stop at %s %s"), speed.text, speed_unit);
    default:
        return g_strdup(_(plain_events[event->kind]));
    }
}

bool event_is_refusal(const Event *event)
{
    return event->kind == EVENT_RESET_IGNORED || event->kind == EVENT_REQUEST_IGNORED ||
           event->kind == EVENT_ACCESS_IGNORED || event->kind == EVENT_NOTICE ||
           (event->kind == EVENT_COMMAND && event->detail != REFUSAL_NONE);
}

bool event_reveals_fault(const Event *event)
{
    return event->kind == EVENT_COMMAND && event->command.kind == COMMAND_FAULT;
}

Severity event_severity(const Event *event)
{
    switch (event->kind) {
    case EVENT_SLP_TRIP:
    case EVENT_SLP_FAULT:
    case EVENT_DIVIDED_BY_ZERO:
    case EVENT_STOP_FAILED:
    case EVENT_SLS_TRIP:
    case EVENT_OVERSPEED_TRIP:
    case EVENT_SDI_TRIP:
    case EVENT_CONTACT:
    case EVENT_CRASH:
    case EVENT_EXPECT_FAILED:
        return SEVERITY_ALARM;
    case EVENT_SFX_FAULT:
        return event->detail == SFX_FAULT_NONE ? SEVERITY_NORMAL : SEVERITY_ALARM;
    case EVENT_STOP_LATCHED:
    case EVENT_SLP_RUNG_FALSE:
        return SEVERITY_NOTICE;
    default:
        return event_is_refusal(event) ? SEVERITY_NOTICE : SEVERITY_NORMAL;
    }
}
