/* Short ways for tests to take an exercise. */
#pragma once

#include "core/training/exercise.h"
#include "tests/support/fixtures.h"

typedef struct {
    Run *run;
    Exercise *exercise;
} Practice;

/* Frees `session`, which must be a valid lesson. */
Practice practice_begin(Session *session);

/* The attempt, by "Trainee 7" on 9 March 2026. */
Attempt *practice_conclude(const Practice *practice);

void practice_clear(Practice *practice);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Practice, practice_clear)

/* A file in tests/samples. */
char *sample_path(const char *name);
