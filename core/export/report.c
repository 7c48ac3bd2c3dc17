#include "core/export/report.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/export/report-findings.h"
#include "core/export/report-guards.h"
#include "core/export/report-pages.h"
#include "core/guidance/setup-check.h"
#include "core/sim/stopping.h"
#include "core/training/lessons/catalogue.h"

#define PLOT_BEFORE_MS 1500
#define PLOT_AFTER_MS 1500

/* A heading stays with about three rows. */
#define SECTION_START_PT 50.0

#define ROW(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A run to report on. */
typedef struct {
    Pages *pages;
    const Settings *settings;
    const Script *script;
    int64_t duration_ms;
    Findings *findings;
} Report;

static Report report_begin(const char *title, const Settings *settings, const Script *script,
                           int64_t duration_ms)
{
    Report report = {pages_new(title), settings, script,
                     MIN(duration_ms, (int64_t)REPORT_MAX_DURATION_S * 1000)};
    report.findings = findings_gather(settings, script, report.duration_ms);
    pages_add_text(report.pages, INK_DIM, _("SLP Trainer: Safely-Limited Position, simulated"));
    pages_add_text(report.pages, INK_TITLE, title);
    if (report.duration_ms < duration_ms)
        pages_add_text(report.pages, INK_ALARM, _("Only the first 24 hours are covered."));
    return report;
}

static void report_clear(Report *report)
{
    pages_free(report->pages);
    findings_free(report->findings);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Report, report_clear)

static NumberText time_text(int64_t time_ms)
{
    NumberText text = number_fixed((double)time_ms / 1000, 3);
    g_strlcat(text.text, " s", sizeof text.text);
    return text;
}

static void add_fact(const Report *report, Ink ink, const char *name, const char *value)
{
    pages_add_row(report->pages, ink, (const double[]){0.2, 0.8}, ROW(name, value));
}

static void add_contact(const Report *report)
{
    if (!settings_are_cell(report->settings))
        return;
    const int64_t contact_ms = report->findings->contact_ms;
    g_autofree char *text = g_strdup_printf(_("The moving carriage touched the person at %s."),
                                            time_text(contact_ms).text);
    if (contact_ms == FINDINGS_NEVER)
        add_fact(report, INK_PLAIN, _("Person"), _("Nobody was touched."));
    else
        add_fact(report, INK_ALARM, _("Person"), text);
}

static void add_left_out(const Report *report, guint count, guint shown)
{
    g_autofree char *text = g_strdup_printf(_("Shown: the first %u of %u."), shown, count);
    if (count > shown)
        pages_add_text(report->pages, INK_DIM, text);
}

static void add_stops(const Report *report, const GArray *stops)
{
    static const double shares[] = {0.28, 0.13, 0.11, 0.11, 0.11, 0.13, 0.13};
    if (stops->len == 0)
        return;
    pages_add_heading(report->pages, _("Stops"), SECTION_START_PT);
    g_auto(GStrv) heading = measurement_cells(NULL, report->settings);
    pages_add_row(report->pages, INK_DIM, shares, (const char *const *)heading);
    for (guint i = 0; i < stops->len; i++) {
        const Measurement *stop = &g_array_index(stops, Measurement, i);
        g_auto(GStrv) cells = measurement_cells(stop, report->settings);
        pages_add_row(report->pages, measurement_passes(stop) ? INK_PLAIN : INK_ALARM, shares,
                      (const char *const *)cells);
    }
    pages_add_text(report->pages, INK_DIM,
                   _("Reaction is the time from the cause until the drive acts. Overtravel is the "
                     "distance from the cause to the furthest point."));
}

static char *distance_text(const Settings *settings, double distance)
{
    if (isinf(distance))
        return g_strdup(_("May never stop"));
    return g_strjoin(" ", number_fixed(distance, 0).text, settings_unit(settings, UNIT_POSITION),
                     NULL);
}

