#include "core/ladder/compile.h"

#include <glib/gi18n.h>

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/ladder/declarations.h"
#include "core/ladder/instruction-set.h"
#include "core/ladder/own-names.h"

#define WHOLE_INSTRUCTION G_MAXUINT

static void emit_series(GArray *code, const RungSeries *series, Operation at)
{
    for (guint i = 0; i < series->len; i++) {
        const RungElement *element = rung_element(series, i);
        for (guint leg = 0; element->legs && leg < element->legs->len; leg++) {
            at.kind = leg == 0 ? OPERATION_BRANCH : OPERATION_NEXT_LEG;
            g_array_append_val(code, at);
            emit_series(code, element->legs->pdata[leg], at);
        }
        Operation last = at;
        last.kind = element->legs ? OPERATION_JOIN : OPERATION_INSTRUCTION;
        last.element = element->legs ? NULL : element;
        g_array_append_val(code, last);
    }
}

static bool emit_routine(Program *program, uint32_t index, ProgramPlace *place, GError **error)
{
    const Routine *routine = listing_routine(program->listing, index);
    g_autoptr(GArray) code = g_array_new(FALSE, FALSE, sizeof(Operation));
    for (uint32_t number = 0; number < routine->rungs->len; number++) {
        const ListedRung *rung = routine_rung(routine, number);
        if (!rung->elements) {
            *place = (ProgramPlace){index, number};
            return rung_parse(rung->text, place, error) != NULL;
        }
        const Operation start = {OPERATION_RUNG, .routine = index, .rung = number};
        g_array_append_val(code, start);
        emit_series(code, rung->elements, start);
    }
    g_array_append_vals(code, &(Operation){OPERATION_RETURN}, 1);
    Operation *operations = g_array_steal(code, NULL);
    g_ptr_array_add(program->routines, operations);
    for (Operation *operation = operations; operation->kind != OPERATION_RETURN; operation++) {
        if (operation->element) {
            ((RungElement *)operation->element)->operation = operation;
            g_ptr_array_add(program->operations, operation);
        }
    }
    return true;
}

static bool fail_operand_count(const Instruction *instruction, GError **error)
{
    g_autoptr(GString) usage = g_string_new(NULL);
    for (guint i = 0; i < instruction_operand_count(instruction); i++)
        g_string_append_printf(usage, "%s%s", i > 0 ? ", " : "", instruction->operands[i].label);
    return error_fail(error, _("this should be written as %s(%s)"), instruction->name, usage->str);
}

static bool identify(Operation *operation, GError **error)
{
    const char *name = operation->element->name;
    const Instruction *instruction = instruction_find(name);
    g_autofree char *quoted = error_excerpt(name);
    if (!instruction)
        return error_fail(error,
                          listing_reserves(name)
                              ? _("%s is not an instruction, and cannot be in a rung")
                              : _("the trainer has no instruction called %s"),
                          quoted);
    const guint count = instruction_operand_count(instruction);
    if (operation->element->operands->len != count)
        return fail_operand_count(instruction, error);
    operation->instruction = instruction;
    operation->operands = g_new0(Operand, count);
    if (!instruction->scan && instruction->shape == SHAPE_COIL)
        operation->kind = OPERATION_COIL;
    else if (!instruction->scan)
        operation->kind = instruction->mark ? OPERATION_NEGATED_CONTACT : OPERATION_CONTACT;
    return true;
}

/* A tag that is not declared gets its type from the first of these rounds to meet it. */
typedef enum {
    ROUND_STRUCTURES,
    ROUND_BITS_OF_INTEGERS,
    ROUND_BITS,
    ROUND_NUMBERS,
    ROUND_COUNT,
} Round;

static Round round_of(const OperandInfo *info, const char *text)
{
    if (info->kind == OPERAND_STRUCTURE)
        return ROUND_STRUCTURES;
    if (info->kind != OPERAND_BIT)
        return ROUND_NUMBERS;
    return tag_name_is_bit_of_integer(text) ? ROUND_BITS_OF_INTEGERS : ROUND_BITS;
}

static bool bind_routine(const Program *program, Operation *operation, const char *name,
                         GError **error)
{
    if (!g_str_equal(rung_operand(operation->element, 1)->text, "0"))
        return error_fail(error, _("the trainer's JSR passes no parameters: write JSR(Name,0)"));
    for (guint i = 0; i < program->routines->len; i++) {
        if (names_match(name, listing_routine(program->listing, i)->name)) {
            operation->operands[0].routine = program->routines->pdata[i];
            operation->operands[0].constant = i;
            return true;
        }
    }
    g_autofree char *quoted = error_excerpt(name);
    return error_fail(error, _("there is no routine called “%s”"), quoted);
}

