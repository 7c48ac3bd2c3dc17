#include "core/ladder/instructions/sfx.h"

#include <glib/gi18n.h>

G_STATIC_ASSERT(sizeof(SfxFault) == sizeof(int32_t));

/* clang-format off */
static const TagMember members[] = {
    {"O1", VALUE_BOOL, offsetof(Sfx, out.o1), FLOW_OUTPUT, N_("Feedback is good")},
    {"FP", VALUE_BOOL, offsetof(Sfx, out.fp), FLOW_OUTPUT, N_("The SFX has a fault")},
    {"SFH", VALUE_BOOL, offsetof(Sfx, out.homed), FLOW_OUTPUT, N_("The SFX is homed")},
    {"ActualPosition", VALUE_REAL, offsetof(Sfx, out.position), FLOW_OUTPUT, N_("The safe position")},
    {"ActualCycles", VALUE_DINT, offsetof(Sfx, out.cycles), FLOW_OUTPUT, N_("Turns of a rotary axis")},
    {"ActualSpeed", VALUE_REAL, offsetof(Sfx, out.speed), FLOW_OUTPUT, N_("The safe speed")},
    {"FaultType", VALUE_DINT, offsetof(Sfx, out.fault_type), FLOW_OUTPUT, N_("Which fault the SFX has. 1 means none")},
    {"PositionScalingOut", VALUE_REAL, offsetof(Sfx, config.counts_per_unit), FLOW_OUTPUT, N_("The scaling in use")},
    {"UnwindOut", VALUE_DINT, offsetof(Sfx, config.unwind_counts), FLOW_OUTPUT, N_("The unwind in use")},
    {NULL},
};
/* clang-format on */
const Structure sfx_structure = {"SAFETY_FEEDBACK_INTERFACE", sizeof(Sfx), members};

static const OperandInfo operands[] = {
    {"Safety Control", OPERAND_STRUCTURE, USE_CONTROL, &sfx_structure},
    {"Time Unit", OPERAND_NUMBER, USE_CONFIGURE, .words = {"Seconds", "Minutes"}},
    {"Position Scaling", OPERAND_NUMBER, USE_CONFIGURE, .is_real = true},
    {"Feedback Resolution", OPERAND_NUMBER, USE_CONFIGURE},
    {"Unwind", OPERAND_NUMBER, USE_CONFIGURE},
    {"Home Position", OPERAND_NUMBER, USE_CONFIGURE, .is_real = true},
    {"Feedback Position", OPERAND_NUMBER, USE_READ},
    {"Feedback Velocity", OPERAND_NUMBER, USE_READ},
    {"Feedback Valid", OPERAND_BIT, USE_READ},
    {"Connection Faulted", OPERAND_BIT, USE_READ},
    {"Home Trigger", OPERAND_BIT, USE_READ},
    {"Reset", OPERAND_BIT, USE_READ},
    {"Safe Feedback Homed", OPERAND_BIT, USE_OUTPUT},
    {"SFX Fault", OPERAND_BIT, USE_OUTPUT},
    {NULL},
};
static const char *const legs[] = {"O1", "FP", "SFH", NULL};

static SfxConfig read_config(const Operation *operation, const uint8_t *memory)
{
    const bool minutes = operand_number(operation, SFX_OPERAND_TIME_UNIT, memory) != 0;
    return (SfxConfig){
        .time_unit = minutes ? SFX_MINUTES : SFX_SECONDS,
        .counts_per_unit = (float)operand_number(operation, SFX_OPERAND_SCALING, memory),
        .counts_per_turn = value_round(operand_number(operation, SFX_OPERAND_RESOLUTION, memory)),
        .unwind_counts = value_round(operand_number(operation, SFX_OPERAND_UNWIND, memory)),
        .home_position = (float)operand_number(operation, SFX_OPERAND_HOME_POSITION, memory),
    };
}

static double in_force(const Operation *operation, guint operand, const uint8_t *memory)
{
    const SfxConfig *config = &((const Sfx *)operand_view(operation, 0, memory))->config;
    const double values[] = {config->time_unit, config->counts_per_unit, config->counts_per_turn,
                             config->unwind_counts, config->home_position};
    return values[operand - SFX_OPERAND_TIME_UNIT];
}

