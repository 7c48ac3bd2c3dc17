#include "ui/ladder/draft-picture.h"

#include <glib/gi18n.h>

#include "core/base/words.h"
#include "ui/ladder/rung-list.h"

/* Past this, all rungs between the first change and the last count as changed. */
#define MAX_COMPARISONS 1000000

static const Routine *find_routine(const Listing *listing, const char *name, guint *index)
{
    for (*index = 0; *index < listing->routines->len; (*index)++) {
        if (names_match(listing_routine(listing, *index)->name, name))
            return listing_routine(listing, *index);
    }
    return NULL;
}

static bool is_same(const Routine *edited, guint rung, const Routine *running, guint origin)
{
    return g_str_equal(routine_rung(edited, rung)->text, routine_rung(running, origin)->text);
}

/* The longest common subsequence of `rows` edited and `columns` running rungs from `first` on. */
static void match_middle(const Routine *edited, const Routine *running, guint first, guint rows,
                         guint columns, guint *origins)
{
    const size_t stride = columns + 1;
    g_autofree uint16_t *longest = g_new0(uint16_t, (rows + 1) * stride);
    for (guint i = rows; i-- > 0;) {
        for (guint j = columns; j-- > 0;) {
            uint16_t *cell = &longest[i * stride + j];
            *cell = is_same(edited, first + i, running, first + j) ? cell[stride + 1] + 1
                                                                   : MAX(cell[stride], cell[1]);
        }
    }
    for (guint i = 0, j = 0; i < rows && j < columns;) {
        if (is_same(edited, first + i, running, first + j))
            origins[first + i++] = first + j++;
        else if (longest[(i + 1) * stride + j] >= longest[i * stride + j + 1])
            i++;
        else
            j++;
    }
}

/* For each edited rung, the number of the running rung that it is, or RUNG_NONE. */
static guint *match_rungs(const Routine *edited, const Routine *running)
{
    guint rows = edited->rungs->len;
    guint columns = running ? running->rungs->len : 0;
    guint *origins = g_new0(guint, rows + 1);
    for (guint i = 0; i < rows; i++)
        origins[i] = RUNG_NONE;
    origins[rows] = columns;
    guint first = 0;
    for (; first < rows && first < columns && is_same(edited, first, running, first); first++)
        origins[first] = first;
    while (rows > first && columns > first && is_same(edited, rows - 1, running, columns - 1))
        origins[--rows] = --columns;
    if ((size_t)(rows - first) * (columns - first) <= MAX_COMPARISONS)
        match_middle(edited, running, first, rows - first, columns - first, origins);
    return origins;
}

static void add_note(GArray *rungs, guint rung, const char *heading, const char *text)
{
    ShownRung *shown = &g_array_index(rungs, ShownRung, rung);
    g_autofree char *old = shown->note;
    shown->note = g_strconcat(old ? old : "", old ? "\n" : "", heading, " ", text, NULL);
}

static void note_deletions(GArray *rungs, const guint *origins)
{
    guint expected = 0;
    for (guint i = 0; rungs->len > 0 && i <= rungs->len; i++, expected++) {
        if (origins[i] == RUNG_NONE)
            continue;
        const guint gone = origins[i] > expected ? origins[i] - expected : 0;
        g_autofree char *text =
            g_strdup_printf(i < rungs->len ? ngettext("%u rung above this one is deleted.",
                                                      "%u rungs above this one are deleted.", gone)
                                           : ngettext("%u rung below this one is deleted.",
                                                      "%u rungs below this one are deleted.", gone),
                            gone);
        if (gone > 0)
            add_note(rungs, MIN(i, rungs->len - 1), _("Pending:"), text);
        expected = origins[i];
    }
}

