/* A full set of settings, and what is known about each. The rows are in settings-table.h. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "core/base/number.h"
#include "core/base/units.h"
#include "core/base/words.h"

typedef enum {
    PRESET_LINEAR,
    PRESET_VERTICAL,
    PRESET_ROTARY,
    PRESET_EMPS,
    PRESET_CELL,
    PRESET_COUNT,
} Preset;

typedef enum {
#define SETTING(id, ...) SETTING_##id,
#include "core/settings/settings-table.h"
#undef SETTING
    SETTING_COUNT
} Setting;

typedef enum {
    APPLIES_AT_ONCE,
    APPLIES_PRESCAN,  /* pending until Program to Run */
    APPLIES_POWER_UP, /* needs a new run; no command can change it */
} SettingApplies;

typedef enum {
    SETTING_KIND_NUMBER,
    SETTING_KIND_WHOLE,
    SETTING_KIND_SWITCH,
    SETTING_KIND_CHOICE,
} SettingKind;

typedef struct {
    const char *name; /* NULL ends a list */
    const char *label;
    int value;
} SettingChoice;

typedef struct {
    const char *key;
    SettingApplies applies;
    SettingKind kind;
    double min;
    double max;
    const SettingChoice *choices;
    Unit unit;
    double presets[PRESET_COUNT];
    const char *label; /* this and `help` are not yet translated */
    const char *help;
} SettingInfo;

typedef struct {
    double value[SETTING_COUNT];
    const struct Program *program; /* from safety-program.h; NULL for the preset's own */
} Settings;

const SettingInfo *setting_info(Setting setting);

/* Ignores letter case, and takes '_' for '-'. */
bool setting_find(const char *key, Setting *setting);
bool setting_allows(Setting setting, double value);

/* True for a safety setting: Lock bars changes to it, and the signature covers it. */
bool setting_is_locked_in(Setting setting);

/* Such as "a number from 0 to 100". */
char *setting_describe_allowed(Setting setting);

/* The error names the key, the text and what is allowed. */
bool setting_parse(Setting setting, const char *text, double *value, GError **error);
NumberText setting_format(Setting setting, double value);

/* For people: a choice's label, or the number with the unit that it has on this machine. */
char *setting_describe(const Settings *settings, Setting setting, double value);

Settings settings_for_preset(Preset preset);
bool settings_equal(const Settings *a, const Settings *b);

static inline Preset settings_preset(const Settings *settings)
{
    return (Preset)settings->value[SETTING_PRESET];
}

static inline bool settings_are_rotary(const Settings *settings)
{
    return settings_preset(settings) == PRESET_ROTARY;
}

static inline bool settings_are_cell(const Settings *settings)
{
    return settings_preset(settings) == PRESET_CELL;
}

/* True for a setting that means nothing on the bench. */
static inline bool setting_is_of_cell(Setting setting)
{
    return g_str_has_prefix(setting_info(setting)->key, "cell.");
}

static inline const char *settings_unit(const Settings *settings, Unit unit)
{
    return unit_symbol(unit, settings_are_rotary(settings));
}
