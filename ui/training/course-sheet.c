#include "ui/training/course-sheet.h"

#include <glib/gi18n.h>

#include "core/training/lessons/acceptance.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/cell-defects.h"
#include "core/training/lessons/numbered.h"
#include "core/training/results/results.h"
#include "ui/classroom/class-page.h"
#include "ui/classroom/class-sheet.h"
#include "ui/classroom/classroom.h"
#include "ui/common/widgets.h"
#include "ui/training/coach.h"
#include "ui/training/course.h"
#include "ui/training/results-sheet.h"
#include "ui/training/sheet.h"

#define COURSE_PREFERENCE "technicians-course"
#define CLASS_PREFERENCE "class-course"

typedef struct {
    const char *name; /* interned */
    char *title;
    GtkWidget *row;
    GtkLabel *status;
} Entry;

typedef struct {
    GArray *entries;
    GtkLabel *progress;
    GtkWidget *next_row; /* the first that is not yet passed */
} Page;

typedef struct {
    TrainerWindow *window;
    Results *results;
    Page pages[2]; /* of COURSE_TECHNICIAN and COURSE_OPERATOR */
    TrainerClassPage *class_page;
} Courses;

/* A series of exercises that are drawn from a number. Its words are not yet translated. */
typedef struct {
    Course course;
    const char *name;
    LessonKind kind;
    bool on_cell;
    const char *heading;
    const char *about;
    const char *start_label;
} Series;

static const Series all_series[] = {
    {COURSE_OPERATOR, "operator-drill", LESSON_KIND_DRILL, true, N_("Drill"),
     N_("The cell stops. Find out why, and then restart it or call maintenance. The same number "
        "gives everyone the same drill."),
     N_("Start Drill")},
    {COURSE_TECHNICIAN, "drill", LESSON_KIND_DRILL, false, N_("Drill on the bench"),
     N_("A running machine gets a hidden fault. Find it, get it repaired, and restart the machine. "
        "The same number gives everyone the same drill."),
     N_("Start Drill")},
    {COURSE_TECHNICIAN, "cell-drill", LESSON_KIND_DRILL, true, N_("Drill on the cell"),
     N_("Test the cell and read its rungs to find a fault in the wiring or settings. Then repair "
        "it."),
     N_("Start Cell Drill")},
    {COURSE_TECHNICIAN, ACCEPTANCE_NAME, LESSON_KIND_TEST, false, N_("Acceptance test"),
     N_("Test an axis with the checklist. With most test numbers it has a defect, which you must "
        "find and report."),
     N_("Start Test")},
    {COURSE_TECHNICIAN, COMMISSIONING_NAME, LESSON_KIND_TEST, true, N_("Commissioning test"),
     N_("Test every guard of the cell with the checklist, and report any defect."),
     N_("Start Cell Test")},
};

static void courses_free(gpointer data)
{
    Courses *courses = data;
    for (size_t page = 0; page < G_N_ELEMENTS(courses->pages); page++) {
        GArray *entries = courses->pages[page].entries;
        for (guint i = 0; i < entries->len; i++)
            g_free(g_array_index(entries, Entry, i).title);
        g_array_unref(entries);
    }
    results_free(courses->results);
    g_free(courses);
}

static void show_page_progress(Page *page, const Results *results, const char *trainee)
{
    guint passed = 0;
    bool has_tests = false;
    page->next_row = NULL;
    for (guint i = 0; i < page->entries->len; i++) {
        const Entry *entry = &g_array_index(page->entries, Entry, i);
        has_tests |= numbered_series(entry->name) != NULL;
        if (session_row_show_best(entry->row, entry->status, entry->title,
                                  classroom_best(classroom_get(), results, trainee, entry->name)))
            passed++;
        else if (!page->next_row)
            page->next_row = entry->row;
    }
    g_autofree char *text = g_strdup_printf(has_tests ? _("Lessons and tests passed: %u of %u")
                                                      : _("Passed so far: %u of %u"),
                                            passed, page->entries->len);
    label_update(page->progress, text);
}

static void show_progress(Courses *courses)
{
    g_autofree char *trainee = trainee_name(courses->window);
    for (size_t page = 0; page < G_N_ELEMENTS(courses->pages); page++)
        show_page_progress(&courses->pages[page], courses->results, trainee);
    trainer_class_page_set_trainee(courses->class_page, trainee);
}

/* The results of the class come later than the sheet, which may also see another class joined. */
static void on_class_changed(GtkWindow *sheet)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(sheet)))
        return;
    if (classroom_state(classroom_get())->reach == REACH_ASKING)
        classroom_want_results(classroom_get());
    show_progress(g_object_get_data(G_OBJECT(sheet), "courses"));
}

