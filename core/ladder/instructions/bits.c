/* Contacts, coils and one-shots. */
#include <glib/gi18n.h>

#include "core/ladder/instruction.h"

static const OperandInfo examined[] = {{"Data Bit", OPERAND_BIT, USE_READ}, {NULL}};
static const OperandInfo energized[] = {{"Data Bit", OPERAND_BIT, USE_COIL}, {NULL}};
static const OperandInfo latched[] = {{"Data Bit", OPERAND_BIT, USE_STORE}, {NULL}};
static const OperandInfo stored[] = {{"Storage Bit", OPERAND_BIT, USE_CONTROL}, {NULL}};
static const OperandInfo pulsed[] = {
    {"Storage Bit", OPERAND_BIT, USE_CONTROL}, {"Output Bit", OPERAND_BIT, USE_OUTPUT}, {NULL}};

static bool is_on(const Operation *operation, const uint8_t *memory)
{
    return value_bit(memory, operation->first);
}

static bool is_off(const Operation *operation, const uint8_t *memory)
{
    return !is_on(operation, memory);
}

static void switch_off(const Operation *operation, Scan *scan)
{
    operand_set_bit(operation, 0, scan, false);
}

/* With no `scan`, the shape and the mark tell operations_scan() what to do. */
const Instruction instruction_xic = {"XIC", NULL,     "Examine If Closed", SHAPE_CONTACT,
                                     NULL,  examined, .passes = is_on,     .is_lit = is_on};
const Instruction instruction_xio = {"XIO", NULL,     "Examine If Open", SHAPE_CONTACT,
                                     "/",   examined, .passes = is_off,  .is_lit = is_off};
const Instruction instruction_ote = {"OTE", NULL,      "Output Energize",     SHAPE_COIL,
                                     NULL,  energized, .prescan = switch_off, .is_lit = is_on};

static bool latch(const Operation *operation, Scan *scan, bool condition)
{
    if (condition)
        operand_set_bit(operation, 0, scan, true);
    return condition;
}

static bool unlatch(const Operation *operation, Scan *scan, bool condition)
{
    if (condition)
        switch_off(operation, scan);
    return condition;
}

const Instruction instruction_otl = {"OTL", NULL,    "Output Latch", SHAPE_COIL,
                                     "L",   latched, .scan = latch,  .is_lit = is_on};
const Instruction instruction_otu = {"OTU", NULL,    "Output Unlatch", SHAPE_COIL,
                                     "U",   latched, .scan = unlatch,  .is_lit = is_on};

static bool scan_ons(const Operation *operation, Scan *scan, bool condition)
{
    const bool rises = condition && is_off(operation, scan->memory);
    operand_set_bit(operation, 0, scan, condition);
    return rises;
}

static void prescan_ons(const Operation *operation, Scan *scan)
{
    operand_set_bit(operation, 0, scan, true);
}

const Instruction instruction_ons = {
    "ONS",
    NULL,
    "One Shot",
    SHAPE_INLINE,
    NULL,
    stored,
    .scan = scan_ons,
    .prescan = prescan_ons,
    .passes = is_off,
    .is_lit = is_on,
};

static bool scan_osr(const Operation *operation, Scan *scan, bool condition)
{
    operand_set_bit(operation, 1, scan, scan_ons(operation, scan, condition));
    return condition;
}

static void prescan_osr(const Operation *operation, Scan *scan)
{
    prescan_ons(operation, scan);
    operand_set_bit(operation, 1, scan, false);
}

static bool scan_osf(const Operation *operation, Scan *scan, bool condition)
{
    const bool falls = !condition && is_on(operation, scan->memory);
    operand_set_bit(operation, 0, scan, condition);
    operand_set_bit(operation, 1, scan, falls);
    return condition;
}

static void prescan_osf(const Operation *operation, Scan *scan)
{
    switch_off(operation, scan);
    operand_set_bit(operation, 1, scan, false);
}

static Explanation explain_osr(const Operation *operation, const uint8_t *memory, const Tag *tag)
{
    return (Explanation){g_strdup(_("OSR is on for only one scan, when its rung goes true."))};
}

static Explanation explain_osf(const Operation *operation, const uint8_t *memory, const Tag *tag)
{
    return (Explanation){g_strdup(_("OSF is on for only one scan, when its rung goes false."))};
}

const Instruction instruction_osr = {
    "OSR",
    NULL,
    "One Shot Rising",
    SHAPE_OUTPUT_BOX,
    NULL,
    pulsed,
    .scan = scan_osr,
    .prescan = prescan_osr,
    .explain = explain_osr,
};
const Instruction instruction_osf = {
    "OSF",
    NULL,
    "One Shot Falling",
    SHAPE_OUTPUT_BOX,
    NULL,
    pulsed,
    .scan = scan_osf,
    .prescan = prescan_osf,
    .explain = explain_osf,
};
