/* Notices text whose file was in an encoding that the trainer does not read. */
#pragma once

#include <stdbool.h>

/* Takes valid UTF-8. True where it looks like Cyrillic, Greek, Chinese or another such script that
 * was read as Windows-1252. */
bool text_is_garbled(const char *text);
