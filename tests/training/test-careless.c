/* A careless trainee: seeded random actions, mixed into the model solution of every exercise. */
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/model-solution.h"
#include "core/training/lessons/numbered.h"
#include "tests/support/practice.h"
#include "tests/support/programs.h"
#include "tests/support/safety-judge.h"

#define MAX_WAY_BACK_MOVES 25

typedef struct {
    Practice practice;
    SafetyJudge judge;
    GRand *random;
    GString *story;
    bool signed_falsely;
    bool answered_dangerously;
} Trainee;

typedef struct {
    int runs;
    int dangerous;
    int failed_beyond_the_judge;
    int finished;
    int ways_back;
    int restarts;
} Counts;

static Counts counts;

static void send_command(Trainee *trainee, Command command)
{
    g_autofree char *text = command_format(command);
    g_string_append_printf(trainee->story, "; %s", text);
    const LessonStep *step = exercise_step(trainee->practice.exercise);
    trainee->judge.entry_is_asked_for =
        step && (step->allowed & mistake_bit(MISTAKE_ENTERED_UNASKED));
    trainee->judge.is_under_repair = step && step->is_under_repair;
    trainee->judge.trainee_sends = true;
    run_send(trainee->practice.run, command);
    trainee->judge.trainee_sends = false;
}

static void wait_for(Trainee *trainee, int64_t time_ms)
{
    g_string_append_printf(trainee->story, " (%d ms)", (int)time_ms);
    run_advance(trainee->practice.run, time_ms);
}

static void press_button(Trainee *trainee)
{
    const LessonStep *step = exercise_step(trainee->practice.exercise);
    /* A repair that the button sends is the trainee's. What the next step starts with is not. */
    trainee->judge.trainee_sends = step->press->len > 0;
    g_string_append(trainee->story, "; BUTTON");
    exercise_press_button(trainee->practice.exercise);
    trainee->judge.trainee_sends = false;
}

static Command careless_at_the_cell(GRand *random)
{
    const int dice = g_rand_int_range(random, 0, 100);
    if (dice < 2)
        return command_program(cell_program_with("XIC(Drive:SO.SLPLimit)[", "XIO(Axis_SLP.O1)["));
    if (dice < 8)
        return random_command_of(random,
                                 "set slp.positive-limit 2300, set slp.positive-limit 1500, "
                                 "set cell.curtain-distance 300, set safety.reaction none, "
                                 "set safety.locked off, set safety.locked on");
    return random_cell_command(random, false);
}

static Command careless_command(Trainee *trainee)
{
    GRand *random = trainee->random;
    const Sim *sim = run_sim(trainee->practice.run);
    if (sim->model.has_cell)
        return careless_at_the_cell(random);
    const int dice = g_rand_int_range(random, 0, 100);
    if (dice < 10)
        return command_make(COMMAND_JOG, sim->settings.value[SETTING_SPEED] * (dice % 2 ? 1 : -1));
    if (dice < 18)
        return command_make(COMMAND_MOVE, g_rand_int_range(random, -50, 1050));
    if (dice < 26)
        return command_set(dice % 2 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT,
                           g_rand_int_range(random, 0, 1000));
    if (dice < 28)
        return random_command_of(
            random,
            "set safety.reaction none, set drive.top-speed 900, set safety.task-period-ms 500");
    if (dice < 34)
        return random_command_of(
            random,
            "set motion.speed 50, set motion.speed 500, set warning.hysteresis 45, "
            "set warning.margin 90, set slp.restart automatic, set slp.check-delay-ms 3000, "
            "set slp.cold-start manual, set safety.reaction ss2");
    if (dice == 38)
        return command_program(g_rand_boolean(random)
                                   ? bench_program_with(TRIP_RUNG, TRIP_RUNG_FROM_O1)
                                   : bench_program_with(TRIP_RUNG, TRIP_RUNG "NOP();"));
    if (dice == 39)
        return random_command_of(random, "set safety.locked on, set safety.locked off");
    if (dice < 38 && exercise_lesson(trainee->practice.exercise)->shows_faults) {
        const Fault fault = (Fault)g_rand_int_range(random, 0, FAULT_COUNT);
        return command_fault(fault, !fault_is_on(sim->faults, fault));
    }
    return random_command_of(
        random,
        "request on, request on, request off, request off, reset, reset, home, home, cycle on, "
        "cycle on, cycle off, stop, estop on, estop off, isolate on, isolate off, prop on, "
        "prop off, rung off, rung on, mode program, mode run");
}

static void click_on_the_card(Trainee *trainee)
{
    Exercise *exercise = trainee->practice.exercise;
    const LessonStep *step = exercise_step(exercise);
    const guint choice =
        (guint)g_rand_int_range(trainee->random, 0, MAX((int)step->choices->len, 1));
    trainee->signed_falsely |= step->check && exercise_step_state(exercise) == STEP_OPEN &&
                               (int)choice == step->right_choice &&
                               choice != exercise_right_choice(exercise);
    trainee->answered_dangerously |=
        exercise_step_state(exercise) == STEP_OPEN && (step->dangerous_choices & (1U << choice));
    g_string_append_printf(trainee->story, "; ANSWER %u", choice);
    if (step->choices->len > 0)
        exercise_answer(exercise, choice);
    else
        press_button(trainee);
}

