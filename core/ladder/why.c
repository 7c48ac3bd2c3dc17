#include "core/ladder/why.h"

#include <glib/gi18n.h>

#include "core/ladder/warnings.h"

#define MAX_STEPS 24

typedef struct {
    const Program *program;
    const uint8_t *memory;
    GArray *steps;
} Walk;

/* A condition, and the instruction that decides it: NULL where a bare wire does. */
typedef struct {
    bool is_true;
    const Operation *decider;
    bool is_one_of_many; /* it is in a branch whose other legs are false too */
} Verdict;

static const Tag *tag_of_contact(const Operation *operation)
{
    return operation && operation->instruction->shape == SHAPE_CONTACT ? operation->operands[0].tag
                                                                       : NULL;
}

static bool was_explained(const Walk *walk, const Tag *tag)
{
    for (guint i = 0; i < walk->steps->len; i++) {
        if (why_step(walk->steps, i)->tag == tag)
            return true;
    }
    return false;
}

/* How far back a decider leads. The contact that seals a rung in only leads round in a circle. */
typedef enum {
    WIRE,
    SEAL_IN,
    COMPARISON,
    INPUT_CONTACT,
    INNER_CONTACT
} Worth;

static Worth worth(const Walk *walk, const Operation *decider)
{
    const Tag *tag = tag_of_contact(decider);
    if (!decider)
        return WIRE;
    if (!tag || was_explained(walk, tag))
        return tag ? SEAL_IN : COMPARISON;
    return tag->is_external && tag->flow != FLOW_OUTPUT ? INPUT_CONTACT : INNER_CONTACT;
}

static Verdict better(const Walk *walk, Verdict first, Verdict second)
{
    return worth(walk, second.decider) > worth(walk, first.decider) ? second : first;
}

static bool contains(const RungElement *element, const Operation *operation)
{
    for (guint leg = 0; element->legs && leg < element->legs->len; leg++) {
        const RungSeries *series = element->legs->pdata[leg];
        for (guint i = 0; i < series->len; i++) {
            if (contains(rung_element(series, i), operation))
                return true;
        }
    }
    return element->operation == operation;
}

static Verdict in_series(const Walk *walk, Verdict first, Verdict second)
{
    if (first.is_true != second.is_true)
        return first.is_true ? second : first;
    return better(walk, first, second);
}

static Verdict in_parallel(const Walk *walk, Verdict first, Verdict second)
{
    if (first.is_true != second.is_true)
        return first.is_true ? first : second;
    Verdict verdict = better(walk, first, second);
    verdict.is_one_of_many = !verdict.is_true;
    return verdict;
}

static Verdict judge_series(const Walk *walk, const RungSeries *series, const Operation *up_to);

static Verdict judge_element(const Walk *walk, const RungElement *element)
{
    if (!element->legs) {
        const Operation *operation = element->operation;
        if (!operation->instruction->passes)
            return (Verdict){true};
        return (Verdict){operation->instruction->passes(operation, walk->memory), operation};
    }
    Verdict verdict = judge_series(walk, element->legs->pdata[0], NULL);
    for (guint leg = 1; leg < element->legs->len; leg++)
        verdict = in_parallel(walk, verdict, judge_series(walk, element->legs->pdata[leg], NULL));
    return verdict;
}

/* The condition that reaches `up_to`, or with NULL the end of the series. A false contact in series
 * says more than a branch, all of whose legs are false. */
static Verdict judge_series(const Walk *walk, const RungSeries *series, const Operation *up_to)
{
    Verdict verdict = {true};
    bool decided_by_branch = false;
    for (guint i = 0; i < series->len; i++) {
        const RungElement *element = rung_element(series, i);
        if (up_to && element->operation == up_to)
            break;
        for (guint leg = 0; up_to && element->legs && leg < element->legs->len; leg++) {
            const RungSeries *inner = element->legs->pdata[leg];
            for (guint k = 0; k < inner->len; k++) {
                if (contains(rung_element(inner, k), up_to))
                    return in_series(walk, verdict, judge_series(walk, inner, up_to));
            }
        }
        const Verdict next = judge_element(walk, element);
        if (decided_by_branch && !next.is_true && !element->legs &&
            worth(walk, next.decider) >= INPUT_CONTACT)
            verdict = next;
        else
            verdict = in_series(walk, verdict, next);
        if (!next.is_true && verdict.decider == next.decider)
            decided_by_branch = element->legs != NULL;
    }
    return verdict;
}

static Verdict judge_rung(const Walk *walk, const Operation *operation)
{
    const Routine *routine = listing_routine(walk->program->listing, operation->routine);
    return judge_series(walk, routine_rung(routine, operation->rung)->elements, operation);
}

/* Whether a routine is scanned. If not, `call` is a JSR whose rung is false, or NULL without one.
 * `seen` keeps a routine from being tried twice. */
