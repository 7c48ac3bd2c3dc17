#include "core/session/session.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/garbled-text.h"
#include "core/base/output-file.h"
#include "core/controller/safety-program.h"
#include "core/session/format-2.h"
#include "core/session/program-groups.h"

#define MAX_WARNINGS 20

typedef struct {
    Session *session;
    const char *name;
    bool has_programs;
} Reader;

void session_free(Session *session)
{
    g_free(session->title);
    g_array_unref(session->script);
    g_clear_pointer(&session->programs, g_hash_table_unref);
    ini_free(session->source);
    g_ptr_array_unref(session->warnings);
    g_free(session);
}

Session *session_new(void)
{
    return session_parse("", "", NULL);
}

static void G_GNUC_PRINTF(3, 4)
    warn(const Reader *reader, const IniEntry *entry, const char *format, ...)
{
    GPtrArray *warnings = reader->session->warnings;
    if (warnings->len > MAX_WARNINGS)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = warnings->len < MAX_WARNINGS
                                ? g_strdup_vprintf(format, arguments)
                                : g_strdup(_("more warnings follow, and are not listed"));
    va_end(arguments);
    g_ptr_array_add(warnings,
                    g_strdup_printf(_("%s:%d: warning: %s"), reader->name, entry->line, text));
}

static void give(Session *session, Setting setting, double value)
{
    session->settings.value[setting] = value;
    session->given[setting] = true;
    for (Setting other = 0; setting == SETTING_PRESET && other < SETTING_COUNT; other++) {
        if (!session->given[other])
            session->settings.value[other] = setting_info(other)->presets[(Preset)value];
    }
}

static bool read_setting(const Reader *reader, const IniEntry *entry, Setting setting,
                         GError **error)
{
    g_autofree char *text = ini_bare_value(entry);
    double value = 0;
    if (!setting_parse(setting, text, &value, error))
        return false;

    const char *key = setting_info(setting)->key;
    if (reader->session->given[setting])
        warn(reader, entry, _("%s appears twice; this value is used"), key);
    if (number_comma_is_ambiguous(text))
        warn(reader, entry, _("%s is read as %s; write thousands without a comma"), key,
             number_exact(value).text);
    give(reader->session, setting, value);
    return true;
}

static void warn_of_comma(const Reader *reader, const IniEntry *entry, const char *text)
{
    g_autofree char *warning = number_comma_warning(text);
    if (warning)
        warn(reader, entry, "%s", warning);
}

static bool read_script_line(const Reader *reader, const IniEntry *entry, GError **error)
{
    const size_t length = strlen(entry->value);
    const bool quoted = length >= 2 && entry->value[0] == '"' && entry->value[length - 1] == '"';
    g_autofree char *steps = g_strndup(entry->value + quoted, quoted ? length - 2 : length);
    int64_t time_ms = 0;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    if (!script_parse_time(entry->key, &time_ms, error) ||
        !script_parse_steps(reader->session->script, time_ms, steps, entry->line,
                            reader->session->programs, warnings, error))
        return false;
    warn_of_comma(reader, entry, entry->key);
    for (guint i = 0; i < warnings->len; i++)
        warn(reader, entry, "%s", (const char *)warnings->pdata[i]);
    return true;
}

/* These keys of a lesson's step hold commands or goals. The others hold sentences. */
static void check_step_numbers(const Reader *reader, const IniEntry *entry)
{
    static const char *const keys[] = {"start", "press", "solution", "until",
                                       "needs", "check", "note-if",  "hold"};
    g_autofree char *text = g_strndup(entry->value, strcspn(entry->value, "#"));
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (names_match(entry->key, keys[i]))
            warn_of_comma(reader, entry, text);
    }
}

bool session_group_is_step(const char *group)
{
    return g_ascii_strncasecmp(group, "step", 4) == 0 && !g_ascii_isalpha(group[4]);
}

/* What lessons, results and the scenario browser add to a session. core/training reads it. */
static bool is_for_training(const IniEntry *entry, const char *key)
{
    static const char *const groups[] = {"lesson", "result",   "points",
                                         "review", "timeline", "measurement"};
    for (size_t i = 0; i < G_N_ELEMENTS(groups); i++) {
        if (names_match(entry->group, groups[i]))
            return true;
    }
    return session_group_is_step(entry->group) || names_match(key, "session.summary") ||
           names_match(key, "session.topic");
}

