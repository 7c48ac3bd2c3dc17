#include "core/training/lessons/drill.h"

#include <glib/gi18n.h>

#include "core/sim/fault-info.h"
#include "core/training/lessons/draw.h"

static const DrillPace usual_pace = {.watch_s = 8, .stop_s = 2, .home_s = 4, .switch_s = 0.3};

typedef struct {
    Fault fault;
    bool needs_stop; /* it shows only once the machine is stopped, so someone stops it */
    const char *lesson;
    const char *clue;
} Cause;

/* Drill numbers depend on this list and its order, so neither may change. */
static const Cause causes[DRILL_CAUSES] = {
    {FAULT_ENCODER_LOSS, false, "lost-feedback",
     N_("The SFX shows fault 100, feedback not valid.")},
    {FAULT_CONNECTION_LOSS, false, "lost-feedback",
     N_("The SFX shows fault 101, because no packets come from the drive.")},
    {FAULT_ENCODER_NOISE, false, "warning",
     N_("The SFX position jumps around on both sides of the true one.")},
    {FAULT_FROZEN_FEEDBACK, false, "false-position",
     N_("The SFX position does not change while the axis moves.")},
    {FAULT_COUPLING_SLIP, false, "false-position",
     N_("The SFX position moves further ahead of the true one with each positive stroke, and the "
        "error stays.")},
    {FAULT_WRONG_SCALING, false, "false-position",
     N_("The axis goes further than the SFX counts, in both directions.")},
    {FAULT_WRONG_HOME, false, "false-position",
     N_("The SFX position is off by the same distance everywhere.")},
    {FAULT_RUNAWAY, false, "stop-in-time",
     N_("The axis speeds up by itself and ignores the stop ramp, while the feedback stays true.")},
    {FAULT_WORN_BRAKE, true, "vertical-load",
     N_("A hanging load sinks although the brake is closed.")},
    {FAULT_STUCK_RESET, true, "rung-and-reset",
     N_("Reset stays on in the plot, although nobody presses it.")},
    {FAULT_DROPPED_RUNG, false, "rung-and-reset",
     N_("SLP shows code 10, because its rung went false while it was active.")},
    {FAULT_POWER_CYCLE, false, "restart-types",
     N_("Every output goes off at once. The controller starts again, and the home position is "
        "gone.")},
};

Drill drill_draw(uint32_t seed)
{
    uint64_t state = seed;
    int32_t deck[G_N_ELEMENTS(causes)];
    draw_from_deck(&state, deck, G_N_ELEMENTS(deck), DRILL_CHOICES);

    Drill drill = {0};
    for (size_t i = 0; i < DRILL_CHOICES; i++)
        drill.choices[i] = causes[deck[i]].fault;
    drill.cause = drill.choices[draw_below(&state, DRILL_CHOICES)];
    const bool lifts = draw_below(&state, 3) == 0 || drill.cause == FAULT_WORN_BRAKE;
    drill.preset = lifts ? PRESET_VERTICAL : PRESET_LINEAR;
    drill.negative_limit = 200 + 10 * draw_below(&state, 9);
    drill.positive_limit = 720 + 10 * draw_below(&state, 9);
    drill.speed = 250 + 50 * draw_below(&state, 3);
    if (drill.cause != FAULT_WRONG_HOME)
        drill.moment_ms = DRILL_EARLIEST_MOMENT_MS + draw_below(&state, DRILL_MOMENT_SPAN_MS);
    return drill;
}

static const Cause *cause_of(Fault fault)
{
    const Cause *cause = causes;
    while (cause->fault != fault)
        cause++;
    return cause;
}

Fault drill_cause(guint index)
{
    return causes[index].fault;
}

bool drill_cause_needs_stop(Fault cause)
{
    return cause_of(cause)->needs_stop;
}

static void append_scene(GString *text, const Drill *drill, uint32_t seed)
{
    g_autofree char *title = g_strdup_printf(_("Drill %u"), seed);
    g_string_append_printf(
        text,
        "[session]\nformat = 1\ntitle = %s\n"
        "[lesson]\nname = drill-%u\n" DRILL_LESSON_KEYS "[drive]\ntop-speed = 500\n"
        "[machine]\npreset = %s\n[motion]\nspeed = %d\n[fault]\nhome-offset = 80\n"
        "[slp]\nnegative-limit = %d\npositive-limit = %d\n"
        "[script]\n%s0.1 = home\n1.5 = request on\n2 = cycle on\n8 = say %s\n",
        title, seed, setting_format(SETTING_PRESET, drill->preset).text, drill->speed,
        drill->negative_limit, drill->positive_limit,
        drill->cause == FAULT_WRONG_HOME ? "0 = fault wrong-home on\n" : "",
        _("The drill begins."));
}

