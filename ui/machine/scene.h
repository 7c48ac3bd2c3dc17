/* What the schematic and the 3D view both show, taken from one state of the simulation. */
#pragma once

#include "core/guidance/event-text.h"
#include "core/live/runner.h"
#include "core/plot/palette.h"
#include "core/sim/stopping.h"
#include "ui/machine/cell-scene.h"

typedef enum {
    SIDE_NEGATIVE,
    SIDE_POSITIVE,
    SIDE_COUNT,
} Side;

typedef struct {
    double position;
    double warning_edge;
    bool warned;
    bool tripped;
} SceneLimit;

typedef struct {
    Preset preset;
    Severity stack_light;
    const char *unit;
    const char *speed_unit;
    double low; /* the hard stops, or one turn */
    double high;
    double reference_mark;
    double position;
    double motor_travel; /* in position units, slip included, and not wrapped */
    double believed;
    double impact_speed;
    double prop_position;
    SceneLimit limits[SIDE_COUNT];
    StoppingForecast rest; /* where the axis would stop if it tripped now; not wrapped */
    StoppingForecast design_rest;
    CellScene cell; /* only of PRESET_CELL */
    bool has_hard_stops;
    bool monitored;
    bool shows_believed; /* the SFX position differs from the true one */
    bool shows_rest;
    bool crashed;
    bool torque_on;
    bool has_brake;
    bool brake_closed;
    bool isolated;
    bool propped;
} Scene;

/* Of the moment that the runner shows. */
Scene scene_of(Runner *runner);

/* True where they are the same, but for the place of the axis and where it would stop. */
bool scene_differs_only_in_motion(const Scene *a, const Scene *b);

/* All that the parts of the bench which do not move depend on, as the key of a Backdrop. */
char *scene_still_key(const Scene *scene);

/* A position as a share of the travel, from 0 to 1, and kept within a little of that. */
double scene_share(const Scene *scene, double position);

/* A position with its unit, and as many decimals as the travel calls for. */
char *scene_position_text(const Scene *scene, double position);
char *scene_limit_text(const Scene *scene, Side side);
char *scene_rest_text(const Scene *scene, StoppingCase which);
char *scene_forecast_text(const Scene *scene); /* both cases in one line */
char *scene_crash_text(const Scene *scene);
Colour scene_limit_tag_colour(const Scene *scene, Side side, const Palette *palette);

static inline Setting side_limit(Side side)
{
    return side == SIDE_POSITIVE ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT;
}
