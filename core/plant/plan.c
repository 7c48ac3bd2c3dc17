#include "core/plant/plan.h"

#include <glib/gi18n.h>

#include "core/controller/safety-program.h"
#include "core/ladder/compile.h"
#include "core/ladder/instructions/slp.h"
#include "core/plant/sentences.h"
#include "core/plant/wired-listing.h"

static bool is_wired(const Wiring *wiring, const char *machine_name)
{
    return wiring_to_machine(wiring, wiring_machine_tag(machine_name)) != NULL;
}

/* The program does not read it, but the stopping distances do. */
static Reaction likely_reaction(const Wiring *wiring)
{
    if (!wiring->import->program || is_wired(wiring, "Drive:SO.SS1Request"))
        return REACTION_SS1;
    return is_wired(wiring, "Drive:SO.SS2Request") ? REACTION_SS2 : REACTION_STO;
}

static guint count_slp(const Program *program)
{
    guint count = 0;
    for (guint i = 0; i < program->operations->len; i++)
        count +=
            ((const Operation *)program->operations->pdata[i])->instruction == &instruction_slp;
    return count;
}

static void check_wiring(const Wiring *wiring, GPtrArray *warnings)
{
    if (!is_wired(wiring, WIRE_TORQUE) && !wiring->permits_torque)
        sentences_add(warnings, "%s",
                      _("No tag is wired to Drive:SO.STOOutput, so the motor never gets "
                        "torque. Wire one, or choose “Always on”."));
    if (wiring->slp && !wiring->sfx)
        sentences_add(warnings,
                      _("No SFX in these routines writes %s. Choose the routine that calls both "
                        "the SFX and the SLP."),
                      wiring->slp->operands[SLP_OPERAND_SFX].tag->name);
    if (!is_wired(wiring, "EStop_OK"))
        sentences_add(warnings, "%s",
                      _("No input is wired to EStop_OK, so the program does not see the E-Stop. "
                        "Wire the input that is on while no E-Stop is pressed."));
    if (wiring->slp && count_slp(wiring->import->program) > 1)
        sentences_add(warnings,
                      _("The program has more than one SLP, but the trainer has only one axis. It "
                        "shows the axis of %s."),
                      wiring->slp->operands[SLP_OPERAND_CONTROL].tag->name);
}

static Program *wire_program(PlantPlan *plan, const Wiring *wiring, bool plant_travel,
                             GError **error)
{
    g_autoptr(Listing) listing = wired_listing_new(wiring, plant_travel, plan->notes);
    for (guint i = 0; i < wiring->import->notes->len; i++)
        sentences_add(plan->notes, "%s", (const char *)wiring->import->notes->pdata[i]);
    check_wiring(wiring, plan->warnings);
    plan->program_text = listing_format(listing);
    return program_from_text(plan->program_text, NULL, &safety_tags_structure, &(ProgramPlace){0},
                             error);
}

PlantPlan *plant_plan_new(const Wiring *wiring, GError **error)
{
    const PlantImport *import = wiring->import;
    const PlantNumbers numbers = wiring_numbers(wiring);
    g_autoptr(PlantPlan) plan = g_new(PlantPlan, 1);
    *plan = (PlantPlan){g_strdup(import->title), .misfit = plant_axis_misfit(&numbers),
                        .warnings = sentences_new(), .notes = sentences_new()};
    const bool plant_travel = wiring->plant_travel && !plan->misfit;
    if (!import->program)
        sentences_add(
            plan->notes, "%s",
            _("None of the plant's rungs runs. The stop logic is the trainer's built-in program."));
    plan->settings =
        plant_axis_settings(&numbers, plant_travel, likely_reaction(wiring), plan->notes);

    g_autoptr(Program) program =
        import->program ? wire_program(plan, wiring, plant_travel, error) : NULL;
    if (import->program && !program)
        return NULL;
    Settings tried = plan->settings;
    tried.program = program;
    plan->outcome = plant_trial(&tried, &plan->trial);
    return g_steal_pointer(&plan);
}

void plant_plan_free(PlantPlan *plan)
{
    g_free(plan->title);
    g_free(plan->program_text);
    g_free(plan->misfit);
    g_free(plan->trial);
    g_ptr_array_unref(plan->warnings);
    g_ptr_array_unref(plan->notes);
    g_free(plan);
}

Session *plant_plan_make_session(const PlantPlan *plan, GError **error)
{
    Settings settings = plan->settings;
    if (plan->program_text && !safety_program_load(plan->program_text, NULL, &settings.program,
                                                   NULL, &(ProgramPlace){0}, error))
        return NULL;
    Session *session = session_new();
    g_free(session->title);
    session->title = g_strdup(plan->title);
    session->settings = settings;
    return session;
}
