#include "core/run/script.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/base/error.h"

/* The longest command, such as "set KEY VALUE". */
#define COMMAND_MAX_WORDS 3

/* After a semicolon, it keeps the next words in the narration, whatever they look like. It has no
 * width, so a release that does not know this shows the same words. */
#define WORD_JOINER "\u2060"

static void clear_step(gpointer step)
{
    g_free(((ScriptStep *)step)->text);
}

Script *script_new(void)
{
    Script *script = g_array_new(FALSE, FALSE, sizeof(ScriptStep));
    g_array_set_clear_func(script, clear_step);
    return script;
}

Script *script_copy(const Script *script)
{
    Script *copy = script_new();
    for (guint i = 0; script && i < script->len; i++) {
        ScriptStep step = *script_step(script, i);
        step.text = g_strdup(step.text);
        g_array_append_val(copy, step);
    }
    return copy;
}

/* What follows `verb` in `text`, or NULL if `text` starts otherwise. */
static const char *after_verb(const char *text, const char *verb)
{
    const size_t length = strlen(verb);
    if (g_ascii_strncasecmp(text, verb, length) != 0 ||
        (text[length] != '\0' && !g_ascii_isspace(text[length])))
        return NULL;
    return text + length + strspn(text + length, " \t");
}

static char *without_comment(const char *piece)
{
    return g_strstrip(g_strndup(piece, strcspn(piece, "#")));
}

static bool ends_narration(const char *piece, GHashTable *programs)
{
    g_autofree char *text = without_comment(piece);
    Command command;
    return after_verb(piece + strspn(piece, " \t"), "#") || after_verb(text, "say") ||
           after_verb(text, "expect") || command_parse(text, programs, &command, NULL);
}

/* A command with a slip in it must not turn into narration unnoticed. */
static void warn_of_near_command(const char *piece, GPtrArray *warnings)
{
    g_autofree char *text = without_comment(piece);
    g_auto(GStrv) words = split_words(text);
    g_autoptr(GError) error = NULL;
    Command command;
    if (words[0] && command_is_verb(words[0]) && g_strv_length(words) <= COMMAND_MAX_WORDS &&
        !command_parse(text, NULL, &command, &error))
        g_ptr_array_add(warnings, g_strdup_printf(_("%s; it is read as part of the “say” text"),
                                                  error->message));
}

/* Narration may hold semicolons: it runs on until a piece is a step of its own, or a comment. */
static char *take_narration(const char *start, char ***pieces, GHashTable *programs,
                            GPtrArray *warnings)
{
    GString *text = g_string_new(start);
    while ((*pieces)[1] && !ends_narration((*pieces)[1], programs)) {
        const char *piece = *++*pieces;
        const size_t joiner = g_str_has_prefix(piece, WORD_JOINER) ? strlen(WORD_JOINER) : 0;
        g_string_append_printf(text, ";%s", piece + joiner);
        warn_of_near_command(piece, warnings);
    }
    return g_strchomp(g_string_free(text, FALSE));
}

static bool parse_action(const char *text, GHashTable *programs, ScriptStep *step,
                         GPtrArray *warnings, GError **error)
{
    char *warning = number_comma_warning(text);
    if (warning)
        g_ptr_array_add(warnings, warning);
    const char *condition = after_verb(text, "expect");
    step->kind = condition ? STEP_EXPECT : STEP_COMMAND;
    return condition ? condition_parse(condition, &step->condition, error)
                     : command_parse(text, programs, &step->command, error);
}

bool script_parse_steps(Script *script, int64_t time_ms, const char *text, int32_t line,
                        GHashTable *programs, GPtrArray *warnings, GError **error)
{
    g_auto(GStrv) pieces = g_strsplit(text, ";", -1);
    bool commented = false;
    for (char **piece = pieces; *piece && !commented; piece++) {
        ScriptStep step = {.time_ms = time_ms, .kind = STEP_SAY, .line = line};
        const char *narration = after_verb(g_strchug(*piece), "say");
        g_autofree char *action = without_comment(*piece);
        commented = !narration && strchr(*piece, '#');
        if (narration)
            step.text = take_narration(narration, &piece, programs, warnings);
        else if (action[0] == '\0')
            continue;
        else if (!parse_action(action, programs, &step, warnings, error))
            return false;
        g_array_append_val(script, step);
    }
    return script->len <= SCRIPT_MAX_STEPS ||
           error_fail(error, _("the script has more than the limit of %d steps"), SCRIPT_MAX_STEPS);
}

bool script_parse_time(const char *text, int64_t *time_ms, GError **error)
{
    double seconds = 0;
    if (!number_parse(text, &seconds) || seconds < 0 || seconds > SCRIPT_MAX_TIME_S) {
        g_autofree char *quoted = error_excerpt(text);
        return error_fail(error, _("“%s” should be a time in seconds, from 0 to %d"), quoted,
                          SCRIPT_MAX_TIME_S);
    }
    *time_ms = llround(seconds * 1000);
    return true;
}

void script_add_command(Script *script, int64_t time_ms, Command command)
{
    const ScriptStep step = {.time_ms = time_ms, .kind = STEP_COMMAND, .command = command};
    g_array_append_val(script, step);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    const int64_t first = ((const ScriptStep *)a)->time_ms;
    const int64_t second = ((const ScriptStep *)b)->time_ms;
    return (first > second) - (first < second);
}

void script_sort(Script *script)
{
    g_array_sort(script, compare_times);
}

int64_t script_end_ms(const Script *script)
{
    return script->len > 0 ? script_step(script, script->len - 1)->time_ms : 0;
}

const ScriptStep *script_say_after(const Script *script, int64_t time_ms)
{
    for (guint i = 0; i < script->len; i++) {
        if (script_step(script, i)->kind == STEP_SAY && script_step(script, i)->time_ms > time_ms)
            return script_step(script, i);
    }
    return NULL;
}

static bool needs_joiner(const char *piece)
{
    g_autofree char *text = without_comment(piece);
    g_auto(GStrv) words = split_words(text);
    const bool looks_like_command =
        words[0] && command_is_verb(words[0]) && g_strv_length(words) <= COMMAND_MAX_WORDS;
    return looks_like_command || ends_narration(piece, NULL) ||
           g_str_has_prefix(piece, WORD_JOINER);
}

static char *format_narration(const char *words)
{
    g_auto(GStrv) pieces = g_strsplit(words, ";", -1);
    GString *text = g_string_new("say ");
    for (char **piece = pieces; *piece; piece++) {
        if (piece != pieces)
            g_string_append(text, needs_joiner(*piece) ? ";" WORD_JOINER : ";");
        g_string_append(text, *piece);
    }
    return g_string_free(text, FALSE);
}

char *script_step_format(const ScriptStep *step)
{
    if (step->kind == STEP_COMMAND)
        return command_format(step->command);
    if (step->kind == STEP_SAY)
        return format_narration(step->text);
    g_autofree char *condition = condition_format(&step->condition);
    return g_strconcat("expect ", condition, NULL);
}
