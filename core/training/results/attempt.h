/* What one trainee did in one lesson, drill or test, with all that is needed to play it again. */
#pragma once

#include "core/session/session.h"
#include "core/training/results/lesson-kind.h"
#include "core/training/results/measurement.h"

/* Further moments are left out of the timeline. They still count, and are still replayed. A further
 * mistake takes the place of an action, since only the timeline says which mistake it was. */
#define ATTEMPT_MAX_MOMENTS 5000
#define ATTEMPT_MAX_NAME_CHARACTERS 80
#define ATTEMPT_MAX_SEED 999999999

typedef enum {
    OUTCOME_UNFINISHED,
    OUTCOME_FAILED,
    OUTCOME_PASSED,
    OUTCOME_COUNT,
} Outcome;

typedef enum {
    MOMENT_STEP,
    MOMENT_ACTION,
    MOMENT_MACHINE,
    MOMENT_ANSWER,
    MOMENT_HINT,
    MOMENT_WRONG_ANSWER,
    MOMENT_MISTAKE,
    MOMENT_KIND_COUNT,
} MomentKind;

typedef struct {
    int64_t time_ms; /* of the run */
    MomentKind kind;
    char *text;
} Moment;

/* One line of the sum that gives the score. */
typedef struct {
    int32_t points;
    char *reason;
} Points;

typedef enum {
    REMARK_WELL,
    REMARK_PRACTISE,
    REMARK_KIND_COUNT,
} RemarkKind;

/* One line of the debrief. */
typedef struct {
    RemarkKind kind;
    char *lesson; /* the name of the built-in lesson to practise in, or "" */
    char *text;
} Remark;

typedef struct {
    char *trainee;
    GDateTime *date;
    LessonKind kind;
    char *name;
    char *title;
    char *signature; /* of the program and settings at the end; "" where they were not locked */
    Outcome outcome;
    int32_t score; /* 0 to 100 */
    int32_t steps;
    int32_t steps_done;
    int32_t mistakes;
    int32_t dangerous_mistakes; /* of those; one fails the attempt */
    int32_t wrong_answers;
    int32_t hints;
    int32_t seed; /* that ordered the answers */
    int64_t duration_ms;
    GArray *points;
    GArray *remarks;
    GArray *timeline;
    GArray *measurements;
    Settings settings; /* at power-up */
    Script *script;    /* every command of the run */
} Attempt;

/* Empty, with no date. Attempts are shared by counting references. */
Attempt *attempt_new(void);
Attempt *attempt_ref(Attempt *attempt);
void attempt_unref(Attempt *attempt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Attempt, attempt_unref)

void attempt_add_moment(Attempt *attempt, int64_t time_ms, MomentKind kind, const char *text);
void attempt_add_points(Attempt *attempt, int32_t points, const char *reason);
void attempt_add_remark(Attempt *attempt, RemarkKind kind, const char *lesson, const char *text);

/* Sets a text of the attempt to `value`, as one line of plain text. */
void attempt_set_text(char **text, const char *value);

/* As files hold them, and translated. */
const char *outcome_name(Outcome outcome);
const char *outcome_label(Outcome outcome);
const char *remark_kind_name(RemarkKind kind);
const char *remark_kind_label(RemarkKind kind);
const char *moment_kind_name(MomentKind kind);
const char *moment_kind_label(MomentKind kind);

static inline bool moment_is_error(const Moment *moment)
{
    return moment->kind == MOMENT_MISTAKE || moment->kind == MOMENT_WRONG_ANSWER;
}

/* What identifies the exercise: its name, or the title of a lesson that has none. */
static inline const char *attempt_exercise(const Attempt *attempt)
{
    return attempt->name[0] != '\0' ? attempt->name : attempt->title;
}

/* A pass beats any other outcome, and then the score counts. `other` may be NULL. */
bool attempt_is_better(const Attempt *attempt, const Attempt *other);

/* In its own time zone, to the minute. */
char *date_text(GDateTime *date);

/* The outcome and the score, as a translated phrase. */
char *attempt_verdict(const Attempt *attempt);

/* Trainee, exercise and date as one harmless file name. */
char *attempt_file_name(const Attempt *attempt, const char *suffix);

/* A scenario that plays the attempt again, and narrates its steps, answers and mistakes. */
Session *attempt_replay(const Attempt *attempt, GError **error);
