#include "core/controller/safety-program.h"
#include "core/guidance/setup-check.h"
#include "core/plant/l5x.h"
#include "core/plant/plan.h"
#include "tests/support/fixtures.h"

#define assert_says(sentences, part)                                                               \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *said = join(sentences);                                                   \
        assert_contains(said, part);                                                               \
    }                                                                                              \
    G_STMT_END

static char *join(const GPtrArray *sentences)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < sentences->len; i++)
        g_string_append_printf(text, "%s\n", (const char *)sentences->pdata[i]);
    return g_string_free(text, FALSE);
}

/* `changes` has pairs of old and new text, and ends with NULL. */
static PlantImport *import_changed(const char *file, const char *routine,
                                   const char *const *changes)
{
    g_autofree char *sample =
        file_text(g_test_get_filename(G_TEST_DIST, "plant", "samples", file, NULL));
    g_autoptr(GString) text = g_string_new(sample);
    for (; *changes; changes += 2)
        g_assert_cmpuint(g_string_replace(text, changes[0], changes[1], 0), >, 0);
    g_autoptr(Plant) plant = l5x_parse(text->str, text->len, file, NULL);
    const PlantRoutine *found = NULL;
    for (guint i = 0; !found; i++) {
        const PlantProgram *program = plant->programs->pdata[i];
        found = g_hash_table_lookup(program->routines_by_name, routine);
    }
    return plant_import_new(plant, found);
}

#define GANTRY(routine, ...)                                                                       \
    import_changed("gantry.L5X", routine, (const char *[]){__VA_ARGS__, NULL})

static Wire *wire_called(const Wiring *wiring, const char *name)
{
    return wiring_of_tag(wiring, tag_table_find(wiring->import->program->tags, name));
}

static PlantPlan *plan_of(const Wiring *wiring)
{
    g_autoptr(GError) error = NULL;
    PlantPlan *plan = plant_plan_new(wiring, &error);
    g_assert_no_error(error);
    return plan;
}

static PlantPlan *suggested_plan(PlantImport *import)
{
    Wiring *wiring = wiring_new(import);
    PlantPlan *plan = plan_of(wiring);
    wiring_free(wiring);
    plant_import_free(import);
    return plan;
}

/* As it would be after saving and opening again. */
static Run *monitored_run(const PlantPlan *plan)
{
    g_autoptr(Session) session = plant_plan_make_session(plan, NULL);
    g_autofree char *saved = session_format(session);
    Run *run = run_of(saved);
    g_assert_true(settings_equal(run_initial_settings(run), &session->settings));
    operate(run, "reset", 300);
    operate(run, "home", 300);
    operate(run, "reset", 300);
    operate(run, "request on", 500);
    assert_signals(run, "slp.active = 1; slp.limit = 0");
    return run;
}

static void check_listed(PlantImport *import, const char *part)
{
    g_autofree char *text = listing_format(import->listing);
    assert_contains(text, part);
    g_assert_nonnull(import->program);
    plant_import_free(import);
}

static void check_obstacle(PlantImport *import, const char *part)
{
    assert_says(import->obstacles, part);
    g_assert_null(import->program);
    plant_import_free(import);
}

