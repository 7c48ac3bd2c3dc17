#include "core/controller/safety-program.h"
#include "tests/support/spoken-names.h"
#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/plant/plant-dialog.h"

static bool shows(gpointer root, const char *part)
{
    g_autofree char *text = visible_text(root);
    return strstr(text, part) != NULL;
}

static GtkWidget *start_opening(WindowFixture *fixture, const char *path)
{
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "open-plant-program-file",
                                   g_variant_new_bytestring(path));
    return find_toplevel(TRAINER_TYPE_PLANT_DIALOG);
}

static const char *sample(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "plant", "samples", name, NULL);
}

static GtkWidget *open_export(WindowFixture *fixture, const char *path, const char *awaited)
{
    GtkWidget *dialog = start_opening(fixture, path);
    iterate_until(shows(dialog, awaited));
    return dialog;
}

static void click(GtkWidget *dialog, const char *name)
{
    g_assert_true(gtk_widget_get_sensitive(widget_find_named(dialog, name)));
    g_signal_emit_by_name(widget_find_named(dialog, name), "clicked");
}

static void wire(GtkWidget *dialog, const char *tag, const char *choice)
{
    GtkDropDown *chooser = GTK_DROP_DOWN(widget_find_named(dialog, tag));
    guint index = 0;
    while (!g_str_equal(
        gtk_string_list_get_string(GTK_STRING_LIST(gtk_drop_down_get_model(chooser)), index),
        choice))
        index++;
    gtk_drop_down_set_selected(chooser, index);
}

static void search(GtkWidget *dialog, const char *text, const char *awaited)
{
    gtk_editable_set_text(GTK_EDITABLE(widget_find_named(dialog, "search")), text);
    iterate_until(shows(dialog, awaited));
}

static void test_wire_and_run(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_export(fixture, sample("gantry.L5X"), "and those that it calls");
    click(dialog, "next");
    assert_shows(dialog, "the drive stops the axis");
    assert_shows(dialog, "does not see the E-Stop");
    g_assert_cmpint(assert_names_are_spoken(), >, 0);
    wire(dialog, "Panel_OK", "EStop_OK");
    g_assert_false(shows(dialog, "does not see the E-Stop"));
    wire(dialog, "Drive:SO.STOOutput", "Not wired");
    assert_shows(dialog, "never gets torque");
    wire(dialog, "Drive:SO.STOOutput", "Always on");
    assert_shows(dialog, "the drive stops the axis");
    click(dialog, "back");
    click(dialog, "next");
    click(dialog, "run");

    g_assert_null(find_toplevel(TRAINER_TYPE_PLANT_DIALOG));
    g_assert_true(document_is_modified(fixture->document));
    g_assert_null(document_path(fixture->document));
    window_advance(fixture, 100);
    g_autofree char *saved = document_format(fixture->document);
    assert_contains(saved, "line = ALIAS(Panel_OK,EStop_OK);");
    assert_contains(saved, "line = OTE(Drive:SO.STOOutput);");
    assert_contains(saved, "1450.5");
}

static void test_asks_first(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_MARGIN, 33);
    GtkWidget *dialog = open_export(fixture, sample("gantry.L5X"), "can run");
    click(dialog, "next");
    click(dialog, "run");
    answer_dialog("Save", "cancel");
    iterate_until(find_toplevel(TRAINER_TYPE_PLANT_DIALOG) == dialog);
    g_assert_null(document_settings(fixture->document).program);
    click(dialog, "run");
    answer_dialog("Save", "discard");
    iterate_until(document_settings(fixture->document).program);
}

static void test_value_that_cannot_be_held(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_export(fixture, sample("gantry.L5X"), "can run");
    click(dialog, "next");
    wire(dialog, "Zones[1].High", "Held at this value");
    GtkEditable *value =
        GTK_EDITABLE(gtk_widget_get_prev_sibling(widget_find_named(dialog, "Zones[1].High")));
    gtk_editable_set_text(value, "<far>");
    assert_shows(dialog, "cannot hold “<far>”");
    g_assert_false(gtk_widget_get_sensitive(widget_find_named(dialog, "run")));
    gtk_editable_set_text(value, "900");
    click(dialog, "run");
    assert_contains(safety_program_text(document_settings(fixture->document).program),
                    "TAG(Zones[1].High,REAL,900);");
}

static void test_what_cannot_run(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_export(fixture, sample("gantry.L5X"), "2 Notes");
    search(dialog, "conveyor", "does not have these instructions: CTU");
    g_assert_false(gtk_widget_get_sensitive(widget_find_named(dialog, "next")));
    search(dialog, "nothing", "No Routine Has That Name");
    search(dialog, "secret", "Secret is source-protected");
    gtk_window_destroy(GTK_WINDOW(dialog));

    dialog = open_export(fixture, sample("two-rungs.L5X"), "Use Only the Settings");
    click(dialog, "next");
    assert_shows(dialog, "None of the plant's rungs runs");
    click(dialog, "run");
    const Settings settings = document_settings(fixture->document);
    g_assert_null(settings.program);
    g_assert_cmpfloat(settings.value[SETTING_POSITIVE_LIMIT], ==, 270);
}

static void test_bad_file(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "a & <b>.L5X", NULL);
    g_assert_true(g_file_set_contents(path, "<RSLogix5000Content>\n<", -1, NULL));
    /* The first is closed while it reads. */
    gtk_window_destroy(GTK_WINDOW(start_opening(fixture, sample("gantry.L5X"))));
    gtk_window_destroy(GTK_WINDOW(open_export(fixture, path, "a & <b>.L5X:2: the XML is damaged")));
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/plant/wire-and-run", test_wire_and_run);
    window_test_add("/plant/asks-first", test_asks_first);
    window_test_add("/plant/value-that-cannot-be-held", test_value_that_cannot_be_held);
    window_test_add("/plant/what-cannot-run", test_what_cannot_run);
    window_test_add("/plant/bad-file", test_bad_file);
    return g_test_run();
}
