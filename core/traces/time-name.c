#include "core/traces/time-name.h"

#include <glib.h>
#include <string.h>

#include "core/sim/command.h"

#define MAX_NAME_BYTES 80

static const struct {
    const char *words; /* each between spaces */
    double ms;
} units[] = {
    {" s sec secs second seconds sek sekunden ", 1000},
    {" ms msec msecs millis millisecond milliseconds ", 1},
    {" us µs μs usec micros microseconds ", 1e-3},
    {" ns nsec nanoseconds ", 1e-6},
    {" min minutes ", 60000},
};

static const char time_words[] = " t time timestamp elapsed zeit temps tiempo tempo tijd ";
static const char filler_words[] = " in stamp relative rel absolute since start unix epoch utc ";

static bool is_one_of(const char *word, const char *words)
{
    g_autofree char *spaced = g_strconcat(" ", word, " ", NULL);
    return strstr(words, spaced) != NULL;
}

static double word_unit_ms(const char *word)
{
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (is_one_of(word, units[i].words))
            return units[i].ms;
    }
    return 0;
}

/* In lower case. "TimeMs" is two words. */
static GStrv words_of(const char *name)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    for (const char *at = strlen(name) <= MAX_NAME_BYTES ? name : ""; *at != '\0'; at++) {
        if (at - name > 3 && g_ascii_isupper(*at) && g_ascii_islower(at[-1]))
            g_string_append_c(spaced, ' ');
        g_string_append_c(spaced, g_ascii_ispunct(*at) ? ' ' : g_ascii_tolower(*at));
    }
    g_string_replace(spaced, "\u00A0", " ", 0);
    return split_words(spaced->str);
}

double time_unit_ms(const char *unit)
{
    g_auto(GStrv) words = words_of(unit);
    return words[0] && !words[1] ? word_unit_ms(words[0]) : 0;
}

double time_name_unit_ms(const char *name)
{
    g_auto(GStrv) words = words_of(name);
    const guint count = g_strv_length(words);
    return count > 0 ? word_unit_ms(words[count - 1]) : 0;
}

bool time_name_is_time(const char *name)
{
    g_auto(GStrv) words = words_of(name);
    /* A lone "s" is as likely to be a distance. */
    bool named = words[0] && strlen(words[0]) > 1 && word_unit_ms(words[0]) > 0 &&
                 !g_str_equal(words[0], "min");
    for (char **word = words; *word; word++) {
        if (is_one_of(*word, time_words))
            named = true;
        else if (word_unit_ms(*word) == 0 && !is_one_of(*word, filler_words))
            return false;
    }
    return named;
}
