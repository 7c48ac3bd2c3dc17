/* This computer's link to a class folder. It reads the folder, and sends each result that is
 * stored, without ever waiting for the drive. All windows share one, as they share the outbox.
 *
 * It emits "changed" for any change, and "news" with a sentence that says where a result is. */
#pragma once

#include <gio/gio.h>

#include "core/training/classroom/class-folder.h"

#define TRAINER_TYPE_CLASSROOM (trainer_classroom_get_type())
G_DECLARE_FINAL_TYPE(TrainerClassroom, trainer_classroom, TRAINER, CLASSROOM, GObject)

typedef enum {
    REACH_NO_CLASS,
    REACH_ASKING,
    REACH_SILENT, /* asked some seconds ago, with no answer */
    REACH_FAILED,
    REACH_GOOD,
} ClassReach;

typedef struct {
    char *path;    /* NULL without a class */
    bool is_fixed; /* by a flag or the environment */
    ClassReach reach;
    ClassFolder *folder; /* as last read, and never NULL. It is replaced only by one that differs */
    char *read_trouble;  /* the cause of REACH_FAILED */
    guint waiting;       /* results in the outbox */
    char *send_trouble;  /* why they wait, or NULL */
    Results *best;       /* each trainee's best at each exercise, as last read; NULL before that */
} ClassState;

/* `path` may be NULL. There must be no other. */
TrainerClassroom *classroom_new(const char *path, bool is_fixed);

/* NULL while no window is open. */
TrainerClassroom *classroom_get(void);

const ClassState *classroom_state(TrainerClassroom *self);

/* Makes the folder ready for results too. NULL leaves the class. */
void classroom_choose(TrainerClassroom *self, const char *path);

/* Reads the folder again, and sends what waits. */
void classroom_refresh(TrainerClassroom *self);

/* Has the results of the class read too, the next time that the folder has been read. */
void classroom_want_results(TrainerClassroom *self);

/* A trainee's best attempt at an exercise, among `own` and those of the class; or NULL. It is valid
 * until the next "changed". */
const Attempt *classroom_best(TrainerClassroom *self, const Results *own, const char *trainee,
                              const char *name);
