/* One [step] of a lesson. */
#pragma once

#include "core/session/session.h"
#include "core/training/lessons/goal.h"
#include "core/training/lessons/mistakes.h"

#define LESSON_MAX_CHOICES 6

/* How the mistake of a `dangerous` answer begins, in the timeline of a result. */
#define LESSON_DANGEROUS_ANSWER N_("You chose a dangerous answer:")

/* For the script that sets the scene, and for the waits of one step. */
#define LESSON_MAX_SCRIPT_S 600

/* A step is a task where it has `until`, a question where it has `choices`, and otherwise ends with
 * its button. Texts are translated, and NULL where the file gives none. In the scripts, time counts
 * from the step's start, and a wait is a COMMAND_NONE. */
typedef struct {
    int32_t line;
    char *say;
    char *control;
    GPtrArray *then_controls; /* for each `until`, what to ring once it is met, or NULL */
    char *button;
    char *explain;
    char *measure;
    char *note; /* shown while `note_if` holds */
    Goals *note_if;
    GPtrArray *hints;
    GPtrArray *choices;
    GPtrArray *whys;         /* for each choice, why it is wrong, or NULL */
    int right_choice;        /* -1 without choices */
    guint dangerous_choices; /* a bit for each that fails the attempt */
    Goals *check;            /* where these do not hold, the other choice is the right one */
    GStrv finds;             /* the defects that make the check fail */
    GArray *readings;        /* of Reading, noted as the step begins */
    char *learn_in;          /* the name of the lesson that teaches this */
    Goals *needs;            /* what its words take for granted */
    GPtrArray *until;        /* of Goals, to be met in turn */
    int64_t hold_ms;         /* for the last of them */
    MistakeSet allowed;      /* those that the step asks for */
    bool is_under_repair;    /* the lock and the prop must stay in place */
    bool is_report;          /* a wrong answer fails the attempt */
    bool zooms_to_warning;   /* the position plot shows where the warning switches */
    Script *start;
    Script *press; /* what the button does */
    Script *solution;
} LessonStep;

LessonStep *lesson_step_new(int32_t line);
void lesson_step_free(LessonStep *step);
bool lesson_step_read(LessonStep *step, const IniEntry *entry, GHashTable *programs,
                      GError **error);

/* Once all its keys are read: whether they make a whole step. */
bool lesson_step_check(const LessonStep *step, GError **error);

/* What to ring once that many of its `until` are met, or NULL. */
const char *lesson_step_control(const LessonStep *step, guint stages_met);

/* Whether the step's `until` speaks of the setting; and, with a number, lets it have that value. */
bool lesson_step_asks_for_setting(const LessonStep *step, Setting setting, const double *value);
bool lesson_step_asks_for_fault(const LessonStep *step, Fault fault);
bool lesson_step_asks_for_signal(const LessonStep *step, Signal signal);

/* Those that its `until` asks the safety program to pass. With any, it asks for an edit. */
TrialSet lesson_step_trials(const LessonStep *step);

static inline bool lesson_step_has_button(const LessonStep *step)
{
    return step->until->len == 0 && step->choices->len == 0;
}
