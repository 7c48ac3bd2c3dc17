#include "core/guidance/lamp.h"

#include <glib/gi18n.h>

#include "core/guidance/glossary.h"

static const char *why_meaningless(const Sim *sim, Signal signal)
{
    if (signal_is_stale(sim, signal))
        return _("Old value: not scanned");
    return signal_needs_home(signal) && !sim->safety.sfx.out.homed ? _("No meaning until homed")
                                                                   : NULL;
}

char *lamp_explain(Signal signal, const char *last_line)
{
    const SignalInfo *info = signal_info(signal);
    g_autofree char *meaning =
        g_strdup_printf(info->type == SIGNAL_TYPE_BOOL ? _("On means: %s (%s)") : _("%s (%s)"),
                        _(info->help), info->name);
    g_autofree char *about = g_strjoin("\n", meaning, last_line, NULL);
    return glossary_explain(about, _(info->label));
}

LampReading lamp_read(const Sim *sim, Signal signal)
{
    const SignalInfo *info = signal_info(signal);
    const int value = (int)signal_read(sim, signal);
    const char *reason = why_meaningless(sim, signal);
    if (reason)
        return (LampReading){value, reason, .is_meaningless = true};
    if (info->type == SIGNAL_TYPE_CODE)
        return (LampReading){value, signal_code_meaning(signal, value),
                             value != signal_quiet_code(signal)};
    return (LampReading){value, _(value ? info->help : info->off_words), value != 0};
}
