#include "core/plant/import.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/ladder/compile.h"
#include "core/ladder/instruction-set.h"
#include "core/ladder/instructions/sfx.h"
#include "core/ladder/instructions/slp.h"
#include "core/plant/declare.h"
#include "core/plant/sentences.h"

typedef struct {
    PlantImport *import;
    const Plant *plant;
    const PlantProgram *program;
    PlantScope *scope;
    GPtrArray *routines; /* of PlantRoutine, as in the listing */
    GHashTable *taken;   /* the same, as a set */
    GHashTable *missing; /* these two have names of instructions */
    GHashTable *add_ons;
    guint rungs;
} Importer;

static void take_routine(Importer *importer, const PlantRoutine *routine)
{
    if (g_hash_table_add(importer->taken, (gpointer)routine))
        g_ptr_array_add(importer->routines, (gpointer)routine);
}

static void follow_call(Importer *importer, const RungElement *call)
{
    const char *name = call->operands->len > 0 ? rung_operand(call, 0)->text : "";
    const PlantRoutine *called = g_hash_table_lookup(importer->program->routines_by_name, name);
    g_autofree char *quoted = error_excerpt(name);
    if (called)
        take_routine(importer, called);
    else
        sentences_add(importer->import->obstacles,
                      _("A JSR calls %s, which is not in the export. Export the whole program."),
                      quoted);
    if (call->operands->len > 2)
        sentences_add(importer->import->obstacles,
                      _("A JSR passes parameters to %s, and the trainer's JSR passes none."),
                      quoted);
}

/* Or it would be drawn as the trainer's instruction of that name. */
static void mark_as_add_on(RungElement *element)
{
    g_autofree char *name = element->name;
    element->name = g_strdup_printf(_("%s (Add-On)"), name);
}

static bool check_instruction(RungElement *element, void *data)
{
    Importer *importer = data;
    const Instruction *instruction = plant_instruction(importer->plant, element->name);
    const bool is_add_on = g_hash_table_contains(importer->plant->add_ons, element->name);
    if (!instruction)
        g_hash_table_add(is_add_on ? importer->add_ons : importer->missing,
                         g_strdup(element->name));
    else if (instruction->operands && instruction->operands[0].kind == OPERAND_ROUTINE)
        follow_call(importer, element);
    if (is_add_on && instruction_find(element->name))
        mark_as_add_on(element);
    return true;
}

static char *comment_of(const PlantRung *rung, guint index)
{
    GString *comment = g_string_new(NULL);
    if (rung->number != index)
        g_string_append_printf(comment, _("In the plant, this is rung %u.\n"), rung->number);
    if (!plant_rung_is_final(rung))
        g_string_append_printf(comment, _("A pending edit, of type %s.\n"), rung->type);
    return g_string_free(g_string_append(comment, rung->comment), FALSE);
}