static void test_listing(void)
{
    const char *const parts[] = {
        "ROUTINE(Start);",
        "ROUTINE(Limits);",
        "ROUTINE(Stop);",
        "TAG(Brake_Time,TIMER);\nTAG(Brake_Time.PRE,DINT,750);",
        "TAG(Zones[1].High,REAL,1450.5);",
        "TAG(Air_OK,BOOL,1);",
        "TAG(Panel_OK,BOOL,1);",
        "TAG(Bits,DINT);",
        "ALIAS(Gate_Open,Guard:1:I.Pt02.Data);",
        "// @Zones[1].High End of the loading zone",
        "// @Reset_Button Blue button",
        "// Keep the gantry out of the loading station.\nSLP(",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        check_listed(GANTRY("Start", NULL), parts[i]);
}

static void test_alias_to_hidden_tag(void)
{
    check_listed(GANTRY("Start", "Guard:1:I.Pt02.Data", "Air_OK"),
                 "ALIAS(Gate_Open,Air_OK_Controller);\nTAG(Air_OK_Controller,BOOL);");
}

static void test_notations_of_values(void)
{
    const char *const bits = "DataType=\"DINT\"><Data Format=\"L5K\">0<";
    check_listed(GANTRY("Start", bits, "DataType='INT'><Data Format='L5K'>16#ffff<"),
                 "TAG(Bits,INT,-1);");
    check_listed(GANTRY("Start", bits, "DataType='DINT'><Data Format='L5K'>'$00$01$tA'<"),
                 "TAG(Bits,DINT,67905);");
    check_listed(GANTRY("Start", "\"Decorated\"><Structure DataType=\"TIMER\">",
                        "'L5K'>[0,90,0]</Data><Data><Structure>"),
                 "TAG(Brake_Time.PRE,DINT,90);");
    g_autoptr(PlantImport) bare = GANTRY("Start", "\"Decorated\"><Array", "'Other'><Array");
    assert_says(bare->notes, "start at 0: Zones[1].High.");
}

static void test_obstacles(void)
{
    check_obstacle(GANTRY("Main", NULL), "does not have these instructions: CTU.");
    check_obstacle(GANTRY("Main", NULL),
                   "Add-On Instructions, which the trainer cannot run: LIMITER_O.");
    check_obstacle(GANTRY("Main", "CTU(Parts,?,?)", "JSR(Recipes,0)"), "Recipes is written in ST");
    check_obstacle(GANTRY("Main", "CTU(Parts,?,?)", "JSR(Secret,0)"), "Secret is source-protected");
    check_obstacle(GANTRY("Start", "JSR(Stop,0)", "JSR(Gone,0)"),
                   "calls Gone, which is not in the export");
    check_obstacle(GANTRY("Start", "JSR(Stop,0)", "JSR(Stop,1,Bits)"), "passes parameters to Stop");
    check_obstacle(GANTRY("Start", "JSR(Stop,0)", "JSR(Start,0)"),
                   "rung 1 of Start: Start would call itself");
    check_obstacle(GANTRY("Start", "\"3\" Type=\"N\"", "'3' Type='R'"), "Stop has pending edits");
    check_obstacle(GANTRY("Start", "OTU(Stop_Latched);", "OTU(Stop_Latched"),
                   "Rung 0 of Stop, in line 78");
    check_obstacle(GANTRY("Start", "XIO(Air_OK)", "XIO(S:V)"),
                   "status flags, or tags of other programs: S:V.");
    check_obstacle(GANTRY("Start", "XIO(Air_OK)", "XIO(Bits.[Bits])"), "can change: Bits.[Bits].");
    check_obstacle(
        GANTRY("Start", "Guard:1:I.Pt02.Data", "Reset_Button", "Guard:1:I.Pt03.Data", "Gate_Open"),
        "lead to no tag: Gate_Open, Reset_Button.");
}

static void test_add_on_is_not_drawn_as_ours(void)
{
    g_autoptr(PlantImport) import = GANTRY("Main", NULL);
    const ListedRung *rung = routine_rung(listing_routine(import->listing, 0), 2);
    g_assert_cmpstr(rung_element(rung->elements, 0)->name, ==, "LIMITER_O (Add-On)");
}

static void test_suggestions(void)
{
    const char *const pairs[][2] = {
        {"Gate_Open", "SLP_Request"},
        {"Reset_Button", "Reset_Button"},
        {"X_Home", "Home_Trigger"},
        {"Zones[1].High", "Positive_Limit"},
        {"X_Drive:SO.STOOutput", "Drive:SO.STOOutput"},
        {"X_Drive:SI.FeedbackPosition", "Drive:SI.FeedbackPosition"},
        {"Other:SO.SS2Request", NULL},
        {"Stop_Latched", NULL},
        {"Air_OK", NULL},
    };
    g_autoptr(PlantImport) import =
        GANTRY("Start", "JSR(Stop,0)", "JSR(Stop,0)OTE(Other:SO.SS2Request)");
    g_autoptr(Wiring) wiring = wiring_new(import);
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        const Wire *wire = wire_called(wiring, pairs[i][0]);
        g_assert_cmpstr(wire->machine ? wire->machine->name : NULL, ==, pairs[i][1]);
    }
}

