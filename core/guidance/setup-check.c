#include "core/guidance/setup-check.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/room.h"
#include "core/sim/safety-distance.h"
#include "core/sim/stopping.h"

/* A motor needs this much more than its load to move it under control. */
#define FORCE_RESERVE 1.2

static const SetupFlaw no_flaw = {NULL};

static double steady_pull(const Model *model)
{
    const MechanicsModel *mechanics = &model->machine.mechanics;
    return fabs(mechanics->weight_force + mechanics->offset_force);
}

SetupFlaw setup_flaw_in_machine(const Settings *settings)
{
    const Model model = model_from_settings(settings);
    if (model.reference_mark != settings->value[SETTING_REFERENCE_MARK])
        return (SetupFlaw){_("The Reference mark is beyond a hard stop. Move the mark or the hard "
                             "stop in Settings."),
                           SETTING_REFERENCE_MARK, NAN};
    const double load = steady_pull(&model) + model.machine.mechanics.coulomb_force;
    if (model.machine.drive.force_limit < FORCE_RESERVE * load)
        return (SetupFlaw){_("The Force limit is too low for the load and its friction."),
                           SETTING_FORCE_LIMIT, NAN};
    if (steady_pull(&model) >
        model.machine.mechanics.coulomb_force + model.machine.drive.brake_force)
        return (SetupFlaw){_("The Holding brake cannot hold the load once the torque is off."),
                           SETTING_BRAKE_FORCE, NAN};
    return no_flaw;
}

SetupFlaw setup_flaw_in_sfx(const Settings *settings)
{
    const double *value = settings->value;
    const Model model = model_from_settings(settings);
    const double scaling = model.machine.encoder.counts_per_unit;
    const double unwind = model.rotary ? round(DEGREES_PER_TURN * scaling) : 0;
    const double home = model_wrap(&model, model.reference_mark);

    if (fabs(value[SETTING_SFX_SCALING] / scaling - 1) > 1e-6)
        return (SetupFlaw){_("Position Scaling does not match the encoder, so SLP sees a false "
                             "position."),
                           SETTING_SFX_SCALING, scaling};
    if (value[SETTING_SFX_UNWIND] != unwind)
        return (SetupFlaw){model.rotary ? _("Unwind does not match one turn of the table.")
                                        : _("Unwind must be 0 on an axis that does not turn."),
                           SETTING_SFX_UNWIND, unwind};
    if ((float)value[SETTING_SFX_HOME_POSITION] != (float)home)
        return (SetupFlaw){_("Home Position is not that of the reference mark, so SLP sees a "
                             "false position."),
                           SETTING_SFX_HOME_POSITION, home};
    if (value[SETTING_SFX_RESOLUTION] != value[SETTING_ENCODER_COUNTS])
        return (SetupFlaw){_("Feedback Resolution does not match the encoder, so the SFX gives a "
                             "false speed."),
                           SETTING_SFX_RESOLUTION, value[SETTING_ENCODER_COUNTS]};
    return no_flaw;
}

/* The usual reduced speed of the machinery standards, in mm/s. */
#define USUAL_SAFE_SPEED 250

/* Overspeed must be above what the position loop asks for, but not far above. */
#define LEAST_OVERSPEED_SHARE 1.05
#define MOST_OVERSPEED_SHARE 1.25

static SetupFlaw flaw_in_curtain(const Settings *settings)
{
    if (safety_distance_shortfall(settings) == 0)
        return no_flaw;
    const double rounded = ceil(safety_distance_of(settings).distance_mm / 10) * 10;
    return (SetupFlaw){_("The light curtain is nearer to the axis than its safety distance."),
                       SETTING_CURTAIN_DISTANCE,
                       setting_allows(SETTING_CURTAIN_DISTANCE, rounded) ? rounded : NAN};
}

SetupFlaw setup_flaw_in_cell_speeds(const Settings *settings)
{
    const double *value = settings->value;
    const double top_speed = model_from_settings(settings).top_speed;
    if (!settings_are_cell(settings))
        return no_flaw;
    if (value[SETTING_SFX_TIME_UNIT] != SFX_SECONDS)
        return (SetupFlaw){_("The cell's speed limits are in mm/s, so Time Unit must be Seconds."),
                           SETTING_SFX_TIME_UNIT, SFX_SECONDS};
    if (value[SETTING_OVERSPEED] < LEAST_OVERSPEED_SHARE * top_speed)
        return (SetupFlaw){_("Overspeed is so low that the top speed would trip it."),
                           SETTING_OVERSPEED, ceil(1.1 * top_speed)};
    if (value[SETTING_SETUP_SPEED] > value[SETTING_SAFE_SPEED] / LEAST_OVERSPEED_SHARE)
        return (SetupFlaw){_("The Speed in Set-up mode is so high that it would trip SLS."),
                           SETTING_SETUP_SPEED, fmax(floor(0.8 * value[SETTING_SAFE_SPEED]), 1)};
    return no_flaw;
}

