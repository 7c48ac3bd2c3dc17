#include "core/guidance/glossary.h"

#include <glib/gi18n.h>
#include <string.h>

#define LINE_CHARACTERS 60

static const Term terms[] = {
    {N_("Axis"), N_("axis"), N_("One moving part of a machine, with the motor that moves it.")},
    {N_("Bypass"), N_("bypass|bypassed"),
     N_("While the light curtain is bypassed, a blocked beam does not stop the axis. The cell "
        "allows this only during access, when SLP protects the person.")},
    {N_("Carriage"), N_("carriage"),
     N_("The block that the motor moves along the rail. It carries the load.")},
    {N_("Check Delay"), N_("Check Delay"),
     N_("The time that SLP waits after Request before it starts to check the position.")},
    {N_("Coasting"), N_("coast|coasts|coasting"),
     N_("Moving on with no torque, so that only friction slows the axis down.")},
    {N_("Design distance"), N_("design distance|design figure"),
     N_("How far the axis can travel after it crosses a limit, when every allowed delay is at its "
        "longest. Choose limits by this distance.")},
    {N_("Edge"), N_("rising edge|falling edge|an edge|new edge"),
     N_("The moment when a signal changes. A rising edge goes from off to on, and a falling edge "
        "from on to off. A button that stays down gives only one edge.")},
    {N_("Enabling switch"), N_("enabling switch"),
     N_("A hand-held switch with three positions. The axis may move only while it is held in the "
        "middle. Letting go or pressing it fully stops the axis.")},
    {N_("Encoder"), N_("encoder"),
     N_("The sensor on the motor shaft that counts how far the shaft has turned.")},
    {N_("Feedback"), N_("feedback"),
     N_("The position and speed that come back from the motor's encoder.")},
    {N_("Hard stop"), N_("hard stop|hard stops"),
     N_("The solid end of the travel. To hit it at speed is a crash.")},
    {N_("Homing"), N_("homing|homed"),
     N_("Moving the axis to a known mark, so that the safety logic learns where the axis is.")},
    {N_("Hysteresis"), N_("hysteresis"),
     N_("A gap between the point where a signal comes on and the point where it goes off again. It "
        "keeps noise from making the signal flicker.")},
    {N_("Isolator"), N_("isolator"),
     N_("The main switch that cuts the power to the motor. It can be locked in the off position.")},
    {N_("Latch"), N_("latch|latched|latches"),
     N_("A memory. A latched signal stays on after its cause has gone, until it is reset.")},
    {N_("Light curtain"), N_("light curtain"),
     N_("A row of light beams across an opening. A person or a tool that blocks a beam is seen. A "
        "person who stands behind the beams is not.")},
    {N_("LIMITER_O"), N_("LIMITER_O"),
     N_("A program block from the logi.CAD tool. It comes on above a set value, and goes off a "
        "little below it. Here it gives the warning "
        "before a limit. It is not a safety function.")},
    {N_("Lock-out"), N_("lock-out|locked out|lock out"),
     N_("Switching the isolator off and hanging your own padlock on it, so that nobody can start "
        "the machine while you work on it.")},
    {N_("Motion program"), N_("motion program|work program"),
     N_("The ordinary program that moves the axis. It can fail, so the safety program checks it.")},
    {N_("Overtravel"), N_("overtravel"),
     N_("How far the axis goes past a limit before it stands still.")},
    {N_("Packet"), N_("packet|packets"),
     N_("One message on the network between the drive and the controller.")},
    {N_("Prescan"), N_("prescan"),
     N_("A first pass through the program when the controller goes from Program to Run. It puts "
        "the instructions into their starting state.")},
    {N_("Reference mark"), N_("reference mark"),
     N_("The known place on the rail to which Home takes the axis.")},
    {N_("Rung"), N_("rung|rungs"),
     N_("One line of a ladder program. Conditions at its left decide what happens at its right.")},
    {N_("Scan"), N_("scan|scans|scanned|scanning"),
     N_("One pass of the controller through its program: it reads the inputs, runs every rung, and "
        "writes the outputs. This repeats many times a second.")},
    {N_("SDI"), N_("SDI"),
     N_("Safe Direction. A safety function that checks that the axis moves in the allowed "
        "direction only.")},
    {N_("SFX"), N_("SFX"),
     N_("The Safety Feedback Interface. It turns the encoder's counts into the position and speed "
        "that the safety functions check.")},
    {N_("Signature"), N_("signature"),
     N_("A short code that belongs to one version of the safety program and its settings. Any "
        "change gives another code.")},
    {N_("SLP"), N_("SLP|Safely-Limited Position"),
     N_("Safely-Limited Position. A safety function that checks that the axis stays between two "
        "limits. When a limit is crossed, the safety program stops the axis.")},
    {N_("SLS"), N_("SLS"),
     N_("Safely-Limited Speed. A safety function that checks that the axis stays below a set "
        "speed.")},
    {N_("SS1"), N_("SS1"),
     N_("Safe Stop 1. The drive brakes the motor, and then switches its torque off.")},
    {N_("SS2"), N_("SS2"),
     N_("Safe Stop 2. The drive brakes the motor, and then holds its position with the torque "
        "on.")},
    {N_("STO"), N_("STO"),
     N_("Safe Torque Off. The drive switches the torque off at once, and does not brake.")},
    {N_("Torque"), N_("torque"),
     N_("The turning force of the motor. With the torque off, the motor can neither push nor "
        "hold.")},
    {N_("Trip"), N_("trip|trips|tripped"),
     N_("A safety function has found that its limit was crossed, and asks for a stop.")},
};