static void test_runs_in_the_plants_units(void)
{
    g_autoptr(PlantPlan) plan = suggested_plan(GANTRY("Start", NULL));
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
    g_assert_cmpfloat(plan->settings.value[SETTING_TASK_PERIOD_MS], ==, 12);
    g_assert_cmpfloat(plan->settings.value[SETTING_WATCHDOG_MS], ==, 8);
    g_assert_cmpfloat(plan->settings.value[SETTING_CHECK_DELAY_MS], ==, 250);
    g_auto(GStrv) objections = setup_check(&plan->settings);
    g_assert_cmpstr(objections[0], ==, NULL);
    assert_contains(plan->program_text, "Position Scaling 51.2, Feedback Resolution 512");
    assert_says(plan->notes, "the plant's is now Stop_Latched_Plant");

    g_autoptr(Run) run = monitored_run(plan);
    operate(run, "move 1450", 6000);
    assert_signals(run, "slp.limit = 0; axis.position > 1449.9");
    operate(run, "move 1451", 2000);
    assert_signals(run, "slp.limit = 1");
    g_assert_cmpint(run_sim(run)->machine.drive.phase, ==, DRIVE_TORQUE_OFF);
}

static void test_sliders(void)
{
    g_autoptr(PlantImport) import = GANTRY("Start", NULL);
    g_autoptr(Wiring) wiring = wiring_new(import);
    g_autoptr(PlantPlan) plan = plan_of(wiring);
    g_autoptr(Run) run = monitored_run(plan);
    operate(run, "set slp.negative-limit 150", 100);
    assert_signals(run, "slp.limit = 1");

    wiring->frees_numbers = false;
    g_autoptr(PlantPlan) fixed = plan_of(wiring);
    assert_contains(fixed->program_text, "SLP(X_SLP,MANUAL,AUTOMATIC,250,Zones[1].High,-250.0,");
    assert_says(fixed->notes, "“Negative Travel Limit” comes from the program");
    g_assert_cmpfloat(fixed->settings.value[SETTING_NEGATIVE_LIMIT], ==, -250);
    g_autoptr(Run) other = monitored_run(fixed);
    operate(other, "set slp.positive-limit 50", 100);
    assert_signals(other, "slp.limit = 1");
}

static void test_limit_that_a_rung_copies(void)
{
    g_autoptr(PlantPlan) plan =
        suggested_plan(GANTRY("Start", "250,Zones[1].High", "250,Zones[0].High", "JSR(Limits,0)",
                              "MOV(Zones[1].High,Zones[0].High)JSR(Limits,0)"));
    assert_contains(plan->program_text, "ALIAS(Zones[1].High,Positive_Limit);");
    g_assert_cmpfloat(plan->settings.value[SETTING_POSITIVE_LIMIT], ==, 1450.5);
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
}

static void test_limit_that_a_rung_works_out(void)
{
    g_autoptr(PlantPlan) plan =
        suggested_plan(GANTRY("Start", "250,Zones[1].High", "250,Zones[0].High", "JSR(Limits,0)",
                              "SUB(Zones[1].High,50,Zones[0].High)JSR(Limits,0)"));
    assert_says(plan->notes, "“Positive Travel Limit” comes from the program");
    g_assert_cmpfloat(plan->settings.value[SETTING_POSITIVE_LIMIT], ==, 1400.5);
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
}

static void test_home_is_taken_at_prescan(void)
{
    g_autoptr(PlantPlan) plan =
        suggested_plan(GANTRY("Start", "512,0,100.0", "512,0,Zones[0].Low", "JSR(Limits,0)",
                              "MOV(Zones[1].Low,Zones[0].Low)JSR(Limits,0)"));
    g_autoptr(Run) run = monitored_run(plan);
    g_assert_cmpfloat_with_epsilon(run_sim(run)->safety.sfx.out.position,
                                   sim_position(run_sim(run)), 0.01);
}

static void test_second_sfx(void)
{
    g_autoptr(PlantPlan) plan = suggested_plan(
        GANTRY("Start", "JSR(Stop,0)",
               "JSR(Stop,0)SFX(Y,Seconds,51.2,512,0,7,X_Drive:SI.FeedbackPosition,0,1,0,a,b,c,d)"
               "SFX(Z,Seconds,9,512,0,7,Z_Drive:SI.FeedbackPosition,0,1,0,a,b,e,f)"));
    assert_contains(plan->program_text,
                    "SFX(Y,Seconds,Position_Scaling,Feedback_Resolution,Unwind,7,");
    assert_contains(plan->program_text, "SFX(Z,Seconds,9,512,0,7,");
}

static void test_routines_left_out(void)
{
    g_autoptr(PlantPlan) plan = suggested_plan(GANTRY("Limits", NULL));
    assert_says(plan->notes, "do not run: Start, Stop.");
}

