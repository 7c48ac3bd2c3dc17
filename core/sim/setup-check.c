#include "core/sim/setup-check.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/stopping.h"

static void check_room(GPtrArray *warnings, const Settings *settings, const Model *model,
                       double direction)
{
    const MechanicsModel *mechanics = &model->machine.mechanics;
    const Setting limit = direction > 0 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT;
    const double stop = direction > 0 ? mechanics->positive_stop : mechanics->negative_stop;
    const double room = (stop - settings->value[limit]) * direction;
    const double needed = stopping_worst_distance(model, direction);
    const char *label = _(setting_info(limit)->label);
    const char *unit = settings_unit(settings, UNIT_POSITION);

    if (isinf(needed))
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("Past the %s nothing brings the axis to rest."), label));
    else if (needed > room)
        g_ptr_array_add(
            warnings, g_strdup_printf(_("The %s leaves %s %s to the hard stop, but a stop from top "
                                        "speed can take %s %s."),
                                      label, number_fixed(MAX(room, 0), 0).text, unit,
                                      number_fixed(ceil(needed), 0).text, unit));
}

static void add(GPtrArray *warnings, const char *text)
{
    g_ptr_array_add(warnings, g_strdup(text));
}

GStrv setup_check(const Settings *settings)
{
    const double *value = settings->value;
    const Model model = model_from_settings(settings);
    GPtrArray *warnings = g_ptr_array_new();

    if (model.reaction == REACTION_NONE) {
        add(warnings, _("The stop reaction is None: a trip does not stop the axis."));
    } else {
        check_room(warnings, settings, &model, 1);
        check_room(warnings, settings, &model, -1);
    }
    if (model.top_speed < value[SETTING_TOP_SPEED] ||
        model.acceleration < value[SETTING_ACCELERATION])
        add(warnings,
            _("The motor is too weak for this speed or acceleration, so moves are slower."));
    if (model.reference_mark != value[SETTING_REFERENCE_MARK])
        add(warnings,
            _("The reference mark lies beyond a hard stop, so the hard stop serves as the mark."));
    if (fabs(value[SETTING_SFX_SCALING] / model.machine.encoder.counts_per_unit - 1) > 1e-4)
        add(warnings,
            _("Position Scaling does not match the encoder, so SLP sees a false position."));
    if (value[SETTING_SFX_HOME_POSITION] != value[SETTING_REFERENCE_MARK])
        add(warnings,
            _("Home Position is not that of the reference mark, so SLP sees a false position."));

    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}
