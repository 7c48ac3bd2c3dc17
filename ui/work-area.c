#include "ui/work-area.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"
#include "ui/common/width-first.h"
#include "ui/ladder/ladder-view.h"
#include "ui/scope/scope.h"
#include "ui/status/stop-strip.h"

#define RUNG_PREFIX "rung-"

/* The cell's drawing takes all the height that this leaves. */
#define CELL_PLOTS_SHARE 0.5
#define CELL_PLOTS_MOST_PX 440

struct _TrainerWorkArea {
    GtkBox parent_instance;
    Runner *runner;
    Draft *draft;
    GActionMap *actions;
    GtkPaned *panes;
    TrainerLadderView *ladder;
    GtkWidget *ladder_page;
    TrainerScope *scope;
    bool shows_ladder;
    bool had_set_aside;
    GtkWidget *pointed_at; /* weak */

    GtkToggleButton *plots_button;
    GtkToggleButton *ladder_button;
    GtkWidget *badge;
    GtkBox *tools;
    GtkStack *pages;
    GtkBox *plots;
};

G_DEFINE_FINAL_TYPE(TrainerWorkArea, trainer_work_area, GTK_TYPE_BOX)

static bool is_in(GtkWidget *widget, gpointer ancestor)
{
    return widget && (widget == ancestor || gtk_widget_is_ancestor(widget, ancestor));
}

static bool is_of_ladder(TrainerWorkArea *self, GtkWidget *widget)
{
    return is_in(widget, self->ladder) || is_in(widget, trainer_ladder_view_tools(self->ladder));
}

static void ring_buttons(TrainerWorkArea *self)
{
    widget_set_class(self->plots_button, "spotlight",
                     self->shows_ladder && is_in(self->pointed_at, self->plots));
    widget_set_class(self->ladder_button, "spotlight",
                     !self->shows_ladder && is_of_ladder(self, self->pointed_at));
}

static int least_machine_height_px(TrainerWorkArea *self, Preset preset)
{
    /* After a contact, its strip needs the room. */
    const bool has_contact = run_sim(runner_run(self->runner))->cell.person.harmed;
    if (preset == PRESET_ROTARY)
        return 165;
    if (!self->shows_ladder || has_contact)
        return 130;
    return preset == PRESET_CELL ? 190 : 150;
}

/* A lift is tall, so it stands beside the work area. The ladder takes all the room that the machine
 * does not need. */
static void arrange_panes(TrainerWorkArea *self)
{
    const Preset preset = settings_preset(&runner_shown(self->runner)->settings);
    const GtkOrientation orientation =
        preset == PRESET_VERTICAL ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
    if (orientation != gtk_orientable_get_orientation(GTK_ORIENTABLE(self->panes)))
        g_object_set(self->panes, "orientation", orientation, "position-set", FALSE, NULL);
    gtk_paned_set_resize_start_child(self->panes, preset != PRESET_VERTICAL && !self->shows_ladder);
    const bool favours_machine = preset == PRESET_CELL && !self->shows_ladder;
    const double share_px = CELL_PLOTS_SHARE * gtk_widget_get_height(GTK_WIDGET(self->panes));
    gtk_paned_set_resize_end_child(self->panes, !favours_machine);
    gtk_widget_set_size_request(GTK_WIDGET(self), -1,
                                favours_machine ? (int)MIN(share_px, CELL_PLOTS_MOST_PX) : -1);
    gtk_widget_set_size_request(gtk_paned_get_start_child(self->panes), 250,
                                least_machine_height_px(self, preset));
}

/* The plots and the ladder have the same keys for their zoom. */
static void share_zoom_keys(TrainerWorkArea *self)
{
    static const char *const zooms[][2] = {{"zoom-in", "ladder-zoom-in"},
                                           {"zoom-out", "ladder-zoom-out"},
                                           {"zoom-all", "ladder-zoom-usual"}};
    for (size_t i = 0; i < G_N_ELEMENTS(zooms); i++) {
        action_set_enabled(self->actions, zooms[i][0], !self->shows_ladder);
        action_set_enabled(self->actions, zooms[i][1], self->shows_ladder);
    }
}

/* The Ladder view itself says when its program is a changed one. */
static void show_badge(TrainerWorkArea *self)
{
    const bool is_pending = draft_has_set_aside(self->draft) || draft_is_pending(self->draft);
    const bool is_built_in = draft_base(self->draft) == draft_built_in(self->draft);
    label_update(GTK_LABEL(self->badge), is_pending ? _("pending") : _("changed"));
    gtk_widget_set_visible(self->badge, is_pending || (!is_built_in && !self->shows_ladder));
}

static void show_ladder(gpointer data, bool on)
{
    TrainerWorkArea *self = data;
    self->shows_ladder = on;
    gtk_stack_set_visible_child(self->pages, on ? self->ladder_page : GTK_WIDGET(self->plots));
    gtk_widget_set_visible(trainer_ladder_view_tools(self->ladder), on);
    gtk_toggle_button_set_active(on ? self->ladder_button : self->plots_button, TRUE);
    show_badge(self);
    share_zoom_keys(self);
    arrange_panes(self);
    ring_buttons(self);
}