static void note_problems(GArray *rungs, Draft *draft, guint routine)
{
    ProgramPlace place;
    const char *error = draft_error(draft, &place);
    if (error && place.routine == routine && place.rung < rungs->len) {
        g_array_index(rungs, ShownRung, place.rung).has_error = true;
        g_array_index(rungs, ShownRung, place.rung).error_offset = place.offset;
        add_note(rungs, place.rung, _("Error:"), error);
    }
    const GArray *warnings = draft_warnings(draft);
    for (guint i = 0; warnings && i < warnings->len; i++) {
        const ProgramWarning *warning = &g_array_index(warnings, ProgramWarning, i);
        if (warning->place.routine == routine && warning->place.rung < rungs->len)
            add_note(rungs, warning->place.rung, _("Warning:"), warning->text);
    }
}

/* Closes what is still open, so that the drawing does not come and go with each key. */
static RungSeries *parse_unfinished(const char *text)
{
    g_autoptr(GString) whole = g_string_new_len(text, (gssize)strcspn(text, ";"));
    g_autoptr(GString) ending = g_string_new(";");
    for (const char *at = whole->str; *at; at++) {
        if (*at == '(' || *at == '[')
            g_string_prepend_c(ending, *at == '(' ? ')' : ']');
        else if (*at == ending->str[0])
            g_string_erase(ending, 0, 1);
    }
    if (!strchr(ending->str, ')') && whole->len > 0 && g_ascii_isalnum(whole->str[whole->len - 1]))
        g_string_prepend(ending, "()");
    return rung_parse(g_string_append(whole, ending->str)->str, &(ProgramPlace){0}, NULL);
}

static void show_changed(GArray *rungs, guint rung, GPtrArray *previews)
{
    ShownRung *shown = &g_array_index(rungs, ShownRung, rung);
    RungSeries *preview = shown->elements ? NULL : parse_unfinished(shown->text);
    if (preview) {
        g_ptr_array_add(previews, preview);
        shown->elements = preview;
    }
    shown->is_pending = true;
    add_note(rungs, rung, _("Pending:"), _("this rung runs only after Accept."));
}

static void show_unchanged(GArray *rungs, guint rung, const ListedRung *running)
{
    ShownRung *shown = &g_array_index(rungs, ShownRung, rung);
    shown->elements = running->elements;
    shown->is_pending = !g_str_equal(shown->comment, running->comment);
    if (shown->is_pending)
        add_note(rungs, rung, _("Pending:"), _("the comment has changed."));
}

GArray *draft_picture(Draft *draft, guint routine, GPtrArray *previews)
{
    const Routine *edited = listing_routine(draft_listing(draft), routine);
    const Routine *running = find_routine(draft_base(draft)->listing, edited->name, &(guint){0});
    g_autofree guint *origins = match_rungs(edited, running);
    GArray *rungs = shown_rungs_new(edited);
    for (guint i = 0; i < rungs->len; i++) {
        if (origins[i] == RUNG_NONE)
            show_changed(rungs, i, previews);
        else
            show_unchanged(rungs, i, routine_rung(running, origins[i]));
    }
    note_deletions(rungs, origins);
    note_problems(rungs, draft, routine);
    return rungs;
}

bool draft_find_running_rung(Draft *draft, guint *routine, guint *rung)
{
    const Routine *running = listing_routine(draft_base(draft)->listing, *routine);
    const Routine *edited = find_routine(draft_listing(draft), running->name, routine);
    g_autofree guint *origins = edited ? match_rungs(edited, running) : NULL;
    for (guint i = 0; edited && i < edited->rungs->len; i++) {
        if (origins[i] == *rung) {
            *rung = i;
            return true;
        }
    }
    return false;
}

bool draft_first_note(Draft *draft, guint *routine, guint *rung)
{
    const Listing *listing = draft_listing(draft);
    g_autoptr(GPtrArray) previews =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (*routine = 0; *routine < listing->routines->len; (*routine)++) {
        g_autoptr(GArray) rungs = draft_picture(draft, *routine, previews);
        for (*rung = 0; *rung < rungs->len; (*rung)++) {
            if (g_array_index(rungs, ShownRung, *rung).note)
                return true;
        }
    }
    return false;
}
