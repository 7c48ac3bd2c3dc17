#include "core/recordings/excursions.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/number.h"

bool position_is_outside(const Sim *sim, double position)
{
    return (float)position >= sim->safety.slp_inputs.positive_limit ||
           (float)position <= sim->safety.slp_inputs.negative_limit;
}

static Unseen why_unseen(const Sim *sim)
{
    if (sim->safety.slp.out.fault)
        return UNSEEN_IN_FAULT;
    if (sim->safety.slp.out.check_delay_active)
        return UNSEEN_IN_CHECK_DELAY;
    if (!sim_is_monitoring(sim))
        return UNSEEN_WHILE_INACTIVE;
    return sim->recorded_mode == RECORDED_AS_COMMAND && !position_is_outside(sim, sim_position(sim))
               ? UNSEEN_AXIS_STAYED_INSIDE
               : UNSEEN_BETWEEN_SCANS;
}

static void add_sample(Excursions *excursions, const Sim *sim, double time_ms, double position)
{
    const SlpInputs *slp = &sim->safety.slp_inputs;
    const double beyond = fmax(position - slp->positive_limit, slp->negative_limit - position);
    if (excursions->samples == 0 || beyond > excursions->furthest_by) {
        excursions->furthest = position;
        excursions->furthest_by = beyond;
    }
    if (excursions->samples++ == 0)
        excursions->first_ms = time_ms;
    excursions->is_unseen[why_unseen(sim)] = true;
}

static void watch_axis(Excursions *excursions, const Sim *sim)
{
    const Timing *timing = &sim->model.timing;
    const bool is_outside = sim_is_monitoring(sim) && position_is_outside(sim, sim_position(sim));
    excursions->detection_ms = timing->feedback_ms + timing->input_ms + timing->task_ms;
    excursions->outside_for_ms = is_outside ? excursions->outside_for_ms + 1 : 0;
    if (excursions->outside_for_ms > excursions->detection_ms)
        excursions->is_unseen[UNSEEN_OTHER_FEEDBACK] = true;
}

void excursions_add(Excursions *excursions, const Sim *sim, const RecordedMotion *recorded)
{
    watch_axis(excursions, sim);
    size_t next = excursions->next_sample;
    for (; next < recorded->count && recorded->time_ms[next] <= (double)sim->time_ms; next++) {
        const double position = model_wrap(&sim->model, recorded->position[next]);
        if (position_is_outside(sim, position))
            add_sample(excursions, sim, recorded->time_ms[next], position);
    }
    excursions->next_sample = next;
}

void excursions_look_ahead(Excursions *excursions, const Sim *sim, const RecordedMotion *recorded)
{
    for (size_t i = excursions->next_sample; i < recorded->count && excursions->unplayed_ms == 0;
         i++) {
        if (position_is_outside(sim, model_wrap(&sim->model, recorded->position[i])))
            excursions->unplayed_ms = recorded->time_ms[i];
    }
}

static void describe_reasons(const Excursions *excursions, GString *text)
{
    static const char *const reasons[UNSEEN_COUNT] = {
        [UNSEEN_IN_CHECK_DELAY] = N_("SLP does not watch the limits during Check Delay."),
        [UNSEEN_IN_FAULT] = N_("SLP does not watch the limits while it has a fault."),
        [UNSEEN_WHILE_INACTIVE] = N_("SLP does not watch the limits while it is not active."),
        [UNSEEN_AXIS_STAYED_INSIDE] = N_("The axis that follows the recording does not get there."),
        [UNSEEN_BETWEEN_SCANS] =
            N_("The axis is outside for too short a time: SLP may need up to %d ms to "
               "see it."),
        [UNSEEN_OTHER_FEEDBACK] = N_("The position that SLP gets is not the recorded one; check "
                                     "the SFX settings and the faults."),
    };
    for (Unseen reason = 0; reason < UNSEEN_COUNT; reason++) {
        if (!excursions->is_unseen[reason] ||
            (reason == UNSEEN_BETWEEN_SCANS && excursions->is_unseen[UNSEEN_OTHER_FEEDBACK]))
            continue;
        g_string_append_c(text, ' ');
        g_string_append_printf(text, _(reasons[reason]), (int)excursions->detection_ms);
    }
}

void excursions_describe(const Excursions *excursions, const char *furthest, const char *unit,
                         GString *text)
{
    const NumberText first_s = number_fixed(excursions->first_ms / 1000, 3);
    if (excursions->samples == 1)
        g_string_append_printf(text, _("One sample is on or outside a limit: %s %s at %s s."),
                               furthest, unit, first_s.text);
    else if (excursions->samples > 1)
        g_string_append_printf(text,
                               ngettext("%zu sample is on or outside a limit. The first is at %s "
                                        "s, and the furthest is at %s %s.",
                                        "%zu samples are on or outside a limit. The first is at %s "
                                        "s, and the furthest is at %s %s.",
                                        excursions->samples),
                               excursions->samples, first_s.text, furthest, unit);
    if (excursions->samples > 0)
        describe_reasons(excursions, text);
    if (excursions->unplayed_ms == 0)
        return;
    g_string_append(text, text->len > 0 ? " " : "");
    g_string_append_printf(text, _("The rest was not played, and reaches a limit at %s s."),
                           number_fixed(excursions->unplayed_ms / 1000, 3).text);
}
