/* The glossary, the captions of the lamps, and the names of panels. */
#include "core/base/markdown-pieces.h"
#include "core/guidance/glossary.h"
#include "core/guidance/lamp.h"
#include "core/guidance/panels.h"
#include "tests/support/fixtures.h"

static void assert_terms(const char *text, const char *expected)
{
    g_autoptr(GArray) uses = glossary_find(text);
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < uses->len; i++) {
        const TermUse *use = &g_array_index(uses, TermUse, i);
        g_string_append_printf(found, "%s=%.*s;", glossary_term(use->term)->name,
                               (int)(use->to_byte - use->from_byte), text + use->from_byte);
    }
    g_assert_cmpstr(found->str, ==, expected);
}

static void test_terms_are_whole_words(void)
{
    assert_terms("Each scan, the SFX is scanned.", "Scan=scan;SFX=SFX;");
    assert_terms("“Prescan” clears latches", "Prescan=Prescan;Latch=latches;");
    assert_terms("A rising edge on a rung", "Edge=rising edge;Rung=rung;");
    assert_terms("The zone edge, a strip, slp.limit and Axis_SLP", "");
    assert_terms("", "");
}

static void test_manual_prints_the_glossary(void)
{
    g_autofree char *page =
        file_text(g_test_get_filename(G_TEST_DIST, "../docs/glossary.md", NULL));
    for (guint i = 0; i < glossary_count(); i++) {
        g_autofree char *row =
            g_strdup_printf("| %s | %s |", glossary_term(i)->name, glossary_term(i)->meaning);
        assert_contains(page, row);
    }
}

static const char *find_in_template(const char *piece, gpointer template)
{
    g_autoptr(GString) entry = g_string_new(piece);
    g_string_replace(entry, "\\", "\\\\", 0);
    g_string_replace(entry, "\"", "\\\"", 0);
    g_string_replace(entry, "\n", "\\n", 0);
    g_string_prepend(g_string_append(entry, "\"\n"), "msgid \"");
    assert_contains(template, entry->str);
    return piece;
}

static void test_manual_can_be_translated(void)
{
    g_autofree char *script = g_test_build_filename(G_TEST_DIST, "../data/po/extract-manual", NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "../docs", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *file; (file = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(file, ".md"))
            continue;
        g_autofree char *path = g_build_filename(folder, file, NULL);
        g_autofree char *template = NULL;
        g_assert_true(g_spawn_sync(NULL, (char *[]){script, path, NULL}, NULL, 0, NULL, NULL,
                                   &template, NULL, NULL, NULL));
        g_autofree char *page = file_text(path);
        g_autofree char *same = markdown_change_pieces(page, find_in_template, template);
        g_assert_cmpstr(same, ==, page);
    }
}

static void test_caption_follows_the_state(void)
{
    g_autoptr(Run) run = run_of("");
    operate(run, "home", 2000);
    g_assert_cmpstr(lamp_read(run_sim(run), SIGNAL_SLP_FP).words, ==, "SLP has no fault");
    operate(run, "set slp.negative-limit 900", 200);
    g_assert_cmpstr(lamp_read(run_sim(run), SIGNAL_SLP_FP).words, ==, "A fault is latched");
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        const SignalInfo *info = signal_info(signal);
        if (info->lamp_group != LAMPS_NONE && info->type == SIGNAL_TYPE_BOOL)
            g_assert_cmpstr(info->off_words, !=, info->help);
    }
}

/* The window fills a group from place 0, and stops at the first place that has no lamp. */
static void test_every_lamp_has_a_place(void)
{
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        const SignalInfo *info = signal_info(signal);
        if (info->lamp_group == LAMPS_NONE)
            continue;
        Signal found = 0;
        for (int place = 0; place <= info->lamp_place; place++)
            g_assert_true(signal_find_lamp(info->lamp_group, place, &found));
        g_assert_cmpstr(signal_info(found)->name, ==, info->name);
    }
}

static void test_warning_before_homing_is_not_lit(void)
{
    g_autoptr(Run) run = run_of("");
    run_advance(run, 200);
    const LampReading warning = lamp_read(run_sim(run), SIGNAL_WARNING_NEGATIVE);
    g_assert_cmpint(warning.value, ==, 1);
    g_assert_false(warning.is_lit);
    g_assert_cmpstr(warning.words, ==, "No meaning until homed");
}

static void test_panel_names(void)
{
    Panels panels = 0;
    g_autoptr(GError) error = NULL;
    g_assert_true(panels_parse("Lock_Out; log  # few", &panels, NULL));
    g_assert_cmpuint(panels, ==, PANEL_CONTROLS | PANEL_LOCK_OUT | PANEL_LOG);
    g_assert_false(panels_parse("plots; lamp", &panels, &error));
    assert_contains(error->message, "“lamp” is not a panel");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/words/terms", test_terms_are_whole_words);
    g_test_add_func("/words/manual", test_manual_prints_the_glossary);
    g_test_add_func("/words/translation", test_manual_can_be_translated);
    g_test_add_func("/words/captions", test_caption_follows_the_state);
    g_test_add_func("/words/lamp-places", test_every_lamp_has_a_place);
    g_test_add_func("/words/unhomed-warning", test_warning_before_homing_is_not_lit);
    g_test_add_func("/words/panels", test_panel_names);
    return g_test_run();
}
