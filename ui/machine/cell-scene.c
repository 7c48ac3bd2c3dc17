#include "ui/machine/cell-scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/room.h"
#include "core/sim/stopping.h"

#define TWO_PACES_MM 900.0

static Watch watch_of(const Sim *sim)
{
    const SlpOutputs *slp = &sim->safety.slp.out;
    if (sim_is_monitoring(sim))
        return WATCH_ON;
    if (slp->limit)
        return WATCH_TRIPPED;
    return slp->active && sim_is_scanning(sim) ? WATCH_DELAYED : WATCH_OFF;
}

static GateState gate_of(const Sim *sim)
{
    if (sim->cell.gate_open)
        return GATE_OPEN;
    return sim_cell_outputs(sim)->gate_unlock ? GATE_UNLOCKED : GATE_LOCKED;
}

CellScene cell_scene_of(const Sim *sim, bool faults_known)
{
    const Person *person = &sim->cell.person;
    const Settings settings = sim_settings_in_force(sim);
    CellScene cell = {
        .model = sim->model.cell,
        .person = *person,
        .protection = protection_of(sim, faults_known),
        .gate = gate_of(sim),
        .watch = watch_of(sim),
        .body_gap = person->gap + FIGURE_ARM_MM,
        .design_distance = stopping_distance(&settings, STOPPING_DESIGN, 1),
        .lacks_room = faults_known && room_shortfall(&settings, 1) > 0,
        .bypassed = sim_cell_outputs(sim)->curtain_bypassed,
        .beams_broken = sim->cell.beams_broken,
        .test_rod = sim->cell.test_rod,
        .reaches = person->way == PLACE_REACHING,
        .holds_pendant = person->way == PLACE_FENCE && sim_is_in_setup(sim),
    };
    if (cell.reaches)
        cell.body_gap = fmax(cell.body_gap, cell.model.curtain_gap + FIGURE_CHEST_MM + 20);
    else if (sim_person_is_walking(sim))
        cell.stride = sin((person->gap + person->position) * 2 * G_PI / TWO_PACES_MM);
    return cell;
}

CellState cell_scene_gate(const CellScene *cell)
{
    if (cell->gate == GATE_OPEN)
        return (CellState){_("Gate open"), SEVERITY_NOTICE};
    return (CellState){cell->gate == GATE_LOCKED ? _("Gate locked") : _("Gate unlocked")};
}

CellState cell_scene_curtain(const CellScene *cell)
{
    if (cell->bypassed)
        return (CellState){_("Light curtain bypassed"), SEVERITY_NOTICE};
    if (cell->beams_broken)
        return (CellState){_("Light curtain blocked"), SEVERITY_ALARM};
    return (CellState){_("Light curtain on")};
}

CellState cell_scene_watch(const CellScene *cell)
{
    static const CellState states[] = {
        [WATCH_OFF] = {N_("SLP is not watching")},
        [WATCH_DELAYED] = {N_("SLP is in Check Delay"), SEVERITY_NOTICE},
        [WATCH_ON] = {N_("SLP is watching")},
        [WATCH_TRIPPED] = {N_("SLP has tripped"), SEVERITY_ALARM},
    };
    return (CellState){_(states[cell->watch].text), states[cell->watch].severity};
}

static const char *whereabouts(const CellScene *cell)
{
    if (!person_is_inside(&cell->person, &cell->model))
        return _("The person is outside the cell.");
    if (cell->reaches)
        return _("The person reaches through the light curtain.");
    return cell->person.way == PLACE_FENCE ? _("The person is inside the fence.")
                                           : _("The person is at the load station.");
}

char *cell_scene_describe(const CellScene *cell)
{
    const char *detail = cell->protection.detail;
    return g_strdup_printf("%s %s. %s%s%s. %s. %s.", whereabouts(cell), cell->protection.caption,
                           detail ? detail : "", detail ? " " : "", cell_scene_watch(cell).text,
                           cell_scene_curtain(cell).text, cell_scene_gate(cell).text);
}
