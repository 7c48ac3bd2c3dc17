#include "core/ladder/instructions/slp.h"

#include <glib/gi18n.h>

#include "core/ladder/instructions/sfx.h"

G_STATIC_ASSERT(sizeof(SlpFault) == sizeof(int32_t) && sizeof(SlpDiagnostic) == sizeof(int32_t));

#define OUTPUT(member) offsetof(SlpTag, block.out.member), FLOW_OUTPUT
#define INPUT(member) offsetof(SlpTag, member), FLOW_INPUT

/* clang-format off */
static const TagMember members[] = {
    {"O1", VALUE_BOOL, OUTPUT(o1), N_("SLP runs, with no fault")},
    {"RR", VALUE_BOOL, OUTPUT(rr), N_("SLP waits for a Reset")},
    {"FP", VALUE_BOOL, OUTPUT(fp), N_("SLP has a fault")},
    {"CheckDelayActive", VALUE_BOOL, OUTPUT(check_delay_active), N_("Not watching yet")},
    {"FaultType", VALUE_DINT, OUTPUT(fault_type), N_("Which fault SLP has. 1 means none")},
    {"DiagnosticCode", VALUE_DINT, OUTPUT(diagnostic_code), N_("What SLP has found")},
    {"Request", VALUE_BOOL, INPUT(inputs.request), N_("Request, as SLP read it")},
    {"Reset", VALUE_BOOL, INPUT(inputs.reset), N_("Reset, as SLP read it")},
    {"CheckDelay", VALUE_DINT, INPUT(block.config.check_delay_ms), N_("The Check Delay in use")},
    {"PositiveTravelLimit", VALUE_REAL, INPUT(inputs.positive_limit), N_("The positive limit in use")},
    {"NegativeTravelLimit", VALUE_REAL, INPUT(inputs.negative_limit), N_("The negative limit in use")},
    {NULL},
};
/* clang-format on */
static const Structure slp_structure = {"SAFELY_LIMITED_POSITION", sizeof(SlpTag), members};

static const OperandInfo operands[] = {
    {"Safety Control", OPERAND_STRUCTURE, USE_CONTROL, &slp_structure},
    {"Restart Type", OPERAND_NUMBER, USE_CONFIGURE, .words = {"MANUAL", "AUTOMATIC"}},
    {"Cold Start Type", OPERAND_NUMBER, USE_CONFIGURE, .words = {"MANUAL", "AUTOMATIC"}},
    {"Check Delay", OPERAND_NUMBER, USE_CONFIGURE},
    {"Positive Travel Limit", OPERAND_NUMBER, USE_READ},
    {"Negative Travel Limit", OPERAND_NUMBER, USE_READ},
    {"Feedback SFX", OPERAND_STRUCTURE, USE_READ, &sfx_structure},
    {"Request", OPERAND_BIT, USE_READ},
    {"Reset", OPERAND_BIT, USE_READ},
    {"SLP Active", OPERAND_BIT, USE_OUTPUT},
    {"SLP Limit", OPERAND_BIT, USE_OUTPUT},
    {"SLP Fault", OPERAND_BIT, USE_OUTPUT},
    {NULL},
};
static const char *const legs[] = {"O1", "RR", "FP", NULL};

static SlpRestart read_restart(const Operation *operation, SlpOperand index, const uint8_t *memory)
{
    return operand_number(operation, index, memory) != 0 ? SLP_AUTOMATIC : SLP_MANUAL;
}

static SlpConfig read_config(const Operation *operation, const uint8_t *memory)
{
    return (SlpConfig){read_restart(operation, SLP_OPERAND_RESTART, memory),
                       read_restart(operation, SLP_OPERAND_COLD_START, memory),
                       value_round(operand_number(operation, SLP_OPERAND_CHECK_DELAY, memory))};
}

static double in_force(const Operation *operation, guint operand, const uint8_t *memory)
{
    const SlpConfig *config = &((const SlpTag *)operand_view(operation, 0, memory))->block.config;
    const double values[] = {config->restart, config->cold_start, config->check_delay_ms};
    return values[operand - SLP_OPERAND_RESTART];
}

static SlpTag *read_inputs(const Operation *operation, Scan *scan, bool condition)
{
    SlpTag *slp = operand_structure(operation, SLP_OPERAND_CONTROL, scan);
    const uint8_t *memory = scan->memory;
    const Sfx *sfx = operand_view(operation, SLP_OPERAND_SFX, memory);
    slp->inputs = (SlpInputs){
        .time_ms = scan->time_ms,
        .rung = condition,
        .request = operand_bit(operation, SLP_OPERAND_REQUEST, memory),
        .reset = operand_bit(operation, SLP_OPERAND_RESET, memory),
        .positive_limit = (float)operand_number(operation, SLP_OPERAND_POSITIVE_LIMIT, memory),
        .negative_limit = (float)operand_number(operation, SLP_OPERAND_NEGATIVE_LIMIT, memory),
        .feedback = {sfx->out.o1, sfx->out.homed, sfx->out.position, sfx->out.cycles,
                     sfx->config.counts_per_unit, sfx->config.unwind_counts},
    };
    return slp;
}

