#include "core/ladder/warnings.h"

#include <glib/gi18n.h>

static void add_writers(const Tag *tag, GArray *writers)
{
    for (guint i = 0; i < tag->uses->len; i++) {
        if (operand_is_written(tag_use_info(tag_use(tag, i))))
            g_array_append_vals(writers, tag_use(tag, i), 1);
    }
}

GArray *tag_writers(const Tag *tag)
{
    GArray *writers = g_array_new(FALSE, FALSE, sizeof(TagUse));
    for (; tag; tag = tag->flow == FLOW_SETTING ? NULL : tag->parent)
        add_writers(tag, writers);
    return writers;
}

typedef struct {
    const Program *program;
    GArray *warnings;
} Check;

/* `format` takes the tag's name, and then that of the rung of `other`, which may be NULL. */
static void warn(const Check *check, WarningKind kind, const Tag *tag, const TagUse *use,
                 const char *format, const TagUse *other)
{
    const Program *program = check->program;
    g_autofree char *rung =
        other ? program_name_rung(program, program_place_of(program, other->operation, 0)) : NULL;
    const ProgramWarning warning = {kind, program_place_of(program, use->operation, use->operand),
                                    tag, g_strdup_printf(format, tag->name, rung)};
    g_array_append_val(check->warnings, warning);
}

static const TagUse *first_with_use(const GArray *writers, OperandUse wanted)
{
    for (guint i = 0; i < writers->len; i++) {
        const TagUse *use = &g_array_index(writers, TagUse, i);
        if (tag_use_info(use)->use == wanted)
            return use;
    }
    return NULL;
}

static bool is_same(const TagUse *a, const TagUse *b)
{
    return a->operation == b->operation && a->operand == b->operand;
}

static void check_writes(const Check *check, const Tag *tag, const GArray *writers)
{
    const TagUse *owner = first_with_use(writers, USE_CONTROL);
    owner = owner ? owner : first_with_use(writers, USE_OUTPUT);
    const TagUse *coil = first_with_use(writers, USE_COIL);
    for (guint i = 0; i < tag->uses->len; i++) {
        const TagUse *use = tag_use(tag, i);
        const OperandInfo *info = tag_use_info(use);
        if (!operand_is_written(info))
            continue;
        if (tag->is_external && tag->flow != FLOW_OUTPUT)
            warn(check, WARNING_INPUT_OVERWRITTEN, tag, use,
                 _("%s is an input. Writing it hides its true value from the later rungs."), NULL);
        else if (owner && !is_same(use, owner) && info->use == USE_CONTROL)
            warn(check, WARNING_CONTROL_SHARED, tag, use,
                 _("%s is also the control tag of an instruction in %s. Each instruction needs its "
                   "own tag."),
                 owner);
        else if (owner && !is_same(use, owner))
            warn(check, WARNING_OUTPUT_OVERWRITTEN, tag, use,
                 _("%s belongs to an instruction in %s. Nothing else may write it."), owner);
        else if (!owner && coil && !is_same(use, coil))
            warn(check, WARNING_COIL_TWICE, tag, use,
                 _("%s is also written by a coil in %s. The coil that is scanned last decides the "
                   "value."),
                 coil);
    }
}

static bool part_is_written(const Tag *tag)
{
    g_autoptr(GArray) writers = g_array_new(FALSE, FALSE, sizeof(TagUse));
    for (guint i = 0; !tag->structure && i < tag->parts->len; i++)
        add_writers(tag->parts->pdata[i], writers);
    return writers->len > 0;
}

static bool has_given_value(const Tag *tag)
{
    if ((tag->is_external && tag->flow != FLOW_OUTPUT) || tag->flow == FLOW_SETTING)
        return true;
    /* A declared number is a constant. A declared bit or control tag that never changes is not. */
    return (tag->is_declared && tag->at.type > VALUE_BOOL) ||
           (tag->parent && has_given_value(tag->parent));
}

static void check_tag(const Check *check, const Tag *tag)
{
    g_autoptr(GArray) writers = tag_writers(tag);
    check_writes(check, tag, writers);
    if (tag->is_external && tag_table_find(check->program->tags, tag->name) != tag)
        program_warnings_add(
            check->warnings,
            g_strdup_printf(
                _("%s is this program's own tag, so no rung sees the machine's tag of that name."),
                tag->name));
    const bool starts_on =
        tag->at.type == VALUE_BOOL && value_bit(check->program->initial->bytes, tag->at);
    if (tag->uses->len > 0 && writers->len == 0 && !has_given_value(tag) && !starts_on &&
        !part_is_written(tag))
        warn(check, WARNING_NEVER_WRITTEN, tag, tag_use(tag, 0),
             _("%s is read but never written, so it never changes. Is its name spelled correctly?"),
             NULL);
}

static void mark_called(const Program *program, guint routine, bool *called)
{
    if (called[routine])
        return;
    called[routine] = true;
    for (const Operation *operation = program->routines->pdata[routine];
         operation->kind != OPERATION_RETURN; operation++) {
        if (operation->operands && operation->operands[0].routine)
            mark_called(program, (guint)operation->operands[0].constant, called);
    }
}

static void check_routines(const Check *check)
{
    const Listing *listing = check->program->listing;
    g_autofree bool *called = g_new0(bool, listing->routines->len);
    mark_called(check->program, 0, called);
    for (guint i = 0; i < listing->routines->len; i++) {
        const Routine *routine = listing_routine(listing, i);
        if (called[i])
            continue;
        const ProgramWarning warning = {
            WARNING_NEVER_CALLED,
            {i, PLACE_NO_RUNG, .line = routine->line, .column = 1},
            .text = g_strdup_printf(_("No JSR calls %s, so its rungs never run."), routine->name)};
        g_array_append_val(check->warnings, warning);
    }
}

static void clear_warning(gpointer warning)
{
    g_free(((ProgramWarning *)warning)->text);
}

GArray *program_warnings(const Program *program)
{
    const Check check = {program, g_array_new(FALSE, FALSE, sizeof(ProgramWarning))};
    g_array_set_clear_func(check.warnings, clear_warning);
    for (guint i = 0; i < program->tags->tags->len; i++)
        check_tag(&check, program->tags->tags->pdata[i]);
    check_routines(&check);
    return check.warnings;
}

void program_warnings_add(GArray *warnings, char *text)
{
    const ProgramWarning warning = {
        WARNING_OF_WHOLE_PROGRAM, {.rung = PLACE_NO_RUNG, .line = 1, .column = 1}, .text = text};
    g_array_append_val(warnings, warning);
}

char *program_warning_format(const ProgramWarning *warning, const char *name)
{
    return g_strdup_printf(_("%s:%u:%u: warning: %s"), name, warning->place.line,
                           warning->place.column, warning->text);
}
