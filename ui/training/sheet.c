#include "ui/training/sheet.h"

#include <glib/gi18n.h>

#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/score.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/sessions/saving.h"
#include "ui/training/coach.h"

#define SESSION_KEY "session"

#define RULES_KEY "rules"
#define RULES_MOST_PX 380

/* So that no text in a file can push the machine out of the window. */
#define MAX_SPOKEN_LINES 12

#define TRAINER_TYPE_SHEET (trainer_sheet_get_type())
G_DECLARE_FINAL_TYPE(TrainerSheet, trainer_sheet, TRAINER, SHEET, AdwWindow)

struct _TrainerSheet {
    AdwWindow parent_instance;
    AdwHeaderBar *header;
    AdwToastOverlay *toasts;
};

G_DEFINE_FINAL_TYPE(TrainerSheet, trainer_sheet, ADW_TYPE_WINDOW)

static void trainer_sheet_class_init(TrainerSheetClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/sheet.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerSheet, header);
    gtk_widget_class_bind_template_child(widget_class, TrainerSheet, toasts);
}

static void trainer_sheet_init(TrainerSheet *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    window_close_on_escape(GTK_WINDOW(self));
}

GtkWindow *sheet_new(gpointer parent, const char *title, int width, int height, GtkWidget *content)
{
    TrainerSheet *self = g_object_new(TRAINER_TYPE_SHEET, "title", title, "transient-for", parent,
                                      "default-width", width, "default-height", height, NULL);
    adw_toast_overlay_set_child(self->toasts, content);
    widget_set_accessible_name(self, title);
    return GTK_WINDOW(self);
}

AdwHeaderBar *sheet_header(GtkWindow *sheet)
{
    return TRAINER_SHEET(sheet)->header;
}

TrainerWindow *sheet_main_window(gpointer widget)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
    while (!TRAINER_IS_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    return TRAINER_WINDOW(window);
}

void sheet_report_export(GtkWindow *sheet, const char *path, const GError *error)
{
    if (error) {
        dialog_show_message(sheet, _("Could Not Export"), error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *markup = g_markup_printf_escaped(_("Saved %s"), name);
    adw_toast_overlay_add_toast(TRAINER_SHEET(sheet)->toasts, adw_toast_new(markup));
}

static void open_now(TrainerWindow *window, gpointer holder)
{
    document_open(trainer_window_document(window), g_steal_pointer((Session **)holder), NULL);
}

static void free_holder(gpointer holder)
{
    g_clear_pointer((Session **)holder, session_free);
    g_free(holder);
}

static void open_once_saved(TrainerWindow *window, Session *session)
{
    saving_confirm_leaving_work(window, open_now, g_memdup2(&session, sizeof session), free_holder);
}

static void on_end_answer(GObject *dialog, const char *answer, TrainerWindow *window)
{
    g_autoptr(Session) session = g_object_steal_data(dialog, SESSION_KEY);
    if (session && g_str_equal(answer, "discard"))
        open_once_saved(window, g_steal_pointer(&session));
}

static void ask_to_end_exercise(TrainerWindow *window, Session *session)
{
    const LossQuestion question = {
        _("End This Exercise?"),
        _("You have not finished the exercise that is open. If you end it now, you cannot go on "
          "with it later. You can only start it again."),
        _("_Continue It"), _("_End It")};
    GtkWidget *dialog = dialog_ask_about_loss(window, question);
    g_object_set_data_full(G_OBJECT(dialog), SESSION_KEY, session, (GDestroyNotify)session_free);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_end_answer), window, 0);
}

void sheet_open_session(gpointer widget, Session *session)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
    while (!TRAINER_IS_WINDOW(window)) {
        GtkWindow *sheet = window;
        window = gtk_window_get_transient_for(sheet);
        /* The click keeps this sheet alive for longer than the one that it points to. */
        gtk_window_set_transient_for(sheet, NULL);
        gtk_window_destroy(sheet);
    }
    if (coach_has_begun_exercise(TRAINER_WINDOW(window)))
        ask_to_end_exercise(TRAINER_WINDOW(window), session);
    else
        open_once_saved(TRAINER_WINDOW(window), session);
}

