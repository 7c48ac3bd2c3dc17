#include "core/training/drill.h"

#include <glib/gi18n.h>

#include "core/sim/fault-info.h"

#define EARLIEST_MOMENT_MS 5000
#define MOMENT_SPAN_MS 10000

typedef struct {
    Fault fault;
    bool needs_stop; /* it shows only once the machine is stopped, so someone stops it */
    const char *clue;
} Cause;

/* Drill numbers depend on this list and its order, so neither may change. */
static const Cause causes[] = {
    {FAULT_ENCODER_LOSS, false, N_("SFX fault 100 means that the feedback was not valid.")},
    {FAULT_CONNECTION_LOSS, false, N_("SFX fault 101 means that no packets came from the drive.")},
    {FAULT_ENCODER_NOISE, false, N_("The SFX position jumps about on both sides of the true one.")},
    {FAULT_FROZEN_FEEDBACK, false, N_("The SFX position stays level while the axis moves.")},
    {FAULT_COUPLING_SLIP, false,
     N_("The SFX position gains on the true one with each positive stroke, and never gives it "
        "back.")},
    {FAULT_WRONG_SCALING, false,
     N_("The axis goes further than the SFX counts, in both directions.")},
    {FAULT_WRONG_HOME, false, N_("The SFX position is off by the same distance everywhere.")},
    {FAULT_RUNAWAY, false,
     N_("The axis sped up by itself and ignored the stop ramp, while the feedback stayed true.")},
    {FAULT_WORN_BRAKE, true, N_("The load sank although the brake was closed.")},
    {FAULT_STUCK_RESET, true, N_("Reset stays on in the plot, though nobody presses it.")},
    {FAULT_DROPPED_RUNG, false, N_("Code 10 means that the rung went false while SLP was active.")},
    {FAULT_POWER_CYCLE, false,
     N_("Every output went off at once. A prescan followed, and the home position was gone.")},
};

/* SplitMix64: GLib's generator can be changed from the environment. */
static int32_t draw_below(uint64_t *state, size_t bound)
{
    uint64_t bits = (*state += 0x9E3779B97F4A7C15U);
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return (int32_t)((bits ^ (bits >> 31)) % bound);
}

Drill drill_draw(uint32_t seed)
{
    uint64_t state = seed;
    Fault deck[G_N_ELEMENTS(causes)];
    for (size_t i = 0; i < G_N_ELEMENTS(deck); i++)
        deck[i] = causes[i].fault;

    Drill drill = {0};
    for (size_t i = 0; i < DRILL_CHOICES; i++) {
        const size_t pick = i + (size_t)draw_below(&state, G_N_ELEMENTS(deck) - i);
        drill.choices[i] = deck[pick];
        deck[pick] = deck[i];
    }
    drill.cause = drill.choices[draw_below(&state, DRILL_CHOICES)];
    const bool lifts = draw_below(&state, 3) == 0 || drill.cause == FAULT_WORN_BRAKE;
    drill.preset = lifts ? PRESET_VERTICAL : PRESET_LINEAR;
    drill.negative_limit = 200 + 10 * draw_below(&state, 9);
    drill.positive_limit = 720 + 10 * draw_below(&state, 9);
    drill.speed = 250 + 50 * draw_below(&state, 3);
    if (drill.cause != FAULT_WRONG_HOME)
        drill.moment_ms = EARLIEST_MOMENT_MS + draw_below(&state, MOMENT_SPAN_MS);
    return drill;
}

static const Cause *cause_of(const Drill *drill)
{
    const Cause *cause = causes;
    while (cause->fault != drill->cause)
        cause++;
    return cause;
}

static void append_scene(GString *text, const Drill *drill, uint32_t seed)
{
    g_autofree char *title = g_strdup_printf(_("Drill %u"), seed);
    g_string_append_printf(
        text,
        "[session]\nformat = 1\ntitle = %s\n"
        "[lesson]\nkind = drill\nname = drill-%u\nshow-faults = off\n"
        "[machine]\npreset = %s\n[motion]\nspeed = %d\n[fault]\nhome-offset = 80\n"
        "[slp]\nnegative-limit = %d\npositive-limit = %d\n"
        "[script]\n%s0.1 = home\n1.5 = request on\n2 = cycle on\n8 = say %s\n",
        title, seed, setting_format(SETTING_PRESET, drill->preset).text, drill->speed,
        drill->negative_limit, drill->positive_limit,
        drill->cause == FAULT_WRONG_HOME ? "0 = fault wrong-home on\n" : "",
        _("The drill begins."));
}

static void append_diagnosis(GString *text, const Drill *drill)
{
    g_string_append_printf(text, "[step]\nsay = %s\nexplain = %s %s\nsolution = wait 8\n",
                           _("This machine has a fault, or soon will; a colleague may even press "
                             "E-Stop. Watch the codes and plots, and name what has failed."),
                           _("Right."), _(cause_of(drill)->clue));
    if (drill->moment_ms > 0)
        g_string_append_printf(text, "start = wait %s; fault %s on%s\n",
                               number_fixed(drill->moment_ms / 1000.0, 3).text,
                               fault_name(drill->cause),
                               cause_of(drill)->needs_stop ? "; estop on" : "");
    for (size_t i = 0; i < DRILL_CHOICES; i++)
        g_string_append_printf(text, "%s = %s\n",
                               drill->choices[i] == drill->cause ? "right" : "wrong",
                               fault_label(drill->choices[i]));
}

static void append_recovery(GString *text, const Drill *drill)
{
    g_string_append_printf(text,
                           "[step]\nsay = %s\nbutton = %s\npress = fault %s off\nexplain = %s\n"
                           "solution = stop; wait 2\n",
                           _("Make the machine safe to work on, and have it repaired."),
                           _("Have It Repaired"), fault_name(drill->cause), _("It is repaired."));
    g_autofree char *task =
        g_strdup_printf(_("Bring the machine back: SLP monitoring a true position, between the "
                          "limits %d and %d mm, with the Auto Cycle running."),
                        drill->negative_limit, drill->positive_limit);
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\nhold = 3\n"
        "until = monitoring; position-true; motion.cycling = 1; slp.negative-limit >= %d; "
        "slp.positive-limit <= %d\n"
        "solution = estop off; request off; wait 0.2; reset; wait 0.3; home; wait 4\n"
        "solution = reset; wait 0.3; request on; wait 0.3; cycle on\n",
        task, _("The machine runs under monitoring again."), drill->negative_limit,
        drill->positive_limit);
}

Session *drill_session(uint32_t seed)
{
    const Drill drill = drill_draw(seed);
    g_autoptr(GString) text = g_string_new(NULL);
    append_scene(text, &drill, seed);
    append_diagnosis(text, &drill);
    append_recovery(text, &drill);

    g_autoptr(GError) error = NULL;
    Session *session = session_parse(text->str, "drill", &error);
    g_assert_no_error(error);
    return session;
}
