#include "core/blocks/sfx.h"

#include <float.h>

/* Leaves the 64-bit sum room for a billion scans of the largest difference. */
#define MAX_HOME_COUNTS 4e18

static float cycle_length(const SfxConfig *config)
{
    return (float)((double)config->unwind_counts / config->counts_per_unit);
}

bool sfx_config_is_valid(const SfxConfig *config)
{
    if (!(config->counts_per_unit > 0) || config->counts_per_turn <= 0 || config->unwind_counts < 0)
        return false;
    /* Written so that NaN and infinity fail too. */
    const double home_counts = (double)config->home_position * config->counts_per_unit;
    if (!(home_counts > -MAX_HOME_COUNTS && home_counts < MAX_HOME_COUNTS))
        return false;
    return config->unwind_counts == 0 ||
           (config->home_position >= 0 && config->home_position < cycle_length(config));
}

void sfx_prescan(Sfx *sfx, const SfxConfig *config, const SfxInputs *in)
{
    *sfx = (Sfx){
        .config = *config,
        .out = {.fault_type = SFX_FAULT_NONE},
        .last_counts = in->counts,
        .last_home_trigger = in->home_trigger,
        .last_reset = in->reset,
    };
}

static SfxFault find_fault(const Sfx *sfx, const SfxInputs *in)
{
    if (!sfx_config_is_valid(&sfx->config))
        return SFX_FAULT_CONFIGURATION;
    if (in->connection_faulted)
        return SFX_FAULT_CONNECTION;
    return in->feedback_valid ? SFX_FAULT_NONE : SFX_FAULT_FEEDBACK_INVALID;
}

static void add_counts(Sfx *sfx, int64_t counts)
{
    const int64_t unwind = sfx->config.unwind_counts;
    sfx->position_counts += counts;
    if (unwind == 0)
        return;
    const int64_t wraps = sfx->position_counts / unwind - (sfx->position_counts % unwind < 0);
    sfx->position_counts -= wraps * unwind;
    sfx->out.cycles = (int32_t)(sfx->out.cycles + wraps);
}

static void load_home(Sfx *sfx)
{
    const double counts = (double)sfx->config.home_position * sfx->config.counts_per_unit;
    sfx->position_counts = 0;
    add_counts(sfx, (int64_t)(counts < 0 ? counts - 0.5 : counts + 0.5));
    sfx->out.cycles = 0;
    sfx->out.homed = true;
}

static void scale_outputs(Sfx *sfx, const SfxInputs *in)
{
    const SfxConfig *config = &sfx->config;
    const double seconds_per_unit = config->time_unit == SFX_MINUTES ? 60 : 1;

    sfx->out.position = (float)((double)sfx->position_counts / config->counts_per_unit);
    /* The last counts of a long cycle round up to its end in 32 bits; the range is half open. */
    if (config->unwind_counts > 0 && sfx->out.position >= cycle_length(config))
        sfx->out.position = cycle_length(config) * (1 - FLT_EPSILON / 2);
    sfx->out.speed = (float)((double)in->turns_per_s * config->counts_per_turn /
                             config->counts_per_unit * seconds_per_unit);
}

void sfx_scan(Sfx *sfx, const SfxInputs *in)
{
    const bool reset_edge = in->reset && !sfx->last_reset;
    const bool home_edge = sfx->last_home_trigger && !in->home_trigger;
    sfx->last_reset = in->reset;
    sfx->last_home_trigger = in->home_trigger;

    if (in->rung && (!sfx->out.fp || reset_edge)) {
        sfx->out.fault_type = find_fault(sfx, in);
        sfx->out.fp = sfx->out.fault_type != SFX_FAULT_NONE;
    }
    sfx->out.o1 = in->rung && !sfx->out.fp;
    if (!sfx->out.o1) {
        sfx->out.homed = false;
        return;
    }

    add_counts(sfx, (int32_t)(in->counts - sfx->last_counts));
    sfx->last_counts = in->counts;
    if (home_edge)
        load_home(sfx);
    scale_outputs(sfx, in);
}