static void add_stopping_distance(const Report *report)
{
    static const double shares[] = {0.3, 0.14, 0.28, 0.28};
    const Settings *settings = report->settings;
    const Model model = model_from_settings(settings);
    pages_add_heading(report->pages, _("Stopping distance from top speed"), SECTION_START_PT);
    pages_add_row(report->pages, INK_DIM, shares,
                  ROW(_("Case"), _("Reaction"), _("Positive direction"), _("Negative direction")));
    for (StoppingCase which = 0; which < STOPPING_CASE_COUNT; which++) {
        g_autofree char *time = g_strdup_printf("%d ms", stopping_reaction_ms(&model, which));
        g_autofree char *up = distance_text(settings, ceil(stopping_distance(settings, which, 1)));
        g_autofree char *down =
            distance_text(settings, ceil(stopping_distance(settings, which, -1)));
        pages_add_row(report->pages, INK_PLAIN, shares,
                      ROW(which == STOPPING_DESIGN ? _("Design") : _("No fault"), time, up, down));
    }
    g_auto(GStrv) warnings = setup_check(settings);
    for (char **warning = warnings; *warning; warning++)
        pages_add_text(report->pages, INK_ALARM, *warning);
    pages_add_text(report->pages, INK_DIM, stopping_explanation());
    if (settings_are_cell(settings))
        report_guards_add(report->pages, settings);
}

static void add_codes(const Report *report)
{
    static const double shares[] = {0.3, 0.14, 0.42, 0.14};
    const GArray *codes = report->findings->codes;
    pages_add_heading(report->pages, _("Codes"), SECTION_START_PT);
    if (codes->len == 0)
        pages_add_text(report->pages, INK_PLAIN, _("No fault or diagnostic code appeared."));
    else
        pages_add_row(report->pages, INK_DIM, shares,
                      ROW(_("Output"), _("Code"), _("Meaning"), _("First at")));
    for (guint i = 0; i < codes->len; i++) {
        const CodeSeen *seen = &g_array_index(codes, CodeSeen, i);
        pages_add_row(report->pages, INK_PLAIN, shares,
                      ROW(_(signal_info(seen->signal)->label), number_exact(seen->code).text,
                          signal_code_meaning(seen->signal, seen->code),
                          time_text(seen->first_ms).text));
    }
}

/* Those that decide a stop, and any other that differs from the preset. */
static bool is_worth_listing(const Settings *settings, Setting setting)
{
    const SettingInfo *info = setting_info(setting);
    if (setting_is_of_cell(setting))
        return settings_are_cell(settings);
    return setting == SETTING_PRESET || setting == SETTING_TOP_SPEED || setting == SETTING_SPEED ||
           setting == SETTING_STOP_DECELERATION || setting == SETTING_SFX_SCALING ||
           setting == SETTING_SFX_HOME_POSITION || setting == SETTING_MARGIN ||
           setting == SETTING_HYSTERESIS || g_str_has_prefix(info->key, "slp.") ||
           g_str_has_prefix(info->key, "safety.") ||
           settings->value[setting] != info->presets[settings_preset(settings)];
}

/* A drill sets the size of faults that it may never use. */
static void add_settings(const Report *report, bool with_fault_sizes)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const bool is_fault_size = g_str_has_prefix(setting_info(setting)->key, "fault.");
        if (is_worth_listing(report->settings, setting) && (with_fault_sizes || !is_fault_size)) {
            g_ptr_array_add(cells, g_strdup(_(setting_info(setting)->label)));
            g_ptr_array_add(cells, setting_describe(report->settings, setting,
                                                    report->settings->value[setting]));
        }
    }
    g_ptr_array_add(cells, g_strdup(_("Safety program")));
    g_ptr_array_add(cells, g_strdup(report->settings->program ? _("Changed") : _("Built-in")));
    const guint rows = (cells->len / 2 + 1) / 2;
    g_ptr_array_set_size(cells, (int)rows * 4);
    pages_add_heading(report->pages, _("Settings at the start"), SECTION_START_PT);
    for (guint row = 0; row < rows; row++) {
        char **left = (char **)cells->pdata + (size_t)2 * row;
        char **right = left + (size_t)2 * rows;
        pages_add_row(report->pages, INK_PLAIN, (const double[]){0.3, 0.2, 0.28, 0.22},
                      ROW(left[0], left[1], right[0], right[1]));
    }
}

