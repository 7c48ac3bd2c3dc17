/* Notices text whose file was in an encoding that the trainer does not read. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Takes valid UTF-8. True where it looks like Cyrillic, Greek, Chinese or another such script that
 * was read as Windows-1252. */
bool text_is_garbled(const char *text);

/* Fails where writing `text` to `path` would put garbled words in place of their originals. */
bool garbled_text_check_saving(const char *text, const char *path, GError **error);
