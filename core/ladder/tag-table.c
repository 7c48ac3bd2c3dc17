#include "core/ladder/tag-table.h"

#include <glib/gi18n.h>

#include "core/base/error.h"

#define MAX_ALIAS_STEPS 16
#define STRUCTURE_ALIGNMENT 8

static void free_tag(gpointer data)
{
    Tag *tag = data;
    g_free(tag->name);
    g_free(tag->description);
    g_ptr_array_unref(tag->parts);
    g_array_unref(tag->uses);
    g_free(tag);
}

static char *key_of(const char *name)
{
    GString *key = g_string_new(name);
    g_string_replace(key, " ", "", 0);
    return g_string_free(g_string_ascii_down(key), FALSE);
}

static Tag *add_tag(TagTable *table, const char *name, Location at, Tag *parent)
{
    Tag *tag = g_new(Tag, 1);
    *tag = (Tag){g_strdup(name),
                 g_strdup(""),
                 at,
                 .parent = parent,
                 .parts = g_ptr_array_new(),
                 .uses = g_array_new(FALSE, FALSE, sizeof(TagUse))};
    if (parent)
        g_ptr_array_add(parent->parts, tag);
    g_ptr_array_add(table->tags, tag);
    g_hash_table_insert(table->by_name, key_of(name), tag);
    return tag;
}

static void add_members(TagTable *table, const TagMember *members, uint32_t offset, Tag *parent)
{
    for (const TagMember *member = members; member->name; member++) {
        g_autofree char *name =
            parent ? g_strconcat(parent->name, ".", member->name, NULL) : g_strdup(member->name);
        const Location at = {offset + member->offset, member->type, 1};
        Tag *tag = add_tag(table, name, at, parent);
        tag->flow = member->flow;
        tag->is_external = !parent;
        g_free(tag->description);
        tag->description = g_strdup(_(member->description));
    }
}

TagTable *tag_table_new(const Structure *machine)
{
    static const TagMember system_tags[] = {
        {"S:FS", VALUE_BOOL, TAG_FIRST_SCAN_OFFSET, FLOW_INPUT, N_("First scan")},
        {NULL},
    };
    TagTable *table = g_new(TagTable, 1);
    *table = (TagTable){g_ptr_array_new_with_free_func(free_tag),
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                        TAG_MACHINE_OFFSET + (machine ? (uint32_t)machine->size : 0)};
    add_members(table, system_tags, 0, NULL);
    if (machine)
        add_members(table, machine->members, TAG_MACHINE_OFFSET, NULL);
    return table;
}

void tag_table_free(TagTable *table)
{
    g_hash_table_unref(table->by_name);
    g_hash_table_unref(table->aliases);
    g_ptr_array_unref(table->tags);
    g_free(table);
}

/* An alias may stand for the whole name, or for its start up to a dot or a bracket. */
static char *follow_one_alias(const TagTable *table, const char *name)
{
    for (size_t end = strlen(name); end > 0; end--) {
        if (!strchr(".[", name[end]))
            continue;
        g_autofree char *start = g_strndup(name, end);
        g_autofree char *key = key_of(start);
        const char *target = g_hash_table_lookup(table->aliases, key);
        if (target)
            return g_strconcat(target, name + end, NULL);
    }
    return NULL;
}

/* NULL where the aliases run in a circle. */
static char *follow_aliases(const TagTable *table, const char *name)
{
    g_autofree char *followed = g_strdup(name);
    for (int step = 0; step < MAX_ALIAS_STEPS; step++) {
        char *next = follow_one_alias(table, followed);
        if (!next)
            return g_steal_pointer(&followed);
        g_free(followed);
        followed = next;
    }
    return NULL;
}

static Tag *look_up(const TagTable *table, const char *name)
{
    g_autofree char *key = key_of(name);
    return g_hash_table_lookup(table->by_name, key);
}

Tag *tag_table_find(const TagTable *table, const char *name)
{
    g_autofree char *followed =
        strlen(name) <= TAG_MAX_NAME_BYTES ? follow_aliases(table, name) : NULL;
    return followed ? look_up(table, followed) : NULL;
}

void tag_table_hide(TagTable *table, const Tag *tag)
{
    g_autofree char *key = key_of(tag->name);
    g_hash_table_remove(table->by_name, key);
}

static gpointer compile_name_pattern(gpointer data)
{
    return g_regex_new("^[A-Za-z_]\\w*(:\\w+)*(\\.[A-Za-z_]\\w*|\\[ *\\d+ *(, *\\d+ *){0,2}\\])*"
                       "(\\.\\d{1,2})?$",
                       G_REGEX_RAW, 0, NULL);
}

