/* Reads the keys of one [step]. For lesson.c. */
#pragma once

#include "core/training/lesson.h"

LessonStep *lesson_step_new(int32_t line);
void lesson_step_free(LessonStep *step);
bool lesson_step_read(LessonStep *step, const IniEntry *entry, GError **error);

/* Once all its keys are read: whether they make a whole step. */
bool lesson_step_check(const LessonStep *step, GError **error);