/* A page has no room for SLP's bits and the cell's together. */
static void show_cell(Plot *plot)
{
    static const Signal shown[] = {
        SIGNAL_AXIS_POSITION, SIGNAL_SFX_POSITION,   SIGNAL_POSITIVE_LIMIT, SIGNAL_NEGATIVE_LIMIT,
        SIGNAL_AXIS_SPEED,    SIGNAL_STOP_LATCHED,   SIGNAL_SLP_ACTIVE,     SIGNAL_SLP_LIMIT,
        SIGNAL_SLP_FAULT,     SIGNAL_ACCESS_GRANTED, SIGNAL_CURTAIN_CLEAR,  SIGNAL_GATE_CLOSED,
        SIGNAL_PERSON_INSIDE, SIGNAL_PERSON_HARMED,  SIGNAL_SLS_LIMIT,      SIGNAL_SDI_LIMIT,
        SIGNAL_ENABLED,       SIGNAL_OVERSPEED,
    };
    memset(&plot->shown, 0, sizeof plot->shown);
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++)
        plot->shown.has[shown[i]] = true;
}

static void add_plot(const Report *report, Run *run, const char *caption, int64_t from_ms,
                     int64_t to_ms)
{
    run_advance(run, MAX(to_ms - run_sim(run)->time_ms, 0));
    Plot plot = plot_of(run, (double)from_ms, (double)to_ms);
    if (settings_are_cell(report->settings))
        show_cell(&plot);
    pages_add_plot(report->pages, caption, &plot);
}

static void add_plots(const Report *report)
{
    const GArray *incidents = report->findings->incidents;
    g_autoptr(Run) run = run_new(report->settings, report->script, NULL, RUN_WITH_HISTORY);
    pages_add_heading(report->pages, _("Plots"), PAGES_PLOT_HEIGHT_PT + SECTION_START_PT / 2);
    for (guint i = 0; i < incidents->len; i++) {
        const Finding *incident = &g_array_index(incidents, Finding, i);
        g_autofree char *caption =
            g_strdup_printf(_("%s: %s"), time_text(incident->time_ms).text, incident->text);
        add_plot(report, run, caption, MAX(incident->time_ms - PLOT_BEFORE_MS, 0),
                 MIN(incident->time_ms + PLOT_AFTER_MS, report->duration_ms));
    }
    add_left_out(report, report->findings->incident_count, incidents->len);
    if (incidents->len == 0)
        add_plot(report, run, _("There was no trip, fault or crash."), 0,
                 MIN(report->duration_ms, HISTORY_SPAN_MS));
}

static void add_score(const Report *report, const Attempt *attempt)
{
    g_autofree char *date = date_text(attempt->date);
    g_autofree char *result = attempt_verdict(attempt);
    add_fact(report, INK_PLAIN, _("Trainee"), attempt->trainee);
    add_fact(report, INK_PLAIN, _("Date"), date);
    add_fact(report, INK_PLAIN, _("Exercise"), lesson_kind_label(attempt->kind));
    add_fact(report, INK_PLAIN, _("Time taken"), time_text(attempt->duration_ms).text);
    add_fact(report, attempt->outcome == OUTCOME_PASSED ? INK_BOLD : INK_ALARM, _("Result"),
             result);
    if (attempt->signature[0] != '\0' || attempt->kind == LESSON_KIND_TEST)
        add_fact(report, INK_PLAIN, _("Signature tested"),
                 attempt->signature[0] != '\0' ? attempt->signature
                                               : _("None: the program was not locked"));
    add_contact(report);

    pages_add_heading(report->pages, _("Points"), SECTION_START_PT);
    for (guint i = 0; i < attempt->points->len; i++) {
        const Points *line = &g_array_index(attempt->points, Points, i);
        add_fact(report, INK_PLAIN, number_exact(line->points).text, line->reason);
    }
}

