/* Sessions, scripts and lessons. Whatever opens must save to something that opens the same, and
 * run. */
#include <math.h>

#include "core/controller/safety-program.h"
#include "core/run/run.h"
#include "core/training/lessons/lesson.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    g_autofree char *text = text_decode((const char *)bytes, length, "input", NULL);
    g_autoptr(Session) session = text ? session_parse(text, "input", NULL) : NULL;
    if (!session)
        return 0;
    g_autoptr(Lesson) lesson =
        session_is_lesson(session) ? lesson_from_session(session, "input", NULL) : NULL;
    g_assert(!lesson || lesson->steps->len <= LESSON_MAX_STEPS);

    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITHOUT_HISTORY);
    run_advance(run, MIN(script_end_ms(session->script) + 50, 300));
    g_assert(isfinite(sim_position(run_sim(run))));

    session->settings.value[SETTING_MARGIN] = 12.5;
    session->settings.value[SETTING_POSITIVE_LIMIT] = 654.25;
    /* Either edit raises the file's format, which must not change how the rest of it reads. */
    if (length % 3 == 1)
        session->settings.value[SETTING_LOCKED] = 1;
    if (length % 3 == 2)
        safety_program_give(&session->settings, safety_program_built_in(PRESET_CELL));
    g_autofree char *saved = session_format(session);
    g_autoptr(GError) error = NULL;
    g_autoptr(Session) again = session_parse(saved, "saved", &error);
    g_assert_no_error(error);
    g_assert(settings_equal(&again->settings, &session->settings));
    g_assert_cmpuint(again->script->len, ==, session->script->len);
    return 0;
}
