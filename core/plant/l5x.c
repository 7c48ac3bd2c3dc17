#include "core/plant/l5x.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/ladder/tag-table.h"
#include "core/plant/xml-walk.h"

#define MAX_L5K_BYTES 64
#define MAX_REMARKS 1000

/* What an element is to the reader. All that lies within an ignored one is ignored too. */
typedef enum {
    IN_IGNORED,
    IN_FILE,
    IN_ROOT,
    IN_CONTROLLER,
    IN_TYPES,
    IN_TYPE,
    IN_ADD_ONS,
    IN_TASKS,
    IN_TASK,
    IN_PROGRAMS,
    IN_PROGRAM,
    IN_TAGS,
    IN_TAG,
    IN_DATA,
    IN_L5K,
    IN_ROUTINES,
    IN_ROUTINE,
    IN_RUNG,
    IN_TEXT,
    IN_TRANSLATION,
} Context;

typedef struct {
    Context context;
    size_t path_length; /* these two are for IN_DATA */
    const char *type;
} Level;

typedef struct {
    Plant *plant;
    XmlWalk *walk;
    Level levels[XML_MAX_DEPTH + 1];
    Level *level;
    GError **error;

    const char *type_name;
    PlantTask *task;
    PlantProgram *program;
    PlantRoutine *routine;
    GHashTable *scope;
    PlantTag *tag;
    GString *path;

    const char **text;    /* where the text of IN_TEXT goes */
    int text_rank;        /* of the language that it has so far */
    int translation_rank; /* of the one that is being read */
    guint rungs, routines, tags, values;
} Reader;

static const char *keep(const Reader *reader, const char *text)
{
    return text && text[0] ? g_string_chunk_insert(reader->plant->texts, text) : "";
}

static const char *attribute(const Reader *reader, const char *name)
{
    return keep(reader, xml_walk_attribute(reader->walk, name));
}

static bool attribute_is(const Reader *reader, const char *name, const char *value)
{
    const char *text = xml_walk_attribute(reader->walk, name);
    return text && names_match(text, value);
}

static double number_attribute(const Reader *reader, const char *name)
{
    const char *text = xml_walk_attribute(reader->walk, name);
    double number = NAN;
    return text && number_parse(text, &number) ? number : NAN;
}

/* Takes over `text`. */
static void remark(const Reader *reader, char *text)
{
    GPtrArray *remarks = reader->plant->remarks;
    if (remarks->len <= MAX_REMARKS) {
        const char *said = remarks->len < MAX_REMARKS
                               ? text
                               : _("More warnings of this kind follow, and are not listed.");
        const PlantRemark added = {xml_walk_line(reader->walk), keep(reader, said)};
        g_ptr_array_add(remarks, g_memdup2(&added, sizeof added));
    }
    g_free(text);
}

/* `message` takes the limit. */
static bool count(const Reader *reader, guint *counter, guint limit, const char *message)
{
    if (++*counter <= limit)
        return true;
    g_set_error(reader->error, TRAINER_ERROR, TRAINER_ERROR_TOO_LARGE, message, limit);
    return false;
}

static bool count_routine(Reader *reader)
{
    return count(reader, &reader->routines, L5X_MAX_ROUTINES,
                 _("the export has more than the limit of %u programs and routines"));
}

static bool count_value(Reader *reader)
{
    return count(reader, &reader->values, L5X_MAX_VALUES,
                 _("the export has more than the limit of %u stored values"));
}

static bool open_type(Reader *reader)
{
    reader->type_name = attribute(reader, "Name");
    return true;
}

static bool open_member(Reader *reader)
{
    g_autofree char *key = g_strdup_printf("%.*s.%s", TAG_MAX_NAME_BYTES, reader->type_name,
                                           attribute(reader, "Name"));
    const char *type =
        attribute_is(reader, "DataType", "BIT") ? "BOOL" : attribute(reader, "DataType");
    g_hash_table_insert(reader->plant->member_types, (gpointer)keep(reader, key), (gpointer)type);
    return count_value(reader);
}

static bool open_add_on(Reader *reader)
{
    const char *name = attribute(reader, "Name");
    g_hash_table_add(reader->plant->add_ons, (gpointer)name);
    if (attribute_is(reader, "Use", "Target"))
        remark(reader, g_strdup_printf(_("%s is an Add-On Instruction. Its logic is not part of a "
                                         "program, and is not read."),
                                       name));
    return true;
}

