#include "core/base/garbled-text.h"

#include <glib/gi18n.h>

#include "core/base/error.h"
#include "core/base/text.h"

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

bool garbled_text_check_saving(const char *text, const char *path, GError **error)
{
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (!text_is_garbled(text) || !g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents(path, &bytes, &length, NULL) || text_wide_encoding(bytes, length) ||
        g_utf8_validate_len(bytes, length, NULL))
        return true;
    g_autofree char *name = g_filename_display_basename(path);
    return error_fail(error,
                      _("Saving would damage the words in “%s”, because the trainer cannot read "
                        "its text encoding. Save under another name. Or open the file in a text "
                        "editor, save it as UTF-8, and open it here again."),
                      name);
}
