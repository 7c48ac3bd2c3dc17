#include "core/settings/settings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/blocks/sfx.h"
#include "core/blocks/slp.h"
#include "core/machine/drive.h"

static const SettingChoice preset_choices[] = {
    {"linear", N_("Ball screw"), PRESET_LINEAR},
    {"vertical", N_("Vertical lift"), PRESET_VERTICAL},
    {"rotary", N_("Rotary table"), PRESET_ROTARY},
    {"emps", N_("EMPS test rig"), PRESET_EMPS},
    {"cell", N_("Guarded cell"), PRESET_CELL},
    {NULL},
};
static const SettingChoice restart_choices[] = {
    {"manual", N_("Manual"), SLP_MANUAL},
    {"automatic", N_("Automatic"), SLP_AUTOMATIC},
    {NULL},
};
static const SettingChoice time_unit_choices[] = {
    {"seconds", N_("Seconds"), SFX_SECONDS},
    {"minutes", N_("Minutes"), SFX_MINUTES},
    {NULL},
};
static const SettingChoice reaction_choices[] = {
    {"none", N_("None: watch only"), REACTION_NONE},
    {"sto", N_("STO: torque off"), REACTION_STO},
    {"ss1", N_("SS1: ramp, then off"), REACTION_SS1},
    {"ss2", N_("SS2: ramp, then hold"), REACTION_SS2},
    {NULL},
};
static const SettingChoice switch_choices[] = {{"off", N_("Off"), 0}, {"on", N_("On"), 1}, {NULL}};

#define NUMBER(min, max) SETTING_KIND_NUMBER, min, max, NULL
#define WHOLE(min, max) SETTING_KIND_WHOLE, min, max, NULL
#define CHOICE(choices) SETTING_KIND_CHOICE, 0, 0, choices
#define SWITCH SETTING_KIND_SWITCH, 0, 1, switch_choices
#define PRESETS(linear, vertical, rotary, emps, cell) linear, vertical, rotary, emps, cell
#define ALL(value) value, value, value, value, value
#define SETTING(id, key, applies, kind, unit, presets, label, help)                                \
    {key, APPLIES_##applies, kind, unit, {presets}, label, help},

static const SettingInfo table[SETTING_COUNT] = {
#include "core/settings/settings-table.h"
};

const SettingInfo *setting_info(Setting setting)
{
    g_assert(setting < SETTING_COUNT);
    return &table[setting];
}

bool setting_find(const char *key, Setting *setting)
{
    for (*setting = 0; *setting < SETTING_COUNT; (*setting)++) {
        if (names_match(key, table[*setting].key))
            return true;
    }
    return false;
}

static const SettingChoice *find_choice(const SettingInfo *info, double value)
{
    for (const SettingChoice *choice = info->choices; choice && choice->name; choice++) {
        if (choice->value == value)
            return choice;
    }
    return NULL;
}

bool setting_allows(Setting setting, double value)
{
    const SettingInfo *info = setting_info(setting);
    if (info->choices)
        return find_choice(info, value) != NULL;
    return value >= info->min && value <= info->max &&
           (info->kind == SETTING_KIND_NUMBER || value == floor(value));
}

char *setting_describe_allowed(Setting setting)
{
    const SettingInfo *info = setting_info(setting);
    if (!info->choices)
        return g_strdup_printf(info->kind == SETTING_KIND_WHOLE ? _("a whole number from %s to %s")
                                                                : _("a number from %s to %s"),
                               number_exact(info->min).text, number_exact(info->max).text);

    GString *names = g_string_new(info->choices[0].name);
    for (const SettingChoice *choice = info->choices + 1; choice->name; choice++)
        g_string_append_printf(names, choice[1].name ? ", %s" : _(" or %s"), choice->name);
    return g_string_free(names, FALSE);
}

static bool read_value(const SettingInfo *info, const char *text, double *value)
{
    bool on = false;
    if (info->kind == SETTING_KIND_SWITCH && switch_parse(text, &on)) {
        *value = on;
        return true;
    }
    for (const SettingChoice *choice = info->choices; choice && choice->name; choice++) {
        if (names_match(text, choice->name)) {
            *value = choice->value;
            return true;
        }
    }
    return !info->choices && number_parse(text, value);
}

bool setting_parse(Setting setting, const char *text, double *value, GError **error)
{
    const SettingInfo *info = setting_info(setting);
    double parsed = 0;
    if (read_value(info, text, &parsed) && setting_allows(setting, parsed)) {
        *value = parsed;
        return true;
    }
    g_autofree char *allowed = setting_describe_allowed(setting);
    g_autofree char *quoted = error_excerpt(text);
    return error_fail(error, _("%s is “%s”, but must be %s"), info->key, quoted, allowed);
}

NumberText setting_format(Setting setting, double value)
{
    const SettingChoice *choice = find_choice(setting_info(setting), value);
    NumberText text = number_exact(value);
    if (choice)
        g_strlcpy(text.text, choice->name, sizeof text.text);
    return text;
}

char *setting_describe(const Settings *settings, Setting setting, double value)
{
    const SettingInfo *info = setting_info(setting);
    const SettingChoice *choice = find_choice(info, value);
    if (choice)
        return g_strdup(_(choice->label));
    return g_strchomp(
        g_strjoin(" ", number_exact(value).text, settings_unit(settings, info->unit), NULL));
}

Settings settings_for_preset(Preset preset)
{
    g_assert(preset < PRESET_COUNT);
    Settings settings = {0};
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        settings.value[setting] = table[setting].presets[preset];
    return settings;
}

bool settings_equal(const Settings *a, const Settings *b)
{
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (a->value[setting] != b->value[setting])
            return false;
    }
    return a->program == b->program;
}

bool setting_is_locked_in(Setting setting)
{
    const char *key = table[setting].key;
    return g_str_has_prefix(key, "slp.") || g_str_has_prefix(key, "sfx.") ||
           (g_str_has_prefix(key, "safety.") && setting != SETTING_LOCKED) ||
           (setting_is_of_cell(setting) && setting != SETTING_SETUP_SPEED) ||
           setting == SETTING_MARGIN || setting == SETTING_HYSTERESIS ||
           setting == SETTING_STOP_DECELERATION || setting == SETTING_RAMP_TOLERANCE ||
           setting == SETTING_HOLD_TOLERANCE;
}
