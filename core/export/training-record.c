#include "core/export/training-record.h"

#include <glib/gi18n.h>

#include "core/base/words.h"
#include "core/export/report-pages.h"
#include "core/training/classroom/told-mistakes.h"

#define TOPICS_A_LINE 2
#define MAX_TOPICS 12

/* The dangerous mistakes leave about this much of the page to the topics and the exercises. Their
 * cells may take several lines, so their lengths are limited too. */
#define ROOM_AFTER_DANGERS_PT 340.0
#define MAX_DEED_CHARACTERS 200
#define MAX_PLACES_CHARACTERS 90

static const double exercise_shares[] = {0.43, 0.14, 0.08, 0.13, 0.1, 0.12};
static const double danger_shares[] = {0.5, 0.27, 0.13, 0.1};

typedef struct {
    Pages *pages;
    const Overview *overview;
    guint trainee;
} Record;

/* Exercises are on a record where they were tried, or where the class was to take them. */
static GArray *list_subjects(const Record *record, Grouping by)
{
    const Overview *overview = record->overview;
    GArray *places = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < overview->subjects[by]->len; i++) {
        if (overview_standing(overview, by, record->trainee, i)->attempts > 0 ||
            overview_subject(overview, by, i)->is_assigned)
            g_array_append_val(places, i);
    }
    return places;
}

static Standing sum_up(const Record *record, const GArray *exercises, guint from)
{
    Standing sum = {0};
    for (guint i = from; i < exercises->len; i++) {
        const Standing *standing = overview_standing(record->overview, BY_EXERCISE, record->trainee,
                                                     g_array_index(exercises, guint, i));
        sum.passed += standing->passed;
        sum.attempts += standing->attempts;
        sum.dangerous += standing->dangerous;
    }
    return sum;
}

static void add_head(const Record *record, GDateTime *today)
{
    g_autofree char *name = words_cut_to(overview_trainee_name(record->overview, record->trainee),
                                         ATTEMPT_MAX_NAME_CHARACTERS);
    g_autofree char *date = g_date_time_format(today, "%Y-%m-%d");
    g_autofree char *heading = g_strdup_printf(_("Training record from SLP Trainer, %s"), date);
    pages_add_text(record->pages, INK_DIM, heading);
    pages_add_text(record->pages, INK_TITLE, name);
    pages_add_text(record->pages, INK_PLAIN,
                   _("SLP Trainer is a training aid. This record shows practice on a simulator. It "
                     "is not a certificate, and it does not qualify anyone to work on a real "
                     "machine."));
}

static void add_totals(const Record *record, const GArray *exercises)
{
    const Standing sum = sum_up(record, exercises, 0);
    g_autofree char *totals = g_strdup_printf(_("Exercises passed: %u of the %u on this record. "
                                                "Attempts: %u."),
                                              sum.passed, exercises->len, sum.attempts);
    g_autofree char *danger = g_strdup_printf(
        ngettext("%u attempt had a dangerous mistake. Such an attempt never passes.",
                 "%u attempts had a dangerous mistake. Such an attempt never passes.",
                 sum.dangerous),
        sum.dangerous);
    pages_add_text(record->pages, INK_BOLD, totals);
    if (sum.dangerous > 0)
        pages_add_text(record->pages, INK_ALARM, danger);
}

/* Each dangerous mistake with the attempts that it ended, the latest first. */
static Roster *list_dangers(const Record *record)
{
    const GPtrArray *attempts = roster_entry(record->overview->trainees, record->trainee)->attempts;
    Roster *dangers = roster_new();
    for (guint i = 0; i < attempts->len; i++) {
        g_auto(GStrv) deeds = told_dangerous_mistakes(attempts->pdata[i]);
        for (char **deed = deeds; *deed; deed++)
            roster_add(dangers, *deed, attempts->pdata[i]);
    }
    return dangers;
}

static char *exercises_of(const Record *record, const GPtrArray *attempts)
{
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) titles = g_string_new(NULL);
    for (guint i = 0; i < attempts->len; i++) {
        const guint place = overview_subject_of(record->overview, BY_EXERCISE, attempts->pdata[i]);
        char *title = overview_subject(record->overview, BY_EXERCISE, place)->title;
        if (g_hash_table_add(named, title))
            g_string_append_printf(titles, titles->len > 0 ? "; %s" : "%s", title);
    }
    return words_cut_to(titles->str, MAX_PLACES_CHARACTERS);
}

static void add_danger(const Record *record, const RosterEntry *danger)
{
    const Attempt *latest = danger->attempts->pdata[0];
    g_autofree char *deed = words_cut_to(danger->name, MAX_DEED_CHARACTERS);
    g_autofree char *exercises = exercises_of(record, danger->attempts);
    g_autofree char *date = g_date_time_format(latest->date, "%Y-%m-%d");
    const NumberText attempts = number_exact(danger->attempts->len);
    pages_add_row(record->pages, INK_ALARM, danger_shares,
                  (const char *[]){deed, exercises, date, attempts.text, NULL});
}

