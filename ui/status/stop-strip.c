#include "ui/status/stop-strip.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/control-names.h"
#include "core/guidance/setup-check.h"
#include "core/sim/room.h"
#include "core/sim/stop-report.h"
#include "core/sim/stopping.h"
#include "ui/common/canvas.h"
#include "ui/common/widgets.h"

#define PART_COUNT 3
#define BAR_HEIGHT 8.0
#define LEGEND_GAP 24.0
#define NO_STOP (-1)

typedef enum {
    LEGEND_WITH_TIME,
    LEGEND_DISTANCE_ONLY,
    LEGEND_LENGTHS,
} LegendLength;

struct _TrainerStopStrip {
    GtkBox parent_instance;
    Runner *runner;
    GtkLabel *summary;
    GtkLabel *warning;
    TrainerCanvas *bar;
    Settings settings;
    int64_t stop_ms;
    bool gives_advice;
    StopBreakdown breakdown; /* its clearance is to the zone edge, where the room ends there */
    bool ends_at_zone;
    char *legends[LEGEND_LENGTHS][PART_COUNT];
};

G_DEFINE_FINAL_TYPE(TrainerStopStrip, trainer_stop_strip, GTK_TYPE_BOX)

static char *const *legends_that_fit(const TrainerStopStrip *self, Painter *painter, double width)
{
    double needed = 0;
    for (int i = 0; i < PART_COUNT; i++)
        needed += LEGEND_GAP +
                  painter_text_width(painter, self->legends[LEGEND_WITH_TIME][i], TEXT_SMALL);
    return self
        ->legends[needed - LEGEND_GAP / 2 <= width ? LEGEND_WITH_TIME : LEGEND_DISTANCE_ONLY];
}

static void draw(Painter *painter, double width, double height, void *data)
{
    const TrainerStopStrip *self = data;
    const StopBreakdown *stop = &self->breakdown;
    const Palette *palette = painter->palette;
    const double parts[PART_COUNT] = {fmax(stop->detection, 0), fmax(stop->communication, 0),
                                      fmax(stop->braking, 0)};
    const Colour colours[PART_COUNT] = {palette->believed, palette->notice, palette->position};
    const bool has_stop = isfinite(stop->clearance);
    const double whole =
        fmax(parts[0] + parts[1] + parts[2] + (has_stop ? fmax(stop->clearance, 0) : 0), 1e-6);
    const double text_y = (height + BAR_HEIGHT + 4) / 2;

    paint_box(painter, (Box){0, 2, width, BAR_HEIGHT}, palette->grid);
    double x = 0;
    double legend_x = 0;
    char *const *legends = legends_that_fit(self, painter, width);
    for (int i = 0; i < PART_COUNT; i++) {
        const double part_width = round(parts[i] / whole * (width - 4));
        paint_box(painter, (Box){x, 2, fmax(part_width - 1, 1), BAR_HEIGHT}, colours[i]);
        x += part_width;
        paint_disc(painter, legend_x + 4, text_y, 4, colours[i]);
        legend_x += LEGEND_GAP + paint_text(painter, legends[i], TEXT_SMALL, palette->text,
                                            legend_x + 12, text_y, ALIGN_LEFT);
    }
    if (!has_stop)
        return;
    const char *end = self->ends_at_zone ? _("Zone edge") : _("Hard stop");
    const double end_x = round((1 + fmin(stop->clearance, 0) / whole) * (width - 4));
    paint_box(painter, (Box){end_x, 0, 4, BAR_HEIGHT + 4},
              stop->clearance > 0 ? palette->text : palette->alarm);
    if (legend_x + painter_text_width(painter, end, TEXT_SMALL) < width)
        paint_text(painter, end, TEXT_SMALL, palette->dim_text, width, text_y, ALIGN_RIGHT);
}

/* A stop that began inside the zone was never meant to stay out of it. */
static void measure_last_stop(TrainerStopStrip *self, const Sim *sim)
{
    const StopReport *report = &sim->last_stop;
    self->breakdown = stop_report_breakdown(sim);
    const double edge = room_end(&sim->settings, 1);
    self->ends_at_zone = room_ends_at_zone(&sim->settings, self->breakdown.direction) &&
                         report->onset.position < edge && !report->crashed;
    if (self->ends_at_zone)
        self->breakdown.clearance = edge - report->furthest.position;
}

static void forget_legends(TrainerStopStrip *self)
{
    for (LegendLength length = 0; length < LEGEND_LENGTHS; length++) {
        for (int i = 0; i < PART_COUNT; i++)
            g_clear_pointer(&self->legends[length][i], g_free);
    }
}