static bool open_protected_add_on(Reader *reader)
{
    const char *name = attribute(reader, "Name");
    g_hash_table_add(reader->plant->add_ons, (gpointer)name);
    remark(reader, g_strdup_printf(_("The Add-On Instruction %s is source-protected."), name));
    return true;
}

static bool open_protected_part(Reader *reader)
{
    remark(reader, g_strdup_printf(_("“%s” is source-protected, so it cannot be read."),
                                   attribute(reader, "Name")));
    return true;
}

static bool open_task(Reader *reader)
{
    reader->task = g_new(PlantTask, 1);
    *reader->task = (PlantTask){
        attribute(reader, "Name"),
        attribute_is(reader, "Type", "PERIODIC") ? number_attribute(reader, "Rate") : NAN,
        number_attribute(reader, "Watchdog"), attribute_is(reader, "Class", "Safety")};
    g_ptr_array_add(reader->plant->tasks, reader->task);
    return true;
}

static bool open_scheduled_program(Reader *reader)
{
    g_hash_table_insert(reader->plant->tasks_by_program, (gpointer)attribute(reader, "Name"),
                        reader->task);
    return true;
}

static bool open_program(Reader *reader)
{
    reader->program = plant_add_program(reader->plant, attribute(reader, "Name"));
    reader->program->main_routine = attribute(reader, "MainRoutineName");
    reader->program->is_safety = attribute_is(reader, "Class", "Safety");
    return count_routine(reader);
}

static bool open_tags(Reader *reader)
{
    const bool is_local = reader->level[-1].context == IN_PROGRAM;
    reader->scope = is_local ? reader->program->tags : reader->plant->tags;
    return true;
}

static bool open_tag(Reader *reader)
{
    reader->tag = plant_add_tag(reader->scope, attribute(reader, "Name"));
    reader->tag->type = attribute(reader, "DataType");
    const char *target = attribute(reader, "AliasFor");
    reader->tag->alias_for = target[0] ? target : NULL;
    return count(reader, &reader->tags, L5X_MAX_TAGS,
                 _("the export has more than the limit of %u tags"));
}

static bool read_text_into(Reader *reader, const char **text)
{
    reader->text = text;
    reader->text_rank = 0;
    xml_walk_keep_text(reader->walk);
    return true;
}

/* The user's own language is best, then English, and then whichever comes first. */
static bool open_translation(Reader *reader)
{
    const char *language = attribute(reader, "Lang");
    const bool is_own = g_ascii_strncasecmp(language, g_get_language_names()[0], 2) == 0;
    reader->translation_rank = is_own ? 3 : g_str_has_prefix(language, "en") ? 2 : 1;
    xml_walk_keep_text(reader->walk);
    return true;
}

static bool open_tag_description(Reader *reader)
{
    return read_text_into(reader, &reader->tag->description);
}

static PlantPart *add_part(GArray **parts, PlantPart part)
{
    if (!*parts)
        *parts = g_array_new(FALSE, FALSE, sizeof(PlantPart));
    g_array_append_val(*parts, part);
    return &g_array_index(*parts, PlantPart, (*parts)->len - 1);
}

static bool open_tag_comment(Reader *reader)
{
    const PlantPart comment = {attribute(reader, "Operand"), .text = ""};
    return read_text_into(reader, &add_part(&reader->tag->comments, comment)->text) &&
           count_value(reader);
}

static bool open_data(Reader *reader)
{
    *reader->level = (Level){IN_IGNORED, 0, reader->tag->type};
    if (attribute_is(reader, "Format", "Decorated")) {
        reader->level->context = IN_DATA;
    } else if (attribute_is(reader, "Format", "L5K")) {
        reader->level->context = IN_L5K;
        xml_walk_keep_text(reader->walk);
    }
    return true;
}