static void fill_middle(gpointer data, bool on)
{
    gtk_widget_set_visible(gtk_paned_get_start_child(TRAINER_WORK_AREA(data)->panes), !on);
}

static void change(TrainerWorkArea *self, const char *action, bool on)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), action,
                                       g_variant_new_boolean(on));
}

static void on_toggled(TrainerWorkArea *self)
{
    const bool on = gtk_toggle_button_get_active(self->ladder_button);
    if (on != self->shows_ladder)
        change(self, "ladder", on);
}

static void on_draft_changed(TrainerWorkArea *self)
{
    const bool has_set_aside = draft_has_set_aside(self->draft);
    show_badge(self);
    if (has_set_aside && !self->had_set_aside)
        widget_toast(self, _("Your edits to the program are not in use now. The Ladder view can "
                             "bring them back."));
    self->had_set_aside = has_set_aside;
}

static void trainer_work_area_finalize(GObject *object)
{
    g_clear_weak_pointer(&TRAINER_WORK_AREA(object)->pointed_at);
    g_clear_object(&TRAINER_WORK_AREA(object)->draft);
    G_OBJECT_CLASS(trainer_work_area_parent_class)->finalize(object);
}

static void trainer_work_area_class_init(TrainerWorkAreaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = trainer_work_area_finalize;
    gtk_widget_class_set_css_name(widget_class, "workarea");
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/work-area.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, plots_button);
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, ladder_button);
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, badge);
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, tools);
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, pages);
    gtk_widget_class_bind_template_child(widget_class, TrainerWorkArea, plots);
    gtk_widget_class_bind_template_callback(widget_class, on_toggled);
}

static void trainer_work_area_init(TrainerWorkArea *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

TrainerWorkArea *trainer_work_area_new(GtkWindow *window, GtkPaned *panes, Document *document,
                                       Preferences *preferences)
{
    TrainerWorkArea *self = g_object_new(TRAINER_TYPE_WORK_AREA, NULL);
    self->runner = document_runner(document);
    self->draft = draft_new(self->runner);
    self->actions = G_ACTION_MAP(window);
    self->panes = panes;
    toggle_action_add(window, "ladder", false, show_ladder, self);
    toggle_action_add(window, "fill-middle", false, fill_middle, self);

    gtk_box_append(self->plots,
                   g_object_new(ADW_TYPE_BIN, "child", trainer_stop_strip_new(self->runner),
                                "css-classes", (const char *[]){"panel-stopping", NULL}, NULL));
    self->scope = TRAINER_SCOPE(trainer_scope_new(self->runner, self->actions, preferences));
    gtk_box_append(self->plots, GTK_WIDGET(self->scope));
    self->ladder = trainer_ladder_view_new(window, document, self->draft, preferences);
    self->ladder_page = width_first_bin_new(GTK_WIDGET(self->ladder));
    gtk_stack_add_child(self->pages, self->ladder_page);
    gtk_box_append(self->tools, trainer_ladder_view_tools(self->ladder));
    gtk_paned_set_end_child(panes, GTK_WIDGET(self));

    show_ladder(self, false);
    g_signal_connect_object(self->draft, "changed", G_CALLBACK(on_draft_changed), self,
                            G_CONNECT_SWAPPED);
    widget_follow_runner(self, self->runner, G_CALLBACK(arrange_panes));
    return self;
}

void trainer_work_area_set_panels(TrainerWorkArea *self, Panels shown)
{
    if (self->shows_ladder && shown & PANEL_PLOTS && !(shown & PANEL_LADDER))
        change(self, "ladder", false);
    /* Its button is in the row of the ladder, so nothing could bring the machine back. */
    if (!(shown & PANEL_LADDER))
        change(self, "fill-middle", false);
    trainer_scope_set_brief(self->scope, shown & PANEL_PLOTS && !(shown & PANEL_LANES));
}

bool trainer_work_area_show_rung(TrainerWorkArea *self, const char *name)
{
    guint64 rung = 0;
    return name && g_str_has_prefix(name, RUNG_PREFIX) &&
           g_ascii_string_to_unsigned(name + strlen(RUNG_PREFIX), 10, 0, LISTING_MAX_RUNGS, &rung,
                                      NULL) &&
           trainer_ladder_view_show_rung(self->ladder, (guint)rung);
}

void trainer_work_area_uncover(TrainerWorkArea *self, GtkWidget *control)
{
    if (is_of_ladder(self, control) || is_in(control, self->plots))
        change(self, "ladder", is_of_ladder(self, control));
    else if (is_in(control, gtk_paned_get_start_child(self->panes)))
        change(self, "fill-middle", false);
}

void trainer_work_area_point_at(TrainerWorkArea *self, GtkWidget *control)
{
    g_set_weak_pointer(&self->pointed_at, control);
    ring_buttons(self);
}
