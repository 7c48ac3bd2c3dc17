#include "ui/machine/scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/operator-display.h"
#include "core/guidance/situation.h"
#include "core/machine/step.h"

#define OVERHANG 0.02

static SceneLimit limit_of(const Sim *sim, Side side)
{
    const bool positive = side == SIDE_POSITIVE;
    const Safety *safety = &sim->safety;
    const double position = sim_limit(sim, side == SIDE_POSITIVE ? 1 : -1);
    const SlpDiagnostic code =
        positive ? SLP_DIAGNOSTIC_POSITIVE_EXCEEDED : SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED;
    const double margin =
        sim_uses_setting(sim, SETTING_MARGIN) ? sim->settings.value[SETTING_MARGIN] : 0;
    return (SceneLimit){
        .position = position,
        .warning_edge = position + (positive ? -1 : 1) * margin,
        .warned = safety->sfx.out.homed &&
                  (positive ? safety->out.warning_positive : safety->out.warning_negative),
        .tripped = safety->slp.out.limit && safety->slp.out.diagnostic_code == code,
    };
}

static Severity stack_light_of_cell(const Sim *sim)
{
    const OperatorDisplay display = operator_display_of(sim);
    if (display.red != LIGHT_OFF)
        return SEVERITY_ALARM;
    return display.amber != LIGHT_OFF ? SEVERITY_NOTICE : SEVERITY_NORMAL;
}

Scene scene_of(Runner *runner)
{
    const Sim *sim = runner_shown(runner);
    const Mechanics *load = &sim->machine.mechanics;
    const bool rotary = sim->model.rotary;
    Scene scene = {
        .preset = settings_preset(&sim->settings),
        .unit = settings_unit(&sim->settings, UNIT_POSITION),
        .speed_unit = settings_unit(&sim->settings, UNIT_SPEED),
        .low = rotary ? 0 : sim->model.machine.mechanics.negative_stop,
        .high = rotary ? DEGREES_PER_TURN : sim->model.machine.mechanics.positive_stop,
        .has_hard_stops = !rotary && sim->recorded_mode != RECORDED_AS_POSITION,
        .reference_mark = sim->model.reference_mark,
        .position = sim_position(sim),
        .motor_travel = load->position + sim->machine.encoder.offset,
        .limits = {limit_of(sim, SIDE_NEGATIVE), limit_of(sim, SIDE_POSITIVE)},
        .monitored = sim->safety.slp.out.active && !sim->safety.slp.out.check_delay_active &&
                     sim_is_scanning(sim),
        .shows_believed = situation_feedback_is_false(sim),
        .believed = sim->safety.sfx.out.position,
        .crashed = load->crashed,
        .impact_speed = load->impact_speed,
        .torque_on = sim->machine.drive.phase != DRIVE_TORQUE_OFF,
        .has_brake = sim->model.machine.drive.brake_force > 0,
        .brake_closed = drive_brake_is_closed(&sim->machine.drive, &sim->model.machine.drive),
        .isolated = sim_is_isolated(sim),
        .propped = load->propped,
        .prop_position = load->prop_position,
    };
    scene.shows_rest = fabs(load->speed) >= STANDSTILL_SPEED && !situation_program_complaint(sim) &&
                       stopping_forecast(sim, STOPPING_NO_FAULT, &scene.rest) &&
                       stopping_forecast(sim, STOPPING_DESIGN, &scene.design_rest);
    scene.rest.position += scene.position - load->position;
    scene.design_rest.position += scene.position - load->position;

    if (sim->model.has_cell) {
        scene.cell = cell_scene_of(sim, !(runner_withheld(runner) & WITHHOLD_FAULTS));
        scene.stack_light = stack_light_of_cell(sim);
    } else if (sim->safety.stop.latched || scene.crashed) {
        scene.stack_light = SEVERITY_ALARM;
    } else if (!scene.monitored || scene.limits[SIDE_NEGATIVE].warned ||
               scene.limits[SIDE_POSITIVE].warned) {
        scene.stack_light = SEVERITY_NOTICE;
    }
    return scene;
}

static void forget_motion(Scene *scene)
{
    scene->position = scene->motor_travel = scene->believed = 0;
    scene->rest = scene->design_rest = (StoppingForecast){0};
    scene->shows_rest = false;
#if g_macro__has_builtin(__builtin_clear_padding)
    __builtin_clear_padding(scene);
#endif
}

/* By their bytes, so that no field can be forgotten. Padding can only cause a needless drawing. */
bool scene_differs_only_in_motion(const Scene *a, const Scene *b)
{
    Scene still[] = {*a, *b};
    forget_motion(&still[0]);
    forget_motion(&still[1]);
    return !b->crashed && !b->shows_believed &&
           memcmp((const char *)&still[0], (const char *)&still[1], sizeof(Scene)) == 0;
}

char *scene_still_key(const Scene *scene)
{
    GString *key = g_string_new(NULL);
    g_string_printf(key, "bench %d %a %a %a %d%d%d%d%d%d", scene->preset, scene->low, scene->high,
                    scene->reference_mark, scene->has_hard_stops, scene->crashed, scene->torque_on,
                    scene->has_brake, scene->brake_closed, scene->isolated);
    for (const SceneLimit *limit = scene->limits; limit < scene->limits + SIDE_COUNT; limit++)
        g_string_append_printf(key, " %a %a %d%d", limit->position, limit->warning_edge,
                               limit->warned, limit->tripped);
    return g_string_free(key, FALSE);
}

double scene_share(const Scene *scene, double position)
{
    return CLAMP((position - scene->low) / (scene->high - scene->low), -OVERHANG, 1 + OVERHANG);
}

char *scene_position_text(const Scene *scene, double position)
{
    const int decimals = (int)CLAMP(ceil(log10(5000 / (scene->high - scene->low))), 0, 4);
    return g_strjoin(" ", number_fixed(position, decimals).text, scene->unit, NULL);
}

char *scene_limit_text(const Scene *scene, Side side)
{
    return g_strdup_printf(side == SIDE_POSITIVE ? _("Limit +: %s") : _("Limit −: %s"),
                           number_exact_real((float)scene->limits[side].position).text);
}

char *scene_rest_text(const Scene *scene, StoppingCase which)
{
    const bool is_design = which == STOPPING_DESIGN;
    const StoppingForecast *rest = is_design ? &scene->design_rest : &scene->rest;
    if (rest->hits_hard_stop)
        return g_strdup(is_design ? _("could crash") : _("would crash"));
    const int decimals = scene->high - scene->low < 100;
    return g_strdup_printf(is_design ? _("allow %s %s") : _("would stop in %s %s"),
                           number_fixed(fabs(rest->position - scene->position), decimals).text,
                           scene->unit);
}

char *scene_forecast_text(const Scene *scene)
{
    g_autofree char *no_fault = scene_rest_text(scene, STOPPING_NO_FAULT);
    g_autofree char *design = scene_rest_text(scene, STOPPING_DESIGN);
    return g_strjoin(" · ", no_fault, scene->rest.hits_hard_stop ? NULL : design, NULL);
}

char *scene_crash_text(const Scene *scene)
{
    return g_strdup_printf(_("Crash at %s %s"), number_fixed(fabs(scene->impact_speed), 0).text,
                           scene->speed_unit);
}

Colour scene_limit_tag_colour(const Scene *scene, Side side, const Palette *palette)
{
    if (scene->limits[side].tripped)
        return palette->alarm;
    return scene->limits[side].warned ? palette->notice : palette->dim_text;
}
