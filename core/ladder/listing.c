#include "core/ladder/listing.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/words.h"

ListedRung *listed_rung_new(const char *comment, const char *text)
{
    ListedRung *rung = g_new0(ListedRung, 1);
    rung->comment = g_strstrip(g_strdup(comment));
    rung->text = text_trim(g_strdelimit(g_strdup(text), "\r\n", ' '));
    rung->elements = rung_parse(rung->text, &(ProgramPlace){0}, NULL);
    return rung;
}

void listed_rung_free(ListedRung *rung)
{
    g_free(rung->comment);
    g_free(rung->text);
    g_clear_pointer(&rung->elements, g_ptr_array_unref);
    g_free(rung);
}

ProgramPlace listed_rung_place(const ListedRung *rung, uint32_t offset, size_t length)
{
    return (ProgramPlace){.rung = PLACE_NO_RUNG,
                          .offset = offset,
                          .length = (uint32_t)length,
                          .line = rung->line,
                          .column = rung->column + (uint32_t)g_utf8_strlen(rung->text, offset)};
}

static void free_routine(gpointer data)
{
    Routine *routine = data;
    g_free(routine->name);
    g_free(routine->comment);
    g_ptr_array_unref(routine->rungs);
    g_free(routine);
}

static void free_description(gpointer data)
{
    TagDescription *description = data;
    g_free(description->tag);
    g_free(description->text);
    g_free(description);
}

Routine *listing_add_routine(Listing *listing, const char *name)
{
    Routine *routine = g_new(Routine, 1);
    *routine = (Routine){g_strdup(name), g_strdup(""),
                         g_ptr_array_new_with_free_func((GDestroyNotify)listed_rung_free)};
    g_ptr_array_add(listing->routines, routine);
    return routine;
}

void listing_describe_tag(Listing *listing, const char *tag, const char *text)
{
    TagDescription *description = g_new(TagDescription, 1);
    *description =
        (TagDescription){g_strdup(tag), g_strstrip(g_strdelimit(g_strdup(text), "\r\n", ' '))};
    g_ptr_array_add(listing->descriptions, description);
}

Listing *listing_new(void)
{
    Listing *listing = g_new(Listing, 1);
    *listing = (Listing){g_ptr_array_new_with_free_func(free_routine),
                         g_ptr_array_new_with_free_func((GDestroyNotify)listed_rung_free),
                         g_ptr_array_new_with_free_func(free_description), g_strdup("")};
    listing_add_routine(listing, LISTING_MAIN_ROUTINE);
    return listing;
}

void listing_free(Listing *listing)
{
    g_ptr_array_unref(listing->routines);
    g_ptr_array_unref(listing->declarations);
    g_ptr_array_unref(listing->descriptions);
    g_free(listing->last_comment);
    g_free(listing);
}

static void set_text(char **text, const char *value)
{
    g_free(*text);
    *text = g_strstrip(g_strdup(value));
}

static void copy_rungs(GPtrArray *to, const GPtrArray *from)
{
    for (guint i = 0; i < from->len; i++) {
        const ListedRung *rung = from->pdata[i];
        g_ptr_array_add(to, listed_rung_new(rung->comment, rung->text));
    }
}

Listing *listing_copy(const Listing *listing)
{
    Listing *copy = listing_new();
    g_ptr_array_set_size(copy->routines, 0);
    for (guint i = 0; i < listing->routines->len; i++) {
        const Routine *routine = listing_routine(listing, i);
        Routine *added = listing_add_routine(copy, routine->name);
        set_text(&added->comment, routine->comment);
        copy_rungs(added->rungs, routine->rungs);
    }
    copy_rungs(copy->declarations, listing->declarations);
    for (guint i = 0; i < listing->descriptions->len; i++) {
        const TagDescription *description = listing->descriptions->pdata[i];
        listing_describe_tag(copy, description->tag, description->text);
    }
    set_text(&copy->last_comment, listing->last_comment);
    return copy;
}

bool listing_reserves(const char *name)
{
    return names_match(name, "ROUTINE") || names_match(name, "TAG") || names_match(name, "ALIAS");
}

typedef struct {
    Listing *listing;
    GString *comment; /* that waits for the next rung or routine */
    uint32_t lines_of_logic;
    bool routine_is_named;
    ProgramPlace *place;
} Reader;

/* "// @Tag text" describes a tag. With a second blank before the @, it is an ordinary comment. */
static void read_comment(Reader *reader, const char *text)
{
    text += text[0] == ' ';
    const size_t name_end = strcspn(text, " \t");
    if (text[0] == '@' && name_end > 1) {
        g_autofree char *tag = g_strndup(text + 1, name_end - 1);
        listing_describe_tag(reader->listing, tag, text + name_end);
    } else {
        g_string_append_printf(reader->comment, "%s\n", text + g_str_has_prefix(text, " @"));
    }
}

static bool begin_routine(Reader *reader, const RungElement *heading, GError **error)
{
    Listing *listing = reader->listing;
    const char *name = heading->operands->len == 1 ? rung_operand(heading, 0)->text : "";
    if (!g_regex_match_simple("^[A-Za-z_][A-Za-z0-9_]*$", name, 0, 0))
        return error_fail(error, _("this should be written as ROUTINE(Name);"));
    if (!reader->routine_is_named && listing_routine(listing, 0)->rungs->len == 0)
        g_ptr_array_set_size(listing->routines, 0);
    reader->routine_is_named = true;
    if (listing->routines->len == LISTING_MAX_ROUTINES)
        return error_fail(error, _("the program has more than the limit of %d routines"),
                          LISTING_MAX_ROUTINES);
    Routine *routine = listing_add_routine(listing, name);
    routine->line = reader->place->line;
    set_text(&routine->comment, reader->comment->str);
    return true;
}

