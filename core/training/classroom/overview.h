/* Who understands what: each trainee's standing in each exercise and each topic. All drills of one
 * series count as one exercise. */
#pragma once

#include "core/training/classroom/class-folder.h"
#include "core/training/results/results.h"
#include "core/training/results/roster.h"

typedef enum {
    STANDING_NOT_TRIED,
    STANDING_UNFINISHED,
    STANDING_FAILED,
    STANDING_PARTLY, /* some exercises of a topic are passed, but not all */
    STANDING_PASSED,
} StandingKind;

typedef struct {
    StandingKind kind;
    const Attempt *best; /* of an exercise; NULL where it was not tried, and for a topic */
    guint attempts;
    guint dangerous; /* attempts with a dangerous mistake, whether or not another passed */
    guint passed;    /* exercises, out of the subject's */
} Standing;

typedef enum {
    BY_EXERCISE,
    BY_TOPIC,
    GROUPING_COUNT,
} Grouping;

/* An exercise or a topic. */
typedef struct {
    char *title;
    guint exercises;  /* 1, or those of the topic that count, whether or not anybody tried them */
    guint topic;      /* of an exercise, by its place */
    bool is_assigned; /* an exercise of the class folder, or a topic that has one */
} Subject;

typedef struct {
    Roster *trainees;                    /* each with their attempts, newest first */
    GArray *subjects[GROUPING_COUNT];    /* those that were tried or assigned, in course order */
    Standing *standings[GROUPING_COUNT]; /* trainee by trainee */
    GHashTable *exercise_of;             /* from an attempt to its place */
} Overview;

/* `results` must outlive it. `folder` may be NULL. */
Overview *overview_new(const Results *results, const ClassFolder *folder);
void overview_free(Overview *overview);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Overview, overview_free)

static inline const Subject *overview_subject(const Overview *overview, Grouping by, guint place)
{
    return &g_array_index(overview->subjects[by], Subject, place);
}

static inline const Standing *overview_standing(const Overview *overview, Grouping by,
                                                guint trainee, guint subject)
{
    return &overview->standings[by][(size_t)trainee * overview->subjects[by]->len + subject];
}

/* The place of the subject to which an attempt belongs. */
guint overview_subject_of(const Overview *overview, Grouping by, const Attempt *attempt);

/* How many trainees have passed the whole subject. */
guint overview_count_passed(const Overview *overview, Grouping by, guint subject);

/* A trainee's name, or words for one who gave none. */
const char *overview_trainee_name(const Overview *overview, guint trainee);

/* A standing in translated sentences. */
char *overview_describe(const Overview *overview, Grouping by, guint trainee, guint subject);
