/* Reading, printing and checking rung text. */
#include "core/ladder/compile.h"
#include "tests/support/programs.h"

static void assert_refused(const char *text, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(program_from_text(text, "p", &safety_tags_structure, &(ProgramPlace){0}, &error));
    assert_contains(error->message, message);
}

static void test_errors_have_their_place(void)
{
    static const char *const cases[][2] = {
        {"XIC(a)OTE(b)\nXIC(c)OTE(d);", "p:1:13: the rung must end with “;”"},
        {"// é\n  XIC(a OTE(b);", "p:2:6: this “(” has no “)”"},
        {"[XIC(a),XIC(b)OTE(c);", "p:1:1: this “[” has no “]”"},
        {"XIC(a)]OTE(c);", "p:1:7: this belongs in a branch"},
        {"XIC a;", "p:1:5: a “(” must follow"},
        {"NOP(); XIC(a)CTU(c,1,0);", "p:1:14: the trainer has no instruction called CTU"},
        {"TON(t,5);", "p:1:1: this should be written as TON(Timer, Preset, Accum)"},
        {"MOVE(,b);", "p:1:6: Source is missing"},
        {"TON(t,-5,0);", "p:1:7: Preset must not be below 0"},
        {"OTE(1);", "p:1:5: Data Bit must be a tag"},
        {"XIC(a)MOVE(1,a);", "p:1:14: a has the type BOOL, but Dest needs a number"},
        {"XIC(Positive_Limit);", "Positive_Limit has the type REAL, but Data Bit needs"},
        {"TON(t,1,0)XIC(t.DONE);", "p:1:15: t has the type TIMER, which has no member DONE"},
        {"XIC(w.32);", "w is a DINT, which has no bit 32"},
        {"XIC(a[i,j]);", "“a[i,j]” has an index that can change"},
        {"GT(a+1,2);", "“a+1” is not the name of a tag"},
        {"GT(?,2);", "“?” is not the name of a tag"},
        {"JSR(Nowhere,0);", "p:1:5: there is no routine called “Nowhere”"},
        {"JSR(a,0);\nROUTINE(a);\nJSR(main,0);", "p:3:5: Main would call itself without end"},
        {"NOP();\nROUTINE(a);\nROUTINE(A);", "p:3:1: there is already a routine called A"},
        {"TAG(a,STRING);", "p:1:1: the trainer has no type “STRING”"},
        {"TAG(a,SINT,300);", "the type SINT cannot hold “300”"},
        {"TAG(Hysteresis,REAL);", "there is already a tag called Hysteresis"},
        {"ALIAS(a,b);ALIAS(b,a);XIC(a);", "the aliases for a refer to each other in a circle"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static char *repeat(const char *head, const char *format, int count, const char *tail)
{
    GString *text = g_string_new(head);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, format, i, i + 1, i + 1);
    return g_string_free(g_string_append(text, tail), FALSE);
}

static void test_limits(void)
{
    const struct {
        const char *format;
        int count;
        const char *tail;
        const char *message;
    } cases[] = {
        {"[", RUNG_MAX_NESTING + 1, "", "nested deeper than the limit of 32"},
        {"NOP()", RUNG_MAX_BYTES / 5 + 1, ";", "longer than the limit of 65536"},
        {"NOP();\n", LISTING_MAX_RUNGS + 1, "", "limit of 20000 rungs"},
        {"CLR(r%d);\n", TAG_MEMORY_BYTES / 4, "", "more than the limit of 32768 bytes"},
        {"ROUTINE(r%d);\n", LISTING_MAX_ROUTINES + 1, "", "limit of 1000 routines"},
        {"ROUTINE(r%d);JSR(r%d,0);\n", 33, "ROUTINE(r33);", "calls are nested deeper"},
        {"ROUTINE(r%d);JSR(r%d,0)JSR(r%d,0);\n", 30, "ROUTINE(r30);", "limit of 200000 instr"},
        {"// a comment of forty bytes, no less...\n", 110000, "", "limit of 4 MB"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = repeat("", cases[i].format, cases[i].count, cases[i].tail);
        assert_refused(text, cases[i].message);
    }
    g_autofree char *large = repeat("", "XIC(a%d)XIO(b%d)OTE(a%d);\n", 10000, "");
    g_assert_cmpuint(program_of(large)->operations->len, ==, 30000);
}

static void test_warnings(void)
{
    static const char *const cases[][2] = {
        {"OTE(a);\nOTE(A);", "p:2:5: warning: a is also written by a coil in rung 0."},
        {"OTL(a);OTE(a);", "a is also written by a coil in rung 1."},
        {"TON(t,1,0);OTU(t.DN);", "t.DN belongs to an instruction in rung 0."},
        {"OSR(s,o);OTL(o);", "o belongs to an instruction in rung 0."},
        {"TON(t,1,0);TOF(t,1,0);", "t is also the control tag of an instruction in rung 0."},
        {"ONS(s);ONS(s);", "s is also the control tag"},
        {"OTL(EStop_OK);", "EStop_OK is an input."},
        {"XIC(Stop_Lached);", "Stop_Lached is read but never written"},
        {"XIC(Stop_Latched);", "Stop_Latched is read but never written"},
        {"NOP();ROUTINE(Spare);", "No JSR calls Spare"},
        {"TAG(k,REAL,2);TON(t,1,0)MOVE(k,t.PRE)OTL(a)OTU(a)OTE(w.0)GT(w,0);", NULL},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Program) program =
            program_from_text(cases[i][0], "p", &safety_tags_structure, &(ProgramPlace){0}, NULL);
        g_autoptr(GArray) warnings = program_warnings(program);
        g_test_message("%s", cases[i][0]);
        g_assert_cmpuint(warnings->len, ==, cases[i][1] != NULL);
        if (!cases[i][1])
            continue;
        g_autofree char *line =
            program_warning_format(&g_array_index(warnings, ProgramWarning, 0), "p");
        assert_contains(line, cases[i][1]);
    }
    g_autoptr(GArray) of_built_in = safety_program_warnings(safety_program_built_in(PRESET_LINEAR));
    g_assert_cmpuint(of_built_in->len, ==, 0);
}

static const char *any(GRand *random, const char *const *words)
{
    return words[g_rand_int_range(random, 0, (int)g_strv_length((char **)words))];
}

static void write_series(GRand *random, GString *text, int depth)
{
    static const char *const names[] = {"XIC", "ote", "My_AOI", "CPT", NULL};
    static const char *const operands[] = {"a",          "b.c[1,2].5", "Rack:3:O.Pt00",
                                           "-1.17e-038", "(a + b)*2",  "'x,$');]'",
                                           "Two Words",  "?",          NULL};
    for (int count = g_rand_int_range(random, 0, 4); count > 0; count--) {
        const bool branches = depth < 7 && g_rand_int_range(random, 0, 4) == 0;
        g_string_append(text, g_rand_boolean(random) ? " " : "");
        g_string_append_printf(text, "%s%c", branches ? "" : any(random, names),
                               branches ? '[' : '(');
        for (int part = g_rand_int_range(random, 0, 4); part > 0; part--) {
            if (branches)
                write_series(random, text, depth + 1);
            else
                g_string_append(text, any(random, operands));
            g_string_append(text, part > 1 ? ", " : "");
        }
        g_string_append_c(text, branches ? ']' : ')');
    }
}

static void assert_same_series(const RungSeries *a, const RungSeries *b)
{
    g_assert_cmpuint(a->len, ==, b->len);
    for (guint i = 0; i < a->len; i++) {
        const RungElement *first = rung_element(a, i);
        const RungElement *second = rung_element(b, i);
        g_assert_cmpstr(first->name, ==, second->name);
        const guint parts = first->legs ? first->legs->len : first->operands->len;
        g_assert_cmpuint(parts, ==, second->legs ? second->legs->len : second->operands->len);
        for (guint part = 0; part < parts; part++) {
            if (first->legs)
                assert_same_series(first->legs->pdata[part], second->legs->pdata[part]);
            else
                g_assert_cmpstr(rung_operand(first, part)->text, ==,
                                rung_operand(second, part)->text);
        }
    }
}

static void test_print_then_parse(void)
{
    static const char *const comments[] = {"", "One line", "Two\n\nlines", "@not a tag; // é",
                                           NULL};
    for (guint32 seed = 1; seed <= 500; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Listing) listing = listing_new();
        const Routine *routine = listing_routine(listing, 0);
        for (int rung = 0; rung < 6; rung++) {
            g_autoptr(GString) text = g_string_new(NULL);
            write_series(random, text, 0);
            g_string_append_c(text, ';');
            g_ptr_array_add(routine->rungs, listed_rung_new(any(random, comments), text->str));
        }
        g_autofree char *printed = listing_format(listing);
        g_autofree char *logic = listing_format_logic(listing);
        g_autoptr(Listing) read = listing_parse(printed, &(ProgramPlace){0}, NULL);
        g_autoptr(Listing) bare = listing_parse(logic, &(ProgramPlace){0}, NULL);
        g_autofree char *again = listing_format(read);
        g_assert_cmpstr(again, ==, printed);
        for (guint i = 0; i < routine->rungs->len; i++) {
            g_assert_cmpstr(routine_rung(listing_routine(read, 0), i)->comment, ==,
                            routine_rung(routine, i)->comment);
            assert_same_series(routine_rung(listing_routine(bare, 0), i)->elements,
                               routine_rung(routine, i)->elements);
        }
    }
}

static void test_same_text_is_same_program(void)
{
    const Program *of_bench = safety_program_built_in(PRESET_LINEAR);
    Settings bench = settings_for_preset(PRESET_ROTARY);
    Settings cell = settings_for_preset(PRESET_CELL);
    safety_program_give(&bench, program_of(safety_program_text(of_bench)));
    safety_program_give(&cell, of_bench);
    g_assert_null(bench.program);
    g_assert_true(cell.program == of_bench);
    g_assert_true(program_of("OTE(a);") == program_of("\n  OTE(a);  \n"));
    g_assert_true(program_of("OTE(a);") != program_of("OTE(a); // with a comment"));
}

static Program *compile_for_machine(const char *text)
{
    Structure machine = safety_tags_structure;
    machine.gives_way = safety_tag_is_of_cell;
    return program_from_text(text, "p", &machine, &(ProgramPlace){0}, NULL);
}

static void test_own_tag_with_a_name_of_the_cell(void)
{
    static const char *const cases[][2] = {
        {"TAG(Gate_Closed,BOOL,1);XIC(Gate_Closed);", "Gate_Closed"},
        {"ALIAS(Gate_Closed,EStop_OK);XIC(Gate_Closed);", "Gate_Closed"},
        {"XIC(Gate_Closed)OTU(gate_closed);", "Gate_Closed"},
        {"OTE(Overspeed);", "Overspeed"},
        {"OTE(Overspeed.3);", "Overspeed"},
        {"TON(Gate_Unlock,5,0);", "Gate_Unlock"},
        {"MOVE(1,Access_Granted);", "Access_Granted"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Program) program = compile_for_machine(cases[i][0]);
        g_assert_nonnull(program);
        g_autoptr(GArray) warnings = program_warnings(program);
        g_assert_cmpuint(warnings->len, ==, 1);
        g_autofree char *wanted = g_strconcat(cases[i][1], " is this program's own tag", NULL);
        assert_contains(g_array_index(warnings, ProgramWarning, 0).text, wanted);
    }
    g_autoptr(Program) wired = compile_for_machine(
        "XIC(Gate_Closed)GT(Overspeed,0)OTE(Gate_Unlock)JSR(Safe_Speed,0);ROUTINE(Safe_Speed);");
    g_autoptr(GArray) none = program_warnings(wired);
    g_assert_cmpuint(none->len, ==, 0);
    g_assert_null(compile_for_machine("TAG(EStop_OK,BOOL,1);"));
    g_assert_null(compile_for_machine("TAG();"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/errors", test_errors_have_their_place);
    g_test_add_func("/text/limits", test_limits);
    g_test_add_func("/text/warnings", test_warnings);
    g_test_add_func("/text/print-then-parse", test_print_then_parse);
    g_test_add_func("/text/same-program", test_same_text_is_same_program);
    g_test_add_func("/text/own-names", test_own_tag_with_a_name_of_the_cell);
    return g_test_run();
}