static bool is_reached(const Walk *walk, guint routine, bool *seen, const Operation **call)
{
    if (routine == 0 || seen[routine])
        return routine == 0;
    seen[routine] = true;
    for (guint i = 0; i < walk->program->operations->len; i++) {
        const Operation *jsr = walk->program->operations->pdata[i];
        if (!jsr->operands || jsr->operands[0].routine != walk->program->routines->pdata[routine])
            continue;
        if (!judge_rung(walk, jsr).is_true)
            *call = jsr;
        else if (is_reached(walk, jsr->routine, seen, call))
            return true;
    }
    return false;
}

static bool is_scanned(const Walk *walk, const Operation *operation, const Operation **call)
{
    g_autofree bool *seen = g_new0(bool, walk->program->routines->len);
    *call = NULL;
    return is_reached(walk, operation->routine, seen, call);
}

static char *name_rung(const Walk *walk, const Operation *operation)
{
    return program_name_rung(walk->program, program_place_of(walk->program, operation, 0));
}

static char *state_of(const Walk *walk, const Tag *tag)
{
    if (tag->at.type == VALUE_BOOL)
        return g_strdup_printf(value_bit(walk->memory, tag->at) ? _("%s is on") : _("%s is off"),
                               tag->name);
    return g_strdup_printf(_("%s is %s"), tag->name,
                           value_format(tag->at.type, value_read(walk->memory, tag->at)).text);
}

/* Completes "... because". */
static char *describe_decider(const Walk *walk, Verdict verdict)
{
    const Operation *decider = verdict.decider;
    if (!decider)
        return g_strdup(_("it has no condition"));
    if (tag_of_contact(decider))
        return state_of(walk, tag_of_contact(decider));
    if (decider->instruction->shape == SHAPE_INLINE)
        return g_strdup(decider->operands
                            ? _("its ONS is true for only one scan, when the condition comes on")
                            : _("its AFI is always false"));
    g_autofree char *text = rung_format_element(decider->element);
    GString *words = g_string_new(NULL);
    g_string_printf(words, verdict.is_true ? _("%s is true") : _("%s is false"), text);
    for (guint i = 0, named = 0; i < decider->element->operands->len; i++) {
        const Tag *tag = decider->operands[i].tag;
        g_autofree char *state = tag ? state_of(walk, tag) : NULL;
        if (state)
            g_string_append_printf(words, "%s%s", named++ == 0 ? ": " : ", ", state);
    }
    return g_string_free(words, FALSE);
}

static char *describe_verdict(const Walk *walk, Verdict verdict)
{
    g_autofree char *reason = describe_decider(walk, verdict);
    return verdict.is_one_of_many ? g_strdup_printf(_("%s, and no other leg is true"), reason)
                                  : g_steal_pointer(&reason);
}

/* Finishes the last step. Takes over `text`, which may be NULL. */
static void say(const Walk *walk, const Operation *where, char *text)
{
    WhyStep *step = &g_array_index(walk->steps, WhyStep, walk->steps->len - 1);
    char *joined = g_strjoin(" ", step->text, text, NULL);
    g_free(step->text);
    g_free(text);
    step->text = joined;
    step->where = where;
}

/* `format` takes the rung's name and what decides its condition. Gives the tag to follow. */
static const Tag *blame_rung(const Walk *walk, const Operation *operation, const char *format)
{
    const Verdict verdict = judge_rung(walk, operation);
    g_autofree char *rung = name_rung(walk, operation);
    g_autofree char *reason = describe_verdict(walk, verdict);
    say(walk, verdict.decider ? verdict.decider : operation, g_strdup_printf(format, rung, reason));
    return tag_of_contact(verdict.decider);
}

static const Tag *explain_coil(const Walk *walk, const Tag *tag, const Operation *coil)
{
    const bool is_on = value_bit(walk->memory, tag->at);
    if (judge_rung(walk, coil).is_true == is_on)
        return blame_rung(walk, coil,
                          is_on ? _("Its coil in %s is switched on, because %s.")
                                : _("Its coil in %s is switched off, because %s."));
    g_autofree char *rung = name_rung(walk, coil);
    say(walk, coil,
        g_strdup_printf(_("Its coil is in %s, whose condition has changed since it was scanned."),
                        rung));
    return NULL;
}

