#include "ui/ladder/part-words.h"

#include <glib/gi18n.h>

static void add_value(GString *words, const Part *part, const RungLook *look, int item)
{
    const NumberText value = part_item_value(part, look, item);
    if (value.text[0] == '\0')
        return;
    const bool is_bit = part_item_tag(part, item)->at.type == VALUE_BOOL;
    const char *state = !is_bit ? value.text : value.text[0] == '0' ? _("off") : _("on");
    g_string_append_printf(words, look->values.is_stale ? _(" was %s") : _(" is %s"), state);
}

static void add_pending(GString *words, const Part *part, const RungLook *look, guint operand)
{
    if (!part_operand_is_pending(part, look, operand))
        return;
    const OperandInfo *info = &part->instruction->operands[operand];
    const double in_force =
        part->instruction->in_force(part->element->operation, operand, look->values.memory);
    const NumberText number = value_format(info->is_real ? VALUE_REAL : VALUE_DINT, in_force);
    g_string_append_printf(words,
                           _(", pending: %s is in use until the next change from Program to Run"),
                           info->words[0] ? info->words[in_force != 0] : number.text);
}

static void add_item(GString *words, const Part *part, const RungLook *look, int item,
                     bool described)
{
    const bool is_operand = (guint)item < part_operand_count(part);
    const char *label = part_is_box(part) ? part_item_label(part, item) : "";
    const Tag *tag = part_item_tag(part, item);
    const char *description = is_operand ? part_operand_description(part, look, (guint)item)
                              : tag      ? tag->description
                                         : "";
    g_string_append_printf(words, " %s%s%s", label, is_operand && label[0] ? ": " : "",
                           is_operand ? rung_operand(part->element, (guint)item)->text : "");
    if (described && description[0])
        g_string_append_printf(words, " (%s)", description);
    add_value(words, part, look, item);
    add_pending(words, part, look, (guint)item);
    g_string_append_c(words, '.');
}

static void add_outcome(GString *words, const Part *part, const RungLook *look)
{
    const Operation *operation = part_live_operation(part, look);
    if (operation && look->values.is_stale)
        g_string_append_printf(words, " %s", _("Old value: not scanned."));
    else if (operation && part->instruction->passes && part->shape != SHAPE_INLINE)
        g_string_append_printf(words, " %s",
                               part->instruction->passes(operation, look->values.memory)
                                   ? _("It is true.")
                                   : _("It is false."));
}

char *part_describe(const Part *part, const RungLook *look, int item)
{
    GString *words = g_string_new(NULL);
    if (item >= 0) {
        add_item(words, part, look, item, true);
        return g_strchug(g_string_free(words, FALSE));
    }
    g_string_printf(words, "%s, %s.", part_name(part), part_title(part));
    const guint count = part_operand_count(part) + part_leg_count(part);
    for (guint i = 0; i < count; i++)
        add_item(words, part, look, (int)i, !part_is_box(part));
    add_outcome(words, part, look);
    return g_string_free(words, FALSE);
}