static void write_outputs(const Operation *operation, Scan *scan, const SlpOutputs *out)
{
    operand_set_bit(operation, SLP_OPERAND_ACTIVE, scan, out->active);
    operand_set_bit(operation, SLP_OPERAND_LIMIT, scan, out->limit);
    operand_set_bit(operation, SLP_OPERAND_FAULT, scan, out->fault);
}

static void prescan(const Operation *operation, Scan *scan)
{
    SlpTag *slp = read_inputs(operation, scan, false);
    const SlpConfig config = read_config(operation, scan->memory);
    slp_prescan(&slp->block, &config, slp->inputs.reset);
    write_outputs(operation, scan, &slp->block.out);
}

static bool run(const Operation *operation, Scan *scan, bool condition)
{
    SlpTag *slp = read_inputs(operation, scan, condition);
    slp_scan(&slp->block, &slp->inputs);
    write_outputs(operation, scan, &slp->block.out);
    return condition;
}

static Explanation because(const Operation *operation, const char *text, SlpOperand cause)
{
    return (Explanation){g_strdup(text), operation->operands[cause].tag};
}

static Explanation explain_fault(const Operation *operation, const SlpTag *slp)
{
    const Tag *sfx = operation->operands[SLP_OPERAND_SFX].tag;
    const SlpFeedback *feedback = &slp->inputs.feedback;
    const SlpOutputs *out = &slp->block.out;
    if (out->fault_type == SLP_FAULT_NOT_HOMED && !feedback->homed)
        return (Explanation){
            g_strdup(_("SLP has fault 101: it was requested before the axis was homed.")),
            tag_member(sfx, "SFH")};
    if (out->fault_type == SLP_FAULT_SFX_NOT_READY && !feedback->ready)
        return (Explanation){
            g_strdup(_("SLP has fault 102: it was requested while the SFX was not ready.")),
            tag_member(sfx, "O1")};
    if (slp_check_operands(&slp->block, &slp->inputs) != SLP_DIAGNOSTIC_NONE)
        return (Explanation){g_strdup(_("SLP has a fault: a limit or Check Delay is not valid."))};
    return (Explanation){
        g_strdup_printf(_("SLP had fault %d. It needs a Reset while Request is off."),
                        out->fault_type),
        operation->operands[slp->inputs.request ? SLP_OPERAND_REQUEST : SLP_OPERAND_RESET].tag};
}

static Explanation explain_trip(const SlpTag *slp)
{
    const bool positive = slp->block.out.diagnostic_code != SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED;
    const NumberText limit = value_format(VALUE_REAL, positive ? slp->inputs.positive_limit
                                                               : slp->inputs.negative_limit);
    return (Explanation){g_strdup_printf(
        positive ? _("SLP has tripped at the Positive Travel Limit, which is now %s (code 23).")
                 : _("SLP has tripped at the Negative Travel Limit, which is now %s (code 24)."),
        limit.text)};
}

static Explanation explain(const Operation *operation, const uint8_t *memory, const Tag *tag)
{
    const SlpTag *slp = operand_view(operation, SLP_OPERAND_CONTROL, memory);
    const Tag *control = operation->operands[SLP_OPERAND_CONTROL].tag;
    const SlpOutputs *out = &slp->block.out;
    if (!slp->inputs.rung && !out->fp)
        return (Explanation){NULL};
    if (out->fp)
        return explain_fault(operation, slp);
    if (tag == tag_member(control, "O1") || tag == tag_member(control, "FP") ||
        tag == operation->operands[SLP_OPERAND_FAULT].tag)
        return (Explanation){g_strdup(out->limit ? _("SLP has no fault. A trip is not a fault.")
                                                 : _("SLP runs, and has no fault."))};
    if (out->limit && tag == operation->operands[SLP_OPERAND_LIMIT].tag)
        return explain_trip(slp);
    if (slp->block.phase == SLP_WAITING && slp->inputs.request)
        return because(operation, _("SLP is not ready. Request must go off first."),
                       SLP_OPERAND_REQUEST);
    if (slp->block.phase == SLP_WAITING)
        return because(operation, _("SLP waits for a Reset."), SLP_OPERAND_RESET);
    if (!out->active)
        return because(operation, _("SLP is ready, but it is not requested."), SLP_OPERAND_REQUEST);
    if (out->limit)
        return (Explanation){g_strdup(_("SLP is requested. It stays active after a trip."))};
    return (Explanation){g_strdup(out->check_delay_active
                                      ? _("SLP is active, and its Check Delay is running.")
                                      : _("SLP is active, and the axis has not reached a limit."))};
}

const Instruction instruction_slp = {
    "SLP",
    NULL,
    "Safely-Limited Position",
    SHAPE_OUTPUT_BOX,
    NULL,
    operands,
    legs,
    .scan = run,
    .prescan = prescan,
    .in_force = in_force,
    .explain = explain,
};
