/* All that the safety program sees of the machine, and all that it can do to it. */
#pragma once

#include "core/ladder/program.h"
#include "core/settings/settings.h"

typedef struct {
    /* From the panel and the motion program. */
    bool request;
    bool reset;
    bool rung_switch;
    bool estop_ok;
    bool isolator_on;
    bool home_trigger;
    bool homing_run;
    /* From the cell's devices and the motion program. */
    bool access_button;
    bool curtain_clear;
    bool gate_closed;
    bool setup_selected;
    bool enable_switch;
    bool torque_is_off;
    bool axis_keeps_clear;
    /* From the drive. */
    bool feedback_valid;
    bool connection_faulted;
    int32_t feedback_counts;
    float feedback_turns_per_s;
    /* From the sliders and Settings. */
    float positive_limit;
    float negative_limit;
    float warning_margin;
    float hysteresis;
    int32_t reaction;
    int32_t restart;
    int32_t cold_start;
    int32_t check_delay_ms;
    int32_t time_unit;
    float counts_per_unit;
    int32_t counts_per_turn;
    int32_t unwind_counts;
    float home_position;
    float safe_speed;
    float overspeed;
} SafetyInputs;

typedef struct {
    /* To the drive. */
    bool torque_permitted;
    bool ss1_request;
    bool ss2_request;
    bool slp_active;
    bool slp_limit;
    bool slp_fault;
    int32_t pass_through_a;
    int32_t pass_through_b;
    /* To the lamps and the motion program. */
    bool stop_latched;
    bool motion_blocked;
    bool homing_permitted;
    bool warning_positive;
    bool warning_negative;
    /* To the cell's devices and the motion program. */
    bool access_wanted;
    bool access_granted;
    bool curtain_bypassed;
    bool gate_unlock;
    bool needs_recovery;
} SafetyOutputs;

typedef struct {
    SafetyInputs in;
    SafetyOutputs out;
} SafetyTags;

/* Their names. Stored programs rely on them. */
extern const Structure safety_tags_structure;

/* True for the member, or the tag at this offset in SafetyTags, that only the cell has a use for.
 */
bool safety_tag_is_of_cell(size_t offset);

/* The tag for a field, such as SAFETY_TAG(program, out.stop_latched). */
#define SAFETY_TAG(program, field) safety_tag_at(program, offsetof(SafetyTags, field))
const Tag *safety_tag_at(const Program *program, size_t offset);

/* The tag through which a setting reaches the program, or NULL. */
const Tag *safety_tag_of_setting(const Program *program, Setting setting);

static inline const SafetyTags *safety_tags(const TagMemory *memory)
{
    return (const SafetyTags *)(memory->bytes + TAG_MACHINE_OFFSET);
}