static void show_last_stop(TrainerStopStrip *self, const Sim *sim)
{
    measure_last_stop(self, sim);
    const StopBreakdown stop = self->breakdown;
    const char *unit = settings_unit(&sim->settings, UNIT_POSITION);
    const char *names[PART_COUNT] = {_("Detection"), _("Communication"), _("Braking")};
    const double distances[PART_COUNT] = {stop.detection, stop.communication, stop.braking};
    const int64_t times_ms[PART_COUNT] = {stop.detection_ms, stop.communication_ms,
                                          stop.braking_ms};
    char **brief = self->legends[LEGEND_DISTANCE_ONLY];
    char **whole = self->legends[LEGEND_WITH_TIME];
    forget_legends(self);
    for (int i = 0; i < PART_COUNT; i++) {
        brief[i] = g_strdup_printf("%s %s %s", names[i], number_fixed(distances[i], 1).text, unit);
        whole[i] = g_strdup_printf("%s, %d ms", brief[i], (int)times_ms[i]);
    }
    g_autofree char *legend = g_strjoin("; ", whole[0], whole[1], whole[2], NULL);
    widget_set_accessible_name(self->bar, legend);

    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, _("The last stop took %s %s from %s %s"),
                    number_fixed(stop.total, 1).text, unit,
                    number_fixed(fabs(sim->last_stop.speed), 0).text,
                    settings_unit(&sim->settings, UNIT_SPEED));
    if (self->ends_at_zone)
        g_string_append_printf(text,
                               stop.clearance > 0 ? _(", with %s %s left to the zone edge")
                                                  : _(", and ended %s %s past the zone edge"),
                               number_fixed(fabs(stop.clearance), 1).text, unit);
    else if (stop.clearance <= 0)
        g_string_append(text, _(", and ended at the hard stop"));
    else if (sim->last_stop.crashed)
        g_string_append(text, _(", but then the load fell to the hard stop"));
    else if (isfinite(stop.clearance))
        g_string_append_printf(text, _(", with %s %s left to the hard stop"),
                               number_fixed(stop.clearance, 1).text, unit);
    label_update(self->summary, text->str);
}

static void show_figures(TrainerStopStrip *self, const Sim *sim)
{
    const double no_fault = stopping_longer_distance(&sim->settings, STOPPING_NO_FAULT);
    const double design = stopping_longer_distance(&sim->settings, STOPPING_DESIGN);
    const char *unit = settings_unit(&sim->settings, UNIT_POSITION);
    g_autofree char *text =
        isinf(design) ? g_strdup(_("Stopping distance: the axis may never stop"))
                      : g_strdup_printf(_("Stop from top speed: %s %s with no fault (reaction %d "
                                          "ms). Leave room for %s %s (%d ms)."),
                                        number_fixed(ceil(no_fault), 0).text, unit,
                                        stopping_reaction_ms(&sim->model, STOPPING_NO_FAULT),
                                        number_fixed(ceil(design), 0).text, unit,
                                        stopping_reaction_ms(&sim->model, STOPPING_DESIGN));
    g_autofree char *doubtful =
        g_strdup_printf(_("%s This is true only if the changed program stops the axis."), text);
    label_update(self->summary, sim->settings.program && isfinite(design) ? doubtful : text);
}

static void refresh(TrainerStopStrip *self)
{
    const Sim *sim = runner_shown(self->runner);
    const StopReport *report = &sim->last_stop;
    const bool has_stop = report->state == STOP_REPORT_COMPLETE &&
                          fabs(report->furthest.position - report->onset.position) >= 0.05;
    const int64_t stop_ms = has_stop ? report->rest.time_ms : NO_STOP;
    gtk_widget_set_visible(GTK_WIDGET(self), sim->recorded_mode != RECORDED_AS_POSITION);
    const Settings settings = sim_settings_in_force(sim);
    const bool gives_advice = !(runner_withheld(self->runner) & WITHHOLD_ADVICE);
    if (stop_ms == self->stop_ms && gives_advice == self->gives_advice &&
        settings_equal(&settings, &self->settings))
        return;
    self->stop_ms = stop_ms;
    self->settings = settings;
    self->gives_advice = gives_advice;

    if (has_stop)
        show_last_stop(self, sim);
    else
        show_figures(self, sim);
    gtk_widget_set_size_request(GTK_WIDGET(self->bar), -1,
                                (int)(BAR_HEIGHT + 4 + 17 * theme_text_scale(GTK_WIDGET(self))));
    gtk_widget_set_visible(GTK_WIDGET(self->bar), has_stop);
    gtk_widget_queue_draw(GTK_WIDGET(self->bar));

    g_auto(GStrv) warnings = setup_check(&settings);
    g_autofree char *warning = g_strconcat("⚠ ", warnings[0], NULL);
    label_update(self->warning, warning);
    gtk_widget_set_visible(GTK_WIDGET(self->warning), warnings[0] && gives_advice);
}

static void trainer_stop_strip_finalize(GObject *object)
{
    forget_legends(TRAINER_STOP_STRIP(object));
    G_OBJECT_CLASS(trainer_stop_strip_parent_class)->finalize(object);
}

static void trainer_stop_strip_class_init(TrainerStopStripClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = trainer_stop_strip_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "stopstrip");
}

static void trainer_stop_strip_init(TrainerStopStrip *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, "name",
                 CONTROL_STOPPING, "tooltip-text", stopping_explanation(), NULL);
    self->summary = wrapping_label_new("", "summary");
    self->warning = wrapping_label_new("", "setup-warning");
    self->bar = trainer_canvas_new(draw, self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->summary));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->bar));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->warning));
}

GtkWidget *trainer_stop_strip_new(Runner *runner)
{
    TrainerStopStrip *self = g_object_new(TRAINER_TYPE_STOP_STRIP, NULL);
    self->runner = runner;
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
