#include "core/ladder/declarations.h"

#include <glib/gi18n.h>

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/ladder/instruction-set.h"

static const char *text_of(const RungElement *declaration, guint index)
{
    return rung_operand(declaration, index)->text;
}

static ValueType find_type(const char *name)
{
    for (ValueType type = VALUE_BOOL; type <= VALUE_REAL; type++) {
        if (names_match(name, value_type_name(type)))
            return type;
    }
    return VALUE_NONE;
}

static bool give_first_value(Program *program, const Tag *tag, const char *text, GError **error)
{
    ValueType type = VALUE_NONE;
    double number = 0;
    if (!tag->structure && value_parse(text, &type, &number)) {
        value_write(program->initial->bytes, tag->at, number);
        if (tag->at.type == VALUE_REAL || value_read(program->initial->bytes, tag->at) == number)
            return true;
    }
    g_autofree char *quoted = error_excerpt(text);
    return error_fail(error, _("the type %s cannot hold “%s”"), tag_type_name(tag), quoted);
}

/* A member, such as Delay.PRE, may be declared after its structure, to give it a first value. */
static bool declare_tag(Program *program, const RungElement *declaration, GError **error)
{
    const guint count = declaration->operands->len;
    if (count != 2 && count != 3)
        return error_fail(error,
                          _("this should be written as TAG(Name,TYPE); or TAG(Name,TYPE,value);"));
    const ValueType type = find_type(text_of(declaration, 1));
    const Structure *structure = instruction_find_structure(text_of(declaration, 1));
    g_autofree char *quoted = error_excerpt(text_of(declaration, 1));
    if (type == VALUE_NONE && !structure)
        return error_fail(error, _("the trainer has no type “%s”; try BOOL, DINT, REAL or TIMER"),
                          quoted);

    Tag *tag = tag_table_claim(program->tags, text_of(declaration, 0), type, structure, error);
    if (!tag)
        return false;
    if (tag->is_declared || tag->is_external || tag->structure != structure || tag->at.type != type)
        return error_fail(error, _("there is already a tag called %s"), tag->name);
    tag->is_declared = true;
    return count == 2 || give_first_value(program, tag, text_of(declaration, 2), error);
}

static bool declare_alias(Program *program, const RungElement *declaration, GError **error)
{
    if (declaration->operands->len != 2)
        return error_fail(error, _("this should be written as ALIAS(Name,Tag);"));
    return tag_table_add_alias(program->tags, text_of(declaration, 0), text_of(declaration, 1),
                               error);
}

static bool declare_all(Program *program, bool aliases, ProgramPlace *place, GError **error)
{
    const GPtrArray *lines = program->listing->declarations;
    for (guint i = 0; i < lines->len; i++) {
        const ListedRung *line = lines->pdata[i];
        const RungElement *declaration =
            line->elements && line->elements->len == 1 ? rung_element(line->elements, 0) : NULL;
        *place = listed_rung_place(line, 0, strlen(line->text));
        if (!declaration || !declaration->name)
            return error_fail(error, _("a declaration should be one TAG or one ALIAS"));
        if (names_match(declaration->name, "ALIAS") == aliases &&
            !(aliases ? declare_alias : declare_tag)(program, declaration, error))
            return false;
    }
    return true;
}

bool declarations_make_tags(Program *program, ProgramPlace *place, GError **error)
{
    return declare_all(program, true, place, error) && declare_all(program, false, place, error);
}

void declarations_describe_tags(Program *program)
{
    const GPtrArray *descriptions = program->listing->descriptions;
    for (guint i = 0; i < descriptions->len; i++) {
        const TagDescription *description = descriptions->pdata[i];
        Tag *tag = tag_table_find(program->tags, description->tag);
        if (tag) {
            g_free(tag->description);
            tag->description = g_strdup(description->text);
        }
    }
}