static void add_rung(Importer *importer, Routine *routine, const PlantRung *rung)
{
    GPtrArray *obstacles = importer->import->obstacles;
    g_autofree char *comment = comment_of(rung, routine->rungs->len);
    ListedRung *listed = listed_rung_new(comment, rung->text);
    g_ptr_array_add(routine->rungs, listed);
    if (!plant_rung_is_final(rung))
        sentences_add(obstacles,
                      _("%s has pending edits, so it is not clear which rungs run. "
                        "Finish or cancel the edits, and export it again."),
                      routine->name);
    if (listed->elements) {
        rung_walk(listed->elements, check_instruction, importer);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(RungSeries) nothing = rung_parse(listed->text, &(ProgramPlace){0}, &error);
    g_assert(!nothing);
    sentences_add(obstacles, _("Rung %u of %s, in line %u of the file, cannot be read: %s."),
                  rung->number, routine->name, rung->line, error->message);
}

static bool is_plain_name(const char *name)
{
    return g_regex_match_simple("\\A[A-Za-z_][A-Za-z0-9_]*\\z", name, 0, 0);
}

static bool add_routine(Importer *importer, const PlantRoutine *source)
{
    PlantImport *import = importer->import;
    Routine *routine = listing_add_routine(import->listing, source->name);
    g_free(routine->comment);
    routine->comment = g_strdup(source->description);
    g_autofree char *why_closed = plant_routine_why_closed(source);
    if (why_closed)
        sentences_add(import->obstacles, "%s", why_closed);
    if (!is_plain_name(source->name))
        sentences_add(import->obstacles, _("“%s” is not the name of a routine."), source->name);
    for (guint i = 0; i < source->rungs->len; i++) {
        if (++importer->rungs > LISTING_MAX_RUNGS)
            return false;
        add_rung(importer, routine, plant_rung(source, i));
    }
    return true;
}

static void add_routines(Importer *importer)
{
    GPtrArray *obstacles = importer->import->obstacles;
    g_ptr_array_set_size(importer->import->listing->routines, 0);
    bool fits = true;
    for (guint i = 0; fits && i < importer->routines->len; i++)
        fits = i < LISTING_MAX_ROUTINES && add_routine(importer, importer->routines->pdata[i]);
    if (!fits)
        sentences_add(
            obstacles,
            _("This is more than the limit of %d rungs in %d routines. The rest is not shown."),
            LISTING_MAX_RUNGS, LISTING_MAX_ROUTINES);
    g_autofree char *missing = sentences_list_names(importer->missing);
    g_autofree char *add_ons = sentences_list_names(importer->add_ons);
    if (missing[0])
        sentences_add(obstacles, _("The trainer does not have these instructions: %s."), missing);
    if (add_ons[0])
        sentences_add(
            obstacles,
            _("These are the plant's own Add-On Instructions, which the trainer cannot run: %s."),
            add_ons);
}

static void compile(PlantImport *import)
{
    g_autoptr(GError) error = NULL;
    ProgramPlace place = {.rung = PLACE_NO_RUNG};
    import->program = program_compile(listing_copy(import->listing), NULL, &place, &error);
    if (import->program)
        return;
    if (place.rung == PLACE_NO_RUNG)
        sentences_add(import->obstacles, _("The trainer cannot use the tags: %s."), error->message);
    else
        sentences_add(import->obstacles, _("The trainer cannot use rung %u of %s: %s."), place.rung,
                      listing_routine(import->listing, place.routine)->name, error->message);
}

static RungSeries *find_call(const Importer *importer, const GPtrArray *routines,
                             const Instruction *instruction, const char *control)
{
    RungSeries *call = NULL;
    for (guint i = 0; !call && i < routines->len; i++)
        call = plant_find_call(importer->plant, routines->pdata[i], instruction, control);
    return call;
}

static double number_of(const Importer *importer, const OperandInfo *info, const char *text)
{
    double number = NAN;
    if (plant_operand_is_tag(info, text)) {
        g_auto(PlantPlace) place = plant_scope_follow(importer->scope, text);
        return plant_scope_value(importer->scope, &place);
    }
    if (value_parse(text, &(ValueType){0}, &number))
        return number;
    return info->words[0] && g_ascii_isalpha(text[0]) ? (double)names_match(text, info->words[1])
                                                      : NAN;
}

static void read_call(const Importer *importer, const RungSeries *call,
                      const Instruction *instruction)
{
    for (const AxisOperand *row = axis_operands; call && row->instruction; row++) {
        if (row->instruction == instruction)
            importer->import->numbers.value[row->setting] =
                number_of(importer, &instruction->operands[row->operand],
                          rung_operand(rung_element(call, 0), row->operand)->text);
    }
}

/* The SFX may be in a routine that the chosen one does not call. */
static void read_numbers(const Importer *importer)
{
    PlantImport *import = importer->import;
    g_autoptr(RungSeries) slp = find_call(importer, importer->routines, &instruction_slp, NULL);
    const char *feedback = slp ? rung_operand(rung_element(slp, 0), SLP_OPERAND_SFX)->text : NULL;
    g_autoptr(RungSeries) sfx =
        find_call(importer, slp ? importer->program->routines : importer->routines,
                  &instruction_sfx, feedback);
    import->has_slp = slp != NULL;
    read_call(importer, slp, &instruction_slp);
    read_call(importer, sfx, &instruction_sfx);

    const PlantTask *task =
        g_hash_table_lookup(importer->plant->tasks_by_program, importer->program->name);
    if (task && !isnan(task->period_ms)) {
        import->numbers.value[SETTING_TASK_PERIOD_MS] = task->period_ms;
        import->numbers.value[SETTING_WATCHDOG_MS] = task->watchdog_ms;
    }
}

static void note_left_out(const Importer *importer)
{
    const GPtrArray *all = importer->program->routines;
    g_autoptr(GHashTable) left_out = g_hash_table_new(name_hash, name_equal);
    for (guint i = 0; i < all->len; i++) {
        if (!g_hash_table_contains(importer->taken, all->pdata[i]))
            g_hash_table_add(left_out, (gpointer)((const PlantRoutine *)all->pdata[i])->name);
    }
    g_autofree char *names = sentences_list_names(left_out);
    if (names[0])
        sentences_add(
            importer->import->notes,
            _("The chosen routine does not call these other routines of its program, so they do "
              "not run: %s."),
            names);
}

PlantImport *plant_import_new(const Plant *plant, const PlantRoutine *routine)
{
    PlantImport *import = g_new(PlantImport, 1);
    *import = (PlantImport){
        g_strdelimit(g_strdup_printf("%s · %s", routine->program->name, routine->name), "\r\n",
                     ' '),
        listing_new(), .obstacles = sentences_new(), .notes = sentences_new(),
        .numbers = plant_numbers_none()};
    g_autoptr(PlantScope) scope = plant_scope_new(plant, routine->program);
    g_autoptr(GPtrArray) routines = g_ptr_array_new();
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) missing = g_hash_table_new_full(name_hash, name_equal, g_free, NULL);
    g_autoptr(GHashTable) add_ons = g_hash_table_new_full(name_hash, name_equal, g_free, NULL);
    Importer importer = {import, plant, routine->program, scope, routines, taken, missing, add_ons};

    take_routine(&importer, routine);
    add_routines(&importer);
    note_left_out(&importer);
    plant_declare_tags(import->listing, plant, scope, import->obstacles, import->notes);
    read_numbers(&importer);
    if (import->obstacles->len == 0)
        compile(import);
    return import;
}

void plant_import_free(PlantImport *import)
{
    g_free(import->title);
    listing_free(import->listing);
    g_clear_pointer(&import->program, program_free);
    g_ptr_array_unref(import->obstacles);
    g_ptr_array_unref(import->notes);
    g_free(import);
}