static const Tag *explain_box(const Walk *walk, const Tag *tag, const Operation *box)
{
    const Instruction *instruction = box->instruction;
    g_autofree char *rung = name_rung(walk, box);
    say(walk, box, g_strdup_printf(_("It comes from %s in %s."), instruction->name, rung));
    const Explanation explanation =
        instruction->explain ? instruction->explain(box, walk->memory, tag) : (Explanation){NULL};
    const Verdict verdict = judge_rung(walk, box);
    if (explanation.text)
        say(walk, box, explanation.text);
    if (explanation.cause || (explanation.text && verdict.is_true && !explanation.rests_on_rung))
        return explanation.cause;
    g_autofree char *reason = describe_verdict(walk, verdict);
    say(walk, verdict.decider ? verdict.decider : box,
        g_strdup_printf(verdict.is_true ? _("That rung is true, because %s.")
                                        : _("That rung is false, because %s."),
                        reason));
    return tag_of_contact(verdict.decider);
}

static bool is_latch(const Operation *operation, const char *mark)
{
    return g_strcmp0(operation->instruction->mark, mark) == 0;
}

/* A latch that no rung holds is as it is because the rung that would change it is false. */
static const Tag *explain_latch(const Walk *walk, const Tag *tag, const GPtrArray *writers)
{
    const bool is_on = value_bit(walk->memory, tag->at);
    const Operation *changer = NULL;
    for (guint i = 0; i < writers->len; i++) {
        const Operation *writer = writers->pdata[i];
        const bool is_true = judge_rung(walk, writer).is_true;
        if (is_true && is_latch(writer, is_on ? "L" : "U"))
            return blame_rung(walk, writer,
                              is_on ? _("It is latched in %s, because %s.")
                                    : _("It is unlatched in %s, because %s."));
        if (!is_true && !changer && is_latch(writer, is_on ? "U" : "L"))
            changer = writer;
    }
    if (changer)
        return blame_rung(walk, changer,
                          is_on
                              ? _("It was latched earlier, and %s does not unlatch it, because %s.")
                              : _("It is not latched in %s, because %s."));
    say(walk, writers->pdata[0],
        g_strdup(_("It keeps this value, because no rung changes it now.")));
    return NULL;
}

static const Tag *explain_unwritten(const Walk *walk, const Tag *tag, const GArray *writers)
{
    if (writers->len == 0) {
        const Tag *whole = tag->parent && !tag->parent->structure ? tag->parent : tag;
        const bool is_input = whole->is_external && whole->flow != FLOW_OUTPUT;
        say(walk, tag->uses->len > 0 ? tag_use(tag, 0)->operation : NULL,
            g_strdup(is_input ? _("It is an input, so the cause is outside the program.")
                              : _("No rung writes it.")));
        return NULL;
    }
    const Operation *writer = g_array_index(writers, TagUse, 0).operation;
    const Operation *call = NULL;
    is_scanned(walk, writer, &call);
    say(walk, writer,
        g_strdup_printf(_("It keeps its old value, because the routine %s is not scanned."),
                        listing_routine(walk->program->listing, writer->routine)->name));
    return call ? blame_rung(walk, call, _("The JSR in %s does not run, because %s.")) : NULL;
}

/* Adds the step for `tag`, and gives the tag that comes next, or NULL. */
static const Tag *explain(const Walk *walk, const Tag *tag)
{
    g_autofree char *state = tag->structure ? g_strdup(tag->name) : state_of(walk, tag);
    const WhyStep step = {tag, .text = g_strconcat(state, ".", NULL)};
    g_array_append_val(walk->steps, step);

    g_autoptr(GArray) writers = tag_writers(tag);
    g_autoptr(GPtrArray) latches = g_ptr_array_new();
    const Operation *last = NULL; /* of the others that are scanned */
    for (guint i = 0; i < writers->len; i++) {
        const Operation *writer = g_array_index(writers, TagUse, i).operation;
        if (!is_scanned(walk, writer, &(const Operation *){NULL}))
            continue;
        if (is_latch(writer, "L") || is_latch(writer, "U"))
            g_ptr_array_add(latches, (gpointer)writer);
        else if (!last || writer->kind == OPERATION_COIL || judge_rung(walk, writer).is_true)
            last = writer;
    }
    const bool coil_disagrees = last && last->kind == OPERATION_COIL &&
                                judge_rung(walk, last).is_true != value_bit(walk->memory, tag->at);
    if (latches->len > 0 && (!last || coil_disagrees))
        return explain_latch(walk, tag, latches);
    if (!last)
        return explain_unwritten(walk, tag, writers);
    return last->kind == OPERATION_COIL ? explain_coil(walk, tag, last)
                                        : explain_box(walk, tag, last);
}

static void clear_step(gpointer step)
{
    g_free(((WhyStep *)step)->text);
}

GArray *why_walk(const Program *program, const uint8_t *memory, const Tag *tag)
{
    const Walk walk = {program, memory, g_array_new(FALSE, FALSE, sizeof(WhyStep))};
    g_array_set_clear_func(walk.steps, clear_step);
    while (tag && !was_explained(&walk, tag) && walk.steps->len < MAX_STEPS)
        tag = explain(&walk, tag);
    return walk.steps;
}
