#include "app/cli/recording-options.h"

#include <glib/gi18n.h>

#include "app/cli/cli.h"
#include "core/base/number.h"
#include "core/base/text-lines.h"
#include "core/recordings/reader.h"
#include "core/recordings/time-name.h"
#include "core/settings/settings.h"

void recording_arguments_add(RecordingArguments *self, GOptionContext *options)
{
    /* Names are taken as bytes, so that one in UTF-8 works in the C locale too. */
    const GOptionEntry entries[] = {
        {"period-ms", 0, 0, G_OPTION_ARG_STRING, &self->period_ms,
         _("The time between rows, for a file with no time"), "N"},
        {"time", 0, 0, G_OPTION_ARG_FILENAME, &self->time_column,
         _("The time column, if it is not found by its name; or “none”"), "NAME"},
        {"time-unit", 0, 0, G_OPTION_ARG_STRING, &self->time_unit,
         _("The unit of the time column, if its name has no unit"), "s|ms|us|ns|min|h|d"},
        {"decimal", 0, 0, G_OPTION_ARG_STRING, &self->decimal,
         _("The decimal mark, if 1,234 could be read in two ways"), "point|comma"},
        {"separator", 0, 0, G_OPTION_ARG_STRING, &self->separator,
         _("What separates the cells: comma, semicolon, tab, bar or space"), "NAME"},
        {"first-row", 0, 0, G_OPTION_ARG_STRING, &self->first_row,
         _("The line with the column names, or with the first numbers if there are no names"), "N"},
        {"encoding", 0, 0, G_OPTION_ARG_STRING, &self->encoding,
         _("Read the file in this encoding, such as shift_jis"), "NAME"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
}

void recording_arguments_clear(RecordingArguments *self)
{
    g_free(self->period_ms);
    g_free(self->time_column);
    g_free(self->time_unit);
    g_free(self->decimal);
    g_free(self->separator);
    g_free(self->first_row);
    g_free(self->encoding);
}

/* From its name, or from the character itself; 0 for anything else. */
static char separator_of(const char *text)
{
    static const char *const names[] = {"comma", "semicolon", "tab", "bar", "space"};
    static const char marks[] = ",;\t| ";
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (names_match(text, names[i]) || (text[0] == marks[i] && text[1] == '\0'))
            return marks[i];
    }
    return '\0';
}

static bool read_layout_options(const RecordingArguments *self, RecordingOptions *options,
                                GError **error)
{
    if (self->separator)
        options->separator = separator_of(self->separator);
    if (self->separator && options->separator == '\0')
        return cli_reject("--separator", self->separator, _("comma, semicolon, tab, bar or space"),
                          error);
    guint64 first_line = 0;
    if (self->first_row &&
        !g_ascii_string_to_unsigned(self->first_row, 10, 1, RECORDING_MAX_LINES, &first_line, NULL))
        return cli_reject("--first-row", self->first_row, _("the number of a line, from 1 up"),
                          error);
    options->first_line = (size_t)first_line;
    options->encoding = self->encoding;
    return !self->encoding || text_encoding_is_known(self->encoding) ||
           cli_reject("--encoding", self->encoding,
                      _("a name that “iconv --list” prints, such as windows-1251 or shift_jis"),
                      error);
}

static bool read_options(const RecordingArguments *self, RecordingOptions *options, GError **error)
{
    if (!read_layout_options(self, options, error))
        return false;
    options->time_column = self->time_column;
    cli_warn_of_comma("--period-ms", self->period_ms);
    if (self->period_ms && (!number_parse(self->period_ms, &options->period_ms) ||
                            options->period_ms < RECORDING_MIN_PERIOD_MS))
        return cli_reject("--period-ms", self->period_ms, _("a number from 0.001 up"), error);
    options->time_unit_ms = self->time_unit ? time_unit_ms(self->time_unit) : 0;
    if (self->time_unit && options->time_unit_ms == 0)
        return cli_reject("--time-unit", self->time_unit, _("s, ms, us, ns, min, h or d"), error);
    if (!self->decimal)
        return true;
    options->decimal_mark = names_match(self->decimal, "comma") ? ',' : '.';
    return options->decimal_mark == ',' || names_match(self->decimal, "point") ||
           cli_reject("--decimal", self->decimal, _("point or comma"), error);
}

Recording *recording_arguments_load(const RecordingArguments *self, const char *path,
                                    const char *keep, GError **error)
{
    RecordingOptions options = {.keep = keep};
    Recording *recording =
        read_options(self, &options, error) ? recording_load(path, &options, error) : NULL;
    for (guint i = 0; recording && i < recording->warnings->len; i++)
        fprintf(stderr, "%s\n", (const char *)recording->warnings->pdata[i]);
    return recording;
}
