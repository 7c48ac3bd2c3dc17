#include "core/training/lessons/operator-drill.h"

#include <glib/gi18n.h>

#include "core/training/lessons/draw.h"

#define EARLIEST_MOMENT_MS 3000
#define MOMENT_SPAN_MS 8000
#define CHOICES 5

typedef struct {
    const char *commands;
    const char *traces; /* the goals that show it */
    bool needs_maintenance;
    bool leaves_person_inside;
    const char *lesson;
    const char *name; /* this and `clue` are not yet translated */
    const char *clue;
} Happening;

/* Drill numbers depend on this list and its order, so neither may change. */
static const Happening happenings[] = {
    {"person enter", "stop.latched = 1; person-at-station", false, true, "look-before-reset",
     N_("Someone walked through the beams"),
     N_("The message names the curtain, and a person is inside.")},
    {"person reach; wait 0.8; person leave", "stop.latched = 1", false, false, "walking-in",
     N_("Someone reached in briefly"), N_("The message names the curtain, and nobody is inside.")},
    {"estop on", "stop.estop = 1; person-outside", false, false, "cell-hazards",
     N_("Someone only pressed E-Stop"), N_("The message says so, and the gate is still closed.")},
    {"access; wait 4; person enter; wait 1.5; fault overrun on; wait 2", "slp.limit = 1", true,
     true, "a-trip", N_("SLP tripped during access"),
     N_("The message says “SLP trip”, and the Diagnostic Code is 23.")},
    {"fault encoder-loss on", "sfx.fp = 1", true, false, "a-trip", N_("The position sensor failed"),
     N_("The message says “Feedback fault”, and the SFX shows a fault.")},
    {"fault power-cycle on; wait 1", "stop.latched = 1; sfx.homed = 0; sfx.fp = 0", false, false,
     "cell-hazards", N_("The power failed briefly"),
     N_("All lamps go dark for a second, and SFX Homed is off afterwards.")},
    {"estop on; wait 2; gate open; person gate; wait 2; estop off", "cell.gate-closed = 0", false,
     true, "cell-lock-out", N_("Someone went in by the gate"),
     N_("The message says that the gate is open. The person inside has no padlock on the isolator, "
        "which is dangerous.")},
};

static void append_diagnosis(GString *text, const int32_t *deck, const Happening *cause,
                             int32_t moment_ms)
{
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s %s\nlearn-in = %s\ncontrol = message\n"
        "start = wait %s; %s; wait 1.5\nneeds = %s\n",
        _("Something will soon stop the cell. Only watch. Then read the message, look at the cell, "
          "and say what has happened."),
        _("Right."), _(cause->clue), cause->lesson, number_fixed(moment_ms / 1000.0, 3).text,
        cause->commands, cause->traces);
    for (size_t i = 0; i < CHOICES; i++) {
        const Happening *choice = &happenings[deck[i]];
        if (choice == cause)
            g_string_append_printf(text, "right = %s\n", _(choice->name));
        else
            g_string_append_printf(text, "wrong = %s\nwhy = %s %s\n", _(choice->name),
                                   _("That would look like this:"), _(choice->clue));
    }
}

static void append_decision(GString *text, const Happening *cause)
{
    const char *restart = _("I do, when I see that nobody is in danger");
    const char *call = _("Maintenance does. I must call them now");
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nlearn-in = a-trip\nright = %s\nwrong = %s\nwhy = %s\n"
        "wrong = %s\nwhy = %s\n",
        _("Who may restart this cell?"), cause->needs_maintenance ? call : restart,
        cause->needs_maintenance ? restart : call,
        cause->needs_maintenance
            ? _("A part of the machine has failed, and the message asks for maintenance.")
            : _("Nothing has failed. You know why the cell stopped, so you can restart it."),
        _("Nobody: it will restart by itself"), _("A safety stop never ends by itself."));
}

static void append_call(GString *text, const Happening *cause)
{
    if (cause->leaves_person_inside)
        g_string_append_printf(
            text, "[step]\nsay = %s\nuntil = person-outside\nsolution = person leave\n",
            _("Make sure that nobody stays inside."));
    g_string_append_printf(
        text, "[step]\nsay = %s\nbutton = %s\nneeds = person-outside\nexplain = %s\n",
        _("Leave the cell as it is, so that its codes can still be read."), _("Call Maintenance"),
        _("You told them the message and the code, and what the cell was doing."));
}

static void append_restart(GString *text)
{
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\nhold = 2\n"
        "until = ready; motion.cycling = 1; person-outside; cell.access-wanted = 0\n"
        "solution = person leave; wait 2; gate close; estop off; wait 0.2; reset; wait 1; home\n"
        "solution = wait 7; cycle on\n",
        _("Bring the cell back into production, safely."), _("The cell is in production again."));
}

Session *operator_drill_session(uint32_t number)
{
    uint64_t state = number;
    int32_t deck[G_N_ELEMENTS(happenings)];
    draw_from_deck(&state, deck, G_N_ELEMENTS(deck), CHOICES);
    const Happening *cause = &happenings[deck[draw_below(&state, CHOICES)]];

    g_autofree char *title = g_strdup_printf(_("Operator's drill %u"), number);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_append_printf(
        text,
        "[session]\nformat = 2\ntitle = %s\n[machine]\npreset = cell\n[safety]\nlocked = on\n"
        "[lesson]\nkind = drill\nname = operator-drill-%u\nshow-faults = off\n"
        "lock-out = required\nkeep-settings = on\noperator = on\npanels = codes; lamps\n"
        "[script]\n0.1 = reset\n1 = home\n2 = cycle on\n3 = say %s\n",
        title, number, _("The drill begins."));
    append_diagnosis(text, deck, cause, EARLIEST_MOMENT_MS + draw_below(&state, MOMENT_SPAN_MS));
    append_decision(text, cause);
    if (cause->needs_maintenance)
        append_call(text, cause);
    else
        append_restart(text);

    g_autoptr(GError) error = NULL;
    Session *session = session_parse(text->str, "operator-drill", &error);
    g_assert_no_error(error);
    return session;
}
