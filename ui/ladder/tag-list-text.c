#include "ui/ladder/tag-list-text.h"

#include <glib/gi18n.h>

NumberText tag_text_value(TagValue value)
{
    if (value.type != VALUE_BOOL)
        return value_format(value.type, value.number);
    NumberText text;
    g_strlcpy(text.text, value.number != 0 ? _("on") : _("off"), sizeof text.text);
    return text;
}

static const char *role_of(const Tag *tag, bool is_used)
{
    while (tag->parent)
        tag = tag->parent;
    if (!tag->is_external)
        return is_used ? NULL : _("No rung reads or writes it.");
    if (tag->flow == FLOW_OUTPUT)
        return _("It is an output of the program.");
    return tag->flow == FLOW_SETTING ? _("Its value comes from a setting.")
                                     : _("It is an input of the program.");
}

static void add_sentence(GString *text, const char *sentence)
{
    if (text->len > 0)
        g_string_append(text, strchr(".!?", text->str[text->len - 1]) ? " " : ". ");
    g_string_append(text, sentence);
}

static void add_aliases(GString *text, const Program *program, const Tag *tag)
{
    const GPtrArray *declarations = program->listing->declarations;
    for (guint i = 0; i < declarations->len; i++) {
        const ListedRung *declaration = declarations->pdata[i];
        const RungElement *element = rung_element(declaration->elements, 0);
        const char *name = rung_operand(element, 0)->text;
        if (g_ascii_strcasecmp(element->name, "ALIAS") != 0 ||
            tag_table_find(program->tags, name) != tag)
            continue;
        g_autofree char *sentence = g_strdup_printf(_("It is also called %s."), name);
        add_sentence(text, sentence);
    }
}

char *tag_text_describe(const Program *program, const Tag *tag, bool is_used)
{
    if (!tag)
        return g_strdup(_("The program that ran at this time does not have this tag."));
    GString *text = g_string_new(tag->description);
    add_aliases(text, program, tag);
    if (role_of(tag, is_used))
        add_sentence(text, role_of(tag, is_used));
    return g_string_free(text, FALSE);
}

static bool is_write(const TagUse *use)
{
    return operand_is_written(tag_use_info(use));
}

static const Tag *tag_of(const TagUse *use)
{
    return use->operation->operands[use->operand].tag;
}

static int compare_uses(gconstpointer first, gconstpointer second)
{
    const Operation *a = ((const TagUse *)first)->operation;
    const Operation *b = ((const TagUse *)second)->operation;
    if (is_write(first) != is_write(second))
        return is_write(first) ? -1 : 1;
    if (a->routine != b->routine)
        return (int)a->routine - (int)b->routine;
    if (a->rung != b->rung)
        return (int)a->rung - (int)b->rung;
    return (int)a->element->offset - (int)b->element->offset;
}

static void gather_with_parts(const Tag *tag, GArray *uses)
{
    g_array_append_vals(uses, tag->uses->data, tag->uses->len);
    for (guint i = 0; i < tag->parts->len; i++)
        gather_with_parts(tag->parts->pdata[i], uses);
}

GArray *tag_text_gather_uses(const Tag *tag)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(TagUse));
    gather_with_parts(tag, all);
    for (const Tag *whole = tag->parent; whole; whole = whole->parent)
        g_array_append_vals(all, whole->uses->data, whole->uses->len);
    g_array_sort(all, compare_uses);

    GArray *uses = g_array_new(FALSE, FALSE, sizeof(TagUse));
    for (guint i = 0; i < all->len; i++) {
        const TagUse *use = &g_array_index(all, TagUse, i);
        if (i == 0 || compare_uses(use - 1, use) != 0 || tag_of(use - 1) != tag_of(use))
            g_array_append_vals(uses, use, 1);
    }
    return uses;
}

char *tag_text_use(const Program *program, const Tag *tag, const TagUse *use)
{
    const Operation *operation = use->operation;
    g_autofree char *rung =
        program_name_rung(program, (ProgramPlace){operation->routine, operation->rung});
    const char *instruction = operation->element->name;
    const bool is_own_member = tag_of(use) == tag->parent && tag_use_info(use)->use == USE_CONTROL;
    if (tag_of(use) == tag || is_own_member)
        return g_strdup_printf(is_write(use) ? _("Written by %s in %s") : _("Read by %s in %s"),
                               instruction, rung);
    return g_strdup_printf(is_write(use) ? _("%s is written by %s in %s")
                                         : _("%s is read by %s in %s"),
                           tag_of(use)->name, instruction, rung);
}

static NumberText seconds_of(int64_t time_ms)
{
    return number_fixed((double)time_ms / 1000, 3);
}

char *tag_text_change(const TagChange *change)
{
    if (change->after.type == VALUE_BOOL)
        return g_strdup_printf(change->after.number != 0 ? _("It came on at %s s.")
                                                         : _("It went off at %s s."),
                               seconds_of(change->time_ms).text);
    return g_strdup_printf(_("It went from %s to %s at %s s."), tag_text_value(change->before).text,
                           tag_text_value(change->after).text, seconds_of(change->time_ms).text);
}

char *tag_text_no_change(SearchDirection direction, const History *history)
{
    if (direction == SEARCH_ON)
        return g_strdup(_("There is no later change."));
    if (history_first_ms(history) == 0)
        return g_strdup(_("There is no earlier change."));
    return g_strdup_printf(_("There is no earlier change in the history, which starts at %s s."),
                           seconds_of(history_first_ms(history)).text);
}