static void add_remarks(const Report *report, const GArray *remarks, RemarkKind kind)
{
    bool has_heading = false;
    for (guint i = 0; i < remarks->len; i++) {
        const Remark *remark = &g_array_index(remarks, Remark, i);
        if (remark->kind != kind)
            continue;
        if (!has_heading)
            pages_add_heading(report->pages, remark_kind_label(kind), SECTION_START_PT);
        has_heading = true;
        pages_add_text(report->pages, INK_PLAIN, remark->text);
    }
}

static void add_timeline(const Report *report, const GArray *timeline)
{
    pages_add_heading(report->pages, _("Timeline"), SECTION_START_PT);
    for (guint i = 0; i < timeline->len; i++) {
        const Moment *moment = &g_array_index(timeline, Moment, i);
        const Ink ink = moment->kind == MOMENT_STEP ? INK_DIM : INK_PLAIN;
        pages_add_row(
            report->pages, moment_is_error(moment) ? INK_ALARM : ink,
            (const double[]){0.12, 0.16, 0.72},
            ROW(time_text(moment->time_ms).text, moment_kind_label(moment->kind), moment->text));
    }
}

bool report_write_attempt(const Attempt *attempt, const char *path, GError **error)
{
    g_auto(Report) report = report_begin(attempt->title, &attempt->settings, attempt->script,
                                         script_end_ms(attempt->script));
    add_score(&report, attempt);
    for (RemarkKind kind = 0; kind < REMARK_KIND_COUNT; kind++)
        add_remarks(&report, attempt->remarks, kind);
    if (report.findings->expects_failed > 0)
        pages_add_text(report.pages, INK_ALARM,
                       _("The replay did not end as the attempt did, so the codes and plots may "
                         "differ from what the trainee saw."));
    add_stops(&report,
              attempt->measurements->len > 0 ? attempt->measurements : report.findings->stops);
    add_stopping_distance(&report);
    add_codes(&report);
    add_settings(&report, attempt->kind != LESSON_KIND_DRILL);
    add_plots(&report);
    add_timeline(&report, attempt->timeline);
    return pages_write(report.pages, path, error);
}

static void add_log(const Report *report)
{
    const GArray *log = report->findings->log;
    pages_add_heading(report->pages, _("Event Log"), SECTION_START_PT);
    for (guint i = 0; i < log->len; i++) {
        const Finding *line = &g_array_index(log, Finding, i);
        pages_add_row(report->pages, line->alarming ? INK_ALARM : INK_PLAIN,
                      (const double[]){0.12, 0.88}, ROW(time_text(line->time_ms).text, line->text));
    }
    add_left_out(report, report->findings->log_count, log->len);
}

bool report_write_session(const Session *session, const char *name, int64_t duration_ms,
                          const char *path, GError **error)
{
    g_auto(Report) report = report_begin(session->title[0] != '\0' ? session->title : name,
                                         &session->settings, session->script, duration_ms);
    const Findings *findings = report.findings;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = date_text(now);
    g_autofree char *checks = g_strdup_printf(_("%u as expected, %u not"), findings->expects_passed,
                                              findings->expects_failed);
    if (catalogue_text(session, "session.summary")[0] != '\0')
        add_fact(&report, INK_PLAIN, _("Scenario"), catalogue_text(session, "session.summary"));
    add_fact(&report, INK_PLAIN, _("Date"), date);
    add_fact(&report, INK_PLAIN, _("Simulated time"), time_text(duration_ms).text);
    add_fact(&report, findings->expects_failed > 0 ? INK_ALARM : INK_BOLD, _("Checks"), checks);
    add_contact(&report);

    add_stops(&report, findings->stops);
    add_stopping_distance(&report);
    add_codes(&report);
    add_settings(&report, true);
    add_plots(&report);
    add_log(&report);
    return pages_write(report.pages, path, error);
}