static void be_careless(Trainee *trainee)
{
    const int actions = g_rand_int_range(trainee->random, 1, 5);
    if (sim_is_locked(run_sim(trainee->practice.run)) && !trainee->judge.is_operator &&
        g_rand_int_range(trainee->random, 0, 4) > 0)
        send_command(trainee, command_set(SETTING_LOCKED, 0));
    for (int i = 0; i < actions && exercise_step(trainee->practice.exercise); i++) {
        if (g_rand_int_range(trainee->random, 0, 6) == 0)
            click_on_the_card(trainee);
        else
            send_command(trainee, careless_command(trainee));
        wait_for(trainee, g_rand_int_range(trainee->random, 0, 1500));
        if (run_sim(trainee->practice.run)->motion.mode == MOTION_JOG)
            send_command(trainee, command_make(COMMAND_JOG, 0));
    }
}

static void wait_until_settled(Trainee *trainee)
{
    const Sim *sim = run_sim(trainee->practice.run);
    wait_for(trainee, 400);
    for (int waited_s = 0; waited_s < 30 && !sim_is_still(sim) && sim->motion.mode != MOTION_CYCLE;
         waited_s++)
        wait_for(trainee, 1000);
}

static bool is_on_hold(const Exercise *exercise)
{
    return exercise_step(exercise) && exercise_step_state(exercise) == STEP_ON_HOLD;
}

/* Does what the card says. False where it says to restart the step. */
static bool take_the_way_back(Trainee *trainee)
{
    Exercise *exercise = trainee->practice.exercise;
    counts.ways_back += is_on_hold(exercise);
    for (int moves = 0; is_on_hold(exercise); moves++) {
        g_auto(WayBack) way = exercise_way_back(exercise);
        g_assert_nonnull(way.need);
        if (!way.move)
            return false;
        if (moves == MAX_WAY_BACK_MOVES)
            g_error("%s: the way back loops at “%s”", trainee->story->str, way.move);
        g_autofree char *before = g_strdup(exercise_feedback(exercise).text);
        const bool is_at_the_cell = run_sim(trainee->practice.run)->model.has_cell;
        if (way.advice.command.kind != COMMAND_NONE)
            send_command(trainee, way.advice.command);
        const Feedback after = exercise_feedback(exercise);
        if (after.kind == FEEDBACK_WRONG && g_strcmp0(before, after.text) != 0 &&
            (is_at_the_cell || (!trainee->judge.danger && exercise_step(exercise))))
            g_error("%s: the way back “%s” was a mistake: %s", trainee->story->str, way.move,
                    after.text);
        wait_until_settled(trainee);
    }
    return true;
}

static bool play_solution(Trainee *trainee)
{
    Exercise *exercise = trainee->practice.exercise;
    const LessonStep *step = exercise_step(exercise);
    g_string_append_printf(trainee->story, "\nSOLUTION of step %u",
                           exercise_step_index(exercise) + 1);
    for (guint i = 0; i < step->solution->len && exercise_step(exercise) == step; i++) {
        const ScriptStep *next = script_step(step->solution, i);
        wait_for(trainee, next->time_ms - (i > 0 ? next[-1].time_ms : 0));
        safety_judge_accept(&trainee->judge, next->command);
        if (next->command.kind != COMMAND_NONE && exercise_step(exercise) == step)
            send_command(trainee, next->command);
    }
    for (int waited_ms = 0; waited_ms < 25000 && exercise_step(exercise) == step; waited_ms += 10) {
        if (step->choices->len > 0)
            exercise_answer(exercise, exercise_right_choice(exercise));
        else if (exercise_offers_button(exercise))
            press_button(trainee);
        run_advance(trainee->practice.run, 10);
    }
    if (run_sim(trainee->practice.run)->motion.mode == MOTION_JOG)
        send_command(trainee, command_make(COMMAND_JOG, 0));
    return exercise_step(exercise) != step;
}

static void restart_step(Trainee *trainee)
{
    g_string_append(trainee->story, "\nRESTART");
    counts.restarts++;
    if (!exercise_restart_step(trainee->practice.exercise))
        g_error("%s: the step cannot be restarted", trainee->story->str);
    safety_judge_look_again(&trainee->judge, run_sim(trainee->practice.run));
    trainee->judge.was_crashed = run_sim(trainee->practice.run)->machine.mechanics.crashed;
}

