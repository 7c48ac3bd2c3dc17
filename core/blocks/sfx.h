/* Safety feedback interface: turns a drive's counts into a homed position.
 *
 * A model in the manner of Rockwell's SFX instruction. The operand names and faults 100 and 101 are
 * the vendor's; the rest is this product's own (docs/blocks.md). Call sfx_prescan(), then
 * sfx_scan() once a scan. Position, cycles and speed hold their values while O1 is off. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    SFX_SECONDS = 0,
    SFX_MINUTES = 1,
} SfxTimeUnit;

typedef enum {
    SFX_FAULT_NONE = 1,
    SFX_FAULT_CONFIGURATION = 2,
    SFX_FAULT_FEEDBACK_INVALID = 100,
    SFX_FAULT_CONNECTION = 101,
} SfxFault;

/* Taken at prescan only. */
typedef struct {
    SfxTimeUnit time_unit;
    float counts_per_unit;
    int32_t counts_per_turn;
    int32_t unwind_counts; /* 0 for a linear axis */
    float home_position;
} SfxConfig;

typedef struct {
    bool rung;
    uint32_t counts; /* may roll over */
    float turns_per_s;
    bool feedback_valid;
    bool connection_faulted;
    bool home_trigger; /* homes on its falling edge */
    bool reset;
} SfxInputs;

typedef struct {
    bool o1;
    bool fp;
    bool homed;
    float position;
    int32_t cycles;
    float speed;
    SfxFault fault_type;
} SfxOutputs;

typedef struct {
    SfxConfig config;
    SfxOutputs out;
    int64_t position_counts;
    uint32_t last_counts;
    bool last_home_trigger;
    bool last_reset;
} Sfx;

bool sfx_config_is_valid(const SfxConfig *config);
void sfx_prescan(Sfx *sfx, const SfxConfig *config, const SfxInputs *in);
void sfx_scan(Sfx *sfx, const SfxInputs *in);
