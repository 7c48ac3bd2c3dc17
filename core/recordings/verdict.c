#include "core/recordings/verdict.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/signals.h"
#include "core/sim/stop-report.h"

#define STEPS_BETWEEN_CANCEL_CHECKS 16384

/* An axis that has not stopped this long after the recording never will. */
#define MAX_RUN_ON_MS 60000

Verdict verdict_start(void)
{
    return (Verdict){.trip_ms = VERDICT_NEVER,
                     .fault_ms = VERDICT_NEVER,
                     .warning_ms = VERDICT_NEVER,
                     .unseen_ms = VERDICT_NEVER,
                     .closest = INFINITY};
}

static bool is_outside(const Sim *sim)
{
    return position_is_outside(sim, sim_position(sim));
}

static void add_warnings(Verdict *verdict, const Sim *sim)
{
    const bool on[] = {sim->safety.out.warning_positive, sim->safety.out.warning_negative};
    for (size_t side = 0; side < G_N_ELEMENTS(on); side++) {
        if (on[side] && !verdict->was_warning[side] && verdict->warnings++ == 0)
            verdict->warning_ms = sim->time_ms;
        verdict->was_warning[side] = on[side];
    }
}

static void add_scan(Verdict *verdict, const Sim *sim)
{
    const SlpOutputs *slp = &sim->safety.slp.out;
    const SlpInputs *inputs = &sim->safety.slp_inputs;
    const double position = inputs->feedback.position;
    if (slp->limit && verdict->trip_ms == VERDICT_NEVER) {
        verdict->trip_ms = sim->time_ms;
        verdict->trip_code = slp->diagnostic_code;
        verdict->trip_position = position;
        verdict->trip_was_wrap = slp->diagnostic_code == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED
                                     ? position < inputs->positive_limit
                                     : position > inputs->negative_limit;
    }
    if (slp->fault && verdict->fault_ms == VERDICT_NEVER) {
        verdict->fault_ms = sim->time_ms;
        verdict->fault_type = slp->fault_type;
        verdict->fault_code = slp->diagnostic_code;
    }
    if (sim_is_monitoring(sim))
        verdict->closest = fmin(verdict->closest, fmin(inputs->positive_limit - position,
                                                       position - inputs->negative_limit));
    add_warnings(verdict, sim);
}

void verdict_add(Verdict *verdict, const Sim *sim, const RecordedMotion *recorded)
{
    verdict->end_ms = sim->time_ms;
    if (sim->task_age_ms == 0)
        add_scan(verdict, sim);
    if (verdict->trip_ms == VERDICT_NEVER)
        excursions_add(&verdict->excursions, sim, recorded);
    if (verdict->unseen_ms == VERDICT_NEVER && is_outside(sim))
        verdict->unseen_ms = sim->time_ms;
    if (verdict->trip_ms != VERDICT_NEVER && verdict->stop == VERDICT_STOP_NONE &&
        sim->last_stop.state == STOP_REPORT_COMPLETE) {
        verdict->stop = sim->last_stop.crashed ? VERDICT_STOP_CRASHED : VERDICT_STOP_AT_REST;
        verdict->overtravel = stop_report_breakdown(sim).total;
    }
}

bool verdict_is_final(const Sim *sim, const RecordedMotion *recorded)
{
    const Timing *timing = &sim->model.timing;
    const int64_t after_ms = sim->time_ms - recorded_motion_end_ms(recorded);
    const bool may_yet_trip = sim_is_monitoring(sim) && is_outside(sim) &&
                              after_ms < timing->feedback_ms + timing->input_ms + timing->task_ms;
    const bool stopping = sim->last_stop.state == STOP_REPORT_UNDER_WAY && after_ms < MAX_RUN_ON_MS;
    return after_ms >= 0 && !may_yet_trip && !stopping;
}

bool verdict_find(Verdict *verdict, const Settings *settings, const RecordedMotion *recorded,
                  GCancellable *cancellable)
{
    Sim sim;
    StepEvents events;
    sim_init(&sim, settings, recorded);
    *verdict = verdict_start();
    verdict_add(verdict, &sim, recorded);
    const int64_t end_ms = recorded_motion_end_ms(recorded);
    while (sim.time_ms < end_ms || !verdict_is_final(&sim, recorded)) {
        if (sim.time_ms % STEPS_BETWEEN_CANCEL_CHECKS == 0 &&
            g_cancellable_is_cancelled(cancellable))
            return false;
        sim_step(&sim, recorded, &events);
        verdict_add(verdict, &sim, recorded);
    }
    return true;
}

