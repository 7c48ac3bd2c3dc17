#include "ui/ladder/ladder-view.h"

#include <glib/gi18n.h>

#include "core/guidance/signal-tags.h"
#include "core/guidance/situation.h"
#include "ui/common/widgets.h"
#include "ui/ladder/controller-bar.h"
#include "ui/ladder/pending-bar.h"
#include "ui/ladder/program-actions.h"
#include "ui/ladder/rung-editor.h"
#include "ui/ladder/tag-list.h"
#include "ui/ladder/why-panel.h"

/* The pages of the drawer have the names of the actions that open them. */
#define PAGE_WHY "why"
#define PAGE_TAGS "tags"
#define PAGE_EDIT "edit-rung"

#define TAGS_WIDTH_PX 290
#define TAGS_BESIDE_FROM_PX 720
#define RUNGS_MIN_HEIGHT_PX 120

struct _TrainerLadderView {
    GtkBox parent_instance;
    Runner *runner;
    GActionMap *actions;
    Preferences *preferences;
    TrainerRoutineView *routine;
    TrainerRungList *list;
    GtkWidget *why;
    GtkWidget *tags;
    GtkWidget *editor;
    const char *page; /* NULL while the drawer is shut */

    GtkWidget *tools;
    GtkDropDown *routines;
    GtkPaned *panes;
    GtkStack *drawer;
    GtkWidget *popover;
};

G_DEFINE_FINAL_TYPE(TrainerLadderView, trainer_ladder_view, GTK_TYPE_BOX)

static void come_to_front(TrainerLadderView *self)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "ladder",
                                       g_variant_new_boolean(TRUE));
}

static bool is_open(TrainerLadderView *self, const char *page)
{
    return g_strcmp0(self->page, page) == 0;
}

/* The tag list is narrow and long, so it stands beside the rungs where there is room. */
static void arrange_drawer(TrainerLadderView *self)
{
    const int width =
        gtk_widget_get_width(gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_STACK));
    const bool beside = is_open(self, PAGE_TAGS) && width >= TAGS_BESIDE_FROM_PX;
    g_object_set(self->panes, "position-set", FALSE, "orientation",
                 beside ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, "resize-end-child",
                 !beside && !is_open(self, PAGE_EDIT), NULL);
    gtk_widget_set_size_request(GTK_WIDGET(self->drawer), beside ? TAGS_WIDTH_PX : -1, -1);
}

static void open_drawer(TrainerLadderView *self, const char *page)
{
    if (page)
        come_to_front(self);
    if (is_open(self, page))
        return;
    self->page = page;
    if (page)
        gtk_stack_set_visible_child_name(self->drawer, page);
    gtk_widget_set_visible(GTK_WIDGET(self->drawer), page != NULL);
    arrange_drawer(self);
    action_set_on(self->actions, PAGE_TAGS, is_open(self, PAGE_TAGS));
    action_set_on(self->actions, PAGE_EDIT, is_open(self, PAGE_EDIT));
    trainer_rung_list_mark(self->list, NULL);
}

static void shut_drawer(TrainerLadderView *self)
{
    if (self->page && gtk_widget_get_focus_child(GTK_WIDGET(self->drawer)))
        gtk_widget_grab_focus(GTK_WIDGET(self->list));
    open_drawer(self, NULL);
}

static bool withholds_why(TrainerLadderView *self)
{
    return runner_withheld(self->runner) & WITHHOLD_WHY;
}

static void ask_about(TrainerLadderView *self, const char *tag_name)
{
    if (withholds_why(self)) {
        widget_toast(self,
                     _("“Why?” is switched off in this exercise. You can still read the rungs."));
        return;
    }
    open_drawer(self, PAGE_WHY);
    trainer_why_panel_ask(TRAINER_WHY_PANEL(self->why), tag_name);
}

/* With nothing chosen, the question is why the axis may not move. */
static void ask_about_stop(TrainerLadderView *self)
{
    const Tag *tag = signal_tag_that_stops(runner_shown(self->runner));
    ask_about(self, tag ? tag->name : NULL);
}

static void ask_about_selection(TrainerLadderView *self)
{
    const bool is_shown = gtk_widget_get_mapped(GTK_WIDGET(self));
    const RungElement *element = is_shown ? trainer_rung_list_selected_element(self->list) : NULL;
    const Tag *tag = trainer_rung_list_selected_tag(self->list);
    if (!element)
        ask_about_stop(self);
    else if (tag)
        ask_about(self, tag->name);
    else
        widget_toast(self, element->operation ? _("This instruction has no tag to ask about.")
                                              : _("This rung does not run until you accept it."));
}

