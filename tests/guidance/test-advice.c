/* From every state of the machine, following the advice must lead back to monitored running. */
#include <math.h>

#include "core/guidance/advice-plan.h"
#include "tests/support/fixtures.h"

/* Gives false where it names a setting for a technician instead. */
static bool follow_advice(const Sim *from, const char *history)
{
    const Situation situation = situation_of(from, true);
    g_assert_true(situation.headline[0] != '\0' && situation.explanation[0] != '\0');
    g_assert_nonnull(advice_for(from, false).text);

    Sim sim = *from;
    const AdvicePlan plan = advice_plan_follow(&sim, true);
    if (plan.arrives || plan.at_fault != SETTING_COUNT)
        return plan.arrives;
    g_autoptr(GString) steps = g_string_new(NULL);
    for (int i = 0; i < MIN(plan.count, 12); i++)
        g_string_append_printf(steps, "%s ", plan.steps[i].text);
    g_error("no way back after %s. The advice was: %s... %s", history, steps->str,
            advice_for(&sim, true).text);
}

static void assert_advice_leads_back(const Sim *from, const char *history)
{
    if (!follow_advice(from, history))
        g_error("the advice blames a setting after %s", history);
}

/* All that the logic and the advice can tell apart. */
static gint64 class_of(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    const SlpOutputs *slp = &safety->slp.out;
    const guint64 fields[] = {
        safety->slp.phase,
        safety->slp.waiting_under,
        slp->limit,
        slp->rr,
        slp->check_delay_active,
        slp->fault_type,
        slp->diagnostic_code,
        safety->sfx.out.fault_type,
        safety->sfx.out.homed,
        safety->stop.causes == STOP_CAUSE_SLP_LIMIT,
        safety->stop.latched,
        motion_may_home_under_stop(&sim->safety, &sim->panel),
        sim->panel.request.level,
        sim->panel.reset.level,
        sim->panel.estop.level,
        sim->panel.rung_off.level,
        sim->panel.program_mode,
        sim->faults,
        sim_position(sim) > 800,
        sim_position(sim) < 200,
        sim_check_operands(sim),
        sim_edit_is_pending(sim, SETTING_CHECK_DELAY_MS),
    };
    guint64 hash = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        hash = (hash ^ hash >> 29) * 0x9E3779B97F4A7C15 + fields[i] + 1;
    return (gint64)hash;
}

typedef struct {
    Sim sim;
    char history[];
} State;

static void visit(GQueue *queue, GHashTable *seen, const Sim *sim, const char *history)
{
    const gint64 key = class_of(sim);
    if (g_hash_table_contains(seen, &key))
        return;
    g_hash_table_add(seen, g_memdup2(&key, sizeof key));
    State *state = g_malloc(sizeof(State) + strlen(history) + 1);
    state->sim = *sim;
    memcpy(state->history, history, strlen(history) + 1);
    g_queue_push_tail(queue, state);
}

static void try_action(GQueue *queue, GHashTable *seen, const State *from, Command command)
{
    Sim sim = from->sim;
    StepEvents events;
    sim_apply(&sim, command);
    for (int step = 0; step < 6 || (sim.motion.mode != MOTION_IDLE && step < 5000) ||
                       sim.motion.homing != HOMING_NONE;
         step++)
        sim_step(&sim, NULL, &events);
    const gint64 key = class_of(&sim);
    if (g_hash_table_contains(seen, &key))
        return;
    g_autofree char *action = command_format(command);
    g_autofree char *history = g_strjoin("; ", from->history, action, NULL);
    visit(queue, seen, &sim, history);
}

