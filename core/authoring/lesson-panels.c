#include "core/authoring/lesson-panels.h"

#include <glib/gi18n.h>

#include "core/authoring/steps.h"
#include "core/guidance/control-names.h"

#define KEY "lesson.panels"
#define USUAL_PANELS ((Panels)(PANEL_CONTROLS | PANEL_PLOTS | PANEL_CODES | PANEL_LAMPS))
#define BENCH_PANELS                                                                               \
    ((Panels)(PANEL_LOCK_OUT | PANEL_SPEED | PANEL_LIMITS | PANEL_WARNING | PANEL_CONFIGURATION))

static const PanelOffer offers[] = {
    {"lock-out", N_("Lock Out and Support Post")},
    {"speed", N_("The speed")},
    {"limits", N_("The limits")},
    {"warning", N_("The warning and its hysteresis")},
    {"configuration", N_("The configuration of SLP")},
    {"pendant", N_("The pendant and the technician’s controls")},
    {"plots", N_("The plots")},
    {"lanes", N_("More signals in the plots")},
    {"stopping", N_("The measurements of the last stop")},
    {"ladder", N_("The ladder")},
    {"advice", NULL},
    {"codes", N_("The codes")},
    {"lamps", N_("The lamps")},
    {"log", N_("The event log")},
};

/* Without the advice, which follows the rule `show-advice`. */
static Panels panels_of_machine(const Manuscript *manuscript)
{
    const bool is_cell = settings_are_cell(&manuscript_session(manuscript)->settings);
    return PANELS_ALL & ~(Panels)PANEL_ADVICE & ~(is_cell ? BENCH_PANELS : (Panels)PANEL_PENDANT);
}

const PanelOffer *lesson_panels_offer(const Manuscript *manuscript, guint index)
{
    for (size_t i = 0; i < G_N_ELEMENTS(offers); i++) {
        if ((panels_named(offers[i].name) & panels_of_machine(manuscript)) && index-- == 0)
            return &offers[i];
    }
    return NULL;
}

Panels lesson_panels_shown(const Manuscript *manuscript)
{
    const IniEntry *entry = ini_find(manuscript_session(manuscript)->source, KEY);
    Panels panels = 0;
    return entry && panels_parse(entry->value, &panels, NULL) ? panels : PANELS_ALL;
}

static char *names_of(Panels panels)
{
    GString *names = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(offers); i++) {
        if (panels & panels_named(offers[i].name))
            g_string_append_printf(names, names->len > 0 ? "; %s" : "%s", offers[i].name);
    }
    return g_string_free(names->len > 0 ? names : g_string_append(names, "controls"), FALSE);
}

bool lesson_panels_set(Manuscript *manuscript, Panels panels, GError **error)
{
    /* With all that the machine has, the lesson opens in the Full view. */
    const Panels possible = panels_of_machine(manuscript);
    g_autofree char *names =
        names_of((panels & possible) == possible ? PANELS_ALL : panels & possible);

    /* As text, since the semicolons of the old value do not begin a comment. */
    g_autofree char *text =
        ini_rewrite(manuscript_session(manuscript)->source, &(IniEdit){KEY, names, true}, 1);
    return manuscript_replace(manuscript, text, NULL, error);
}

static Panels panel_of_setting(Setting setting)
{
    switch (setting) {
    case SETTING_SPEED:
        return PANEL_SPEED;
    case SETTING_POSITIVE_LIMIT:
    case SETTING_NEGATIVE_LIMIT:
        return PANEL_LIMITS;
    case SETTING_MARGIN:
    case SETTING_HYSTERESIS:
        return PANEL_WARNING;
    case SETTING_RESTART:
    case SETTING_COLD_START:
    case SETTING_CHECK_DELAY_MS:
        return PANEL_CONFIGURATION;
    default:
        return 0;
    }
}

/* The panels of both machines, of which each has only its own. */
static Panels panels_of_control(const char *control)
{
    static const struct {
        const char *control;
        Panels panels;
    } homes[] = {
        {CONTROL_ISOLATOR, PANEL_LOCK_OUT},
        {CONTROL_PROP, PANEL_LOCK_OUT},
        {CONTROL_FAULTS, PANEL_LOCK_OUT},
        {CONTROL_RUNG, PANEL_CONFIGURATION},
        {CONTROL_MODE, PANEL_CONFIGURATION | PANEL_PENDANT},
        {CONTROL_JOG_NEGATIVE, PANEL_PENDANT},
        {CONTROL_JOG_POSITIVE, PANEL_PENDANT},
        {CONTROL_MOVE, PANEL_SPEED | PANEL_PENDANT},
        {CONTROL_SELECTOR, PANEL_PENDANT},
        {CONTROL_ENABLE, PANEL_PENDANT},
        {CONTROL_LADDER, PANEL_LADDER},
    };
    Setting setting = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(homes); i++) {
        if (names_match(control, homes[i].control))
            return homes[i].panels;
    }
    return setting_find(control, &setting) ? panel_of_setting(setting) : 0;
}

Panels lesson_panels_needed(const Manuscript *manuscript, guint first, guint count)
{
    Panels panels = USUAL_PANELS;
    for (guint step = first; step < first + count; step++) {
        g_autofree char *control = steps_value(manuscript, step, "control");
        g_autofree char *until = steps_value(manuscript, step, "until");
        panels |= panels_of_control(control);
        /* Only the log says why the machine did nothing. */
        if (g_str_has_suffix(until, "-refused") || g_str_has_suffix(until, "-ignored"))
            panels |= PANEL_LOG;
    }
    return panels & panels_of_machine(manuscript);
}
