/* “Why is this off?”, and the advice that rests on it. */
#include "core/guidance/advice-plan.h"
#include "core/guidance/signal-tags.h"
#include "core/ladder/why.h"
#include "tests/support/programs.h"

static char *why(const Run *run, const Tag *tag)
{
    g_autoptr(GArray) steps = why_walk(run_sim(run)->safety.program, run_sim(run)->tags.bytes, tag);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < steps->len; i++)
        g_string_append_printf(text, "%s\n", why_step(steps, i)->text);
    return g_string_free(text, FALSE);
}

static void test_refused_start(void)
{
    static const char *const cases[][3] = {
        {"jog 400", "",
         "latched in rung 4, because Drive:SO.SLPLimit is on.\nDrive:SO.SLPLimit is "
         "on. It comes from SLP in rung 1. SLP has tripped at the Positive Travel Limit"},
        {"estop on", "", "because EStop_OK is off.\nEStop_OK is off. It is an input"},
        {"estop on", "estop off",
         "rung 3 does not unlatch it, because Reset_Pulse is off, and no other leg"},
        {"fault stuck-reset on", "estop on; estop off",
         "because its ONS is true for only one scan"},
        {"fault encoder-loss on", "", "Drive:SI.PrimaryFeedbackValid is off. It is an input"},
        {"rung off", "", "That rung is false, because Rung_Switch is off"},
        {"request off", "request on", "SLP is not ready. Request must go off first"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Run) run = monitored_run_of("");
        g_assert_null(signal_tag_that_stops(run_sim(run)));
        operate(run, cases[i][0], 2000);
        operate(run, cases[i][1], 500);
        g_autofree char *text = why(run, signal_tag_that_stops(run_sim(run)));
        assert_contains(text, cases[i][2]);
    }
}

static void test_shapes_of_rung(void)
{
    static const char *const cases[][2] = {
        {"OTE(stop);[XIC(start),XIC(q)]XIO(stop)OTE(q);", "because stop is on"},
        {"[XIC(q),XIC(start)]XIO(stop)OTE(q);", "start is off. No rung writes it."},
        {"GT(Hysteresis,7)OTE(q);", "GT(Hysteresis,7) is false: Hysteresis is 5."},
        {"[XIC(a)OTE(b),AFI()OTE(q)];", "because its AFI is always false"},
        {"OTE(q);XIC(a)OTE(q);", "coil in rung 1 is switched off"},
        {"TON(t,5000,0);XIC(t.DN)OTE(q);", "The timer is running: 80 of 5000 ms"},
        {"XIO(a)TON(t,5,0);XIO(t.DN)OTE(q);", "5 ms are over. That rung is true, because a is off"},
        {"XIC(a)TON(t,5,0);XIC(t.DN)OTE(q);", "That rung is false, because a is off"},
        {"XIC(a)JSR(r,0);ROUTINE(r);OTE(q);", "routine r is not scanned. The JSR in rung 0 does"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Run) run = run_of("");
        const Program *program = program_of(cases[i][0]);
        run_send(run, command_program(program));
        run_advance(run, 100);
        g_autofree char *text = why(run, tag_table_find(program->tags, "q"));
        g_assert_true(g_str_has_prefix(text, "q is off."));
        assert_contains(text, cases[i][1]);
    }
}

static void assert_advice(const Run *run, const char *situation, const char *next)
{
    const Advice advice = advice_for(run_sim(run), true);
    g_autofree char *text = advice_describe(&advice, run_sim(run));
    assert_contains(situation_of(run_sim(run), true).explanation, situation);
    assert_contains(text, next);
}

static void test_advice_claims_no_stop_that_is_not_there(void)
{
    g_autoptr(Run) run = monitored_run_of("[drive]\ntop-speed = 500\n");
    run_send(run, command_program(bench_program_with(TRIP_RUNG, TRIP_RUNG_FROM_O1)));
    run_advance(run, 100);
    assert_advice(run, "passed a limit and was not stopped", "Do not run the machine");
    operate(run, "move 850", 2000);
    assert_advice(run, "this program does not stop the drive", "Request off");
}

static void test_advice_names_the_rung_in_the_way(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    run_send(run, command_program(bench_program_with(TRIP_RUNG, TRIP_RUNG
                                                     "XIO(Guard_Closed)OTL(Stop_Latched);")));
    run_advance(run, 200);
    assert_advice(run, "not the built-in program", "Guard_Closed is off. No rung writes it.");
    Sim sim = *run_sim(run);
    const AdvicePlan plan = advice_plan_follow(&sim, true);
    g_assert_false(plan.arrives);
    g_assert_cmpint(plan.at_fault, ==, SETTING_COUNT);
}

static void test_advice_leads_back_under_a_harmless_edit(void)
{
    g_autoptr(Run) run = monitored_run_of("[drive]\ntop-speed = 500\n");
    run_send(run, command_program(bench_program_with(",Positive_Limit,Neg", ",700,Neg")));
    operate(run, "jog 400", 2000);
    operate(run, "estop on", 200);
    Sim sim = *run_sim(run);
    g_assert_true(advice_plan_follow(&sim, true).arrives);
    g_assert_cmpfloat(sim_position(&sim), <, 700);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/why/refused-start", test_refused_start);
    g_test_add_func("/why/shapes", test_shapes_of_rung);
    g_test_add_func("/why/no-false-stop", test_advice_claims_no_stop_that_is_not_there);
    g_test_add_func("/why/rung-in-the-way", test_advice_names_the_rung_in_the_way);
    g_test_add_func("/why/harmless-edit", test_advice_leads_back_under_a_harmless_edit);
    return g_test_run();
}