static void test_every_class_of_state(gconstpointer restart)
{
    g_autofree char *text = g_strdup_printf(
        "[slp]\nrestart = %s\ncold-start = %s\ncheck-delay-ms = 8\n[safety]\nfeedback-period-ms = "
        "1\ninput-period-ms = 1\ntask-period-ms = 1\n"
        "output-period-ms = 1\ndrive-reaction-ms = 0\n[script]\n0 = request on; request off; "
        "reset; reset on; reset off; home; estop on; estop off;"
        "rung on; rung off; mode program; mode run; move 900; move 100; move 500; set "
        "slp.negative-limit 900; set slp.negative-limit 200;"
        "set slp.check-delay-ms -1; fault encoder-loss on; fault encoder-loss off; fault "
        "connection-loss on; fault connection-loss off",
        (const char *)restart, (const char *)restart);
    g_autoptr(Session) session = session_of(text);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    GQueue queue = G_QUEUE_INIT;
    Sim start;
    sim_init(&start, &session->settings, NULL);
    visit(&queue, seen, &start, "power-up");

    while (!g_queue_is_empty(&queue)) {
        g_autofree State *state = g_queue_pop_head(&queue);
        assert_advice_leads_back(&state->sim, state->history);
        for (guint i = 0; i < session->script->len; i++) {
            const Command command = script_step(session->script, i)->command;
            if (command.kind != COMMAND_FAULT || command.value == 0 || state->sim.faults == 0)
                try_action(&queue, seen, state, command);
        }
    }
    g_test_message("%u classes of state", g_hash_table_size(seen));
    g_assert_cmpuint(g_hash_table_size(seen), >, 1000);
}

static void test_after_random_commands(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int walk = 0; walk < 400; walk++) {
        Settings settings = settings_for_preset((Preset)(walk % BENCH_PRESETS));
        settings.value[SETTING_REACTION] =
            g_rand_int_range(random, REACTION_NONE, REACTION_STO + 1);
        settings.value[SETTING_RESTART] = g_rand_boolean(random);
        settings.value[SETTING_COLD_START] = g_rand_boolean(random);
        g_autoptr(Run) run = run_new(&settings, NULL, NULL, RUN_WITHOUT_HISTORY);
        g_autoptr(GString) history = g_string_new(NULL);
        g_string_printf(history, "preset %d, reaction %g", settings_preset(&settings),
                        settings.value[SETTING_REACTION]);
        for (int round = 0; round < 25; round++) {
            const Command command =
                round == 0 ? command_make(COMMAND_HOME, 0) : random_command(random, &settings);
            g_autofree char *action = command_format(command);
            g_string_append_printf(history, "; %s", action);
            run_send(run, command);
            run_advance(run, g_rand_int_range(random, 0, 900));
            assert_advice_leads_back(run_sim(run), history->str);
        }
    }
}

static void test_after_a_wrong_setup(void)
{
    static const char *const setups[] = {
        "[sfx]\nscaling = 0",
        "[sfx]\nunwind = -1\nresolution = 0",
        "[slp]\npositive-limit = 100\nnegative-limit = 900",
        "[slp]\npositive-limit = -100\nnegative-limit = -200",
        "[sfx]\nhome-position = 0",
        "[sfx]\nunwind = 600000",
        "[machine]\npreset = rotary\n[sfx]\nscaling = 2500",
        "[machine]\npositive-stop = 600",
        "[machine]\npreset = rotary\n[slp]\npositive-limit = 400\nnegative-limit = -5"};
    for (size_t i = 0; i < G_N_ELEMENTS(setups); i++) {
        g_autoptr(Run) run = run_of(setups[i]);
        assert_advice_leads_back(run_sim(run), setups[i]);
    }
}

static void test_names_the_setting_at_fault(void)
{
    static const char *const cases[][2] = {
        {"[machine]\npositive-stop = 150", "The Reference mark is beyond a hard stop."},
        {"[sfx]\nunwind = 600000", "must set Unwind to 0 counts"},
        {"[machine]\npreset = rotary\n[sfx]\nscaling = 2500",
         "Position Scaling to 2000 counts/deg"},
        {"[script]\n0 = home\n1 = request on", "set Positive Travel Limit to 790 mm"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Run) run = run_of(cases[i][0]);
        run_advance(run, 2000);
        const Advice advice = advice_for(run_sim(run), true);
        g_autofree char *text = advice_describe(&advice, run_sim(run));
        assert_contains(text, cases[i][1]);
    }
}