/* Takes over `rung`. */
static bool add_rung(Reader *reader, ListedRung *rung, GError **error)
{
    const Listing *listing = reader->listing;
    g_autoptr(ListedRung) owned = rung;
    const RungElement *only = rung->elements->len == 1 ? rung_element(rung->elements, 0) : NULL;
    const char *name = only && only->name ? only->name : "";
    if (only && names_match(name, "ROUTINE"))
        return begin_routine(reader, only, error);
    if (++reader->lines_of_logic > LISTING_MAX_RUNGS)
        return error_fail(error,
                          _("the program has more than the limit of %d rungs and declarations"),
                          LISTING_MAX_RUNGS);
    g_ptr_array_add(listing_reserves(name)
                        ? listing->declarations
                        : listing_routine(listing, listing->routines->len - 1)->rungs,
                    g_steal_pointer(&owned));
    return true;
}

static const char *skip_space(const char *text, uint32_t *column)
{
    for (; g_unichar_isspace(g_utf8_get_char(text)); text = g_utf8_next_char(text))
        (*column)++;
    return text;
}

/* A rung ends in its own line, so that a forgotten semicolon cannot join two rungs unnoticed. */
static bool read_line(Reader *reader, const char *line, GError **error)
{
    ProgramPlace *place = reader->place;
    place->column = 1;
    for (const char *at = skip_space(line, &place->column); *at;
         at = skip_space(at, &place->column)) {
        if (g_str_has_prefix(at, "//")) {
            read_comment(reader, at + 2);
            break;
        }
        RungSeries *elements = rung_parse_first(at, place, error);
        if (!elements) {
            place->column += (uint32_t)g_utf8_strlen(at, place->offset);
            return false;
        }
        char *text = g_strndup(at, place->length);
        at += place->length;
        const char *rest = skip_space(at, &(uint32_t){0});
        if (g_str_has_prefix(rest, "//")) {
            read_comment(reader, rest + 2);
            at = "";
        }
        ListedRung *rung = g_new(ListedRung, 1);
        *rung = (ListedRung){g_strstrip(g_strdup(reader->comment->str)), text, elements,
                             place->line, place->column};
        const uint32_t width = (uint32_t)g_utf8_strlen(text, -1);
        if (!add_rung(reader, rung, error))
            return false;
        place->column += width;
        g_string_truncate(reader->comment, 0);
    }
    return true;
}

Listing *listing_parse(const char *text, ProgramPlace *place, GError **error)
{
    *place = (ProgramPlace){.rung = PLACE_NO_RUNG, .line = 1, .column = 1};
    if (strlen(text) > LISTING_MAX_BYTES) {
        error_fail(error, _("the program is larger than the limit of %zu MB"),
                   LISTING_MAX_BYTES / MEGABYTE);
        return NULL;
    }
    if (g_str_has_prefix(text, "<?xml")) {
        error_fail(error,
                   _("this is XML, and not rung text. Open an .L5X file as a plant's program"));
        return NULL;
    }
    g_autoptr(Listing) listing = listing_new();
    g_autoptr(GString) comment = g_string_new(NULL);
    Reader reader = {listing, comment, .place = place};
    g_autofree char *lines = g_strdup(text);
    char *rest = lines;
    for (char *line; (line = text_next_line(&rest)); place->line++) {
        if (!read_line(&reader, g_strchomp(line), error))
            return NULL;
    }
    set_text(&listing->last_comment, comment->str);
    return g_steal_pointer(&listing);
}

static void format_comment(const char *comment, GString *text)
{
    if (comment[0] == '\0')
        return;
    if (text->len > 0)
        g_string_append_c(text, '\n');
    g_auto(GStrv) lines = g_strsplit_set(comment, "\r\n", -1);
    for (char **line = lines; *line; line++) {
        const char *bare = g_strstrip(*line);
        g_string_append_printf(text, "//%s%s\n", bare[0] == '@' ? "  " : bare[0] ? " " : "", bare);
    }
}

static void format_rungs(const GPtrArray *rungs, bool commented, GString *text)
{
    for (guint i = 0; i < rungs->len; i++) {
        const ListedRung *rung = rungs->pdata[i];
        g_autofree char *bare = !commented && rung->elements ? rung_format(rung->elements) : NULL;
        format_comment(commented ? rung->comment : "", text);
        g_string_append_printf(text, "%s\n", bare ? bare : rung->text);
    }
}

static void format_descriptions(const GPtrArray *descriptions, GString *text)
{
    if (descriptions->len > 0 && text->len > 0)
        g_string_append_c(text, '\n');
    for (guint i = 0; i < descriptions->len; i++) {
        const TagDescription *description = descriptions->pdata[i];
        g_string_append_printf(text, "// @%s%s%s\n", description->tag,
                               description->text[0] ? " " : "", description->text);
    }
}

static char *format(const Listing *listing, bool commented)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < listing->routines->len; i++) {
        const Routine *routine = listing_routine(listing, i);
        const char *comment = commented ? routine->comment : "";
        format_comment(comment, text);
        if (listing->routines->len > 1 || comment[0] ||
            !g_str_equal(routine->name, LISTING_MAIN_ROUTINE))
            g_string_append_printf(text, "ROUTINE(%s);\n", routine->name);
        if (i == 0 && commented)
            format_descriptions(listing->descriptions, text);
        if (i == 0)
            format_rungs(listing->declarations, commented, text);
        format_rungs(routine->rungs, commented, text);
    }
    format_comment(commented ? listing->last_comment : "", text);
    return g_string_free(text, FALSE);
}

char *listing_format(const Listing *listing)
{
    return format(listing, true);
}

char *listing_format_logic(const Listing *listing)
{
    return format(listing, false);
}
