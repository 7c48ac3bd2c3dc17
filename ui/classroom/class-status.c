#include "ui/classroom/class-status.h"

#include <glib/gi18n.h>

#include "ui/classroom/classroom.h"
#include "ui/common/widgets.h"

#define MAX_PROBLEMS_SHOWN 250

struct _TrainerClassStatus {
    GtkBox parent_instance;
    GtkImage *icon;
    GtkLabel *headline;
    GtkLabel *path;
    GtkLabel *detail;
    GtkLabel *results;
    GtkLabel *send_trouble;
    GtkWidget *try_again;
    GtkWidget *problem_box;
    GtkLabel *problems;
};

G_DEFINE_FINAL_TYPE(TrainerClassStatus, trainer_class_status, GTK_TYPE_BOX)

static void show_if_any(GtkLabel *label, const char *text)
{
    label_update(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static char *describe_contents(const ClassFolder *folder)
{
    return g_strdup_printf(
        _("Lessons: %u · Scenarios: %u · Machines: %u"), class_folder_count(folder, CLASS_LESSON),
        class_folder_count(folder, CLASS_SCENARIO), class_folder_count(folder, CLASS_MACHINE));
}

static void show_reach(TrainerClassStatus *self, const ClassState *state)
{
    static const char *const headlines[] = {
        [REACH_NO_CLASS] = N_("No class folder is chosen"),
        [REACH_ASKING] = N_("Reading the class folder…"),
        [REACH_SILENT] = N_("The class folder does not respond"),
        [REACH_FAILED] = N_("The class folder cannot be reached"),
        [REACH_GOOD] = N_("The class folder is connected"),
    };
    const bool is_lost = state->reach == REACH_SILENT || state->reach == REACH_FAILED;
    const bool is_good = state->reach == REACH_GOOD;
    g_autofree char *path = state->path ? g_filename_display_name(state->path) : NULL;
    g_autofree char *contents = is_good ? describe_contents(state->folder) : NULL;
    label_update(self->headline, _(headlines[state->reach]));
    widget_set_class(self->headline, "setup-warning", is_lost);
    gtk_image_set_from_icon_name(self->icon, is_lost   ? "dialog-warning-symbolic"
                                             : is_good ? "object-select-symbolic"
                                                       : "dialog-information-symbolic");
    /* The cause of a failure names the path too. */
    show_if_any(self->path, state->reach == REACH_FAILED ? NULL : path);
    show_if_any(self->detail, state->reach == REACH_FAILED ? state->read_trouble : contents);
}

static char *describe_results(const ClassState *state)
{
    if (state->waiting > 0)
        return g_strdup_printf(ngettext("%u result is saved on this computer. It will be sent when "
                                        "a class folder can be reached.",
                                        "%u results are saved on this computer. They will be sent "
                                        "when a class folder can be reached.",
                                        state->waiting),
                               state->waiting);
    if (state->reach == REACH_NO_CLASS)
        return g_strdup(_("Your results stay on this computer."));
    return g_strdup(state->reach == REACH_GOOD
                        ? _("Each new result goes to the class folder. No result is waiting.")
                        : _("You can continue to work. New results are saved on this computer, and "
                            "are sent later."));
}

static void show_problems(TrainerClassStatus *self, const GPtrArray *problems)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(problems->len, MAX_PROBLEMS_SHOWN); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", (const char *)problems->pdata[i]);
    if (problems->len > MAX_PROBLEMS_SHOWN)
        g_string_append_printf(g_string_append(text, "\n\n"), _("More problems: %u"),
                               problems->len - MAX_PROBLEMS_SHOWN);
    label_update(self->problems, text->str);
    gtk_widget_set_visible(self->problem_box, problems->len > 0);
}

static void refresh(TrainerClassStatus *self)
{
    const ClassState *state = classroom_state(classroom_get());
    const bool has_failed = state->reach == REACH_FAILED;
    g_autofree char *results = describe_results(state);
    show_reach(self, state);
    label_update(self->results, results);
    show_if_any(self->send_trouble, state->waiting > 0 && !has_failed ? state->send_trouble : NULL);
    gtk_widget_set_visible(self->try_again, has_failed || (state->path && state->waiting > 0));
    show_problems(self, state->folder->problems);
}

static void on_try_again(GtkButton *button)
{
    classroom_refresh(classroom_get());
}

static void trainer_class_status_class_init(TrainerClassStatusClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/class-status.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, icon);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, headline);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, path);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, detail);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, results);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, send_trouble);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, try_again);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, problem_box);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassStatus, problems);
    gtk_widget_class_bind_template_callback(widget_class, on_try_again);
}

static void trainer_class_status_init(TrainerClassStatus *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(classroom_get(), "changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
}