static void ask_about_signal(TrainerLadderView *self, GVariant *name)
{
    Signal signal = 0;
    g_return_if_fail(signal_find(g_variant_get_string(name, NULL), &signal));
    const Tag *tag = signal_tag(runner_shown(self->runner), signal);
    g_autofree char *no_rung =
        g_strdup_printf(_("No rung of the program decides this now. The machine's state: %s"),
                        situation_of(runner_shown(self->runner), false).headline);
    if (tag || withholds_why(self))
        ask_about(self, tag ? tag->name : NULL);
    else
        widget_toast(self, no_rung);
}

static void go_to_running(TrainerLadderView *self, guint routine, guint rung,
                          const RungElement *element)
{
    if (!trainer_routine_view_go_to_running(self->routine, routine, rung, element))
        widget_toast(self, _("That rung still runs, but your pending edits have changed it."));
}

static void on_marked(TrainerLadderView *self, const Operation *operation, gboolean go)
{
    trainer_rung_list_mark(self->list, operation);
    if (operation && go)
        go_to_running(self, operation->routine, operation->rung, operation->element);
}

static void on_rung_chosen(TrainerLadderView *self, guint routine, guint rung)
{
    go_to_running(self, routine, rung, NULL);
}

static void find_tag(TrainerLadderView *self)
{
    const Tag *tag = trainer_rung_list_selected_tag(self->list);
    open_drawer(self, PAGE_TAGS);
    if (tag)
        trainer_tag_list_select(TRAINER_TAG_LIST(self->tags), tag->name);
}

static void start_editing(TrainerLadderView *self)
{
    const guint rung = trainer_rung_list_current_rung(self->list);
    const RungElement *element = trainer_rung_list_selected_element(self->list);
    open_drawer(self, PAGE_EDIT);
    trainer_rung_list_select_element(self->list, rung, element);
    trainer_rung_editor_start_typing(TRAINER_RUNG_EDITOR(self->editor));
}

/* Behind the plots, the key of an open page means "show it". */
static void set_page(TrainerLadderView *self, const char *page, bool on,
                     void (*show)(TrainerLadderView *self))
{
    if (!on && gtk_widget_get_mapped(GTK_WIDGET(self))) {
        shut_drawer(self);
        return;
    }
    action_set_on(self->actions, page, true);
    show(self);
}

static void set_tags(gpointer self, bool on)
{
    set_page(self, PAGE_TAGS, on, find_tag);
}

static void set_editing(gpointer self, bool on)
{
    set_page(self, PAGE_EDIT, on, start_editing);
}

static void on_activated(TrainerLadderView *self)
{
    if (is_open(self, PAGE_EDIT) || !trainer_rung_list_selected_element(self->list))
        start_editing(self);
    else
        ask_about_selection(self);
}

static void on_menu(TrainerLadderView *self, double x, double y)
{
    graphene_point_t at;
    if (!gtk_widget_compute_point(GTK_WIDGET(self->list), GTK_WIDGET(self),
                                  &GRAPHENE_POINT_INIT((float)x, (float)y), &at))
        return;
    gtk_popover_set_pointing_to(GTK_POPOVER(self->popover),
                                &(GdkRectangle){(int)at.x, (int)at.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->popover));
}

static void zoom_in(TrainerLadderView *self)
{
    trainer_rung_list_zoom_by(self->list, 1);
}

static void zoom_out(TrainerLadderView *self)
{
    trainer_rung_list_zoom_by(self->list, -1);
}

static void zoom_to_usual(TrainerLadderView *self)
{
    trainer_rung_list_set_zoom(self->list, 1);
}

static void on_zoomed(TrainerLadderView *self)
{
    preferences_set_number(self->preferences, "ladder-zoom", trainer_rung_list_zoom(self->list));
}

static void refresh(TrainerLadderView *self)
{
    action_set_enabled(self->actions, PAGE_WHY, !withholds_why(self));
    if (withholds_why(self) && is_open(self, PAGE_WHY))
        shut_drawer(self);
}

static void add_actions(TrainerLadderView *self)
{
    g_autoptr(GSimpleAction) of_signal = g_simple_action_new("why-signal", G_VARIANT_TYPE_STRING);
    g_signal_connect_swapped(of_signal, "activate", G_CALLBACK(ask_about_signal), self);
    g_action_map_add_action(self->actions, G_ACTION(of_signal));
    action_add(self->actions, PAGE_WHY, G_CALLBACK(ask_about_selection), self);
    action_add(self->actions, "why-stopped", G_CALLBACK(ask_about_stop), self);
    action_add(self->actions, "find-tag", G_CALLBACK(find_tag), self);
    action_add(self->actions, "type-rung", G_CALLBACK(start_editing), self);
    action_add(self->actions, "shut-drawer", G_CALLBACK(shut_drawer), self);
    action_add(self->actions, "ladder-zoom-in", G_CALLBACK(zoom_in), self);
    action_add(self->actions, "ladder-zoom-out", G_CALLBACK(zoom_out), self);
    action_add(self->actions, "ladder-zoom-usual", G_CALLBACK(zoom_to_usual), self);
    toggle_action_add(self->actions, PAGE_TAGS, false, set_tags, self);
    toggle_action_add(self->actions, PAGE_EDIT, false, set_editing, self);
}

