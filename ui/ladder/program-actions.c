#include "ui/ladder/program-actions.h"

#include <glib/gi18n.h>

#include "core/base/output-file.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/ladder/program-text.h"

#define DRAFT_KEY "draft"

static Draft *draft_of(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), DRAFT_KEY);
}

void program_actions_load(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = text_read(path, LISTING_MAX_BYTES, &error);
    g_autofree char *name = text_display_name(path);
    ProgramPlace place;
    Listing *listing = text ? listing_parse(text, &place, &error) : NULL;
    if (text && !listing)
        g_prefix_error(&error, _("%s, line %u, column %u: "), name, place.line, place.column);
    if (!listing) {
        dialog_show_message(window, _("Could Not Load the Rungs"), error->message);
        return;
    }
    draft_replace(draft_of(window), listing);
    if (!draft_is_pending(draft_of(window)))
        widget_toast(window, _("The file has the same program as the controller."));
}

bool program_actions_save(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = listing_format(draft_listing(draft_of(window)));
    if (!output_file_write(path, text, strlen(text), &error)) {
        dialog_show_message(window, _("Could Not Save"), error->message);
        return false;
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *message = g_strdup_printf(
        draft_is_pending(draft_of(window)) ? _("Saved %s, with the pending edits") : _("Saved %s"),
        name);
    widget_toast(window, message);
    return true;
}

static void on_file_to_load(const char *path, gpointer window)
{
    if (path)
        program_actions_load(window, path);
}

static void on_file_to_save(const char *path, gpointer window)
{
    if (path)
        program_actions_save(window, path);
}

static void load(GtkWindow *window)
{
    const FileRequest request = {_("Load Rung Text"), NULL, _("Rung text"), "rungs txt"};
    dialog_choose_file(window, &request, on_file_to_load, window);
}

static void save(GtkWindow *window)
{
    const FileRequest request = {_("Save as Rung Text"), "program" SAFETY_PROGRAM_SUFFIX,
                                 _("Rung text"), "rungs"};
    dialog_choose_file(window, &request, on_file_to_save, window);
}

static void edit_text(GtkWindow *window)
{
    trainer_program_text_open(window, draft_of(window));
}

static void go_back_to_built_in(GtkWindow *window)
{
    draft_replace(draft_of(window), listing_copy(draft_built_in(draft_of(window))->listing));
}

static void enable_actions(GtkWindow *window)
{
    Draft *draft = draft_of(window);
    const bool is_open = !draft_why_barred(draft);
    action_set_enabled(window, "program-load", is_open);
    action_set_enabled(window, "program-text", is_open);
    action_set_enabled(window, "program-built-in",
                       is_open && draft_listing(draft) != draft_built_in(draft)->listing);
}

static void on_close_answer(GtkWindow *window, const char *answer)
{
    Draft *draft = draft_of(window);
    if (!g_str_equal(answer, "discard")) {
        g_action_group_change_action_state(G_ACTION_GROUP(window), "ladder",
                                           g_variant_new_boolean(TRUE));
        return;
    }
    draft_discard(draft);
    while (draft_has_set_aside(draft))
        draft_drop_set_aside(draft);
    gtk_window_close(window);
}

static gboolean on_close_request(GtkWindow *window)
{
    if (!draft_is_pending(draft_of(window)) && !draft_has_set_aside(draft_of(window)))
        return GDK_EVENT_PROPAGATE;
    const LossQuestion question = {
        _("Discard the Pending Edits?"),
        _("The program has edits that you have not accepted. To keep them, "
          "accept them and save the session, or save them as rung text."),
        _("_Show the Edits"), _("_Discard")};
    g_signal_connect_object(dialog_ask_about_loss(window, question), "response",
                            G_CALLBACK(on_close_answer), window, G_CONNECT_SWAPPED);
    return GDK_EVENT_STOP;
}

void program_actions_add(GtkWindow *window, Runner *runner, Draft *draft)
{
    g_object_set_data_full(G_OBJECT(window), DRAFT_KEY, g_object_ref(draft), g_object_unref);
    action_add(window, "program-load", G_CALLBACK(load), window);
    action_add(window, "program-save", G_CALLBACK(save), window);
    action_add(window, "program-text", G_CALLBACK(edit_text), window);
    action_add(window, "program-built-in", G_CALLBACK(go_back_to_built_in), window);
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect_object(draft, "changed", G_CALLBACK(enable_actions), window,
                            G_CONNECT_SWAPPED);
    widget_follow_runner(window, runner, G_CALLBACK(enable_actions));
}