static SetupFlaw flaw_in_speed_limits(const Settings *settings)
{
    const double *value = settings->value;
    const double top_speed = model_from_settings(settings).top_speed;
    if (!settings_are_cell(settings))
        return no_flaw;
    if (value[SETTING_SAFE_SPEED] > USUAL_SAFE_SPEED)
        return (SetupFlaw){_("The Safe speed is above 250 mm/s, the usual limit beside a person."),
                           SETTING_SAFE_SPEED, USUAL_SAFE_SPEED};
    if (value[SETTING_OVERSPEED] > MOST_OVERSPEED_SHARE * top_speed + 1)
        return (SetupFlaw){_("Overspeed is far above the top speed, so a runaway is caught late."),
                           SETTING_OVERSPEED, ceil(1.1 * top_speed)};
    return no_flaw;
}

SetupFlaw setup_flaw_in_stop(const Settings *settings)
{
    const Model model = model_from_settings(settings);
    if (model.reaction == REACTION_NONE)
        return (SetupFlaw){_("The stop reaction is None: a trip does not stop the axis."),
                           SETTING_REACTION, REACTION_SS1};
    for (int direction = 1; direction >= -1; direction -= 2) {
        if (room_shortfall(settings, direction) == 0)
            continue;
        const double limit = room_safe_limit(settings, direction);
        if (isnan(limit))
            return (SetupFlaw){_("From this Top speed, the travel is too short for the design "
                                 "stopping distance."),
                               SETTING_TOP_SPEED, NAN};
        return (SetupFlaw){_("A limit leaves less room than the design stopping distance."),
                           room_limit(direction), limit};
    }
    const SetupFlaw curtain = flaw_in_curtain(settings);
    return curtain.text ? curtain : flaw_in_speed_limits(settings);
}

static void check_room(GStrvBuilder *warnings, const Settings *settings, double direction)
{
    if (room_shortfall(settings, direction) == 0)
        return;
    const double needed = stopping_distance(settings, STOPPING_DESIGN, direction);
    const char *label = _(setting_info(room_limit(direction))->label);
    const char *unit = settings_unit(settings, UNIT_POSITION);
    g_autofree char *text =
        isinf(needed)
            ? g_strdup_printf(_("Past the %s, nothing stops the axis."), label)
            : g_strdup_printf(
                  room_ends_at_zone(settings, direction)
                      ? _("The %s leaves %s %s to the zone edge, but the design distance is %s %s.")
                      : _("The %s leaves %s %s to the hard stop, but the design distance is %s "
                          "%s."),
                  label,
                  number_fixed(floor(MAX(room_behind_limit(settings, direction), 0) + 1e-6), 0)
                      .text,
                  unit, number_fixed(ceil(needed), 0).text, unit);
    g_strv_builder_add(warnings, text);
}

static void add_flaw(GStrvBuilder *warnings, SetupFlaw flaw)
{
    if (flaw.text)
        g_strv_builder_add(warnings, flaw.text);
}

GStrv setup_check(const Settings *settings)
{
    const Model model = model_from_settings(settings);
    g_autoptr(GStrvBuilder) warnings = g_strv_builder_new();
    add_flaw(warnings, setup_flaw_in_machine(settings));
    add_flaw(warnings, setup_flaw_in_sfx(settings));
    if (model.reaction == REACTION_NONE) {
        add_flaw(warnings, setup_flaw_in_stop(settings));
    } else {
        check_room(warnings, settings, 1);
        check_room(warnings, settings, -1);
        add_flaw(warnings, flaw_in_curtain(settings));
    }
    add_flaw(warnings, flaw_in_speed_limits(settings));
    add_flaw(warnings, setup_flaw_in_cell_speeds(settings));
    if (model.top_speed < settings->value[SETTING_TOP_SPEED] ||
        model.acceleration < settings->value[SETTING_ACCELERATION])
        g_strv_builder_add(
            warnings,
            _("The motor is too weak for this speed or acceleration, so moves are slower."));
    return g_strv_builder_end(warnings);
}