static void test_limits_that_do_not_fit(void)
{
    g_autoptr(PlantPlan) plan =
        suggested_plan(GANTRY("Start", "1450.5", "1.45", "-250.0", "-0.25"));
    assert_contains(plan->misfit, "-0.25 and 1.45");
    assert_says(plan->notes, "home (500) are the trainer's");
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
}

static void test_no_torque(void)
{
    g_autoptr(PlantImport) import = GANTRY("Start", "X_Drive:SO.STOOutput", "Contactor");
    g_autoptr(Wiring) wiring = wiring_new(import);
    g_autoptr(PlantPlan) without = plan_of(wiring);
    assert_says(without->warnings, "never gets torque");
    g_assert_cmpint(without->outcome, ==, TRIAL_NO_MOTION);

    wiring->permits_torque = true;
    g_autoptr(PlantPlan) always = plan_of(wiring);
    assert_contains(always->program_text, "always permits torque.\nOTE(Drive:SO.STOOutput);");
    g_assert_cmpint(always->outcome, ==, TRIAL_STOPS);

    wiring_connect(wiring, wire_called(wiring, "Contactor"), wiring_machine_tag(WIRE_TORQUE));
    g_autoptr(PlantPlan) wired = plan_of(wiring);
    g_assert_null(strstr(wired->program_text, "always permits"));
    g_assert_cmpint(wired->outcome, ==, TRIAL_STOPS);
}

static void test_inputs(void)
{
    g_autoptr(PlantImport) import = GANTRY("Start", NULL);
    g_autoptr(Wiring) wiring = wiring_new(import);
    g_assert_false(wire_hold(wire_called(wiring, "Air_OK"), "2", NULL));
    g_assert_true(wire_hold(wire_called(wiring, "Air_OK"), "0", NULL));
    g_autoptr(PlantPlan) held = plan_of(wiring);
    g_assert_cmpint(held->outcome, ==, TRIAL_NO_MOTION);
    assert_contains(held->trial, "because Brake_Time.DN is on");
    assert_says(held->warnings, "does not see the E-Stop");

    wiring_connect(wiring, wire_called(wiring, "Air_OK"), wiring_machine_tag("EStop_OK"));
    g_autoptr(PlantPlan) wired = plan_of(wiring);
    g_assert_cmpuint(wired->warnings->len, ==, 0);
    g_autoptr(Run) run = monitored_run(wired);
    operate(run, "estop on", 1000);
    g_assert_cmpint(run_sim(run)->machine.drive.phase, ==, DRIVE_TORQUE_OFF);
}

static void test_trial_finds_mistakes(void)
{
    g_autoptr(PlantPlan) no_stop =
        suggested_plan(GANTRY("Start", "XIC(X_Drive:SO.SLPLimit)", "XIO(X_SLP.O1)"));
    g_assert_cmpint(no_stop->outcome, ==, TRIAL_NO_STOP);
    g_autoptr(PlantPlan) no_sfx = suggested_plan(GANTRY("Start", "-250.0,X_SFX", "-250.0,Y_SFX"));
    assert_says(no_sfx->warnings, "No SFX in these routines writes Y_SFX");
    g_assert_cmpint(no_sfx->outcome, ==, TRIAL_NOT_HOMED);
    g_autoptr(PlantPlan) no_request = suggested_plan(GANTRY("Start", "X_SFX,Gate_Open", "X_SFX,0"));
    g_assert_cmpint(no_request->outcome, ==, TRIAL_NOT_WATCHING);
}

static void test_settings_alone(void)
{
    PlantImport *import = import_changed("two-rungs.L5X", "Watch", (const char *[]){NULL});
    assert_says(import->obstacles, "instructions: SOS.");
    assert_says(import->obstacles, "data types: LREAL.");
    assert_says(import->obstacles, "can change: Speeds[i].");
    g_assert_cmpstr(routine_rung(listing_routine(import->listing, 0), 0)->comment, ==,
                    "In the plant, this is rung 7.");

    g_autoptr(PlantPlan) plan = suggested_plan(import);
    g_assert_null(plan->program_text);
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
    assert_says(plan->notes, "None of the plant's rungs runs");
    assert_says(plan->notes, "no task period");
    assert_says(plan->notes, "Restart Type Automatic, Cold Start Type Manual");
    g_autoptr(Session) session = plant_plan_make_session(plan, NULL);
    g_autoptr(Session) expected =
        session_of("[machine]\npreset = rotary\nreference-mark = 90\n[sfx]\nhome-position = "
                   "90\ntime-unit = minutes\n"
                   "[slp]\npositive-limit = 270\nnegative-limit = 45\ncheck-delay-ms = 40\nrestart "
                   "= automatic\ncold-start = manual\n");
    g_assert_true(settings_equal(&session->settings, &expected->settings));
}

