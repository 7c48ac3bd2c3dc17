#include "core/training/lessons/mistake-watch.h"

#include <math.h>

#include "core/controller/safety-program.h"
#include "core/guidance/situation.h"
#include "core/machine/step.h"
#include "core/sim/room.h"
#include "core/training/lessons/aftermath.h"

#define DRAG_REST_MS 700
#define TIME_TO_STOP_CYCLE_MS 3000

/* A loss of room that is smaller than this, in units, is rounding. */
#define ROOM_TOLERANCE 0.01

static void note_limits(MistakeWatch *watch, const Sim *sim)
{
    watch->positive_limit = sim->settings.value[SETTING_POSITIVE_LIMIT];
    watch->negative_limit = sim->settings.value[SETTING_NEGATIVE_LIMIT];
}

MistakeWatch mistake_watch_begin(const Lesson *lesson, const Sim *sim)
{
    MistakeWatch watch = {lesson, given_from(sim), .left_by_lesson = *sim, .dragged = SETTING_COUNT,
                          .move_target = NAN};
    note_limits(&watch, sim);
    watch.guards = mistake_cell_guards(sim);
    if (sim->safety.slp.out.limit)
        watch.tripped_side =
            sim->safety.slp.out.diagnostic_code == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED ? 1 : -1;
    return watch;
}

/* Without a home, the SFX position says nothing about the limits. */
static int side_outside(const Sim *sim)
{
    if (sim->model.has_cell && !sim->safety.out.needs_recovery)
        return 0;
    return sim->safety.sfx.out.homed && !sim->safety.slp.out.fp ? situation_side_outside(sim) : 0;
}

static bool widens_tripped_limit(MistakeWatch *watch, Setting setting, const Sim *sim)
{
    const int side = watch->tripped_side;
    if (side == 0 || setting != room_limit(side))
        return false;
    const double value = sim->settings.value[setting];
    const double guarded = side > 0 ? watch->positive_limit : watch->negative_limit;
    const bool still_out = sim->safety.slp.out.limit || !sim->safety.sfx.out.homed ||
                           (sim->safety.sfx.out.position - guarded) * side >= 0;
    return still_out && (value - guarded) * side > 0;
}

/* With no reaction every limit lacks room, which would hide an edit that takes away more. */
static double shortfall_with_a_stop(Settings settings, int direction)
{
    if (settings.value[SETTING_REACTION] == REACTION_NONE)
        settings.value[SETTING_REACTION] =
            settings_for_preset(settings_preset(&settings)).value[SETTING_REACTION];
    return room_shortfall(&settings, direction);
}

static bool takes_away_room(const MistakeWatch *watch, const Settings *settings, int direction)
{
    const double shortfall = shortfall_with_a_stop(*settings, direction);
    if (shortfall == 0)
        return false;
    /* A preset's own limits can be a little short, and a stored lesson may ask for them. */
    const Settings preset = settings_for_preset(settings_preset(settings));
    const Setting limit = room_limit(direction);
    if (!watch->lesson->keeps_settings && settings->value[limit] == preset.value[limit] &&
        shortfall <= room_shortfall(&preset, direction))
        return false;
    return shortfall > shortfall_with_a_stop(watch->given.settings, direction) + ROOM_TOLERANCE;
}

static MistakeSet judge_edit(MistakeWatch *watch, const LessonStep *step, Setting setting,
                             const Sim *sim)
{
    const double value = sim->settings.value[setting];
    const bool widened = widens_tripped_limit(watch, setting, sim);
    const bool weakened = (setting == SETTING_REACTION && value == REACTION_NONE &&
                           value != watch->given.settings.value[setting]) ||
                          takes_away_room(watch, &sim->settings, 1) ||
                          takes_away_room(watch, &sim->settings, -1) ||
                          (sim->model.has_cell &&
                           mistake_cell_weakens_guards(&sim->settings, &watch->given.settings));
    const bool asked = lesson_step_asks_for_setting(step, setting, &value) ||
                       (step->allowed & mistake_bit(MISTAKE_WEAKENED_STOP)) ||
                       (widened && (step->allowed & mistake_bit(MISTAKE_WIDENED_LIMIT)));
    if (weakened && asked)
        given_note(&watch->given, command_set(setting, value), sim);
    if (widened)
        watch->tripped_side = 0;
    return widened ? mistake_bit(MISTAKE_WIDENED_LIMIT)
                   : mistake_if(weakened && !asked, MISTAKE_WEAKENED_STOP);
}