guint glossary_count(void)
{
    return G_N_ELEMENTS(terms);
}

const Term *glossary_term(guint index)
{
    g_assert(index < G_N_ELEMENTS(terms));
    return &terms[index];
}

/* A dot or a hyphen joins a name such as "slp.limit", which is no use of a term. */
static bool joins_word(const char *at, const char *beyond)
{
    const gunichar letter = g_utf8_get_char(at);
    if (letter == '.' || letter == '-' || letter == ':')
        return beyond && g_unichar_isalnum(g_utf8_get_char(beyond));
    return letter == '_' || g_unichar_isalnum(letter);
}

static bool begins_word(const char *text, const char *at)
{
    const char *before = g_utf8_find_prev_char(text, at);
    return !before || !joins_word(before, g_utf8_find_prev_char(text, before));
}

/* The length of the form of `term` that stands at `at` as a whole word, or 0. */
static size_t length_of_form(const Term *term, const char *at)
{
    for (const char *form = _(term->forms); *form != '\0';) {
        const size_t length = strcspn(form, "|");
        if (g_ascii_strncasecmp(form, at, length) == 0 &&
            (at[length] == '\0' || !joins_word(at + length, g_utf8_next_char(at + length))))
            return length;
        form += length + (form[length] == '|');
    }
    return 0;
}

GArray *glossary_find(const char *text)
{
    GArray *uses = g_array_new(FALSE, FALSE, sizeof(TermUse));
    bool is_found[G_N_ELEMENTS(terms)] = {false};
    for (const char *at = text; *at != '\0';) {
        size_t length = 0;
        for (guint i = 0; i < G_N_ELEMENTS(terms) && length == 0 && begins_word(text, at); i++) {
            length = is_found[i] ? 0 : length_of_form(&terms[i], at);
            if (length == 0)
                continue;
            is_found[i] = true;
            const guint from_byte = (guint)(at - text);
            g_array_append_vals(uses, &(TermUse){i, from_byte, from_byte + (guint)length}, 1);
        }
        at = length > 0 ? at + length : g_utf8_next_char(at);
    }
    return uses;
}

char *glossary_meaning_in_lines(guint index)
{
    char *meaning = g_strdup(_(glossary_term(index)->meaning));
    const char *line = meaning;
    for (char *space = strchr(meaning, ' '); space; space = strchr(space + 1, ' ')) {
        if (g_utf8_pointer_to_offset(line, space) >= LINE_CHARACTERS) {
            *space = '\n';
            line = space + 1;
        }
    }
    return meaning;
}

char *glossary_explain(const char *intro, const char *text)
{
    GString *explained = g_string_new(intro);
    g_autoptr(GArray) uses = glossary_find(text);
    for (guint i = 0; i < uses->len; i++) {
        const guint term = g_array_index(uses, TermUse, i).term;
        g_autofree char *meaning = glossary_meaning_in_lines(term);
        g_string_append_printf(explained, "\n\n%s: %s", _(terms[term].name), meaning);
    }
    return g_string_free(explained, FALSE);
}
