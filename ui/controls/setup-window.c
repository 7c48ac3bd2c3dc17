#include "ui/controls/setup-window.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/glossary.h"
#include "core/guidance/setup-check.h"
#include "core/sim/stopping.h"
#include "ui/common/widgets.h"
#include "ui/controls/setting-field.h"
#include "ui/station/cell-sums.h"

struct _TrainerSetupWindow {
    AdwWindow parent_instance;
    Document *document;
    Settings checked;
    bool gives_advice;
    bool showing_title;
    AdwToastOverlay *toasts;
    GtkStackSidebar *sidebar;
    GtkStack *pages;
    GtkLabel *distances;
    GtkLabel *explanation;
    GtkLabel *warnings;
    GtkEditable *title;
    GtkWidget *follow_limits; /* the row; the cell's motion program always reads the limits */
};

G_DEFINE_FINAL_TYPE(TrainerSetupWindow, trainer_setup_window, ADW_TYPE_WINDOW)

static const struct {
    const char *group; /* with its dot, as keys begin */
    const char *title;
    const char *description;
} pages[] = {
    {"machine.", N_("Mechanics"), N_("What moves, and what holds it back.")},
    {"cell.", N_("Cell"), N_("The light curtain, the danger zone and the safe speeds.")},
    {"drive.", N_("Drive"), N_("The motor, its control loops and its stop ramp.")},
    {"motion.", N_("Motion"), N_("The ordinary motion program. It has no safety role.")},
    {"encoder.", N_("Encoder"), N_("The hardware on the motor shaft.")},
    {"sfx.", N_("SFX"),
     N_("How counts become a position. A change waits until you switch to Program and back to "
        "Run.")},
    {"slp.", N_("SLP"),
     N_("Limits act at once. Other changes wait until you switch to Program and back to Run.")},
    {"warning.", N_("Warning"), N_("Two LIMITER_O blocks that warn before a limit.")},
    {"safety.", N_("Stop and Timing"),
     N_("The chain from a crossed limit to the motor. Its delays are added together.")},
    {"fault.", N_("Fault Sizes"), N_("How bad each injected fault is.")},
};

static NumberText distance_text(const Sim *sim, StoppingCase which, double direction)
{
    return number_fixed(ceil(stopping_distance(&sim->settings, which, direction)), 0);
}

static char *describe_stop(const Sim *sim, StoppingCase which)
{
    const char *unit = settings_unit(&sim->settings, UNIT_POSITION);
    const char *label = which == STOPPING_DESIGN ? _("Design") : _("No fault");
    if (isinf(stopping_longer_distance(&sim->settings, which)))
        return g_strdup_printf(_("%s: after a trip, the axis may never stop."), label);
    return g_strdup_printf(_("%s: the drive reacts in %d ms. From top speed, the axis stops %s %s "
                             "past the positive limit, or %s %s past the negative limit."),
                           label, stopping_reaction_ms(&sim->model, which),
                           distance_text(sim, which, 1).text, unit,
                           distance_text(sim, which, -1).text, unit);
}

static void show_page(TrainerSetupWindow *self, const char *group, bool is_shown)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->pages, group);
    gtk_stack_page_set_visible(gtk_stack_get_page(self->pages, page), is_shown);
    gtk_widget_set_visible(page, is_shown);
}

static void refresh(TrainerSetupWindow *self)
{
    const Sim *sim = runner_shown(document_runner(self->document));
    show_page(self, "cell.", sim->model.has_cell);
    show_page(self, "warning.", !sim->model.has_cell);
    gtk_widget_set_visible(self->follow_limits, !sim->model.has_cell);
    const char *title = document_session(self->document)->title;
    self->showing_title = true;
    if (!g_str_equal(gtk_editable_get_text(self->title), title))
        gtk_editable_set_text(self->title, title);
    self->showing_title = false;
    const Settings settings = sim_settings_in_force(sim);
    const bool gives_advice = !(runner_withheld(document_runner(self->document)) & WITHHOLD_ADVICE);
    if (settings_equal(&settings, &self->checked) && gives_advice == self->gives_advice)
        return;
    self->checked = settings;
    self->gives_advice = gives_advice;

    g_autofree char *design = describe_stop(sim, STOPPING_DESIGN);
    g_autofree char *no_fault = describe_stop(sim, STOPPING_NO_FAULT);
    g_autofree char *explanation = g_strjoin("\n", no_fault, stopping_explanation(), NULL);
    label_update(self->distances, design);
    label_update(self->explanation, explanation);

    g_auto(GStrv) warnings = setup_check(&settings);
    g_autofree char *lines = g_strjoinv("\n⚠ ", warnings);
    g_autofree char *text = g_strconcat("⚠ ", lines, NULL);
    label_update(self->warnings, text);
    gtk_widget_set_visible(GTK_WIDGET(self->warnings), warnings[0] && gives_advice);
}