/* Only on the rungs, since a text field has its own use for these keys. */
static void add_editing_keys(TrainerLadderView *self)
{
    static const char *const keys[][2] = {
        {"Insert", "win.rung-add"},      {"Delete", "win.rung-delete"},
        {"<Alt>Up", "win.rung-up"},      {"<Alt>Down", "win.rung-down"},
        {"<Control>z", "win.rung-undo"}, {"<Control><Shift>z|<Control>y", "win.rung-redo"},
    };
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(shortcuts),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys[i][0]),
                             gtk_named_action_new(keys[i][1])));
    gtk_widget_add_controller(GTK_WIDGET(self->list), shortcuts);
}

static void add_rungs(TrainerLadderView *self, Draft *draft)
{
    self->routine = trainer_routine_view_new(self->runner, draft, self->routines);
    self->list = trainer_routine_view_list(self->routine);
    gtk_widget_set_size_request(GTK_WIDGET(self->routine), -1, RUNGS_MIN_HEIGHT_PX);
    gtk_paned_set_start_child(self->panes, GTK_WIDGET(self->routine));
    trainer_rung_list_set_zoom(self->list,
                               preferences_number(self->preferences, "ladder-zoom", 1,
                                                  RUNG_LIST_MIN_ZOOM, RUNG_LIST_MAX_ZOOM));
    g_signal_connect_swapped(self->list, "activated", G_CALLBACK(on_activated), self);
    g_signal_connect_swapped(self->list, "menu", G_CALLBACK(on_menu), self);
    g_signal_connect_swapped(self->list, "zoomed", G_CALLBACK(on_zoomed), self);
    add_editing_keys(self);
}

static void fill_drawer(TrainerLadderView *self, Draft *draft)
{
    self->why = trainer_why_panel_new(self->runner);
    self->tags = trainer_tag_list_new(self->runner);
    self->editor = trainer_rung_editor_new(self->runner, draft, self->routine, self->actions);
    gtk_stack_add_named(self->drawer, self->why, PAGE_WHY);
    gtk_stack_add_named(self->drawer, self->tags, PAGE_TAGS);
    gtk_stack_add_named(self->drawer, self->editor, PAGE_EDIT);
    g_signal_connect_swapped(self->why, "marked", G_CALLBACK(on_marked), self);
    g_signal_connect_swapped(self->tags, "rung-chosen", G_CALLBACK(on_rung_chosen), self);
    g_signal_connect_swapped(self->tags, "why-asked", G_CALLBACK(ask_about), self);
}

static void trainer_ladder_view_class_init(TrainerLadderViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "ladderview");
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ladder-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerLadderView, tools);
    gtk_widget_class_bind_template_child(widget_class, TrainerLadderView, routines);
    gtk_widget_class_bind_template_child(widget_class, TrainerLadderView, panes);
    gtk_widget_class_bind_template_child(widget_class, TrainerLadderView, drawer);
    gtk_widget_class_bind_template_child(widget_class, TrainerLadderView, popover);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "win.shut-drawer", NULL);
}

static void trainer_ladder_view_init(TrainerLadderView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(self->routines)),
                               _("Routine"));
}

TrainerLadderView *trainer_ladder_view_new(GtkWindow *window, Document *document, Draft *draft,
                                           Preferences *preferences)
{
    TrainerLadderView *self = g_object_new(TRAINER_TYPE_LADDER_VIEW, NULL);
    self->runner = document_runner(document);
    self->actions = G_ACTION_MAP(window);
    self->preferences = preferences;
    program_actions_add(window, self->runner, draft);
    add_actions(self);
    action_add(self->actions, "set-edits-aside", G_CALLBACK(draft_set_aside), draft);
    add_rungs(self, draft);
    fill_drawer(self, draft);
    gtk_box_append(GTK_BOX(self), trainer_pending_bar_new(self->runner, draft, self->routine));
    gtk_box_append(GTK_BOX(self), trainer_controller_bar_new(document, draft));
    widget_follow_runner(self, self->runner, G_CALLBACK(refresh));
    return self;
}

GtkWidget *trainer_ladder_view_tools(TrainerLadderView *self)
{
    return self->tools;
}

bool trainer_ladder_view_show_rung(TrainerLadderView *self, guint rung)
{
    if (is_open(self, PAGE_WHY))
        shut_drawer(self);
    return trainer_routine_view_go_to(self->routine, 0, rung);
}