static void on_name_changed(Courses *courses, GtkEditable *entry)
{
    trainee_set_name(courses->window, gtk_editable_get_text(entry));
    show_progress(courses);
}

static GtkListBox *new_lesson_list(Page *page, Course course)
{
    GtkListBox *lessons = session_list_new(_("Course"));
    g_auto(GStrv) names = catalogue_course(course);
    for (guint i = 0; names[i]; i++) {
        Session *session = catalogue_open(SHELF_LESSONS, names[i]);
        Entry entry = {
            .name = g_intern_string(names[i]),
            .title = g_strdup_printf("%u. %s", i + 1, session->title),
            .status = label_new("", "aside"),
        };
        entry.row = session_list_add(lessons, entry.title, session, entry.status);
        g_array_append_val(page->entries, entry);
    }
    return lessons;
}

static GtkBox *new_heading(const char *title, GtkLabel *aside)
{
    GtkLabel *label = label_new(title, "section");
    GtkBox *heading = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    gtk_widget_set_hexpand(GTK_WIDGET(label), TRUE);
    gtk_widget_set_valign(GTK_WIDGET(aside), GTK_ALIGN_END);
    box_add(heading, label);
    box_add(heading, aside);
    return heading;
}

static void start_numbered(GtkSpinButton *number)
{
    gtk_spin_button_update(number);
    NumberedMaker *make = numbered_series(gtk_widget_get_name(GTK_WIDGET(number)));
    sheet_open_session(number, make((uint32_t)gtk_spin_button_get_value_as_int(number)));
}

static void add_series(Page *page, GtkBox *side, const Series *series)
{
    const char *number_label =
        series->kind == LESSON_KIND_TEST ? _("Test number") : _("Drill number");
    GtkWidget *number = gtk_spin_button_new_with_range(1, NUMBERED_MAX, 1);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(number), course_draw_number());
    gtk_widget_set_name(number, series->name);
    widget_set_accessible_name(number, number_label);
    GtkBox *number_line = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    box_add(number_line, g_object_new(GTK_TYPE_LABEL, "label", number_label, "xalign", 0.0F,
                                      "hexpand", TRUE, NULL));
    box_add(number_line, number);

    GtkWidget *start = button_new(_(series->start_label), G_CALLBACK(start_numbered), number);
    GtkBox *buttons = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    gtk_box_set_homogeneous(buttons, TRUE);
    box_add(buttons, rules_button_new(series->kind, series->on_cell));
    box_add(buttons, start);

    GtkBox *card = widget_box_new(GTK_ORIENTATION_VERTICAL, 10, "card");
    box_add(card, wrapping_label_new(_(series->about), NULL));
    box_add(card, number_line);
    box_add(card, buttons);
    GtkLabel *status = label_new("", "aside");
    box_add(side, new_heading(_(series->heading), status));
    box_add(side, card);
    if (series->kind == LESSON_KIND_TEST)
        g_array_append_vals(page->entries,
                            &(Entry){series->name, g_strdup(_(series->start_label)), start, status},
                            1);
}

static GtkWidget *new_page(Page *page, Course course)
{
    *page = (Page){g_array_new(FALSE, FALSE, sizeof(Entry)), label_new("", "aside")};
    GtkBox *list = widget_box_new(GTK_ORIENTATION_VERTICAL, 4, NULL);
    gtk_widget_set_hexpand(GTK_WIDGET(list), TRUE);
    box_add(
        list,
        new_heading(course == COURSE_OPERATOR
                        ? _("Learn to work safely at a guarded cell. This course is for beginners.")
                        : _("Learn SLP on the bench, then its rungs, and then the guarded cell."),
                    page->progress));
    box_add(list, new_lesson_list(page, course));
    GtkBox *side = widget_box_new(GTK_ORIENTATION_VERTICAL, 4, "course-side");
    gtk_widget_set_hexpand(GTK_WIDGET(side), FALSE);
    for (size_t i = 0; i < G_N_ELEMENTS(all_series); i++) {
        if (all_series[i].course == course)
            add_series(page, side, &all_series[i]);
    }
    GtkBox *columns = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 20, "page");
    box_add(columns, list);
    box_add(columns, side);
    return scrolled_new(columns);
}

static void on_page_chosen(Courses *courses, GParamSpec *property, GtkStack *stack)
{
    /* A stack that is being taken apart shows other pages, and is no longer mapped. */
    if (!gtk_widget_get_mapped(GTK_WIDGET(stack)))
        return;
    Preferences *preferences = trainer_window_preferences(courses->window);
    const char *name = gtk_stack_get_visible_child_name(stack);
    const bool is_class = g_strcmp0(name, "class") == 0;
    if (classroom_state(classroom_get())->path)
        preferences_set_number(preferences, CLASS_PREFERENCE, is_class);
    if (!is_class)
        preferences_set_number(preferences, COURSE_PREFERENCE, g_strcmp0(name, "technician") == 0);
}