static bool read_constant(const OperandInfo *info, const char *text, Operand *operand)
{
    ValueType type = VALUE_DINT;
    bool found = false;
    for (int word = 0; info->words[0] && word < 2 && !found; word++) {
        found = names_match(text, info->words[word]);
        operand->constant = word;
    }
    found = found || value_parse(text, &type, &operand->constant);
    operand->at.type = type;
    return found;
}

static bool check_constant(const Operation *operation, guint index, GError **error)
{
    const OperandInfo *info = &operation->instruction->operands[index];
    const double constant = operation->operands[index].constant;
    if (operand_is_written(info) || info->kind == OPERAND_STRUCTURE ||
        operation->instruction->shape == SHAPE_CONTACT)
        return error_fail(error, _("%s must be a tag, and not a number"), info->label);
    if ((info->kind == OPERAND_BIT || info->words[0]) && constant != 0 && constant != 1)
        return error_fail(error, _("%s must be %s, %s or a tag"), info->label,
                          info->words[0] ? info->words[0] : "0",
                          info->words[1] ? info->words[1] : "1");
    return true;
}

static bool check_type(const OperandInfo *info, const Tag *tag, GError **error)
{
    if (info->kind == OPERAND_NUMBER)
        return tag->at.type > VALUE_BOOL ||
               error_fail(error, _("%s has the type %s, but %s needs a number"), tag->name,
                          tag_type_name(tag), info->label);
    if (info->structure ? tag->structure == info->structure : tag->at.type == VALUE_BOOL)
        return true;
    return error_fail(error, _("%s has the type %s, but %s needs the type %s"), tag->name,
                      tag_type_name(tag), info->label,
                      info->structure ? info->structure->name : value_type_name(VALUE_BOOL));
}

static void show_member(Program *program, Operation *operation, guint index, bool sets_it)
{
    Operand *operand = &operation->operands[index];
    operand->tag =
        tag_member(operation->operands[0].tag, operation->instruction->operands[index].member);
    operand->at = operand->tag->at;
    if (sets_it)
        value_write(program->initial->bytes, operand->at, operand->constant);
}

static bool bind(Program *program, Operation *operation, guint index, GError **error)
{
    const OperandInfo *info = &operation->instruction->operands[index];
    const char *text = rung_operand(operation->element, index)->text;
    Operand *operand = &operation->operands[index];
    if (text[0] == '\0')
        return error_fail(error, _("%s is missing"), info->label);
    if (info->kind == OPERAND_ROUTINE)
        return bind_routine(program, operation, text, error);
    const bool is_constant = read_constant(info, text, operand);
    if (info->member && (is_constant || g_str_equal(text, "?"))) {
        show_member(program, operation, index, is_constant);
        return operand->constant >= 0 ||
               error_fail(error, _("%s must not be below 0"), info->label);
    }
    if (is_constant)
        return check_constant(operation, index, error);

    Tag *tag =
        tag_table_claim(program->tags, text, info->kind == OPERAND_BIT ? VALUE_BOOL : VALUE_REAL,
                        info->structure, error);
    if (!tag)
        return false;
    *operand = (Operand){tag->at, .tag = tag};
    if (index == 0)
        operation->first = tag->at;
    g_array_append_vals(tag->uses, &(TagUse){operation, index}, 1);
    return check_type(info, tag, error);
}

static bool bind_round(Program *program, Round round, ProgramPlace *place, GError **error)
{
    for (guint i = 0; i < program->operations->len; i++) {
        Operation *operation = program->operations->pdata[i];
        for (guint index = 0; index < operation->element->operands->len; index++) {
            if (round_of(&operation->instruction->operands[index],
                         rung_operand(operation->element, index)->text) == round &&
                !bind(program, operation, index, error)) {
                *place = program_place_of(program, operation, index);
                return false;
            }
        }
    }
    return true;
}

static int compare_uses(gconstpointer a, gconstpointer b)
{
    const Operation *first = ((const TagUse *)a)->operation;
    const Operation *second = ((const TagUse *)b)->operation;
    if (first->routine != second->routine)
        return first->routine < second->routine ? -1 : 1;
    return (first > second) - (first < second);
}

