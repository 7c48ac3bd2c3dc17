#include "core/authoring/manuscript.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/garbled-text.h"
#include "core/base/output-file.h"
#include "core/training/lessons/lesson.h"

#define LINE_BREAK "\u2028"

struct Manuscript {
    Session *session;
    bool is_lesson;
    GQueue earlier_texts; /* the latest first */
    char *field;          /* of the latest edit */
    char *path;
    char *saved_text;
};

static guint count_narration(const Script *script)
{
    guint count = 0;
    for (guint i = 0; i < script->len; i++)
        count += script_step(script, i)->kind == STEP_SAY;
    return count;
}

static bool is_within_limits(const Session *session, GError **error)
{
    if (strlen(session->source->text) > MANUSCRIPT_MAX_MB * MEGABYTE)
        return error_fail(error, _("A file in the editor can have at most %d MB"),
                          MANUSCRIPT_MAX_MB);
    if (script_end_ms(session->script) > (int64_t)MANUSCRIPT_MAX_SCRIPT_S * 1000)
        return error_fail(error, _("A script in the editor can last at most %d seconds"),
                          MANUSCRIPT_MAX_SCRIPT_S);
    return count_narration(session->script) <= MANUSCRIPT_MAX_NARRATION ||
           error_fail(error, _("A scenario in the editor can have at most %d lines of narration"),
                      MANUSCRIPT_MAX_NARRATION);
}

/* Every line has its line end, so that lines can be moved about. */
static char *with_last_line_end(const char *text)
{
    return g_strconcat(text, text[0] == '\0' || g_str_has_suffix(text, "\n") ? "" : "\n", NULL);
}

static Session *parse(const char *text, const char *name, GError **error)
{
    g_autofree char *whole = with_last_line_end(text);
    g_autoptr(Session) session = session_parse(whole, name, error);
    return session && is_within_limits(session, error) ? g_steal_pointer(&session) : NULL;
}

static Manuscript *manuscript_of(Session *session)
{
    if (!session)
        return NULL;
    Manuscript *manuscript = g_new(Manuscript, 1);
    *manuscript = (Manuscript){session, session_is_lesson(session), G_QUEUE_INIT};
    return manuscript;
}

Manuscript *manuscript_new(const char *text, GError **error)
{
    return manuscript_of(parse(text, _("The new text"), error));
}

static void note_saved(Manuscript *manuscript, const char *path)
{
    char *absolute = g_canonicalize_filename(path, NULL);
    g_free(manuscript->path);
    g_free(manuscript->saved_text);
    manuscript_end_field(manuscript);
    manuscript->path = absolute;
    manuscript->saved_text = g_strdup(manuscript_text(manuscript));
}

Manuscript *manuscript_load(const char *path, GError **error)
{
    g_autofree char *text = text_read(path, SESSION_MAX_BYTES, error);
    g_autofree char *name = text_display_name(path);
    Manuscript *manuscript = text ? manuscript_of(parse(text, name, error)) : NULL;
    if (manuscript)
        note_saved(manuscript, path);
    return manuscript;
}

Manuscript *manuscript_restore(const char *text, const char *path, const char *saved_text,
                               GError **error)
{
    Manuscript *manuscript = manuscript_of(parse(text, _("The recovery copy"), error));
    if (manuscript && path) {
        manuscript->path = g_strdup(path);
        manuscript->saved_text = g_strdup(saved_text);
    }
    return manuscript;
}

void manuscript_free(Manuscript *manuscript)
{
    session_free(manuscript->session);
    g_queue_clear_full(&manuscript->earlier_texts, g_free);
    g_free(manuscript->field);
    g_free(manuscript->path);
    g_free(manuscript->saved_text);
    g_free(manuscript);
}

const char *manuscript_text(const Manuscript *manuscript)
{
    return manuscript->session->source->text;
}

const Session *manuscript_session(const Manuscript *manuscript)
{
    return manuscript->session;
}

bool manuscript_is_lesson(const Manuscript *manuscript)
{
    return manuscript->is_lesson;
}

static void take_session(Manuscript *manuscript, Session *session, const char *field)
{
    session_free(manuscript->session);
    manuscript->session = session;
    g_free(manuscript->field);
    manuscript->field = g_strdup(field);
}