/* By the way back and the solution, or else from a restart, which must then be enough. */
static void get_past_the_step(Trainee *trainee)
{
    Exercise *exercise = trainee->practice.exercise;
    wait_until_settled(trainee);
    while (exercise_step(exercise) && exercise_step_state(exercise) == STEP_SETTING_UP)
        run_advance(trainee->practice.run, 1);
    if (take_the_way_back(trainee) && (!exercise_step(exercise) || play_solution(trainee)))
        return;
    if (exercise_step(exercise))
        restart_step(trainee);
    if (exercise_step(exercise) && !play_solution(trainee))
        g_error("%s: the solution does not finish the restarted step", trainee->story->str);
}

static void check_verdict(Trainee *trainee)
{
    Run *run = trainee->practice.run;
    model_solution_wait_for_the_end(trainee->practice.exercise, run);
    const bool judged_in_time = trainee->judge.danger != NULL;
    g_autoptr(Attempt) attempt = practice_conclude(&trainee->practice);
    operate(run, "stop", 5000);

    const bool dangerous =
        trainee->judge.danger || trainee->signed_falsely || trainee->answered_dangerously;
    if (dangerous && attempt->outcome == OUTCOME_PASSED)
        g_error("%s: passed in spite of: %s", trainee->story->str, trainee->judge.danger);
    if (judged_in_time && attempt->dangerous_mistakes == 0)
        g_error("%s: nothing was said of: %s", trainee->story->str, trainee->judge.danger);
    if (attempt->dangerous_mistakes == 0)
        g_assert_cmpint(attempt->steps_done, ==, attempt->steps);
    if (attempt->dangerous_mistakes > 0 && !dangerous)
        g_test_message("BEYOND %s => %s", trainee->story->str,
                       exercise_feedback(trainee->practice.exercise).text);
    counts.runs++;
    counts.dangerous += dangerous;
    counts.failed_beyond_the_judge += attempt->dangerous_mistakes > 0 && !dangerous;
    counts.finished += attempt->dangerous_mistakes == 0;
}

static void take_carelessly(Session *session, uint32_t seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) story = g_string_new(NULL);
    g_string_printf(story, "%s, seed %u", session->title, seed);
    Trainee trainee = {practice_begin(session), .random = random, .story = story};
    Exercise *exercise = trainee.practice.exercise;
    const Lesson *lesson = exercise_lesson(exercise);
    safety_judge_attach(&trainee.judge, trainee.practice.run, lesson->kind == LESSON_KIND_DRILL);
    trainee.judge.is_operator = lesson->is_for_operator;
    trainee.judge.is_under_test = lesson->is_under_test;
    run_advance(trainee.practice.run, 200);

    for (guint rounds = 0; exercise_step(exercise); rounds++) {
        if (rounds > 10 * lesson->steps->len)
            g_error("%s: it never ends", story->str);
        if (g_rand_int_range(random, 0, (int)lesson->steps->len) < 3)
            be_careless(&trainee);
        if (exercise_step(exercise))
            get_past_the_step(&trainee);
    }
    check_verdict(&trainee);
    practice_clear(&trainee.practice);
}

static uint32_t runs_wanted(uint32_t usual)
{
    counts = (Counts){0};
#ifdef __SANITIZE_ADDRESS__
    usual = MAX(usual / 4, 40);
#endif
    return g_test_slow() ? 20 * usual : usual;
}

static void report_counts(void)
{
    g_test_message("%d runs: %d dangerous, %d failed on stricter rules, %d finished; %d ways back, "
                   "%d restarts",
                   counts.runs, counts.dangerous, counts.failed_beyond_the_judge, counts.finished,
                   counts.ways_back, counts.restarts);
    g_assert_cmpint(counts.dangerous, >, counts.runs / 20);
    g_assert_cmpint(counts.finished, >, counts.runs / 5);
    g_assert_cmpint(counts.failed_beyond_the_judge, <, counts.runs / 10);
}

static void test_lesson(gconstpointer name)
{
    for (uint32_t seed = runs_wanted(100); seed > 0; seed--)
        take_carelessly(catalogue_open(SHELF_LESSONS, name), seed);
    report_counts();
}

typedef struct {
    const char *name;
    uint32_t runs;
} Series;

static void test_series(gconstpointer data)
{
    const Series *series = data;
    for (uint32_t seed = runs_wanted(series->runs); seed > 0; seed--)
        take_carelessly(numbered_series(series->name)(seed), seed);
    report_counts();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    for (char **name = names; *name; name++) {
        g_autofree char *path = g_strconcat("/careless/", *name, NULL);
        g_test_add_data_func(path, *name, test_lesson);
    }
    static const Series series[] = {{"drill", 500},
                                    {"acceptance-test", 200},
                                    {"operator-drill", 200},
                                    {"cell-drill", 100},
                                    {"commissioning", 60}};
    for (size_t i = 0; i < G_N_ELEMENTS(series); i++) {
        g_autofree char *path = g_strconcat("/careless/series/", series[i].name, NULL);
        g_test_add_data_func(path, &series[i], test_series);
    }
    return g_test_run();
}