GtkBox *widget_box_new(GtkOrientation orientation, int spacing, const char *css_class)
{
    GtkWidget *box = gtk_box_new(orientation, spacing);
    if (css_class)
        gtk_widget_add_css_class(box, css_class);
    return GTK_BOX(box);
}

void box_add(GtkBox *box, gpointer child)
{
    gtk_box_append(box, child);
}

GtkWidget *scrolled_new(gpointer child)
{
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "hexpand",
                        TRUE, "child", child, NULL);
}

GtkWidget *button_new(const char *label, GCallback clicked, gpointer data)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", label, "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_accessible_name(button, label);
    if (clicked)
        g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

void button_update(GtkWidget *button, const char *label)
{
    if (g_strcmp0(gtk_button_get_label(GTK_BUTTON(button)), label) == 0)
        return;
    gtk_button_set_label(GTK_BUTTON(button), label);
    widget_set_accessible_name(button, label);
}

GtkLabel *spoken_label_new(const char *css_class)
{
    GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "hexpand", TRUE, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "lines",
                                   MAX_SPOKEN_LINES, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    widget_set_class(label, css_class, true);
    return label;
}

void rules_button_set_kind(GtkWidget *button, LessonKind kind, bool on_cell)
{
    g_autofree char *rules = score_rules(kind, on_cell);
    label_update(g_object_get_data(G_OBJECT(button), RULES_KEY), rules);
}

GtkWidget *rules_button_new(LessonKind kind, bool on_cell)
{
    GtkLabel *text = wrapping_label_new("", "rules");
    g_object_set(text, "width-chars", 50, "max-width-chars", 50, NULL);
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", text, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "vscrollbar-policy", GTK_POLICY_ALWAYS, "overlay-scrolling", FALSE,
                     "propagate-natural-height", TRUE, "max-content-height", RULES_MOST_PX, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Scoring"), "valign", GTK_ALIGN_CENTER,
                     "popover", g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL), NULL);
    g_object_set_data(G_OBJECT(button), RULES_KEY, text);
    widget_set_accessible_name(button, _("Scoring"));
    widget_set_accessible_name(gtk_widget_get_first_child(button), _("Scoring"));
    rules_button_set_kind(button, kind, on_cell);
    return button;
}

static void on_row_activated(GtkListBox *list, GObject *row)
{
    Session *session = g_object_steal_data(row, SESSION_KEY);
    if (session)
        sheet_open_session(list, session);
}

GtkListBox *session_list_new(const char *accessible_name)
{
    GtkListBox *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                                    "valign", GTK_ALIGN_START, NULL);
    widget_set_class(list, "boxed-list", true);
    widget_set_accessible_name(list, accessible_name);
    g_signal_connect(list, "row-activated", G_CALLBACK(on_row_activated), NULL);
    return list;
}

GtkWidget *session_list_add(GtkListBox *list, const char *title, Session *session, GtkLabel *status)
{
    const char *summary = catalogue_text(session, "session.summary");
    GtkBox *words = widget_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
    gtk_widget_set_hexpand(GTK_WIDGET(words), TRUE);
    box_add(words, wrapping_label_new(title, "summary"));
    if (summary[0] != '\0')
        box_add(words, wrapping_label_new(summary, "aside"));
    else
        g_object_set(words, "margin-top", 6, "margin-bottom", 6, NULL);

    GtkBox *line = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 10, NULL);
    box_add(line, words);
    if (status)
        box_add(line, status);
    box_add(line, g_object_new(GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic", "accessible-role",
                               GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));

    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", line, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, summary, -1);
    g_object_set_data_full(G_OBJECT(row), SESSION_KEY, session, (GDestroyNotify)session_free);
    gtk_list_box_append(list, row);
    return row;
}

bool session_row_show_best(GtkWidget *row, GtkLabel *status, const char *title, const Attempt *best)
{
    const bool passed = best && best->outcome == OUTCOME_PASSED;
    g_autofree char *text = passed ? g_strdup_printf(_("Passed: %d"), best->score)
                                   : g_strdup(best ? outcome_label(best->outcome) : "");
    g_autofree char *name = g_strjoin(best ? ", " : "", title, text, NULL);
    label_update(status, text);
    widget_set_class(status, "good", passed);
    widget_set_accessible_name(row, name);
    return passed;
}