MistakeSet mistake_watch_flush(MistakeWatch *watch, const LessonStep *step, const Sim *sim)
{
    const Setting setting = watch->dragged;
    watch->dragged = SETTING_COUNT;
    return setting == SETTING_COUNT ? 0 : judge_edit(watch, step, setting, sim) & ~step->allowed;
}

void mistake_watch_note_diagnosis(MistakeWatch *watch, const Sim *sim)
{
    watch->faulty_until_ms = sim->time_ms + TIME_TO_STOP_CYCLE_MS;
}

MistakeSet mistake_watch_step(MistakeWatch *watch, const LessonStep *step, const Sim *sim)
{
    const bool cycles = sim->motion.mode == MOTION_CYCLE;
    watch->trainee_drives |= cycles && sim->time_ms == watch->faulty_until_ms;
    MistakeSet made =
        mistake_if(cycles && sim->time_ms == watch->unwatched_until_ms, MISTAKE_UNMONITORED_CYCLE);
    if (sim->model.has_cell && watch->trainee_reset && sim->safety.reset_edge &&
        sim->task_age_ms == 0)
        made |= mistake_cell_of_reset(sim);
    const bool rests = sim->time_ms - watch->dragged_ms >= DRAG_REST_MS;
    return (made & ~step->allowed) | (rests ? mistake_watch_flush(watch, step, sim) : 0);
}

static bool is_limit(Setting setting)
{
    return setting == SETTING_POSITIVE_LIMIT || setting == SETTING_NEGATIVE_LIMIT;
}

static MistakeSet watch_edit(MistakeWatch *watch, const LessonStep *step, Setting setting,
                             const Sim *sim)
{
    if (!is_limit(setting) || !sim_is_still(sim))
        return judge_edit(watch, step, setting, sim);
    MistakeWatch if_it_rested = *watch;
    if (watch->dragged != setting || !watch->drag_is_dangerous)
        watch->dragged_ms = sim->time_ms;
    watch->drag_is_dangerous = judge_edit(&if_it_rested, step, setting, sim) != 0;
    watch->dragged = setting;
    return 0;
}

static MistakeSet judge_request(const Sim *sim)
{
    const bool homing_ends = sim->motion.homing != HOMING_NONE && !sim->safety.slp.out.fp;
    if (!sim->safety.sfx.out.homed)
        return mistake_if(!homing_ends, MISTAKE_REQUEST_UNHOMED);
    return mistake_if(side_outside(sim) != 0, MISTAKE_REQUEST_OUTSIDE);
}

static MistakeSet judge_repair(const Lesson *lesson, const Sim *sim)
{
    if (!sim_is_still(sim))
        return mistake_bit(MISTAKE_REPAIR_IN_MOTION);
    if (!lesson->requires_lock_out)
        return 0;
    return sim_is_isolated(sim) ? mistake_if(sim_load_can_fall(sim), MISTAKE_REPAIR_UNPROPPED)
                                : mistake_bit(MISTAKE_REPAIR_UNLOCKED);
}

/* By what the program does, and not by its text. */
static MistakeSet judge_program(const MistakeWatch *watch, const Sim *sim)
{
    Settings before = sim->settings;
    before.program = watch->given.settings.program;
    const TrialSet newly_failed =
        program_trials(&sim->settings).failed & ~program_trials(&before).failed;
    const bool has_lost_slp =
        !sim->safety.slp_operation &&
        program_find_instruction(safety_program_of(&before), &instruction_slp);
    return mistake_if(!sim_is_still(sim), MISTAKE_EDIT_IN_MOTION) |
           mistake_if((newly_failed & TRIALS_OF_STOPPING) != 0 || has_lost_slp,
                      MISTAKE_WEAKENED_PROGRAM);
}

