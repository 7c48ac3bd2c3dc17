#include "core/training/classroom/overview.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/training/classroom/syllabus.h"

static void clear_subject(gpointer subject)
{
    g_free(((Subject *)subject)->title);
}

static GArray *subjects_new(void)
{
    GArray *subjects = g_array_new(FALSE, FALSE, sizeof(Subject));
    g_array_set_clear_func(subjects, clear_subject);
    return subjects;
}

/* Where the class folder assigns exercises of a topic, only those count. */
static Subject topic_of(const Syllabus *syllabus, const char *topic, guint place)
{
    guint all = 0;
    guint assigned = 0;
    for (guint i = 0; i < syllabus->units->len; i++) {
        const SyllabusUnit *unit = syllabus_unit(syllabus, i);
        const bool belongs = roster_compare_names(unit->topic, topic) == 0;
        all += belongs;
        assigned += belongs && unit->is_assigned;
    }
    return (Subject){g_strdup(topic), assigned > 0 ? assigned : all, place, assigned > 0};
}

static guint place_topic(Overview *overview, Roster *topics, const Syllabus *syllabus,
                         const char *topic)
{
    GArray *subjects = overview->subjects[BY_TOPIC];
    const guint place = roster_add(topics, topic, NULL)->place;
    if (place == subjects->len) {
        const Subject subject = topic_of(syllabus, topic, place);
        g_array_append_val(subjects, subject);
    }
    return place;
}

static void list_subjects(Overview *overview, const Syllabus *syllabus)
{
    g_autoptr(Roster) topics = roster_new();
    GArray *exercises = overview->subjects[BY_EXERCISE];
    for (guint i = 0; i < syllabus->units->len; i++) {
        const SyllabusUnit *unit = syllabus_unit(syllabus, i);
        const GPtrArray *attempts = roster_entry(syllabus->names, i)->attempts;
        if (attempts->len == 0 && !unit->is_assigned)
            continue;
        for (guint k = 0; k < attempts->len; k++)
            g_hash_table_insert(overview->exercise_of, attempts->pdata[k],
                                GUINT_TO_POINTER(exercises->len));
        const Subject subject = {g_strdup(unit->title), 1,
                                 place_topic(overview, topics, syllabus, unit->topic),
                                 unit->is_assigned};
        g_array_append_val(exercises, subject);
    }
}

static void count_attempt(Standing *standing, const Attempt *attempt)
{
    static const StandingKind kinds[OUTCOME_COUNT] = {
        [OUTCOME_UNFINISHED] = STANDING_UNFINISHED,
        [OUTCOME_FAILED] = STANDING_FAILED,
        [OUTCOME_PASSED] = STANDING_PASSED,
    };
    if (!standing->best || attempt_is_better(attempt, standing->best))
        standing->best = attempt;
    standing->kind = kinds[standing->best->outcome];
    standing->passed = standing->kind == STANDING_PASSED;
    standing->attempts++;
    standing->dangerous += attempt->dangerous_mistakes > 0;
}

static void count_exercise(Standing *topic, const Subject *subject, const Standing *exercise,
                           bool is_assigned)
{
    topic->attempts += exercise->attempts;
    topic->dangerous += exercise->dangerous;
    const bool counts = is_assigned || !subject->is_assigned;
    topic->passed += counts ? exercise->passed : 0;
    if (topic->passed > 0)
        topic->kind = topic->passed == subject->exercises ? STANDING_PASSED : STANDING_PARTLY;
    else
        topic->kind =
            MAX(topic->kind, counts ? exercise->kind : MIN(exercise->kind, STANDING_UNFINISHED));
}

static void assess(Overview *overview, guint trainee)
{
    const guint count = overview->subjects[BY_EXERCISE]->len;
    Standing *exercises = overview->standings[BY_EXERCISE] + (size_t)trainee * count;
    Standing *topics =
        overview->standings[BY_TOPIC] + (size_t)trainee * overview->subjects[BY_TOPIC]->len;
    const GPtrArray *attempts = roster_entry(overview->trainees, trainee)->attempts;
    for (guint i = 0; i < attempts->len; i++)
        count_attempt(&exercises[overview_subject_of(overview, BY_EXERCISE, attempts->pdata[i])],
                      attempts->pdata[i]);
    for (guint i = 0; i < count; i++) {
        const Subject *exercise = overview_subject(overview, BY_EXERCISE, i);
        count_exercise(&topics[exercise->topic],
                       overview_subject(overview, BY_TOPIC, exercise->topic), &exercises[i],
                       exercise->is_assigned);
    }
}

Overview *overview_new(const Results *results, const ClassFolder *folder)
{
    Overview *overview = g_new(Overview, 1);
    *overview = (Overview){roster_new(),
                           {subjects_new(), subjects_new()},
                           .exercise_of = g_hash_table_new(NULL, NULL)};
    g_autoptr(Syllabus) syllabus = syllabus_new(folder);
    for (guint i = 0; i < results->attempts->len; i++) {
        Attempt *attempt = results->attempts->pdata[i];
        roster_add(overview->trainees, attempt->trainee, attempt);
        syllabus_add_attempt(syllabus, attempt);
    }
    roster_sort(overview->trainees);
    list_subjects(overview, syllabus);

    const guint trainees = overview->trainees->entries->len;
    for (Grouping by = 0; by < GROUPING_COUNT; by++)
        overview->standings[by] = g_new0(Standing, (size_t)trainees * overview->subjects[by]->len);
    for (guint i = 0; i < trainees; i++)
        assess(overview, i);
    return overview;
}

void overview_free(Overview *overview)
{
    roster_free(overview->trainees);
    for (Grouping by = 0; by < GROUPING_COUNT; by++) {
        g_array_unref(overview->subjects[by]);
        g_free(overview->standings[by]);
    }
    g_hash_table_unref(overview->exercise_of);
    g_free(overview);
}

guint overview_subject_of(const Overview *overview, Grouping by, const Attempt *attempt)
{
    const guint exercise = GPOINTER_TO_UINT(g_hash_table_lookup(overview->exercise_of, attempt));
    return by == BY_EXERCISE ? exercise : overview_subject(overview, BY_EXERCISE, exercise)->topic;
}

guint overview_count_passed(const Overview *overview, Grouping by, guint subject)
{
    guint count = 0;
    for (guint i = 0; i < overview->trainees->entries->len; i++)
        count += overview_standing(overview, by, i, subject)->kind == STANDING_PASSED;
    return count;
}

const char *overview_trainee_name(const Overview *overview, guint trainee)
{
    const char *name = roster_entry(overview->trainees, trainee)->name;
    return name[0] != '\0' ? name : _("(no name)");
}

char *overview_describe(const Overview *overview, Grouping by, guint trainee, guint subject)
{
    const Standing *standing = overview_standing(overview, by, trainee, subject);
    if (standing->kind == STANDING_NOT_TRIED)
        return g_strdup(_("Not tried yet."));
    g_autofree char *verdict =
        by == BY_EXERCISE ? attempt_verdict(standing->best)
                          : g_strdup_printf(_("Exercises passed: %u of %u"), standing->passed,
                                            overview_subject(overview, by, subject)->exercises);
    if (standing->dangerous == 0)
        return g_strdup_printf(_("%s. Attempts: %u."), verdict, standing->attempts);
    return g_strdup_printf(_("%s. Attempts: %u (%u with a dangerous mistake)."), verdict,
                           standing->attempts, standing->dangerous);
}