/* An end of its range, or from a hundredth to a hundred times its preset. */
static double odd_value(GRand *random, const Settings *settings, Setting setting)
{
    const SettingInfo *info = setting_info(setting);
    for (;;) {
        double value = (settings->value[setting] + g_rand_boolean(random)) *
                       pow(g_rand_boolean(random) ? 100 : 3, g_rand_double_range(random, -1, 1));
        if (g_rand_int_range(random, 0, 5) == 0)
            value = g_rand_boolean(random) ? info->min : info->max;
        value *= g_rand_int_range(random, 0, 8) == 0 ? -1 : 1;
        value = info->kind == SETTING_KIND_NUMBER ? value : round(value);
        if (setting_allows(setting, value))
            return value;
    }
}

static void test_with_any_settings(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int arrived = 0;
    const int machines = g_test_slow() ? 30000 : 3000;
    for (int machine = 0; machine < machines; machine++) {
        Settings settings = settings_for_preset((Preset)(machine % BENCH_PRESETS));
        g_autoptr(GString) history =
            g_string_new(setting_format(SETTING_PRESET, machine % BENCH_PRESETS).text);
        for (int edit = 0; edit <= machine % 3; edit++) {
            const Setting setting =
                (Setting)g_rand_int_range(random, SETTING_PRESET + 1, SETTING_COUNT);
            settings.value[setting] = odd_value(random, &settings, setting);
            g_string_append_printf(history, " %s=%g", setting_info(setting)->key,
                                   settings.value[setting]);
        }
        g_autoptr(Run) run = run_new(&settings, NULL, NULL, RUN_WITHOUT_HISTORY);
        operate(run, machine % 5 < 2 ? "request on" : "jog 300", 1200);
        operate(run, "stop", 500);
        arrived += follow_advice(run_sim(run), history->str);
    }
    g_test_message("%d of %d led back, and the rest named a setting", arrived, machines);
    g_assert_cmpint(arrived, >, machines * 3 / 4);
}

static void test_blames_by_trial(void)
{
    g_autoptr(Run) run = run_of("[machine]\npreset = emps\nviscous-friction = 200\n[drive]\n"
                                "feedforward = 100\n[machine]\nmass = 0.1\n");
    operate(run, "jog 300", 1200);
    Sim sim = *run_sim(run);
    g_assert_cmpint(advice_plan_follow(&sim, true).at_fault, ==, SETTING_MASS);
}

static void test_a_repair_comes_after_the_lock_out(void)
{
    g_autoptr(Run) run = monitored_run_of("[machine]\npreset = vertical");
    operate(run, "cycle on; fault frozen-feedback on", 800);
    Sim sim = *run_sim(run);
    const AdvicePlan plan = advice_plan_follow(&sim, true);
    g_autofree char *outline = advice_plan_outline(&plan);
    g_assert_cmpint(plan.steps[0].command.kind, ==, COMMAND_STOP);
    assert_contains(outline, "Support post in → Lock out → Repair → Support post out → Unlock");
}

static void test_hidden_faults_are_not_named(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "fault frozen-feedback on; move 700", 2000);
    g_assert_cmpstr(situation_of(run_sim(run), true).headline, ==, "SLP has a false position");
    g_assert_cmpstr(situation_of(run_sim(run), false).headline, ==, "Monitoring");
    g_assert_cmpint(advice_for(run_sim(run), false).command.kind, ==, COMMAND_NONE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/advice/after-random-commands", test_after_random_commands);
    g_test_add_func("/advice/after-a-wrong-setup", test_after_a_wrong_setup);
    g_test_add_func("/advice/names-the-setting", test_names_the_setting_at_fault);
    g_test_add_func("/advice/any-settings", test_with_any_settings);
    g_test_add_func("/advice/by-trial", test_blames_by_trial);
    g_test_add_func("/advice/lock-out", test_a_repair_comes_after_the_lock_out);
    g_test_add_func("/advice/hidden-faults", test_hidden_faults_are_not_named);
    g_test_add_data_func("/advice/every-state/manual", "manual", test_every_class_of_state);
    g_test_add_data_func("/advice/every-state/automatic", "automatic", test_every_class_of_state);
    return g_test_run();
}