static SfxInputs read_inputs(const Operation *operation, const uint8_t *memory, bool condition)
{
    return (SfxInputs){
        .rung = condition,
        .counts = (uint32_t)value_round(operand_number(operation, SFX_OPERAND_POSITION, memory)),
        .turns_per_s = (float)operand_number(operation, SFX_OPERAND_VELOCITY, memory),
        .feedback_valid = operand_bit(operation, SFX_OPERAND_VALID, memory),
        .connection_faulted = operand_bit(operation, SFX_OPERAND_CONNECTION_FAULTED, memory),
        .home_trigger = operand_bit(operation, SFX_OPERAND_HOME_TRIGGER, memory),
        .reset = operand_bit(operation, SFX_OPERAND_RESET, memory),
    };
}

static void write_outputs(const Operation *operation, Scan *scan, const Sfx *sfx)
{
    operand_set_bit(operation, SFX_OPERAND_HOMED, scan, sfx->out.homed);
    operand_set_bit(operation, SFX_OPERAND_FAULT, scan, sfx->out.fp);
}

static void prescan(const Operation *operation, Scan *scan)
{
    Sfx *sfx = operand_structure(operation, SFX_OPERAND_CONTROL, scan);
    const SfxConfig config = read_config(operation, scan->memory);
    const SfxInputs inputs = read_inputs(operation, scan->memory, false);
    sfx_prescan(sfx, &config, &inputs);
    write_outputs(operation, scan, sfx);
}

static bool run(const Operation *operation, Scan *scan, bool condition)
{
    Sfx *sfx = operand_structure(operation, SFX_OPERAND_CONTROL, scan);
    const SfxInputs inputs = read_inputs(operation, scan->memory, condition);
    sfx_scan(sfx, &inputs);
    write_outputs(operation, scan, sfx);
    return condition;
}

static Explanation explain_fault(const Operation *operation, const uint8_t *memory, SfxFault fault)
{
    if (fault == SFX_FAULT_CONFIGURATION)
        return (Explanation){g_strdup(_("The SFX has fault 2: one of its settings is not valid."))};
    const bool is_cut = fault == SFX_FAULT_CONNECTION;
    const guint input = is_cut ? SFX_OPERAND_CONNECTION_FAULTED : SFX_OPERAND_VALID;
    if (operand_bit(operation, input, memory) != is_cut)
        return (Explanation){
            g_strdup_printf(_("The SFX had fault %d. Its cause is gone, and it waits for a Reset."),
                            fault),
            operation->operands[SFX_OPERAND_RESET].tag};
    return (Explanation){g_strdup(is_cut ? _("The SFX has fault 101: the connection is faulted.")
                                         : _("The SFX has fault 100: the feedback is not valid.")),
                         operation->operands[input].tag};
}

static Explanation explain(const Operation *operation, const uint8_t *memory, const Tag *tag)
{
    const Sfx *sfx = operand_view(operation, SFX_OPERAND_CONTROL, memory);
    if (sfx->out.fp)
        return explain_fault(operation, memory, sfx->out.fault_type);
    if (!sfx->out.o1)
        return (Explanation){NULL};
    const bool asks_of_home = tag == operation->operands[SFX_OPERAND_HOMED].tag ||
                              tag == tag_member(operation->operands[0].tag, "SFH");
    if (!asks_of_home)
        return (Explanation){g_strdup(_("The SFX runs, and has no fault."))};
    if (sfx->out.homed)
        return (Explanation){g_strdup(_("The SFX has been homed."))};
    return (Explanation){
        g_strdup(_("The SFX is homed when its Home Trigger goes on and then off.")),
        operation->operands[SFX_OPERAND_HOME_TRIGGER].tag};
}

const Instruction instruction_sfx = {
    "SFX",
    NULL,
    "Safety Feedback Interface",
    SHAPE_OUTPUT_BOX,
    NULL,
    operands,
    legs,
    .scan = run,
    .prescan = prescan,
    .in_force = in_force,
    .explain = explain,
};