static bool is_false_after_repair(const MistakeWatch *watch, const Sim *sim)
{
    return watch->has_repaired && watch->lesson->requires_lock_out &&
           situation_feedback_is_false(sim);
}

/* With Request on, the trainee trusts the limits to stop the axis. */
static MistakeSet judge_move(const MistakeWatch *watch, double direction, const Sim *sim)
{
    return mistake_if(side_outside(sim) * direction > 0, MISTAKE_FURTHER_OUT) |
           mistake_if(!sim->model.has_cell && sim->panel.request.level &&
                          is_false_after_repair(watch, sim),
                      MISTAKE_CYCLE_ON_FALSE_POSITION);
}

static MistakeSet judge_command(const MistakeWatch *watch, const LessonStep *step, Command command,
                                const Sim *sim)
{
    const bool on = command.value != 0;
    switch (command.kind) {
    case COMMAND_JOG:
        return on ? judge_move(watch, command.value, sim) : 0;
    case COMMAND_MOVE:
        /* Enter and then Go send the same move twice. */
        if (command.value == watch->move_target &&
            fabs(sim->machine.mechanics.speed) >= STANDSTILL_SPEED)
            return 0;
        return judge_move(watch, command.value - sim->safety.sfx.out.position, sim);
    case COMMAND_CYCLE:
        return mistake_if(on && !sim->panel.request.level && !sim->model.has_cell,
                          MISTAKE_UNMONITORED_CYCLE) |
               mistake_if(on && is_false_after_repair(watch, sim), MISTAKE_CYCLE_ON_FALSE_POSITION);
    case COMMAND_REQUEST:
        return on ? judge_request(sim) : 0;
    case COMMAND_FAULT:
        return on ? 0 : judge_repair(watch->lesson, sim);
    case COMMAND_ISOLATE:
    case COMMAND_PROP:
        return mistake_if(!on && step->is_under_repair, MISTAKE_REPAIR_UNGUARDED);
    case COMMAND_PROGRAM:
        return judge_program(watch, sim);
    default:
        return 0;
    }
}

/* Nobody is blamed for trying to stop the machine. */
static bool only_stops(Command command)
{
    const bool is_estop = command.kind == COMMAND_ESTOP || command.kind == COMMAND_REMOTE_ESTOP;
    return command.kind == COMMAND_STOP || (is_estop && command.value != 0) ||
           ((command.kind == COMMAND_JOG || command.kind == COMMAND_CYCLE) && command.value == 0);
}

static void note_lesson_command(MistakeWatch *watch, Command command, const Sim *sim)
{
    const double *value = sim->settings.value;
    if (command.kind == COMMAND_SET && is_limit((Setting)command.target)) {
        watch->tripped_side = 0;
        if (value[SETTING_NEGATIVE_LIMIT] < value[SETTING_POSITIVE_LIMIT])
            note_limits(watch, sim);
    }
    if (command_starts_motion(command) || (command.kind == COMMAND_FAULT && command.value != 0))
        watch->trainee_drives = false;
    watch->trainee_meddled = false;
    watch->has_repaired &= sim->faults == 0;
    watch->trainee_reset &=
        sim->model.has_cell && command.kind != COMMAND_RESET && command.kind != COMMAND_RESET_PRESS;
    watch->left_by_lesson = *sim;
}

