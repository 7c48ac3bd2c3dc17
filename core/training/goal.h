/* What a step of a lesson waits for: a set of goals that must all hold at one moment. */
#pragma once

#include "core/sim/condition.h"

/* A GArray of goals. */
typedef GArray Goals;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Goals, g_array_unref)

/* What has happened since the waiting began. */
typedef struct {
    int64_t step_began_ms;
    uint32_t happenings;
} GoalMemory;

/* Reads goals that semicolons part, such as "slp.limit = 1; stopped". */
Goals *goals_parse(const char *text, GError **error);

void goal_memory_note(GoalMemory *memory, const Event *event);
bool goals_hold(const Goals *goals, const Sim *sim, const GoalMemory *memory);

/* The trimmed parts between the semicolons of a value, without empty ones or a # comment. */
GStrv split_clauses(const char *text);