/* Members have a Name and elements an Index. An element has the type of its array. */
static bool open_value(Reader *reader)
{
    const Level *outer = reader->level - 1;
    GString *path = g_string_truncate(reader->path, outer->path_length);
    const char *step = xml_walk_attribute(reader->walk, "Name");
    if (step)
        g_string_append(g_string_append_c(path, '.'), step);
    else if ((step = xml_walk_attribute(reader->walk, "Index")))
        g_string_append(path, step);
    /* No rung could name it. */
    if (path->len > TAG_MAX_NAME_BYTES) {
        reader->level->context = IN_IGNORED;
        return true;
    }
    const char *type = xml_walk_attribute(reader->walk, "DataType");
    type = type ? g_string_chunk_insert_const(reader->plant->texts, type) : outer->type;
    *reader->level = (Level){IN_DATA, path->len, type};
    const char *value = xml_walk_attribute(reader->walk, "Value");
    add_part(&reader->tag->values,
             (PlantPart){keep(reader, path->str), type, value ? keep(reader, value) : NULL});
    return count_value(reader);
}

static bool add_routine(Reader *reader, bool is_protected)
{
    PlantRoutine *routine = plant_add_routine(reader->program, attribute(reader, "Name"));
    const char *language = attribute(reader, "Type");
    routine->language = language[0] ? language : routine->language;
    routine->is_protected = is_protected;
    reader->routine = routine;
    char *why_closed = plant_routine_why_closed(routine);
    if (why_closed)
        remark(reader, why_closed);
    return count_routine(reader);
}

static bool open_routine(Reader *reader)
{
    return add_routine(reader, false);
}

static bool open_protected_routine(Reader *reader)
{
    return add_routine(reader, true);
}

static bool open_protected_content(Reader *reader)
{
    reader->routine->is_protected = true;
    remark(reader, plant_routine_why_closed(reader->routine));
    return true;
}

static bool open_routine_description(Reader *reader)
{
    return read_text_into(reader, &reader->routine->description);
}

static PlantRung *last_rung(const Reader *reader)
{
    return &g_array_index(reader->routine->rungs, PlantRung, reader->routine->rungs->len - 1);
}

static bool open_rung(Reader *reader)
{
    GArray *rungs = reader->routine->rungs;
    const double number = number_attribute(reader, "Number");
    const char *type = attribute(reader, "Type");
    const PlantRung rung = {number >= 0 && number <= G_MAXINT ? (guint)number : rungs->len,
                            type[0] ? type : "N", "", "", xml_walk_line(reader->walk)};
    g_array_append_val(rungs, rung);
    if (!plant_rung_is_final(&rung))
        remark(reader, g_strdup_printf(_("Rung %u of %s has the type %s: it is a pending edit."),
                                       rung.number, reader->routine->name, rung.type));
    return count(reader, &reader->rungs, L5X_MAX_RUNGS,
                 _("the export has more than the limit of %u rungs"));
}

static bool open_rung_comment(Reader *reader)
{
    return read_text_into(reader, &last_rung(reader)->comment);
}

static bool open_rung_text(Reader *reader)
{
    return read_text_into(reader, &last_rung(reader)->text);
}