static void append_diagnosis(GString *text, const Drill *drill, DrillPace pace)
{
    g_string_append_printf(
        text, "[step]\nsay = %s\nexplain = %s %s\nlearn-in = %s\nsolution = wait %s\n",
        _("This machine has a fault, or will soon have one. A colleague may even press "
          "E-Stop. Watch the codes and plots. If the machine behaves wrongly, stop it. Name what "
          "has "
          "failed."),
        _("Right."), _(cause_of(drill->cause)->clue), cause_of(drill->cause)->lesson,
        number_fixed(pace.watch_s, 3).text);
    if (drill->moment_ms > 0)
        g_string_append_printf(text, "start = wait %s; fault %s on%s\n",
                               number_fixed(drill->moment_ms / 1000.0, 3).text,
                               fault_name(drill->cause),
                               cause_of(drill->cause)->needs_stop ? "; estop on" : "");
    for (size_t i = 0; i < DRILL_CHOICES; i++) {
        const Fault choice = drill->choices[i];
        if (choice == drill->cause)
            g_string_append_printf(text, "right = %s\n", fault_label(choice));
        else
            g_string_append_printf(text, "wrong = %s\nwhy = %s %s\n", fault_label(choice),
                                   _("That fault would look like this:"),
                                   _(cause_of(choice)->clue));
    }
}

static void append_repair(GString *text, const Drill *drill, bool lifts, DrillPace pace)
{
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nbutton = %s\npress = fault %s off\nexplain = %s\n"
        "solution = stop; wait %s; %sisolate on; wait 0.5\n",
        _("Make the machine safe to work on. Then have it inspected and repaired."),
        _("Have It Repaired"), fault_name(drill->cause), _("It has been inspected and repaired."),
        number_fixed(pace.stop_s, 3).text, lifts ? "prop on; " : "");
}

static void append_recovery(GString *text, const Settings *settings, DrillPace pace)
{
    const NumberText pause = number_fixed(pace.switch_s, 3);
    g_autofree char *task =
        g_strdup_printf(_("Start the machine again. SLP must monitor a true position between the "
                          "limits %s and %s %s, and the Auto Cycle must run."),
                        number_exact(settings->value[SETTING_NEGATIVE_LIMIT]).text,
                        number_exact(settings->value[SETTING_POSITIVE_LIMIT]).text,
                        settings_unit(settings, UNIT_POSITION));
    g_string_append_printf(
        text,
        "[step]\nsay = %s\nexplain = %s\nhold = 3\n"
        "until = monitoring; position-true; motion.cycling = 1\n"
        "solution = isolate off; prop off; estop off; request off; rung on; mode run; wait %s\n"
        "solution = reset; wait %s\n"
        "solution = home; wait %s; reset; wait %s; request on; wait %s; cycle on\n",
        task, _("The machine runs under monitoring again."),
        number_fixed(pace.switch_s * 2 / 3, 3).text, pause.text, number_fixed(pace.home_s, 3).text,
        pause.text, pause.text);
}

void drill_append_steps(GString *text, const Drill *drill, const Settings *settings, DrillPace pace)
{
    append_diagnosis(text, drill, pace);
    append_repair(text, drill, settings_preset(settings) == PRESET_VERTICAL, pace);
    append_recovery(text, settings, pace);
}

Session *drill_session(uint32_t seed)
{
    const Drill drill = drill_draw(seed);
    Settings settings = settings_for_preset(drill.preset);
    settings.value[SETTING_NEGATIVE_LIMIT] = drill.negative_limit;
    settings.value[SETTING_POSITIVE_LIMIT] = drill.positive_limit;
    g_autoptr(GString) text = g_string_new(NULL);
    append_scene(text, &drill, seed);
    drill_append_steps(text, &drill, &settings, usual_pace);

    g_autoptr(GError) error = NULL;
    Session *session = session_parse(text->str, "drill", &error);
    g_assert_no_error(error);
    return session;
}