/* The page comes to the front when a class is joined. */
static void offer_class_page(GtkStack *stack)
{
    GtkWidget *page = gtk_stack_get_child_by_name(stack, "class");
    const bool has_class = classroom_state(classroom_get())->path != NULL;
    if (has_class == (bool)gtk_widget_get_visible(page))
        return;
    gtk_widget_set_visible(page, has_class);
    gtk_stack_page_set_visible(gtk_stack_get_page(stack, page), has_class);
    if (has_class)
        gtk_stack_set_visible_child(stack, page);
}

/* Gives the row to begin with, or NULL. */
static GtkWidget *turn_to_first_page(Courses *courses, GtkStack *stack, bool class_first)
{
    const Preferences *preferences = trainer_window_preferences(courses->window);
    offer_class_page(stack);
    if (classroom_state(classroom_get())->path && class_first) {
        gtk_stack_set_visible_child_name(stack, "class");
        return trainer_class_page_next_row(courses->class_page);
    }
    const bool is_technician = preferences_switch(preferences, COURSE_PREFERENCE, false);
    gtk_stack_set_visible_child_name(stack, is_technician ? "technician" : "operator");
    return courses->pages[is_technician ? COURSE_TECHNICIAN : COURSE_OPERATOR].next_row;
}

static GtkBox *new_top_line(Courses *courses, GtkStack *stack)
{
    g_autofree char *name = trainee_name(courses->window);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name, "max-length",
                                    ATTEMPT_MAX_NAME_CHARACTERS, "width-chars", 24, NULL);
    widget_set_accessible_name(entry, _("Your name"));
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_name_changed), courses);
    GtkBox *line = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    g_object_set(line, "margin-start", 16, "margin-end", 16, "margin-top", 12, NULL);
    box_add(line, g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, "halign", GTK_ALIGN_START,
                               "hexpand", TRUE, NULL));
    box_add(line, label_new(_("Your name"), NULL));
    box_add(line, entry);
    return line;
}

static void show_sheet(TrainerWindow *window, bool class_first)
{
    Courses *courses = g_new(Courses, 1);
    *courses = (Courses){window, results_load_own()};
    GtkStack *stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    gtk_stack_add_titled(stack, new_page(&courses->pages[COURSE_OPERATOR], COURSE_OPERATOR),
                         "operator", _("Operator's Course"));
    gtk_stack_add_titled(stack, new_page(&courses->pages[COURSE_TECHNICIAN], COURSE_TECHNICIAN),
                         "technician", _("Technician's Course"));
    courses->class_page = trainer_class_page_new(courses->results);
    gtk_stack_add_titled(stack, GTK_WIDGET(courses->class_page), "class", _("Your Class"));
    g_signal_connect_object(classroom_get(), "changed", G_CALLBACK(offer_class_page), stack,
                            G_CONNECT_SWAPPED);
    classroom_want_results(classroom_get());
    classroom_refresh(classroom_get());
    GtkBox *content = widget_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
    box_add(content, new_top_line(courses, stack));
    box_add(content, stack);

    GtkWindow *sheet = sheet_new(window, _("Lessons"), 1060, 690, GTK_WIDGET(content));
    g_object_set_data_full(G_OBJECT(sheet), "courses", courses, courses_free);
    g_signal_connect_object(classroom_get(), "changed", G_CALLBACK(on_class_changed), sheet,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(stack, "notify::visible-child-name", G_CALLBACK(on_page_chosen),
                             courses);
    adw_header_bar_pack_start(sheet_header(sheet),
                              button_new(_("Results"), G_CALLBACK(results_sheet_show), sheet));
    adw_header_bar_pack_start(sheet_header(sheet),
                              button_new(_("Class Folder…"), G_CALLBACK(class_sheet_show), sheet));
    show_progress(courses);
    gtk_window_set_focus(sheet, turn_to_first_page(courses, stack, class_first));
    gtk_window_present(sheet);
}

void course_sheet_show(TrainerWindow *window)
{
    show_sheet(window,
               preferences_switch(trainer_window_preferences(window), CLASS_PREFERENCE, true));
}

void course_sheet_show_course(TrainerWindow *window, bool for_technician)
{
    preferences_set_number(trainer_window_preferences(window), COURSE_PREFERENCE, for_technician);
    show_sheet(window, false);
}