static NumberText seconds(int64_t time_ms)
{
    return number_fixed((double)time_ms / 1000, 3);
}

/* To about a thousandth of the travel, and a tenth of a unit at least. */
static NumberText distance(double value, const Settings *settings)
{
    const double travel =
        settings->value[SETTING_POSITIVE_STOP] - settings->value[SETTING_NEGATIVE_STOP];
    return number_fixed(value, (int)CLAMP(3 - floor(log10(travel)), 1, 9));
}

static bool faulted_first(const Verdict *verdict)
{
    return verdict->fault_ms != VERDICT_NEVER &&
           (verdict->trip_ms == VERDICT_NEVER || verdict->fault_ms < verdict->trip_ms);
}

char *verdict_headline(const Verdict *verdict, const Settings *settings)
{
    const char *unit = settings_unit(settings, UNIT_POSITION);
    if (faulted_first(verdict))
        return g_strdup_printf(
            _("SLP has a fault at %s s, and does not watch the limits: %s."),
            seconds(verdict->fault_ms).text,
            verdict->fault_type == SLP_FAULT_CONFIGURATION
                ? signal_code_meaning(SIGNAL_DIAGNOSTIC_CODE, (int)verdict->fault_code)
                : signal_code_meaning(SIGNAL_FAULT_TYPE, (int)verdict->fault_type));
    if (verdict->trip_was_wrap)
        return g_strdup_printf(_("Trips at %s s, as the axis wraps into another turn (code %d)."),
                               seconds(verdict->trip_ms).text, (int)verdict->trip_code);
    if (verdict->trip_ms != VERDICT_NEVER)
        return g_strdup_printf(verdict->trip_code == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED
                                   ? _("Trips at %s s on the positive limit, at %s %s (code %d).")
                                   : _("Trips at %s s on the negative limit, at %s %s (code %d)."),
                               seconds(verdict->trip_ms).text,
                               distance(verdict->trip_position, settings).text, unit,
                               (int)verdict->trip_code);
    if (isinf(verdict->closest))
        return g_strdup(_("No trip: the recording ends before SLP begins to monitor."));
    if (verdict->unseen_ms != VERDICT_NEVER)
        return g_strdup_printf(_("No trip, though the axis reaches a limit at %s s: no scan sees "
                                 "it while SLP is monitoring."),
                               seconds(verdict->unseen_ms).text);
    if (verdict->excursions.samples > 0)
        return g_strdup_printf(_("No trip, though the recording reaches a limit at %s s."),
                               number_fixed(verdict->excursions.first_ms / 1000, 3).text);
    return g_strdup_printf(_("No trip: the closest position that SLP sees is %s %s from a limit."),
                           distance(verdict->closest, settings).text, unit);
}

char *verdict_details(const Verdict *verdict, const Settings *settings)
{
    GString *text = g_string_new(NULL);
    if (verdict->trip_ms == VERDICT_NEVER)
        excursions_describe(&verdict->excursions,
                            distance(verdict->excursions.furthest, settings).text,
                            settings_unit(settings, UNIT_POSITION), text);
    else if (verdict->stop == VERDICT_STOP_CRASHED)
        g_string_append(text, _("The axis then hits the hard stop."));
    else if (verdict->stop == VERDICT_STOP_AT_REST)
        g_string_append_printf(text, _("The stop takes %s %s."),
                               distance(verdict->overtravel, settings).text,
                               settings_unit(settings, UNIT_POSITION));
    g_string_append(text, text->len > 0 ? " " : "");
    if (verdict->warnings == 0)
        g_string_append(text, _("No warning comes on."));
    else if (verdict->warnings == 1)
        g_string_append_printf(text, _("A warning comes on once, at %s s."),
                               seconds(verdict->warning_ms).text);
    else
        g_string_append_printf(text,
                               ngettext("A warning comes on %u time, first at %s s.",
                                        "A warning comes on %u times, first at %s s.",
                                        verdict->warnings),
                               verdict->warnings, seconds(verdict->warning_ms).text);
    return g_string_free(text, FALSE);
}