static bool read_entry(const Reader *reader, const IniEntry *entry, GError **error)
{
    if (entry->kind == INI_GROUP || (program_group_is(entry->group) && reader->has_programs))
        return true;
    if (entry->kind == INI_MALFORMED) {
        g_autofree char *quoted = error_excerpt(entry->value);
        return error_fail(error, _("“%s” should be a [group], a “key = value” or a # comment"),
                          quoted);
    }
    if (names_match(entry->group, "script"))
        return read_script_line(reader, entry, error);
    if (session_group_is_step(entry->group))
        check_step_numbers(reader, entry);

    g_autofree char *key = ini_full_key(entry);
    Setting setting = 0;
    if (setting_find(key, &setting))
        return read_setting(reader, entry, setting, error);
    if (names_match(key, "session.title")) {
        g_free(reader->session->title);
        reader->session->title = g_strdup(entry->value);
    } else if (!names_match(key, "session.format") && !is_for_training(entry, key)) {
        g_autofree char *quoted = error_excerpt(key);
        warn(reader, entry, _("%s is not a known key; it is kept, but has no effect"), quoted);
    }
    return true;
}

static void warn_of_encoding(const Reader *reader)
{
    const Ini *source = reader->session->source;
    for (guint i = 0; i < source->entries->len; i++) {
        if (text_is_garbled(ini_entry(source, i)->value)) {
            warn(reader, ini_entry(source, i),
                 _("this text seems to be in an encoding that the trainer cannot read. Open the "
                   "file in a text editor, and save it as UTF-8"));
            return;
        }
    }
}

/* Comes first, since a newer file may hold anything. */
static bool check_format(const Reader *reader, GError **error)
{
    const IniEntry *entry = ini_find(reader->session->source, "session.format");
    if (!entry)
        return true;
    g_autofree char *text = ini_bare_value(entry);
    g_autofree char *quoted = error_excerpt(text);
    double format = 0;
    if (!number_parse(text, &format) || format < 1 || format != floor(format))
        error_fail(error, _("session.format is “%s”, but must be from 1 to %d"), quoted,
                   SESSION_FORMAT);
    else if (format > SESSION_FORMAT)
        g_set_error(
            error, TRAINER_ERROR, TRAINER_ERROR_NEWER_FORMAT,
            _("this file has format %s, from a newer SLP Trainer; this one reads up to format %d"),
            quoted, SESSION_FORMAT);
    else
        return true;
    return error_fail_at(error, reader->name, (size_t)entry->line);
}

/* A file of format 1 could have such a group for notes of its own, whose keys had no effect. */
static bool has_programs(const Ini *source)
{
    const IniEntry *format = ini_find(source, "session.format");
    g_autofree char *number = format ? ini_bare_value(format) : NULL;
    for (guint i = 0; i < source->entries->len; i++) {
        const IniEntry *entry = ini_entry(source, i);
        if (program_group_is(entry->group) && names_match(entry->key, "line") &&
            g_str_has_suffix(entry->value, ";"))
            return true;
    }
    return g_strcmp0(number, "2") == 0;
}

Session *session_parse(const char *text, const char *name, GError **error)
{
    Ini *source = ini_parse(text, name, error);
    if (!source)
        return NULL;
    g_autoptr(Session) session = g_new(Session, 1);
    *session = (Session){
        .title = g_strdup(""),
        .settings = settings_for_preset(PRESET_LINEAR),
        .script = script_new(),
        .source = source,
        .warnings = g_ptr_array_new_with_free_func(g_free),
    };

    const Reader reader = {session, name, has_programs(source)};
    if (!check_format(&reader, error))
        return NULL;
    warn_of_encoding(&reader);
    session->programs = reader.has_programs
                            ? program_groups_read(source, name, session->warnings, error)
                            : g_hash_table_new(g_str_hash, g_str_equal);
    if (!session->programs)
        return NULL;
    for (guint i = 0; i < source->entries->len; i++) {
        if (!read_entry(&reader, ini_entry(source, i), error)) {
            error_fail_at(error, name, (size_t)ini_entry(source, i)->line);
            return NULL;
        }
    }
    safety_program_give(&session->settings, g_hash_table_lookup(session->programs, ""));
    script_sort(session->script);
    return g_steal_pointer(&session);
}

