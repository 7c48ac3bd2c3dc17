#include "ui/station/cell-sums.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/room.h"
#include "core/sim/safety-distance.h"
#include "core/sim/stopping.h"
#include "ui/common/widgets.h"

struct _TrainerCellSums {
    GtkBox parent_instance;
    Runner *runner;
    Settings settings;
    GtkLabel *curtain_sum;
    GtkLabel *curtain_verdict;
    GtkLabel *room_sum;
    GtkLabel *room_verdict;
};

G_DEFINE_FINAL_TYPE(TrainerCellSums, trainer_cell_sums, GTK_TYPE_BOX)

/* To a tenth, and with no decimal where it is whole. */
static NumberText figure(double value)
{
    return number_exact(round(value * 10) / 10 + 0.0);
}

static char *write_curtain_sum(const Settings *settings)
{
    const SafetyDistance sums = safety_distance_of(settings);
    const double time_ms = sums.curtain_ms + sums.reaction_ms + sums.braking_ms;
    if (isinf(sums.distance_mm))
        return g_strdup(_("T cannot be calculated, because the axis may never stop."));
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, _("T = curtain %s + reaction %s + braking %s = %s ms\n"),
                           figure(sums.curtain_ms).text, figure(sums.reaction_ms).text,
                           figure(sums.braking_ms).text, figure(time_ms).text);
    g_string_append_printf(text, _("C = 8 × (resolution %s − 14) = %s mm\n"),
                           figure(settings->value[SETTING_CURTAIN_RESOLUTION]).text,
                           figure(sums.intrusion_mm).text);
    g_string_append_printf(text, _("S = %s mm/s × %s s + %s mm = %s mm\n"),
                           figure(sums.speed_mm_per_s).text, number_fixed(time_ms / 1000, 3).text,
                           figure(sums.intrusion_mm).text,
                           figure(sums.speed_mm_per_s * time_ms / 1000 + sums.intrusion_mm).text);
    if (sums.is_least)
        g_string_append_printf(text, _("The standard raises S to its minimum value, %s mm.\n"),
                               figure(sums.distance_mm).text);
    g_string_append_printf(text, _("The curtain is at %s mm."),
                           figure(settings->value[SETTING_CURTAIN_DISTANCE]).text);
    return g_string_free(text, FALSE);
}

/* Rounded up, as everywhere else in the window. */
static double design_distance(const Settings *settings)
{
    return ceil(stopping_distance(settings, STOPPING_DESIGN, 1));
}

/* The rounding must not fail a limit that the set-up check passes. */
static double spare_room_mm(const Settings *settings)
{
    const double spare_mm = room_behind_limit(settings, 1) - design_distance(settings);
    return room_shortfall(settings, 1) > 0 ? spare_mm : fmax(spare_mm, 0);
}

static char *write_room_sum(const Settings *settings)
{
    const double design = design_distance(settings);
    const double limit = settings->value[SETTING_POSITIVE_LIMIT];
    const double true_limit = room_end(settings, 1) - room_behind_limit(settings, 1);
    if (isinf(design))
        return g_strdup(_("After a trip, the axis may never stop."));
    GString *text = g_string_new(NULL);
    if (fabs(true_limit - limit) >= 0.05)
        g_string_append_printf(
            text, _("With these SFX settings, the limit of %s mm is really at %s mm.\n"),
            figure(limit).text, figure(true_limit).text);
    g_string_append_printf(text, _("Limit %s + design distance %s = %s mm\n"),
                           figure(true_limit).text, figure(design).text,
                           figure(true_limit + design).text);
    g_string_append_printf(text,
                           room_ends_at_zone(settings, 1) ? _("The zone edge is at %s mm.")
                                                          : _("The hard stop is at %s mm."),
                           figure(room_end(settings, 1)).text);
    return g_string_free(text, FALSE);
}

static void show_verdict(GtkLabel *label, double spare_mm, const char *enough,
                         const char *too_short)
{
    g_autofree char *amount =
        g_strdup_printf(spare_mm >= 0 ? _("It is %s mm more than is needed.")
                                      : _("It is %s mm less than is needed."),
                        figure(spare_mm >= 0 ? spare_mm : fmax(-spare_mm, 0.1)).text);
    g_autofree char *text =
        g_strjoin(" ", spare_mm >= 0 ? "✓" : "⚠", spare_mm >= 0 ? enough : too_short,
                  isfinite(spare_mm) ? amount : NULL, NULL);
    label_update(label, text);
    widget_set_class(label, "good", spare_mm >= 0);
    widget_set_class(label, "setup-warning", spare_mm < 0);
}

static void show_sums(TrainerCellSums *self, const Settings *settings)
{
    g_autofree char *curtain = write_curtain_sum(settings);
    g_autofree char *room = write_room_sum(settings);
    label_update(self->curtain_sum, curtain);
    label_update(self->room_sum, room);
    show_verdict(self->curtain_verdict,
                 settings->value[SETTING_CURTAIN_DISTANCE] -
                     safety_distance_of(settings).distance_mm,
                 _("The curtain is far enough away."), _("The curtain is too near."));
    show_verdict(self->room_verdict, spare_room_mm(settings), _("The limit leaves enough room."),
                 _("The limit leaves too little room."));
}

static void refresh(TrainerCellSums *self)
{
    const Settings settings = sim_settings_in_force(runner_shown(self->runner));
    const bool gives_advice = !(runner_withheld(self->runner) & WITHHOLD_ADVICE);
    gtk_widget_set_visible(GTK_WIDGET(self->curtain_verdict), gives_advice);
    gtk_widget_set_visible(GTK_WIDGET(self->room_verdict), gives_advice);
    if (!settings_are_cell(&settings) || settings_equal(&settings, &self->settings))
        return;
    self->settings = settings;
    show_sums(self, &settings);
}

static void trainer_cell_sums_class_init(TrainerCellSumsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "cellsums");
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/cell-sums.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerCellSums, curtain_sum);
    gtk_widget_class_bind_template_child(widget_class, TrainerCellSums, curtain_verdict);
    gtk_widget_class_bind_template_child(widget_class, TrainerCellSums, room_sum);
    gtk_widget_class_bind_template_child(widget_class, TrainerCellSums, room_verdict);
}

static void trainer_cell_sums_init(TrainerCellSums *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *trainer_cell_sums_new(Runner *runner)
{
    TrainerCellSums *self = g_object_new(TRAINER_TYPE_CELL_SUMS, NULL);
    self->runner = runner;
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