/* What one call of a routine leads to. */
typedef struct {
    bool is_running;
    bool is_known;
    uint32_t depth;
    uint64_t instructions;
} Cost;

static bool check_calls(const Program *program, guint routine, uint32_t depth, Cost *costs,
                        ProgramPlace *place, GError **error)
{
    Cost *cost = &costs[routine];
    cost->is_running = true;
    for (const Operation *operation = program->routines->pdata[routine];
         operation->kind != OPERATION_RETURN; operation++) {
        if (!operation->instruction)
            continue;
        cost->instructions++;
        if (operation->operands && operation->operands[0].routine) {
            const guint called = (guint)operation->operands[0].constant;
            *place = program_place_of(program, operation, 0);
            if (costs[called].is_running)
                return error_fail(error,
                                  _("%s would call itself without end: recursion is not allowed"),
                                  listing_routine(program->listing, called)->name);
            if (depth + 1 + costs[called].depth > PROGRAM_MAX_JSR_DEPTH)
                return error_fail(error, _("the calls are nested deeper than the limit of %d"),
                                  PROGRAM_MAX_JSR_DEPTH);
            if (!costs[called].is_known &&
                !check_calls(program, called, depth + 1, costs, place, error))
                return false;
            cost->depth = MAX(cost->depth, costs[called].depth + 1);
            cost->instructions += costs[called].instructions;
        }
        if (cost->instructions > PROGRAM_MAX_INSTRUCTIONS_A_SCAN) {
            *place = program_place_of(program, operation, WHOLE_INSTRUCTION);
            return error_fail(error, _("one scan would run more than the limit of %d instructions"),
                              PROGRAM_MAX_INSTRUCTIONS_A_SCAN);
        }
    }
    cost->is_running = false;
    cost->is_known = true;
    return true;
}

static bool check_routines(const Program *program, ProgramPlace *place, GError **error)
{
    g_autofree Cost *costs = g_new0(Cost, program->routines->len);
    for (guint i = 0; i < program->routines->len; i++) {
        const Routine *routine = listing_routine(program->listing, i);
        *place = (ProgramPlace){i, PLACE_NO_RUNG, .line = routine->line, .column = 1};
        for (guint earlier = 0; earlier < i; earlier++) {
            if (names_match(routine->name, listing_routine(program->listing, earlier)->name))
                return error_fail(error, _("there is already a routine called %s"), routine->name);
        }
        if (!costs[i].is_known && !check_calls(program, i, 0, costs, place, error))
            return false;
    }
    return true;
}

static bool compile(Program *program, const Structure *machine, ProgramPlace *place, GError **error)
{
    for (uint32_t i = 0; i < program->listing->routines->len; i++) {
        if (!emit_routine(program, i, place, error))
            return false;
    }
    for (guint i = 0; i < program->operations->len; i++) {
        if (!identify(program->operations->pdata[i], error)) {
            *place = program_place_of(program, program->operations->pdata[i], WHOLE_INSTRUCTION);
            return false;
        }
    }
    own_names_hide_machine_tags(program, machine);
    if (!declarations_make_tags(program, place, error))
        return false;
    for (Round round = 0; round < ROUND_COUNT; round++) {
        if (!bind_round(program, round, place, error))
            return false;
    }
    for (guint i = 0; i < program->tags->tags->len; i++)
        g_array_sort(((Tag *)program->tags->tags->pdata[i])->uses, compare_uses);
    declarations_describe_tags(program);
    return check_routines(program, place, error);
}

Program *program_compile(Listing *listing, const Structure *machine, ProgramPlace *place,
                         GError **error)
{
    g_autoptr(Program) program = g_new(Program, 1);
    *program = (Program){listing, tag_table_new(machine), g_ptr_array_new_with_free_func(g_free),
                         g_ptr_array_new(), g_new0(TagMemory, 1)};
    return compile(program, machine, place, error) ? g_steal_pointer(&program) : NULL;
}

Program *program_from_text(const char *text, const char *name, const Structure *machine,
                           ProgramPlace *place, GError **error)
{
    Listing *listing = listing_parse(text, place, error);
    Program *program = listing ? program_compile(listing, machine, place, error) : NULL;
    if (!program && name)
        g_prefix_error(error, "%s:%u:%u: ", name, place->line, place->column);
    return program;
}
