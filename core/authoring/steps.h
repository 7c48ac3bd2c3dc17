/* The [step] groups of a manuscript, numbered from 0. A step may be incomplete while it is written.
 */
#pragma once

#include "core/authoring/manuscript.h"

typedef enum {
    STEP_KIND_WORDS, /* it ends with a button */
    STEP_KIND_TASK,
    STEP_KIND_QUESTION,
} StepKind;

guint steps_count(const Manuscript *manuscript);
StepKind steps_kind(const Manuscript *manuscript, guint step);

/* The keys of a step, as IniEntry pointers that are valid until the next edit. */
GPtrArray *steps_entries(const Manuscript *manuscript, guint step);

/* The lines of a step, with the comments that touch it. */
TextSpan steps_span(const Manuscript *manuscript, guint step);

/* The step that has this line of the file, or -1. */
int steps_at_line(const Manuscript *manuscript, int32_t line);

/* Each value of a key, as it was typed. steps_value() gives the first, or "". */
GStrv steps_values(const Manuscript *manuscript, guint step, const char *key);
char *steps_value(const Manuscript *manuscript, guint step, const char *key);

/* Empty values are left out. */
bool steps_set_values(Manuscript *manuscript, guint step, const char *key,
                      const char *const *values, GError **error);
bool steps_set_value(Manuscript *manuscript, guint step, const char *key, const char *value,
                     GError **error);

/* For a key with goals or mistakes: changes the one at `index` in the value at `stage`, or removes
 * it for NULL. G_MAXUINT for both adds one to the last value. */
bool steps_set_clause(Manuscript *manuscript, guint step, const char *key, guint stage, guint index,
                      const char *clause, GError **error);

/* `entry` is one of steps_entries(). */
bool steps_delete_entry(Manuscript *manuscript, const IniEntry *entry, GError **error);

typedef struct {
    char *text;
    char *why; /* "" where there is none */
    bool is_right;
    bool is_dangerous; /* a wrong one that fails the attempt */
} Answer;

/* An array of Answer that frees its texts. */
GArray *answers_new(void);
GArray *steps_answers(const Manuscript *manuscript, guint step);
bool steps_set_answers(Manuscript *manuscript, guint step, const GArray *answers, GError **error);

/* Adds the text of whole [step] groups, so that the first of them gets the number `place`. */
bool steps_insert(Manuscript *manuscript, guint place, const char *groups, GError **error);

/* Adds a question, or a step of words, that is still to be filled in. `needs` may be NULL. */
bool steps_insert_empty(Manuscript *manuscript, guint place, StepKind kind, const char *needs,
                        GError **error);

bool steps_swap_with_next(Manuscript *manuscript, guint step, GError **error);
bool steps_delete(Manuscript *manuscript, guint step, GError **error);
