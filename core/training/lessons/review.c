#include "core/training/lessons/review.h"

#include <glib/gi18n.h>

#include "core/training/lessons/catalogue.h"

#define MAX_STEPS_TO_PRACTISE 5

static void praise(Attempt *attempt, const char *text)
{
    attempt_add_remark(attempt, REMARK_WELL, "", text);
}

static void praise_answers(Attempt *attempt, const Lesson *lesson, const Tally *tally)
{
    guint answered = 0;
    guint at_once = 0;
    for (guint i = 0; i < lesson->steps->len; i++) {
        answered += tally->steps[i].answered || tally->steps[i].wrong_choices != 0;
        at_once += tally->steps[i].answered && tally->steps[i].wrong_choices == 0;
    }
    g_autofree char *text = g_strdup_printf(
        _("You answered %u of %u questions right at the first try."), at_once, answered);
    if (lesson->kind == LESSON_KIND_DRILL && at_once > 0 && attempt->wrong_answers == 0)
        praise(attempt, _("You named the cause at the first try."));
    else if (lesson->kind != LESSON_KIND_DRILL && at_once > 0)
        praise(attempt,
               answered == 1 ? _("You answered the question right at the first try.") : text);
}

static void say_what_went_well(Attempt *attempt, const Lesson *lesson, const Tally *tally)
{
    const MistakeSet unsafe_repairs =
        mistake_bit(MISTAKE_REPAIR_IN_MOTION) | mistake_bit(MISTAKE_REPAIR_UNLOCKED) |
        mistake_bit(MISTAKE_REPAIR_UNPROPPED) | mistake_bit(MISTAKE_REPAIR_UNGUARDED);
    if (attempt->steps_done == attempt->steps && attempt->dangerous_mistakes == 0)
        praise(attempt, attempt->mistakes + attempt->wrong_answers == 0 && !tally->crashed
                            ? _("You finished every step without a mistake.")
                            : _("You finished every step."));
    if (tally->found_defect)
        praise(attempt, _("You saw that the machine failed a check."));
    praise_answers(attempt, lesson, tally);
    if (tally->repairs > 0 && lesson->requires_lock_out && !(tally->mistakes & unsafe_repairs))
        praise(attempt, _("You made the machine safe before each repair."));
}

/* `name` may be NULL, or not that of a built-in lesson; the exercise itself is then the place. */
static void recommend(Attempt *attempt, const char *what, const char *name)
{
    Course course = COURSE_TECHNICIAN;
    const guint number = name ? catalogue_number(name, &course) : 0;
    g_autoptr(Session) session = number > 0 ? catalogue_open(SHELF_LESSONS, name) : NULL;
    const bool is_lesson = session && course != COURSE_TESTS;
    g_autofree char *text =
        is_lesson ? g_strdup_printf(course == COURSE_OPERATOR
                                        ? _("%s Practise this in operator's lesson %u, “%s”.")
                                        : _("%s Practise this in lesson %u, “%s”."),
                                    what, number, session->title)
                  : g_strdup_printf(_("%s Try this exercise again."), what);
    attempt_add_remark(attempt, REMARK_PRACTISE, is_lesson ? name : "", text);
}

/* The right answer to a check depends on the machine, so it is not named. */
static char *describe_wrong_answer(const LessonStep *step)
{
    if (step->check && step->check->len > 0)
        return g_strdup_printf(_("You gave a wrong answer to: “%s”"), step->say);
    return g_strdup_printf(_("You gave a wrong answer to: “%s” The right answer is “%s”."),
                           step->say, (const char *)step->choices->pdata[step->right_choice]);
}

static void recommend_dangerous_answer(Attempt *attempt, const Lesson *lesson, const Tally *tally)
{
    for (guint i = 0; i < lesson->steps->len; i++) {
        const LessonStep *step = lesson_step(lesson, i);
        if (tally->steps[i].wrong_choices & step->dangerous_choices)
            recommend(attempt, _("You chose a dangerous answer, which ended the attempt."),
                      step->learn_in);
    }
}

static void recommend_steps(Attempt *attempt, const Lesson *lesson, const Tally *tally)
{
    guint count = 0;
    for (guint i = 0; i < lesson->steps->len && count < MAX_STEPS_TO_PRACTISE; i++) {
        const LessonStep *step = lesson_step(lesson, i);
        const bool missed = tally->steps[i].wrong_choices != 0;
        if (!missed && tally->steps[i].hints == 0)
            continue;
        g_autofree char *what = missed
                                    ? describe_wrong_answer(step)
                                    : g_strdup_printf(_("You needed a hint for: “%s”"), step->say);
        recommend(attempt, what, step->learn_in ? step->learn_in : lesson->name);
        count++;
    }
}

void review_write(Attempt *attempt, const Lesson *lesson, const Tally *tally)
{
    say_what_went_well(attempt, lesson, tally);
    recommend_dangerous_answer(attempt, lesson, tally);
    for (int dangerous = 1; dangerous >= 0; dangerous--) {
        for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
            const MistakeInfo *info = mistake_info(mistake);
            if ((tally->mistakes & mistake_bit(mistake)) && info->dangerous == dangerous)
                recommend(attempt, _(info->rule), info->lesson);
        }
    }
    if (attempt->kind == LESSON_KIND_DRILL && tally->crashed &&
        !(tally->mistakes & mistake_bit(MISTAKE_CRASH)))
        recommend(attempt,
                  _("The fault ended in a crash. Some give no time to act, but whenever a machine "
                    "behaves wrongly, stop it first and look for the cause afterwards."),
                  "false-position");
    recommend_steps(attempt, lesson, tally);
    if (attempt->outcome == OUTCOME_UNFINISHED)
        recommend(attempt, _("Some steps are still to do."), lesson->name);
    else if (attempt->kind == LESSON_KIND_DRILL && attempt->score < 100 && attempt->mistakes == 0 &&
             attempt->wrong_answers == 0)
        recommend(attempt, _("The recovery took a long time."),
                  lesson->is_for_operator ? "ask-for-access" : "recovery");
    else if (attempt->kind == LESSON_KIND_DRILL && attempt->wrong_answers > 0 &&
             tally->steps[0].wrong_choices == 0)
        recommend(attempt, _("You answered before anything had failed."), NULL);
}
