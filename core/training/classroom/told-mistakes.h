/* Which mistakes an attempt had. A result has only the words that the trainee was told, and they
 * may be those of another release or language. */
#pragma once

#include "core/training/lessons/mistakes.h"
#include "core/training/results/attempt.h"

/* NULL for words that this release does not have. */
const MistakeInfo *told_mistake_info(const char *words);

/* For the moment at `index` of the timeline, of any kind. */
bool told_mistake_is_dangerous(const Attempt *attempt, guint index);

/* What was done in each dangerous mistake, without the reasons, and each only once. It is empty
 * only for an attempt that had none. */
GStrv told_dangerous_mistakes(const Attempt *attempt);