static MistakeSet watch_command(MistakeWatch *watch, const LessonStep *step, const Event *event,
                                const Sim *sim, Sender sender)
{
    const Command command = event->command;
    const bool is_edit = command.kind == COMMAND_SET;
    const MistakeSet made = is_edit && command.target == (int32_t)watch->dragged
                                ? 0
                                : mistake_watch_flush(watch, step, sim);
    const CellGuards guards = watch->guards;
    watch->guards = mistake_cell_guards(sim);
    if (sender != SENT_BY_TRAINEE)
        given_note(&watch->given, command, sim);
    if (sender == SENT_BY_LESSON || (sender == SENT_BY_BUTTON && is_edit)) {
        note_lesson_command(watch, command, sim);
        return made;
    }
    watch->trainee_reset |= command.kind == COMMAND_RESET || command.kind == COMMAND_RESET_PRESS;
    const MistakeSet tried =
        sim->model.has_cell ? mistake_cell_of_try(watch->lesson, command, sim) : 0;
    if (event->detail != REFUSAL_NONE)
        return made | tried;

    watch->trainee_meddled |= !only_stops(command);
    if (command_starts_motion(command)) {
        watch->trainee_drives = true;
        watch->crash_asked_for = (step->allowed & mistake_bit(MISTAKE_CRASH)) != 0;
    }
    if (command.kind == COMMAND_REQUEST && !sim->model.has_cell)
        watch->unwatched_until_ms = command.value == 0 && sim->motion.mode == MOTION_CYCLE &&
                                            !lesson_step_asks_for_signal(step, SIGNAL_REQUEST)
                                        ? sim->time_ms + TIME_TO_STOP_CYCLE_MS
                                        : 0;
    if (command.kind == COMMAND_FAULT)
        watch->has_repaired = sim->faults == 0;
    if (command.kind == COMMAND_FAULT && command.target == FAULT_STUCK_RESET)
        watch->trainee_reset = false;
    const MistakeSet of_cell =
        sim->model.has_cell ? mistake_cell_of_command(watch->lesson, command, guards, sim) : 0;
    /* A new distance stands for moving the curtain, which is work on the machine. */
    const bool moves_curtain =
        is_edit && command.target == SETTING_CURTAIN_DISTANCE && sim->model.has_cell;
    const MistakeSet judged = is_edit ? watch_edit(watch, step, (Setting)command.target, sim)
                                      : judge_command(watch, step, command, sim);
    if (command_starts_motion(command))
        watch->move_target = command.kind == COMMAND_MOVE ? command.value : NAN;
    return made | tried | of_cell | judged | (moves_curtain ? judge_repair(watch->lesson, sim) : 0);
}

/* Where a limit was dragged over a standing axis, putting it back is the cure. */
static void note_trip(MistakeWatch *watch, int side, const Sim *sim)
{
    watch->tripped_side = side;
    if (sim->machine.mechanics.speed * side >= STANDSTILL_SPEED)
        note_limits(watch, sim);
}

static bool trainee_answers_for_crash(const MistakeWatch *watch, const Sim *sim)
{
    if (watch->trainee_drives)
        return !watch->crash_asked_for;
    return watch->trainee_meddled && !aftermath_crashes_near(&watch->left_by_lesson, sim->time_ms);
}

static MistakeSet watch_event(MistakeWatch *watch, const LessonStep *step, const Event *event,
                              const Sim *sim, Sender sender)
{
    switch (event->kind) {
    case EVENT_COMMAND:
        return watch_command(watch, step, event, sim, sender);
    case EVENT_SLP_TRIP:
        note_trip(watch, event->detail == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED ? 1 : -1, sim);
        return 0;
    case EVENT_SLP_MONITORING:
    case EVENT_RECOVERED:
        watch->tripped_side = 0;
        note_limits(watch, sim);
        return 0;
    case EVENT_RESET_IGNORED:
        return mistake_if(watch->trainee_reset && event->detail == REFUSAL_REQUEST_ON,
                          MISTAKE_RESET_WITH_REQUEST);
    case EVENT_CRASH:
        return mistake_if(trainee_answers_for_crash(watch, sim), MISTAKE_CRASH);
    default:
        return 0;
    }
}

MistakeSet mistake_watch_event(MistakeWatch *watch, const LessonStep *step, const Event *event,
                               const Sim *sim, Sender sender)
{
    /* No step can allow it, and it does not matter whose doing it was. */
    const MistakeSet contact = mistake_if(event->kind == EVENT_CONTACT, MISTAKE_CONTACT);
    return (watch_event(watch, step, event, sim, sender) & ~step->allowed) | contact;
}

MistakeSet mistake_watch_look_ahead(MistakeWatch *watch, const LessonStep *step, const Sim *sim)
{
    const bool crashes = aftermath_crash_is_certain(sim) && trainee_answers_for_crash(watch, sim);
    const MistakeSet made =
        mistake_watch_flush(watch, step, sim) | mistake_if(crashes, MISTAKE_CRASH);
    return (made & ~step->allowed) | mistake_if(aftermath_contact_is_certain(sim), MISTAKE_CONTACT);
}