/* The first row that fits is taken. A wrapper such as <Members> keeps its parent's context. */
static const struct {
    const char *element; /* NULL for any */
    Context parent;
    Context context;
    bool (*open)(Reader *reader);
} rules[] = {
    {NULL, IN_DATA, IN_DATA, open_value},
    {NULL, IN_TEXT, IN_TRANSLATION, open_translation},
    {"RSLogix5000Content", IN_FILE, IN_ROOT},
    {"Controller", IN_ROOT, IN_CONTROLLER},
    {"EncodedData", IN_ROOT, IN_IGNORED, open_protected_part},
    {"DataTypes", IN_CONTROLLER, IN_TYPES},
    {"AddOnInstructionDefinitions", IN_CONTROLLER, IN_ADD_ONS},
    {"Tags", IN_CONTROLLER, IN_TAGS, open_tags},
    {"Programs", IN_CONTROLLER, IN_PROGRAMS},
    {"Tasks", IN_CONTROLLER, IN_TASKS},
    {"DataType", IN_TYPES, IN_TYPE, open_type},
    {"Members", IN_TYPE, IN_TYPE},
    {"Member", IN_TYPE, IN_IGNORED, open_member},
    {"AddOnInstructionDefinition", IN_ADD_ONS, IN_IGNORED, open_add_on},
    {"EncodedData", IN_ADD_ONS, IN_IGNORED, open_protected_add_on},
    {"Task", IN_TASKS, IN_TASK, open_task},
    {"ScheduledPrograms", IN_TASK, IN_TASK},
    {"ScheduledProgram", IN_TASK, IN_IGNORED, open_scheduled_program},
    {"Program", IN_PROGRAMS, IN_PROGRAM, open_program},
    {"EncodedData", IN_PROGRAMS, IN_IGNORED, open_protected_part},
    {"Tags", IN_PROGRAM, IN_TAGS, open_tags},
    {"Routines", IN_PROGRAM, IN_ROUTINES},
    {"Tag", IN_TAGS, IN_TAG, open_tag},
    {"Description", IN_TAG, IN_TEXT, open_tag_description},
    {"Comments", IN_TAG, IN_TAG},
    {"Comment", IN_TAG, IN_TEXT, open_tag_comment},
    {"Data", IN_TAG, IN_DATA, open_data},
    {"Routine", IN_ROUTINES, IN_ROUTINE, open_routine},
    {"EncodedData", IN_ROUTINES, IN_IGNORED, open_protected_routine},
    {"Description", IN_ROUTINE, IN_TEXT, open_routine_description},
    {"RLLContent", IN_ROUTINE, IN_ROUTINE},
    {"EncodedData", IN_ROUTINE, IN_IGNORED, open_protected_content},
    {"Rung", IN_ROUTINE, IN_RUNG, open_rung},
    {"Comment", IN_RUNG, IN_TEXT, open_rung_comment},
    {"Text", IN_RUNG, IN_TEXT, open_rung_text},
};

static bool on_open(XmlWalk *walk, const char *element, void *data, GError **error)
{
    Reader *reader = data;
    const Context parent = reader->level->context;
    reader->walk = walk;
    reader->error = error;
    *++reader->level = (Level){IN_IGNORED};
    for (size_t i = 0; parent != IN_IGNORED && i < G_N_ELEMENTS(rules); i++) {
        if (rules[i].parent == parent &&
            (!rules[i].element || g_str_equal(rules[i].element, element))) {
            reader->level->context = rules[i].context;
            return !rules[i].open || rules[i].open(reader);
        }
    }
    return parent != IN_FILE ||
           error_fail(error, _("this is XML, but not an L5X export: it does not start with "
                               "RSLogix5000Content"));
}

static bool on_close(XmlWalk *walk, const char *text, void *data, GError **error)
{
    Reader *reader = data;
    const Context context = reader->level->context;
    reader->level--;
    if (text[0] == '\0')
        return true;
    if (context == IN_L5K && strlen(text) <= MAX_L5K_BYTES)
        reader->tag->l5k_value = keep(reader, text);
    if (context == IN_TEXT)
        *reader->text = keep(reader, text);
    if (context == IN_TRANSLATION && reader->translation_rank > reader->text_rank) {
        *reader->text = keep(reader, text);
        reader->text_rank = reader->translation_rank;
    }
    return true;
}

static Plant *read_text(const char *text, const char *name, GCancellable *cancellable,
                        GError **error)
{
    static const XmlVisitor visitor = {on_open, on_close};
    g_autoptr(Plant) plant = plant_new();
    g_autoptr(GString) path = g_string_new(NULL);
    Reader reader = {plant, .levels = {{IN_FILE}}, .path = path};
    reader.level = reader.levels;
    return xml_walk(text, name, &visitor, &reader, cancellable, error) ? g_steal_pointer(&plant)
                                                                       : NULL;
}

Plant *l5x_parse(const char *bytes, size_t length, const char *name, GError **error)
{
    g_autofree char *text = xml_decode(bytes, length, name, error);
    return text ? read_text(text, name, NULL, error) : NULL;
}

static char *load_text(const char *path, const char *name, GError **error)
{
    size_t size = 0;
    FILE *file = text_open(path, L5X_MAX_BYTES, &size, error);
    if (!file)
        return NULL;
    g_autoptr(GString) bytes = text_read_bytes(file, name, L5X_MAX_BYTES, error);
    fclose(file);
    return bytes ? xml_decode(bytes->str, bytes->len, name, error) : NULL;
}

Plant *l5x_load(const char *path, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = text_display_name(path);
    g_autofree char *text = load_text(path, name, error);
    return text ? read_text(text, name, cancellable, error) : NULL;
}
