#include "ui/authoring/manuscript-files.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/output-file.h"
#include "ui/authoring/form-parts.h"
#include "ui/classroom/classroom.h"
#include "ui/common/dialogs.h"
#include "ui/sessions/recent-files.h"

#define REQUEST_KEY "manuscript-request"

/* Only one can wait, since the dialogs are modal. */
static ManuscriptRequest *keep(ManuscriptRequest request)
{
    ManuscriptRequest *kept = g_memdup2(&request, sizeof request);
    g_object_set_data_full(G_OBJECT(request.editor), REQUEST_KEY, kept, g_free);
    return kept;
}

/* Without a title, its results would have one name from the class folder, and another from Open. */
static bool give_lesson_a_title(Manuscript *manuscript, const char *path)
{
    g_autofree char *file = g_filename_display_basename(path);
    if (g_str_has_suffix(file, SESSION_SUFFIX))
        *strrchr(file, '.') = '\0';
    if (!manuscript_is_lesson(manuscript) || manuscript_session(manuscript)->title[0] != '\0')
        return false;
    manuscript_end_field(manuscript);
    manuscript_set_words(manuscript, "session.title", file, NULL);
    return manuscript_session(manuscript)->title[0] != '\0';
}

static void write_to(ManuscriptRequest request, const char *chosen_path)
{
    TrainerWindow *window = TRAINER_WINDOW(gtk_window_get_transient_for(request.editor));
    Document *document = trainer_window_document(window);
    g_autofree char *path = g_strdup(chosen_path);
    g_autoptr(GError) error = NULL;
    const bool got_title = give_lesson_a_title(request.manuscript, path);
    /* The window may have this file open, and will itself notice that it has changed. */
    output_file_protect(document, NULL);
    const bool saved = manuscript_save(request.manuscript, path, &error);
    output_file_protect(document, document_path(document));
    if (!saved && got_title)
        manuscript_undo(request.manuscript);
    if (!saved) {
        dialog_show_message(request.editor, _("Could Not Save"), error->message);
        return;
    }
    recent_files_add(window, path);
    request.done(request.editor);
}

static void on_chosen(const char *path, gpointer request)
{
    if (path)
        write_to(*(ManuscriptRequest *)request, path);
}

static void choose(GtkWindow *editor, const char *title, const char *name, const char *near_path,
                   FileChosen *chosen, gpointer data)
{
    dialog_choose_file(editor,
                       &(FileRequest){title, name, _("Scenarios and lessons"), "slps", near_path},
                       chosen, data);
}

void manuscript_files_choose_to_open(GtkWindow *editor,
                                     void (*chosen)(const char *path, gpointer editor))
{
    TrainerWindow *window = TRAINER_WINDOW(gtk_window_get_transient_for(editor));
    choose(editor, _("Open a Scenario or Lesson"), NULL,
           document_path(trainer_window_document(window)), chosen, editor);
}

void manuscript_files_save_as(ManuscriptRequest request)
{
    const bool is_lesson = manuscript_is_lesson(request.manuscript);
    const char *path = manuscript_path(request.manuscript);
    const char *title = manuscript_session(request.manuscript)->title;
    const char *usual = is_lesson ? _("lesson") : _("scenario");
    g_autofree char *name = path ? g_filename_display_basename(path)
                                 : file_name_from_title(title[0] ? title : usual, SESSION_SUFFIX);
    const ClassState *class = classroom_state(classroom_get());
    g_autofree char *in_class =
        class->reach == REACH_GOOD ? g_build_filename(class->path, name, NULL) : NULL;
    choose(request.editor, is_lesson ? _("Save Lesson") : _("Save Scenario"), name,
           path ? path : in_class, on_chosen, keep(request));
}

static void on_answer(ManuscriptRequest *kept, const char *answer)
{
    const ManuscriptRequest request = *kept;
    if (g_str_equal(answer, "save"))
        manuscript_files_save(request);
    else if (g_str_equal(answer, "copy"))
        manuscript_files_save_as(request);
    else if (g_str_equal(answer, "overwrite"))
        write_to(request, manuscript_path(request.manuscript));
    else if (g_str_equal(answer, "discard"))
        request.done(request.editor);
}

static void ask(ManuscriptRequest request, const char *heading, const char *body, Response losing,
                Response keeping)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(request.editor, heading, body));
    adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    form_add_responses(dialog, losing, keeping);
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_data(dialog, "response", G_CALLBACK(on_answer),
                          g_memdup2(&request, sizeof request),
                          (GClosureNotify)(void (*)(void))g_free, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

void manuscript_files_save(ManuscriptRequest request)
{
    const char *path = manuscript_path(request.manuscript);
    if (!path)
        manuscript_files_save_as(request);
    else if (!manuscript_file_has_changed(request.manuscript, path))
        write_to(request, path);
    else
        ask(request, _("The File Has Changed"),
            _("Another person or program has changed this file since you opened it. If you "
              "overwrite it, those changes will be lost."),
            (Response){"overwrite", _("_Overwrite")}, (Response){"copy", _("_Save a Copy…")});
}

void manuscript_files_confirm_discard(ManuscriptRequest request)
{
    if (!request.manuscript || !manuscript_is_modified(request.manuscript))
        request.done(request.editor);
    else
        ask(request,
            manuscript_is_lesson(request.manuscript) ? _("Save the Lesson?")
                                                     : _("Save the Scenario?"),
            _("Your work in the editor will be lost unless you save it."),
            (Response){"discard", _("_Discard")}, (Response){"save", _("_Save")});
}