static void add_dangers(const Record *record)
{
    g_autoptr(Roster) dangers = list_dangers(record);
    const guint count = dangers->entries->len;
    if (count == 0)
        return;
    pages_add_heading(record->pages, _("Dangerous mistakes that ended an attempt"), 0);
    pages_add_line(record->pages, INK_DIM, danger_shares,
                   (const char *[]){_("What the trainee was told"), _("Exercise"), _("Last time"),
                                    _("Attempts"), NULL});
    guint shown = 0;
    while (shown < count && pages_room_pt(record->pages) > ROOM_AFTER_DANGERS_PT)
        add_danger(record, roster_entry(dangers, shown++));
    g_autofree char *more =
        g_strdup_printf(ngettext("%u older mistake does not fit on this page.",
                                 "%u older mistakes do not fit on this page.", count - shown),
                        count - shown);
    if (shown < count)
        pages_add_text(record->pages, INK_ALARM, more);
}

static void add_topic_line(const Record *record, const GArray *topics, guint first)
{
    static const double shares[2 * TOPICS_A_LINE] = {0.28, 0.22, 0.28, 0.22};
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint i = first; i < MIN(first + TOPICS_A_LINE, topics->len); i++) {
        const guint place = g_array_index(topics, guint, i);
        const Subject *topic = overview_subject(record->overview, BY_TOPIC, place);
        g_autofree char *share = g_strdup_printf(
            _("%u of %u"),
            overview_standing(record->overview, BY_TOPIC, record->trainee, place)->passed,
            topic->exercises);
        g_strv_builder_add_many(builder, topic->title, share, NULL);
    }
    g_auto(GStrv) cells = g_strv_builder_end(builder);
    pages_add_line(record->pages, INK_PLAIN, shares, (const char *const *)cells);
}

static void add_topics(const Record *record)
{
    g_autoptr(GArray) topics = list_subjects(record, BY_TOPIC);
    pages_add_heading(record->pages, _("Exercises passed in each topic"), 0);
    for (guint first = 0; first < MIN(topics->len, MAX_TOPICS); first += TOPICS_A_LINE)
        add_topic_line(record, topics, first);
    if (topics->len <= MAX_TOPICS)
        return;
    g_autofree char *more =
        g_strdup_printf(_("Topics that do not fit on this page: %u."), topics->len - MAX_TOPICS);
    pages_add_text(record->pages, INK_DIM, more);
}

static void add_exercise(const Record *record, guint place)
{
    const Standing *standing =
        overview_standing(record->overview, BY_EXERCISE, record->trainee, place);
    const Attempt *best = standing->best;
    const bool passed = standing->kind == STANDING_PASSED;
    g_autofree char *date = best ? g_date_time_format(best->date, "%Y-%m-%d") : g_strdup("");
    const NumberText score = number_exact(best ? best->score : 0);
    const NumberText attempts = number_exact(standing->attempts);
    const NumberText dangerous = number_exact(standing->dangerous);
    /* A failed attempt can have many points, which would read like a pass. */
    const char *cells[] = {overview_subject(record->overview, BY_EXERCISE, place)->title,
                           best ? outcome_label(best->outcome) : _("Not tried"),
                           passed ? score.text : "",
                           date,
                           attempts.text,
                           standing->dangerous > 0 ? dangerous.text : "",
                           NULL};
    const Ink open = standing->dangerous > 0 ? INK_ALARM : best ? INK_BOLD : INK_DIM;
    pages_add_line(record->pages, passed ? INK_PLAIN : open, exercise_shares, cells);
}

static void add_rest(const Record *record, const GArray *exercises, guint from)
{
    const Standing sum = sum_up(record, exercises, from);
    g_autofree char *text = g_strdup_printf(
        _("Exercises that do not fit on this page: %u (passed: %u, dangerous attempts: %u)."),
        exercises->len - from, sum.passed, sum.dangerous);
    pages_add_line(record->pages, INK_BOLD, (const double[]){1}, (const char *[]){text, NULL});
}

static void add_exercises(const Record *record, const GArray *exercises)
{
    pages_add_heading(record->pages, _("Best result of each exercise"), 0);
    pages_add_line(record->pages, INK_DIM, exercise_shares,
                   (const char *[]){_("Exercise"), _("Result"), _("Score"), _("Date"),
                                    _("Attempts"), _("Dangerous"), NULL});
    const guint lines = (guint)((pages_room_pt(record->pages) - 1) / PAGES_LINE_HEIGHT_PT);
    const guint shown = exercises->len <= lines ? exercises->len : MAX(lines, 1) - 1;
    for (guint i = 0; i < shown; i++)
        add_exercise(record, g_array_index(exercises, guint, i));
    if (shown < exercises->len)
        add_rest(record, exercises, shown);
}

bool training_record_write(const Overview *overview, guint first, guint count, GDateTime *today,
                           const char *path, GError **error)
{
    g_autoptr(Pages) pages = pages_new(_("Training record"));
    for (guint trainee = first; trainee < first + count; trainee++) {
        const Record record = {pages, overview, trainee};
        g_autoptr(GArray) exercises = list_subjects(&record, BY_EXERCISE);
        if (trainee > first)
            pages_break(pages);
        add_head(&record, today);
        add_totals(&record, exercises);
        add_dangers(&record);
        add_topics(&record);
        add_exercises(&record, exercises);
    }
    return pages_write(pages, path, error);
}
