#include "core/base/garbled-text.h"

#include <glib.h>

#define FIRST_SIGN 0xA1
#define LAST_SIGN 0xFF

/* Western words do not have so many signs and accented letters in a row. */
#define GARBLED_RUN 5

bool text_is_garbled(const char *text)
{
    int run = 0;
    gunichar before = 0;
    for (const char *at = text; *at && run < GARBLED_RUN; at = g_utf8_next_char(at)) {
        const gunichar sign = *at & 0x80 ? g_utf8_get_char(at) : 0;
        /* A repeated sign does not count, since it may be a drawn line. */
        run = sign >= FIRST_SIGN && sign <= LAST_SIGN ? run + (sign != before) : 0;
        before = sign;
    }
    return run == GARBLED_RUN;
}
