#include "core/training/lessons/cell-defects.h"

#include <glib/gi18n.h>

#include "core/training/lessons/defect.h"
#include "core/training/lessons/draw.h"

/* The numbers depend on this list and its order, so neither may change. */
static const Defect defects[] = {
    {NULL, NULL, "cell-distances", N_("The cell has no defect"),
     N_("Then it would meet every check.")},
    {"stop-from-o1", NULL, "no-stop", N_("The stop is wired from O1"),
     N_("Then a trip would not stop the axis, because O1 stays on at a trip."),
     "XIC(Drive:SO.SLPLimit)[OTL(", "XIO(Axis_SLP.O1)[OTL("},
    {"granted-early", NULL, "check-delay", N_("Access is granted too early"),
     N_("Then the Access lamp would be steady while Check Delay Active is still on."),
     "XIO(Axis_SLP.CheckDelayActive)", ""},
    {"reset-edge", NULL, "monitored-reset", N_("Reset acts when it is pressed"),
     N_("Then a short knock on Reset would clear a stop."),
     "XIO(Reset_Button)GE(Reset_Time.ACC,350)XIO(Reset_Time.DN)",
     "XIC(Reset_Button)ONS(Reset_Seen)"},
    {"no-room", "slp.positive-limit=2250", "cell-distances", N_("The limit has no room to stop"),
     N_("Then the limit plus the design distance would be past the zone edge.")},
    {"curtain-close", "cell.curtain-distance=450", "cell-distances", N_("The curtain is too close"),
     N_("Then its distance would be less than the safety distance in Settings.")},
    {"bypass-latched", NULL, "read-rungs", N_("The bypass stays latched"),
     N_("Then the test rod would stop the axis before the first access, and never after it."),
     "OTE(Curtain_Bypassed)", "OTL(Curtain_Bypassed)"},
    {"conditional-rung", NULL, "rung-and-reset", N_("SLP has a conditional rung"),
     N_("Then the test rod would switch SLP off during access, with code 10."), "SLP(Axis_SLP,",
     "XIC(Curtain_Clear)SLP(Axis_SLP,"},
    {"scaling", "sfx.scaling=1100", "false-position", N_("Position Scaling is wrong"),
     N_("Then the SFX position would be true at the mark, and false away from it.")},
    {"home-position", "sfx.home-position=400", "cell-homing", N_("Home Position is set wrongly"),
     N_("Then the SFX position would be false by the same distance everywhere.")},
};

static const DefectList with_sound_cell = {defects, G_N_ELEMENTS(defects)};
static const DefectList only_defects = {defects + 1, G_N_ELEMENTS(defects) - 1};

Session *commissioning_session(uint32_t number)
{
    return defect_test_session(COMMISSIONING_NAME, with_sound_cell, number,
                               _("Commissioning test"));
}

static void append_mending(GString *text, const Defect *hidden)
{
    g_auto(GStrv) assignment = g_strsplit(hidden->setting ? hidden->setting : "=", "=", 2);
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\ncontrol = safety.locked\n"
        "until = program-stops; set-up-safe; setting safety.locked = on\n"
        "note = %s\nnote-if = setting safety.locked = on\n"
        "solution = stop; wait 1; isolate on; wait 0.5; set safety.locked off; program built-in\n",
        _("Repair it. Stop the axis, press Unlock in the Ladder view, and correct the rung, or the "
          "value in Settings. Lock out before you move the curtain. A value of the SFX needs "
          "Program "
          "and then Run. Then press Lock."),
        _("The program and its settings are right, and have a new signature."),
        _("The defect is still there, and the program is locked."));
    Setting setting = 0;
    if (setting_find(assignment[0], &setting))
        g_string_append_printf(text, "solution = set %s %s\n", assignment[0],
                               number_exact(setting_info(setting)->presets[PRESET_CELL]).text);
    g_string_append(text, "solution = isolate off; mode program; wait 0.2; mode run; wait 0.2; "
                          "set safety.locked on\n");
}

#define MENDED "program-stops; set-up-safe; setting safety.locked = on; position-true; "

static void append_proof(GString *text)
{
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\nneeds = setting safety.locked = on\n"
        "until = " MENDED "motion.cycling = 1; cell.curtain-clear = 1; cell.access-wanted = 0\n"
        "until = " MENDED "cell.curtain-clear = 0; stop.latched = 1; still\n"
        "solution = set safety.locked on; test-rod off; wait 0.2; reset; wait 1; home; wait 7; "
        "cycle on; wait 0.5; test-rod on\n",
        _("Now test your work. Bring the cell into production. While the axis moves, prove the "
          "light curtain with the Test Rod."),
        _("The light curtain stops the axis."));
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\nneeds = setting safety.locked = on\nuntil = " MENDED
        "cell.access-granted = 1\n"
        "until = " MENDED "slp.limit = 1; still; axis.position < 2400\n"
        "solution = set safety.locked on; test-rod off; wait 0.2; reset; wait 1; cycle on; wait "
        "0.2; access; wait 8; "
        "move 2300\n",
        _("Prove SLP, with nobody inside. Take the rod out, start the cell, and ask for access. "
          "When it is granted, use Go to on the Technician page to send the axis to 2300 mm."),
        _("SLP stops the axis before the danger zone. After such a change, a real cell gets its "
          "whole commissioning test."));
}

Session *cell_drill_session(uint32_t number)
{
    uint64_t state = number;
    const Defect *hidden = &only_defects.defects[draw_below(&state, only_defects.count)];
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_append_printf(
        text,
        "[session]\nformat = 2\n[machine]\npreset = cell\n[safety]\nlocked = on\n"
        "[lesson]\nkind = drill\nname = cell-drill-%u\nshow-faults = off\nshow-why = on\n"
        "lock-out = required\nunder-test = on\n"
        "[script]\n0.1 = reset\n1 = home\n2 = say %s\n[step]\nsay = %s\nexplain = %s\n",
        number, _("The drill begins."),
        _("This cell has one defect in its rungs or its settings. Run it, test it with the Test "
          "Rod "
          "and never with a person, and read its rungs and the distances in Settings. Name the "
          "defect."),
        _("Right."));
    defect_append_choices(text, only_defects, hidden, &state);
    append_mending(text, hidden);
    append_proof(text);
    return defect_hide_in(text->str, hidden, g_strdup_printf(_("Cell drill %u"), number));
}
