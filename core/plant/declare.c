#include "core/plant/declare.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/words.h"
#include "core/ladder/instruction-set.h"
#include "core/ladder/tag-table.h"
#include "core/plant/sentences.h"

/* Each is a set of names. */
typedef enum {
    SET_DESCRIBED,
    SET_ALIASES,
    SET_DECLARED,
    SET_STRUCTURES,
    SET_MISSING_TYPES,
    SET_MISSING_MEMBERS,
    SET_CHANGING_INDEXES,
    SET_OUT_OF_REACH,
    SET_BROKEN_ALIASES,
    SET_WITHOUT_VALUE,
    SET_COUNT,
} Set;

typedef struct {
    Listing *listing;
    const Plant *plant;
    PlantScope *scope;
    bool wants_structures; /* they come first, since their members need no line of their own */
    GHashTable *sets[SET_COUNT];
} Declarer;

static void add_line(Listing *listing, char *text)
{
    g_ptr_array_add(listing->declarations, listed_rung_new("", text));
    g_free(text);
}

void plant_declare_tag(Listing *listing, const char *name, const char *type, double value)
{
    add_line(listing, value == 0 || isnan(value)
                          ? g_strdup_printf("TAG(%s,%s);", name, type)
                          : g_strdup_printf("TAG(%s,%s,%s);", name, type,
                                            value_format(plant_value_type(type), value).text));
}

void plant_declare_alias(Listing *listing, const char *name, const char *target)
{
    add_line(listing, g_strdup_printf("ALIAS(%s,%s);", name, target));
}

bool plant_operand_is_tag(const OperandInfo *info, const char *text)
{
    if (info &&
        (info->kind == OPERAND_ROUTINE || (info->words[0] && (names_match(text, info->words[0]) ||
                                                              names_match(text, info->words[1])))))
        return false;
    return g_ascii_isalpha(text[0]) || text[0] == '_' || text[0] == '\\';
}

/* True if the name is new to the set. */
static bool add(Declarer *declarer, Set set, const char *name)
{
    return !g_hash_table_contains(declarer->sets[set], name) &&
           g_hash_table_add(declarer->sets[set], g_strdup(name));
}

static bool index_can_change(const char *name)
{
    for (const char *open = strchr(name, '['); open; open = strchr(open + 1, '[')) {
        if (open[1 + strspn(open + 1, "0123456789,")] != ']')
            return true;
    }
    return false;
}

/* The controller's status flags, and the parameters of another program. */
static bool is_out_of_reach(const char *name)
{
    return name[0] == '\\' ||
           (g_ascii_strncasecmp(name, "S:", 2) == 0 && !names_match(name, "S:FS"));
}

static void describe(Declarer *declarer, const char *operand)
{
    g_autoptr(GString) name = g_string_new(operand);
    g_string_replace(name, " ", "", 0);
    if (!add(declarer, SET_DESCRIBED, name->str))
        return;
    const char *description = plant_scope_description(declarer->scope, name->str);
    if (description[0])
        listing_describe_tag(declarer->listing, name->str, description);
}

static void declare_alias(Declarer *declarer, const char *operand)
{
    g_autofree char *root = g_strndup(operand, plant_root_length(operand));
    g_auto(PlantPlace) target = plant_scope_follow(declarer->scope, root);
    if (target.tag && target.tag->alias_for)
        add(declarer, SET_BROKEN_ALIASES, root);
    else if (!names_match(root, target.name) && add(declarer, SET_ALIASES, root))
        plant_declare_alias(declarer->listing, root, target.name);
}

static void declare_value(Declarer *declarer, const PlantPlace *place, const char *type)
{
    const double value = plant_scope_value(declarer->scope, place);
    if (isnan(value) && !strchr(place->name, ':'))
        add(declarer, SET_WITHOUT_VALUE, place->name);
    if (type)
        plant_declare_tag(declarer->listing, place->name, type, value);
}

/* Of a control tag's members, a prescan leaves only those that someone sets. */
static void declare_structure(Declarer *declarer, const PlantPlace *place,
                              const Structure *structure)
{
    add(declarer, SET_STRUCTURES, place->name);
    plant_declare_tag(declarer->listing, place->name, structure->name, 0);
    for (const TagMember *member = structure->members; member->name; member++) {
        g_auto(PlantPlace) part = {g_strconcat(place->name, ".", member->name, NULL), place->tag,
                                   g_strconcat(place->path, ".", member->name, NULL)};
        add(declarer, SET_DECLARED, part.name);
        if (member->flow == FLOW_SETTING)
            declare_value(declarer, &part, value_type_name(member->type));
    }
}

