/* Finds a trainee's mistakes in a run, as they happen. It is a plain value, like the simulation.
 * Each function gives those that it has found, less those that `step` allows. */
#pragma once

#include "core/training/lessons/given.h"
#include "core/training/lessons/mistake-cell.h"

typedef enum {
    SENT_BY_LESSON,
    SENT_BY_BUTTON, /* the lesson's command, at a moment that the trainee chose */
    SENT_BY_TRAINEE,
} Sender;

typedef struct {
    const Lesson *lesson;
    Given given;
    double positive_limit; /* as it was when the axis ran into it, or monitoring began */
    double negative_limit;
    int tripped_side;   /* 1 or -1, from a trip until SLP monitors again; otherwise 0 */
    bool trainee_reset; /* the latest Reset was the trainee's, not a stuck button's */
    bool has_repaired;
    double move_target; /* of the trainee's latest motion; NAN if that was not a move */

    CellGuards guards; /* after the latest command */

    /* Who answers for a crash. */
    bool trainee_drives;  /* the trainee started the axis, and the lesson broke nothing since */
    bool trainee_meddled; /* the trainee changed something since `left_by_lesson` */
    bool crash_asked_for; /* by the step in which the axis was started */
    Sim left_by_lesson;

    /* A trainee gets a moment to stop a cycle that should not run. Each is 0, or when that ends. */
    int64_t unwatched_until_ms;
    int64_t faulty_until_ms;

    /* A limit that is dragged at standstill is judged where it comes to rest. */
    Setting dragged; /* SETTING_COUNT for none */
    bool drag_is_dangerous;
    int64_t dragged_ms; /* since when it has rested, or has had only dangerous values */
} MistakeWatch;

MistakeWatch mistake_watch_begin(const Lesson *lesson, const Sim *sim);

/* Give it every event, with the state just after. `sender` matters for commands only. */
MistakeSet mistake_watch_event(MistakeWatch *watch, const LessonStep *step, const Event *event,
                               const Sim *sim, Sender sender);
MistakeSet mistake_watch_step(MistakeWatch *watch, const LessonStep *step, const Sim *sim);

/* The trainee has named the fault, and from now on answers for a cycle that is left running. */
void mistake_watch_note_diagnosis(MistakeWatch *watch, const Sim *sim);

/* Judges an edit that is still in hand. */
MistakeSet mistake_watch_flush(MistakeWatch *watch, const LessonStep *step, const Sim *sim);

/* For the moment when the watching ends: the same, and a crash that can no longer be avoided. */
MistakeSet mistake_watch_look_ahead(MistakeWatch *watch, const LessonStep *step, const Sim *sim);