static bool check_name(const char *name, GError **error)
{
    static GOnce pattern = G_ONCE_INIT;
    if (strlen(name) > TAG_MAX_NAME_BYTES)
        return error_fail(error, _("the name is longer than the limit of %d characters"),
                          TAG_MAX_NAME_BYTES);
    if (g_str_is_ascii(name) &&
        g_regex_match(g_once(&pattern, compile_name_pattern, NULL), name, 0, NULL))
        return true;
    g_autofree char *quoted = error_excerpt(name);
    if (g_regex_match_simple("^[\\w:.]+.*(\\[[^]]*[A-Za-z_]|\\.\\[)", name, 0, 0))
        return error_fail(error,
                          _("“%s” has an index that can change. The trainer needs a number there"),
                          quoted);
    return error_fail(error, _("“%s” is not the name of a tag"), quoted);
}

bool tag_name_is_bit_of_integer(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot && g_ascii_isdigit(dot[1]) && !g_ascii_isdigit(name[0]);
}

static Tag *add_bit(TagTable *table, const char *name, GError **error)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *integer_name = g_strndup(name, (gsize)(dot - name));
    Tag *integer = tag_table_claim(table, integer_name, VALUE_DINT, NULL, error);
    if (!integer)
        return NULL;
    const uint32_t bit = (uint32_t)g_ascii_strtoull(dot + 1, NULL, 10);
    const uint32_t size = value_type_size(integer->at.type);
    if (integer->at.type < VALUE_SINT || integer->at.type > VALUE_DINT || bit >= 8 * size) {
        error_fail(error, _("%s is a %s, which has no bit %u"), integer->name,
                   tag_type_name(integer), bit);
        return NULL;
    }
    const uint32_t byte = G_BYTE_ORDER == G_LITTLE_ENDIAN ? bit / 8 : size - 1 - bit / 8;
    const Location at = {integer->at.offset + byte, VALUE_BOOL, (uint8_t)(1U << (bit % 8))};
    return add_tag(table, name, at, integer);
}

/* A misspelt member must not become a tag of its own, which would never change. */
static bool check_owner(const TagTable *table, const char *name, GError **error)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *owner_name = g_strndup(name, dot ? (gsize)(dot - name) : 0);
    const Tag *owner = look_up(table, owner_name);
    return !owner || error_fail(error, _("%s has the type %s, which has no member %s"), owner->name,
                                tag_type_name(owner), dot + 1);
}

static Tag *add_whole(TagTable *table, const char *name, ValueType type, const Structure *structure,
                      GError **error)
{
    const uint32_t size = structure ? (uint32_t)structure->size : value_type_size(type);
    const uint32_t alignment = structure ? STRUCTURE_ALIGNMENT : size;
    const uint32_t offset = (table->memory_bytes + alignment - 1) / alignment * alignment;
    if (offset + size > TAG_MEMORY_BYTES) {
        error_fail(error, _("the tags need more than the limit of %d bytes"), TAG_MEMORY_BYTES);
        return NULL;
    }
    table->memory_bytes = offset + size;
    Tag *tag = add_tag(table, name, (Location){offset, structure ? VALUE_NONE : type, 1}, NULL);
    tag->structure = structure;
    if (structure)
        add_members(table, structure->members, offset, tag);
    return tag;
}

Tag *tag_table_claim(TagTable *table, const char *name, ValueType type, const Structure *structure,
                     GError **error)
{
    if (!check_name(name, error))
        return NULL;
    g_autofree char *followed = follow_aliases(table, name);
    if (!followed) {
        error_fail(error, _("the aliases for %s refer to each other in a circle"), name);
        return NULL;
    }
    Tag *tag = look_up(table, followed);
    if (tag || !check_name(followed, error))
        return tag;
    if (tag_name_is_bit_of_integer(followed))
        return add_bit(table, followed, error);
    return check_owner(table, followed, error) ? add_whole(table, followed, type, structure, error)
                                               : NULL;
}

bool tag_table_add_alias(TagTable *table, const char *name, const char *target, GError **error)
{
    if (!check_name(name, error) || !check_name(target, error))
        return false;
    if (look_up(table, name) ||
        !g_hash_table_insert(table->aliases, key_of(name), g_strdup(target)))
        return error_fail(error, _("there is already a tag called %s"), name);
    return true;
}