Session *session_load(const char *path, GError **error)
{
    g_autofree char *text = text_read(path, SESSION_MAX_BYTES, error);
    g_autofree char *name = text_display_name(path);
    return text ? session_parse(text, name, error) : NULL;
}

bool session_override(Session *session, const char *assignment, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
    g_autofree char *quoted = error_excerpt(assignment);
    Setting setting = 0;
    double value = 0;
    if (g_strv_length(parts) != 2)
        return error_fail(error,
                          _("“%s” should be written as KEY=VALUE, such as slp.positive-limit=700"),
                          quoted);
    if (!setting_find(text_trim(parts[0]), &setting))
        return error_fail(error, _("“%s” is not a setting; a key looks like slp.positive-limit"),
                          quoted);
    if (!setting_parse(setting, text_trim(parts[1]), &value, error))
        return false;
    give(session, setting, value);
    /* The file's program runs on another machine too, even where it is the first one's built-in. */
    if (setting == SETTING_PRESET)
        safety_program_give(&session->settings, g_hash_table_lookup(session->programs, ""));
    return true;
}

/* A new file spells out what a reader looks for first. Any file gets what differs from its preset.
 */
static bool needs_writing(const Session *session, Setting setting)
{
    const SettingInfo *info = setting_info(setting);
    const double value = session->settings.value[setting];
    const IniEntry *entry = ini_find(session->source, info->key);
    if (entry) {
        g_autofree char *text = ini_bare_value(entry);
        double written = 0;
        return !setting_parse(setting, text, &written, NULL) || written != value;
    }
    const bool is_headline = setting == SETTING_PRESET || setting == SETTING_REACTION ||
                             setting == SETTING_MARGIN || setting == SETTING_HYSTERESIS ||
                             g_str_has_prefix(info->key, "slp.");
    if (is_headline && session->source->entries->len == 0)
        return true;
    return value != info->presets[setting == SETTING_PRESET ? PRESET_LINEAR
                                                            : settings_preset(&session->settings)];
}

static void replace_program(GString *text, const Program *program)
{
    ini_remove_group(text, "program");
    if (program)
        program_group_append(text, "", program);
}

char *session_format(const Session *session)
{
    IniEdit edits[SETTING_COUNT + 2];
    NumberText values[SETTING_COUNT];
    size_t count = 0;

    const bool is_format_2 =
        format_2_is_needed(&session->settings, session->script, session->programs);
    if (is_format_2)
        edits[count++] = (IniEdit){"session.format", "2"};
    else if (!ini_find(session->source, "session.format") ||
             g_hash_table_lookup(session->programs, ""))
        edits[count++] = (IniEdit){"session.format", "1"};
    g_autofree char *title = text_trim(g_strdelimit(g_strdup(session->title), "\r\n", ' '));
    const IniEntry *old_title = ini_find(session->source, "session.title");
    if (strcmp(title, old_title ? old_title->value : "") != 0)
        edits[count++] = (IniEdit){"session.title", title, true};

    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        values[setting] = setting_format(setting, session->settings.value[setting]);
        if (needs_writing(session, setting))
            edits[count++] = (IniEdit){setting_info(setting)->key, values[setting].text};
    }
    g_autofree char *edited = ini_rewrite(session->source, edits, count);
    GString *text = g_string_new(edited);
    /* Format 2 would read such notes as a program. */
    if (is_format_2 && !has_programs(session->source))
        ini_prefix_groups(text, program_group_is, "notes on ");
    if (session->settings.program != g_hash_table_lookup(session->programs, ""))
        replace_program(text, session->settings.program);
    return g_string_free(text, FALSE);
}

bool session_save(const Session *session, const char *path, GError **error)
{
    g_autofree char *text = session_format(session);
    const size_t length = strlen(text);
    if (length > SESSION_MAX_BYTES)
        return error_fail(error, _("The session would be larger than the limit of %zu MB"),
                          SESSION_MAX_BYTES / MEGABYTE);
    return garbled_text_check_saving(text, path, error) &&
           output_file_write(path, text, length, error);
}