#define SLS_RUNG "SLS(X_SLS,AUTOMATIC,AUTOMATIC,0,100,X_SFX,Gate_Open,0,Slow,Too_Fast,Bad)"

static void test_sls_of_a_plant_runs(void)
{
    g_autoptr(PlantPlan) plan =
        suggested_plan(GANTRY("Start", "XIO(Air_OK)", SLS_RUNG "XIC(Too_Fast)XIC(X_SLS.O1)"));
    g_autoptr(Run) run = monitored_run(plan);
    g_assert_false(settings_are_cell(run_initial_settings(run)));
    operate(run, "jog 90", 500);
    assert_signals(run, "sls.active = 1; stop.latched = 0");
    operate(run, "jog 110", 500);
    assert_signals(run, "sls.limit = 1; stop.latched = 1");
}

static void test_missing_members_are_named(void)
{
    check_obstacle(GANTRY("Start", "XIO(Air_OK)",
                          SLS_RUNG
                          "EQU(X_SLS.FaultType,2)XIC(x_sls.fp)XIC(X_SLS.DiagnosticCode.1)"),
                   "do not have these members: X_SLS.DiagnosticCode, X_SLS.FaultType.");
}

static void test_tags_of_the_cell_stay_the_plants(void)
{
    g_autoptr(PlantImport) import =
        GANTRY("Start", "Air_OK", "Gate_Closed", "Stop_Latched", "Overspeed");
    g_autoptr(Wiring) wiring = wiring_new(import);
    Wire *gate = wire_called(wiring, "Gate_Closed");
    g_assert_null(gate->machine);
    g_assert_false(wire_fits(gate, wiring_machine_tag("Curtain_Clear")));
    g_assert_false(wiring_offers(wiring_machine_tag("Gate_Unlock")));
    g_autoptr(PlantPlan) plan = plan_of(wiring);
    g_assert_cmpint(plan->outcome, ==, TRIAL_STOPS);
    assert_says(plan->notes, "the plant's is now Gate_Closed_Plant");

    g_assert_true(wire_hold(gate, "0", NULL));
    g_autoptr(PlantPlan) held = plan_of(wiring);
    g_assert_cmpint(held->outcome, ==, TRIAL_NO_MOTION);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/import/listing", test_listing);
    g_test_add_func("/import/alias-to-hidden-tag", test_alias_to_hidden_tag);
    g_test_add_func("/import/notations-of-values", test_notations_of_values);
    g_test_add_func("/import/obstacles", test_obstacles);
    g_test_add_func("/import/suggestions", test_suggestions);
    g_test_add_func("/import/runs-in-the-plants-units", test_runs_in_the_plants_units);
    g_test_add_func("/import/sliders", test_sliders);
    g_test_add_func("/import/limit-that-a-rung-copies", test_limit_that_a_rung_copies);
    g_test_add_func("/import/limit-that-a-rung-works-out", test_limit_that_a_rung_works_out);
    g_test_add_func("/import/limits-that-do-not-fit", test_limits_that_do_not_fit);
    g_test_add_func("/import/no-torque", test_no_torque);
    g_test_add_func("/import/inputs", test_inputs);
    g_test_add_func("/import/trial-finds-mistakes", test_trial_finds_mistakes);
    g_test_add_func("/import/settings-alone", test_settings_alone);
    g_test_add_func("/import/home-is-taken-at-prescan", test_home_is_taken_at_prescan);
    g_test_add_func("/import/second-sfx", test_second_sfx);
    g_test_add_func("/import/routines-left-out", test_routines_left_out);
    g_test_add_func("/import/add-on-is-not-drawn-as-ours", test_add_on_is_not_drawn_as_ours);
    g_test_add_func("/import/sls", test_sls_of_a_plant_runs);
    g_test_add_func("/import/missing-members", test_missing_members_are_named);
    g_test_add_func("/import/tags-of-the-cell", test_tags_of_the_cell_stay_the_plants);
    return g_test_run();
}
