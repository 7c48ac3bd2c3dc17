/* Starts an exercise whenever the window starts a run of a lesson, keeps from the trainee what the
 * lesson hides, and stores the attempt when it ends. A change shows as the runner's "changed". */
#pragma once

#include "core/training/lessons/exercise.h"
#include "ui/window.h"

typedef struct Coach Coach;

/* It lives as long as the window. */
Coach *coach_attach(TrainerWindow *window);

/* The exercise in progress, or NULL. */
Exercise *coach_exercise(const Coach *coach);

/* True where the trainee has begun an exercise in this window, and it is not over. */
bool coach_has_begun_exercise(TrainerWindow *window);

/* The exercise that has just ended, and the last thing that it said. NULL once it is dismissed. */
Attempt *coach_finished_attempt(const Coach *coach);
Feedback coach_last_words(const Coach *coach);

/* Ends the exercise where it stands, or else dismisses the finished one. */
void coach_end(Coach *coach);

/* Restarts the step, or else the whole exercise. */
void coach_restart_step(Coach *coach);

bool coach_hides_faults(const Coach *coach);

/* The name under which attempts are stored. At first it is that of the user's account. */
char *trainee_name(TrainerWindow *window);
void trainee_set_name(TrainerWindow *window, const char *name);
