/* A lesson in progress. It watches a run, moves on when the simulation shows that a step is done,
 * and keeps the record. Every command that it did not send itself is the trainee's. */
#pragma once

#include "core/sim/run.h"
#include "core/training/attempt.h"

typedef struct Exercise Exercise;

typedef enum {
    FEEDBACK_NONE,
    FEEDBACK_DONE, /* about the step before */
    FEEDBACK_NOTE,
    FEEDBACK_WRONG,
} FeedbackKind;

typedef struct {
    FeedbackKind kind;
    const char *text; /* valid until the run or the exercise next changes */
} Feedback;

/* Takes over `lesson`. `run` is a new one of the lesson's session, with a history, and must outlive
 * the exercise. Its script sets the scene, and is played through at once. */
Exercise *exercise_new(Lesson *lesson, Run *run);
void exercise_free(Exercise *exercise);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Exercise, exercise_free)

const Lesson *exercise_lesson(const Exercise *exercise);
guint exercise_steps_done(const Exercise *exercise);

/* NULL once the last is done. */
const LessonStep *exercise_step(const Exercise *exercise);

/* True until the commands with which the step starts have all been sent. */
bool exercise_is_setting_up(const Exercise *exercise);

Feedback exercise_feedback(const Exercise *exercise);

/* Each does nothing in a step that has no such thing. */
void exercise_press_button(Exercise *exercise);
void exercise_answer(Exercise *exercise, guint choice);
void exercise_ask_for_hint(Exercise *exercise);

bool exercise_choice_is_ruled_out(const Exercise *exercise, guint choice);
bool exercise_has_more_hints(const Exercise *exercise);

/* The latest hint that was asked for in this step, or NULL. */
const char *exercise_hint(const Exercise *exercise);

/* True once the trainee has done anything at all, or a drill's fault has struck. */
bool exercise_is_begun(const Exercise *exercise);

/* Stops watching, and gives the scored record. Call it once, finished or not. */
Attempt *exercise_conclude(Exercise *exercise, const char *trainee, GDateTime *date);