bool manuscript_replace(Manuscript *manuscript, const char *text, const char *field, GError **error)
{
    if (g_str_equal(text, manuscript_text(manuscript)))
        return true;
    Session *session = parse(text, _("The new text"), error);
    if (!session)
        return false;
    if (!field || g_strcmp0(field, manuscript->field) != 0)
        g_queue_push_head(&manuscript->earlier_texts, g_strdup(manuscript_text(manuscript)));
    if (manuscript->earlier_texts.length > MANUSCRIPT_MAX_UNDO)
        g_free(g_queue_pop_tail(&manuscript->earlier_texts));
    take_session(manuscript, session, field);
    return true;
}

void manuscript_end_field(Manuscript *manuscript)
{
    g_clear_pointer(&manuscript->field, g_free);
}

bool manuscript_can_undo(const Manuscript *manuscript)
{
    return manuscript->earlier_texts.length > 0;
}

void manuscript_undo(Manuscript *manuscript)
{
    g_autofree char *text = g_queue_pop_head(&manuscript->earlier_texts);
    if (text)
        take_session(manuscript, session_parse(text, "", NULL), NULL);
}

char *manuscript_words(const Manuscript *manuscript, const char *full_key)
{
    const IniEntry *entry = ini_find(manuscript->session->source, full_key);
    return manuscript_words_of_value(entry ? entry->value : "");
}

bool manuscript_set_words(Manuscript *manuscript, const char *full_key, const char *words,
                          GError **error)
{
    g_autofree char *value = manuscript_value_of_words(words);
    const IniEntry *entry = ini_find(manuscript->session->source, full_key);
    if (g_str_equal(value, entry ? entry->value : ""))
        return true;
    /* Only the keys of [session] hold sentences. After any other value, a comment stays. */
    const IniEdit edit = {full_key, value, g_str_has_prefix(full_key, "session.")};
    g_autofree char *text = ini_rewrite(manuscript->session->source, &edit, 1);
    return manuscript_replace(manuscript, text, full_key, error);
}

const char *manuscript_path(const Manuscript *manuscript)
{
    return manuscript->path;
}

const char *manuscript_saved_text(const Manuscript *manuscript)
{
    return manuscript->saved_text;
}

bool manuscript_is_modified(const Manuscript *manuscript)
{
    return g_strcmp0(manuscript_text(manuscript), manuscript->saved_text) != 0;
}

bool manuscript_file_has_changed(const Manuscript *manuscript, const char *path)
{
    if (!output_paths_collide(path, manuscript->path) || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autofree char *text = text_read(path, SESSION_MAX_BYTES, NULL);
    g_autofree char *whole = text ? with_last_line_end(text) : NULL;
    return g_strcmp0(whole, manuscript->saved_text) != 0;
}

bool manuscript_save(Manuscript *manuscript, const char *path, GError **error)
{
    const char *text = manuscript_text(manuscript);
    if (!garbled_text_check_saving(text, path, error) ||
        !output_file_write(path, text, strlen(text), error))
        return false;
    note_saved(manuscript, path);
    return true;
}

char *manuscript_value_of_words(const char *words)
{
    g_autofree char *trimmed = text_trim(g_utf8_make_valid(words, -1));
    GString *value = g_string_new(trimmed);
    g_string_replace(value, "\r\n", LINE_BREAK, 0);
    g_string_replace(value, "\r", LINE_BREAK, 0);
    g_string_replace(value, "\n", LINE_BREAK, 0);
    return g_string_free(value, FALSE);
}

char *manuscript_words_of_value(const char *value)
{
    GString *words = g_string_new(value);
    g_string_replace(words, LINE_BREAK, "\n", 0);
    return g_string_free(words, FALSE);
}

TextSpan manuscript_line_of(const Manuscript *manuscript, const IniEntry *entry)
{
    size_t from = entry->line_end;
    while (from > 0 && manuscript_text(manuscript)[from - 1] != '\n')
        from--;
    return (TextSpan){from, entry->line_end + 1};
}

void text_span_replace(GString *text, TextSpan span, const char *with)
{
    g_string_erase(text, (gssize)span.from, (gssize)(span.to - span.from));
    g_string_insert(text, (gssize)span.from, with);
}