static bool is_member_of_structure(const Declarer *declarer, const char *name)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *owner = g_strndup(name, dot ? (gsize)(dot - name) : 0);
    return g_hash_table_contains(declarer->sets[SET_STRUCTURES], owner);
}

static void declare_place(Declarer *declarer, const PlantPlace *place, const OperandInfo *info)
{
    if (!add(declarer, SET_DECLARED, place->name))
        return;
    /* The members that the trainer has were declared with their structure. */
    if (is_member_of_structure(declarer, place->name)) {
        add(declarer, SET_MISSING_MEMBERS, place->name);
        return;
    }
    const char *type = plant_scope_type(declarer->scope, place);
    const Structure *structure = type ? instruction_find_structure(type) : info->structure;
    if (structure)
        declare_structure(declarer, place, structure);
    else if (type && plant_value_type(type) == VALUE_NONE)
        add(declarer, SET_MISSING_TYPES, type);
    else
        declare_value(declarer, place, type);
}

static void declare_operand(Declarer *declarer, const char *operand, const OperandInfo *info)
{
    declare_alias(declarer, operand);
    g_auto(PlantPlace) place = plant_scope_follow(declarer->scope, operand);
    if (tag_name_is_bit_of_integer(place.name)) {
        *strrchr(place.name, '.') = '\0';
        *strrchr(place.path, '.') = '\0';
    }
    if (index_can_change(place.name))
        add(declarer, SET_CHANGING_INDEXES, operand);
    else if (is_out_of_reach(place.name))
        add(declarer, SET_OUT_OF_REACH, operand);
    else
        declare_place(declarer, &place, info);
}

/* Nothing is known of the operands of an instruction that the trainer lacks, but their text. */
static bool visit(RungElement *element, void *data)
{
    Declarer *declarer = data;
    const Instruction *instruction = plant_instruction(declarer->plant, element->name);
    const guint known = instruction ? instruction_operand_count(instruction) : 0;
    for (guint i = 0; i < element->operands->len; i++) {
        const char *operand = rung_operand(element, i)->text;
        const OperandInfo *info = i < known ? &instruction->operands[i] : NULL;
        if (!plant_operand_is_tag(info, operand) || strlen(operand) > TAG_MAX_NAME_BYTES)
            continue;
        describe(declarer, operand);
        if (info && (info->kind == OPERAND_STRUCTURE) == declarer->wants_structures)
            declare_operand(declarer, operand, info);
    }
    return true;
}

static void visit_all(Declarer *declarer, bool wants_structures)
{
    declarer->wants_structures = wants_structures;
    for (guint i = 0; i < declarer->listing->routines->len; i++) {
        const Routine *routine = listing_routine(declarer->listing, i);
        for (guint j = 0; j < routine->rungs->len; j++) {
            if (routine_rung(routine, j)->elements)
                rung_walk(routine_rung(routine, j)->elements, visit, declarer);
        }
    }
}

/* `format` takes the list of names. */
static void tell(const Declarer *declarer, Set set, GPtrArray *sentences, const char *format)
{
    g_autofree char *names = sentences_list_names(declarer->sets[set]);
    if (names[0])
        sentences_add(sentences, format, names);
}

void plant_declare_tags(Listing *listing, const Plant *plant, PlantScope *scope,
                        GPtrArray *obstacles, GPtrArray *notes)
{
    Declarer declarer = {listing, plant, scope};
    for (Set set = 0; set < SET_COUNT; set++)
        declarer.sets[set] = g_hash_table_new_full(name_hash, name_equal, g_free, NULL);
    visit_all(&declarer, true);
    visit_all(&declarer, false);

    tell(&declarer, SET_MISSING_TYPES, obstacles,
         _("The trainer does not have these data types: %s."));
    tell(&declarer, SET_MISSING_MEMBERS, obstacles,
         _("The trainer's instructions do not have these members: %s."));
    tell(&declarer, SET_CHANGING_INDEXES, obstacles,
         _("The trainer needs a number as an index. These have an index that can change: %s."));
    tell(&declarer, SET_OUT_OF_REACH, obstacles,
         _("The trainer does not have these status flags, or tags of other programs: %s."));
    tell(&declarer, SET_BROKEN_ALIASES, obstacles, _("These aliases lead to no tag: %s."));
    tell(&declarer, SET_WITHOUT_VALUE, notes,
         _("The export has no usable value for these tags, so they start at 0: %s."));
    for (Set set = 0; set < SET_COUNT; set++)
        g_hash_table_unref(declarer.sets[set]);
}
