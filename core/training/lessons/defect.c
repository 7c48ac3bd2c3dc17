#include "core/training/lessons/defect.h"

#include <glib/gi18n.h>

#include "core/controller/safety-program.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/draw.h"

#define SOUND_ONE_IN 5

const Defect *defect_draw(DefectList list, uint64_t *state)
{
    const bool sound = draw_below(state, SOUND_ONE_IN) == 0;
    return sound ? &list.defects[0] : &list.defects[1 + draw_below(state, list.count - 1)];
}

void defect_append_choices(GString *text, DefectList list, const Defect *hidden, uint64_t *state)
{
    int32_t deck[DEFECT_MAX_KINDS] = {0};
    g_assert(list.count >= DEFECT_CHOICES && list.count <= G_N_ELEMENTS(deck));
    draw_from_deck(state, deck, list.count, list.count);
    g_string_append_printf(text, "learn-in = %s\nright = %s\n", hidden->lesson, _(hidden->report));
    for (size_t card = 0, count = 1; count < DEFECT_CHOICES; card++) {
        const Defect *other = &list.defects[deck[card]];
        if (other == hidden)
            continue;
        g_string_append_printf(text, "wrong = %s\nwhy = %s\n", _(other->report), _(other->sign));
        count++;
    }
}

/* Every cell gets a program of its own, so that the mark "changed" gives nothing away. */
static const Program *cell_program_with(const Defect *hidden)
{
    g_autoptr(GString) text = g_string_new("// As it was left in this cell.\n");
    g_string_append(text, safety_program_text(safety_program_built_in(PRESET_CELL)));
    if (hidden->good_rung) {
        const guint places = g_string_replace(text, hidden->good_rung, hidden->bad_rung, 0);
        g_assert(places == 1);
    }
    const Program *program = NULL;
    g_autoptr(GError) error = NULL;
    safety_program_load(text->str, NULL, &program, NULL, &(ProgramPlace){0}, &error);
    g_assert_no_error(error);
    return program;
}

Session *defect_hide_in(const char *text, const Defect *hidden, char *title)
{
    g_autofree char *whole = hidden->name
                                 ? g_strdup_printf("%s[lesson]\ndefect = %s\n", text, hidden->name)
                                 : g_strdup(text);
    g_autoptr(GError) error = NULL;
    Session *session = session_parse(whole, title, &error);
    g_assert_no_error(error);
    if (hidden->setting)
        session_override(session, hidden->setting, &error);
    g_assert_no_error(error);
    if (settings_are_cell(&session->settings))
        session->settings.program = cell_program_with(hidden);
    g_free(session->title);
    session->title = title;
    return session;
}

Session *defect_test_session(const char *name, DefectList list, uint32_t number, const char *title)
{
    uint64_t state = number;
    const Defect *hidden = defect_draw(list, &state);
    g_autoptr(Session) checklist = catalogue_open(SHELF_LESSONS, name);
    g_autoptr(GString) text = g_string_new(checklist->source->text);
    g_string_append_printf(
        text, "[step]\nreport = on\nsay = %s\nexplain = %s\n",
        _("Write your report. What have you found? You can answer only once."),
        hidden->name
            ? _("Right. The machine may not be used until this is corrected, and the whole test is "
                "done again.")
            : _("Right. The machine met every check. The review shows the measured stops."));
    defect_append_choices(text, list, hidden, &state);
    if (g_strcmp0(hidden->name, "home-sensor") == 0)
        g_string_append(text, "[script]\n0 = fault wrong-home on\n");
    return defect_hide_in(text->str, hidden, g_strdup_printf("%s %u", title, number));
}