static GtkWidget *new_row(Document *document, Setting setting)
{
    const SettingInfo *info = setting_info(setting);
    g_autofree char *help =
        g_strjoin(" ", _(info->help),
                  info->applies == APPLIES_POWER_UP ? _("Restarts the run.") : NULL, NULL);
    g_autofree char *subtitle = g_markup_escape_text(help, -1);
    g_autofree char *title = g_markup_escape_text(_(info->label), -1);
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle,
                                     "name", info->key, "focusable", FALSE, NULL);

    GtkWidget *field = trainer_setting_field_new(document, setting);
    GtkWidget *editor = trainer_setting_field_editor(TRAINER_SETTING_FIELD(field));
    gtk_widget_set_tooltip_text(editor, info->key);
    g_autofree char *words = g_strjoin(" ", _(info->label), help, NULL);
    g_autofree char *terms = glossary_explain("", words);
    gtk_widget_set_tooltip_text(GTK_WIDGET(row), terms[0] != '\0' ? g_strchug(terms) : NULL);
    if (GTK_IS_ENTRY(editor))
        g_object_set(editor, "width-chars", 9, "max-width-chars", 9, NULL);
    adw_action_row_add_suffix(row, field);
    return GTK_WIDGET(row);
}

static AdwPreferencesGroup *new_sums(TrainerSetupWindow *self)
{
    AdwPreferencesGroup *group = ADW_PREFERENCES_GROUP(adw_preferences_group_new());
    adw_preferences_group_add(group, trainer_cell_sums_new(document_runner(self->document)));
    return group;
}

static void add_pages(TrainerSetupWindow *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        AdwPreferencesGroup *group =
            g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(pages[i].title), "description",
                         _(pages[i].description), NULL);
        for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
            if (g_str_has_prefix(setting_info(setting)->key, pages[i].group))
                adw_preferences_group_add(group, new_row(self->document, setting));
        }
        GtkWidget *page = adw_preferences_page_new();
        if (g_str_equal(pages[i].group, "cell."))
            adw_preferences_page_add(ADW_PREFERENCES_PAGE(page), new_sums(self));
        adw_preferences_page_add(ADW_PREFERENCES_PAGE(page), group);
        gtk_stack_add_titled(self->pages, page, pages[i].group, _(pages[i].title));
    }
}

static void on_title_changed(TrainerSetupWindow *self)
{
    if (!self->showing_title)
        document_set_title(self->document, gtk_editable_get_text(self->title));
}

static void on_toast(GtkWidget *widget, const char *action, GVariant *text)
{
    g_autofree char *markup = g_markup_escape_text(g_variant_get_string(text, NULL), -1);
    TrainerSetupWindow *self = TRAINER_SETUP_WINDOW(widget);
    toast_replace(self->toasts, adw_toast_new(markup));
}

static void trainer_setup_window_class_init(TrainerSetupWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/setup-window.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, distances);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, explanation);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, warnings);
    gtk_widget_class_bind_template_child(widget_class, TrainerSetupWindow, title);
    gtk_widget_class_bind_template_callback(widget_class, on_title_changed);
    gtk_widget_class_install_action(widget_class, "win.toast", "s", on_toast);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void trainer_setup_window_init(TrainerSetupWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static GtkWidget *first_row_in(GtkWidget *sidebar)
{
    GtkWidget *widget = sidebar;
    while (widget && !GTK_IS_LIST_BOX_ROW(widget))
        widget = gtk_widget_get_first_child(widget);
    return widget;
}

GtkWindow *trainer_setup_window_new(GtkWindow *parent, Document *document)
{
    TrainerSetupWindow *self =
        g_object_new(TRAINER_TYPE_SETUP_WINDOW, "transient-for", parent, NULL);
    self->document = document;
    add_pages(self);
    self->follow_limits =
        widget_find_named(GTK_WIDGET(self), setting_info(SETTING_FOLLOW_LIMITS)->key);
    widget_follow_runner(self, document_runner(document), G_CALLBACK(refresh));
    gtk_window_set_focus(GTK_WINDOW(self), first_row_in(GTK_WIDGET(self->sidebar)));
    return GTK_WINDOW(self);
}

GtkWidget *trainer_setup_window_reveal(TrainerSetupWindow *self, Setting setting)
{
    const char *key = setting_info(setting)->key;
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        if (g_str_has_prefix(key, pages[i].group))
            gtk_stack_set_visible_child_name(self->pages, pages[i].group);
    }
    return widget_find_named(GTK_WIDGET(self), key);
}
