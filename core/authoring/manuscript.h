/* A scenario or lesson that is being written. It is the text of its file, and each edit replaces
 * only the lines that it is about. So comments, and keys that no editor shows, stay as they are. */
#pragma once

#include "core/session/session.h"

#define MANUSCRIPT_MAX_MB 1
#define MANUSCRIPT_MAX_SCRIPT_S 3600
#define MANUSCRIPT_MAX_NARRATION 500
#define MANUSCRIPT_MAX_UNDO 100

typedef struct Manuscript Manuscript;

/* A new manuscript counts as modified until it is saved. */
Manuscript *manuscript_new(const char *text, GError **error);
Manuscript *manuscript_load(const char *path, GError **error);

/* One that was being written earlier, from its manuscript_text(), manuscript_path() and
 * manuscript_saved_text(). */
Manuscript *manuscript_restore(const char *text, const char *path, const char *saved_text,
                               GError **error);
void manuscript_free(Manuscript *manuscript);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Manuscript, manuscript_free)

/* These two are valid until the next edit. */
const char *manuscript_text(const Manuscript *manuscript);
const Session *manuscript_session(const Manuscript *manuscript);

/* Stays true when the last step has been deleted. */
bool manuscript_is_lesson(const Manuscript *manuscript);

/* Makes `text` the manuscript's text. Edits in a row that name the same `field`, which may be NULL,
 * are undone together. A text that is no session, or is over a limit, changes nothing. */
bool manuscript_replace(Manuscript *manuscript, const char *text, const char *field,
                        GError **error);

/* Has the next edit undone on its own, whatever its field. */
void manuscript_end_field(Manuscript *manuscript);

bool manuscript_can_undo(const Manuscript *manuscript);
void manuscript_undo(Manuscript *manuscript);

/* The words of a key such as "session.title", as they were typed; or "". */
char *manuscript_words(const Manuscript *manuscript, const char *full_key);
bool manuscript_set_words(Manuscript *manuscript, const char *full_key, const char *words,
                          GError **error);

const char *manuscript_path(const Manuscript *manuscript);       /* NULL until it has a file */
const char *manuscript_saved_text(const Manuscript *manuscript); /* the same */
bool manuscript_is_modified(const Manuscript *manuscript);

/* True where `path` is the manuscript's own file, and something else has changed that file. */
bool manuscript_file_has_changed(const Manuscript *manuscript, const char *path);
bool manuscript_save(Manuscript *manuscript, const char *path, GError **error);

/* A value has one line in its file. A line break in it is the character U+2028, which every label
 * shows as a line break. White space at the two ends is not kept. */
char *manuscript_value_of_words(const char *words);
char *manuscript_words_of_value(const char *value);

/* A part of the text, by offsets. */
typedef struct {
    size_t from;
    size_t to;
} TextSpan;

/* The line of an entry, with its line end. */
TextSpan manuscript_line_of(const Manuscript *manuscript, const IniEntry *entry);

/* Puts `with` in the place of a span. */
void text_span_replace(GString *text, TextSpan span, const char *with);
