#include "core/ladder/rung.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"

typedef struct {
    const char *start;
    const char *at;
    ProgramPlace *place;
    GError **error;
} Parser;

static void clear_operand(gpointer operand)
{
    g_free(((RungOperand *)operand)->text);
}

static void free_element(gpointer data)
{
    RungElement *element = data;
    g_free(element->name);
    g_clear_pointer(&element->operands, g_array_unref);
    g_clear_pointer(&element->legs, g_ptr_array_unref);
    g_free(element);
}

static uint32_t offset_of(const Parser *parser, const char *at)
{
    return (uint32_t)(at - parser->start);
}

static bool refuse(const Parser *parser, const char *at, const char *message)
{
    parser->place->offset = offset_of(parser, at);
    parser->place->length = *at ? (uint32_t)(g_utf8_next_char(at) - at) : 0;
    return error_fail(parser->error, "%s", message);
}

/* Text that was pasted from a web page or a PDF brings no-break spaces. */
static void skip_blanks(Parser *parser)
{
    while (g_unichar_isspace(g_utf8_get_char(parser->at)))
        parser->at = g_utf8_next_char(parser->at);
}

static bool is_too_long(const Parser *parser)
{
    if (offset_of(parser, parser->at) < RUNG_MAX_BYTES)
        return false;
    g_autofree char *message =
        g_strdup_printf(_("the rung is longer than the limit of %d characters"), RUNG_MAX_BYTES);
    return !refuse(parser, parser->start, message);
}

static void skip_quoted(Parser *parser)
{
    for (parser->at++; *parser->at && *parser->at != '\''; parser->at++)
        parser->at += parser->at[0] == '$' && parser->at[1];
}

/* Moves to the comma or bracket that ends an operand, or to where the text gives out. */
static void skip_operand(Parser *parser)
{
    for (int depth = 0; *parser->at && *parser->at != ';'; parser->at += *parser->at != '\0') {
        if (depth == 0 && strchr(",)]", *parser->at))
            return;
        if (*parser->at == '\'')
            skip_quoted(parser);
        else
            depth += (strchr("([", *parser->at) != NULL) - (strchr(")]", *parser->at) != NULL);
    }
}

static bool parse_operands(Parser *parser, RungElement *element)
{
    const char *opening = parser->at;
    do {
        parser->at++;
        skip_blanks(parser);
        const char *start = parser->at;
        skip_operand(parser);
        if (is_too_long(parser))
            return false;
        if (*parser->at != ',' && *parser->at != ')')
            return refuse(parser, opening, _("this “(” has no “)”"));
        if (parser->at > start || *parser->at == ',' || element->operands->len > 0) {
            const RungOperand operand = {g_strchomp(g_strndup(start, (gsize)(parser->at - start))),
                                         offset_of(parser, start)};
            g_array_append_val(element->operands, operand);
        }
    } while (*parser->at == ',');
    parser->at++;
    return true;
}

static bool parse_instruction(Parser *parser, RungElement *element)
{
    const char *start = parser->at;
    while (g_ascii_isalnum(*parser->at) || *parser->at == '_')
        parser->at++;
    element->name = g_strndup(start, (gsize)(parser->at - start));
    element->operands = g_array_new(FALSE, FALSE, sizeof(RungOperand));
    g_array_set_clear_func(element->operands, clear_operand);
    skip_blanks(parser);
    if (*parser->at != '(')
        return refuse(parser, parser->at,
                      _("a “(” must follow the name of an instruction, as in XIC(Tag)"));
    return parse_operands(parser, element);
}

static bool parse_series(Parser *parser, RungSeries *series, int depth);

static bool parse_branch(Parser *parser, RungElement *element, int depth)
{
    const char *opening = parser->at;
    if (depth == RUNG_MAX_NESTING) {
        g_autofree char *message = g_strdup_printf(
            _("the branches are nested deeper than the limit of %d"), RUNG_MAX_NESTING);
        return refuse(parser, opening, message);
    }
    element->legs = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    do {
        parser->at++;
        RungSeries *leg = g_ptr_array_new_with_free_func(free_element);
        g_ptr_array_add(element->legs, leg);
        if (!parse_series(parser, leg, depth + 1))
            return false;
    } while (*parser->at == ',');
    if (*parser->at != ']')
        return refuse(parser, opening, _("this “[” has no “]”"));
    parser->at++;
    return true;
}

static bool parse_series(Parser *parser, RungSeries *series, int depth)
{
    for (skip_blanks(parser); !is_too_long(parser); skip_blanks(parser)) {
        if (*parser->at == '\0' || strchr(",];", *parser->at))
            return true;
        const bool is_branch = *parser->at == '[';
        if (!is_branch && !g_ascii_isalpha(*parser->at) && *parser->at != '_')
            return refuse(parser, parser->at,
                          _("an instruction such as XIC(Tag), or a “[”, is expected here"));
        RungElement *element = g_new0(RungElement, 1);
        element->offset = offset_of(parser, parser->at);
        g_ptr_array_add(series, element);
        if (!(is_branch ? parse_branch(parser, element, depth)
                        : parse_instruction(parser, element)))
            return false;
    }
    return false;
}

RungSeries *rung_parse_first(const char *text, ProgramPlace *place, GError **error)
{
    Parser parser = {text, text, place, error};
    g_autoptr(RungSeries) rung = g_ptr_array_new_with_free_func(free_element);
    if (!parse_series(&parser, rung, 0))
        return NULL;
    if (*parser.at != ';') {
        refuse(&parser, parser.at,
               *parser.at == '\0' ? _("the rung must end with “;”")
                                  : _("this belongs in a branch, but no “[” has opened one"));
        return NULL;
    }
    place->offset = 0;
    place->length = offset_of(&parser, parser.at + 1);
    return g_steal_pointer(&rung);
}

RungSeries *rung_parse(const char *text, ProgramPlace *place, GError **error)
{
    g_autoptr(RungSeries) rung = rung_parse_first(text, place, error);
    if (!rung)
        return NULL;
    Parser parser = {text, text + place->length, place, error};
    skip_blanks(&parser);
    if (*parser.at == '\0')
        return g_steal_pointer(&rung);
    refuse(&parser, parser.at, _("nothing may follow the “;” that ends the rung"));
    return NULL;
}

static void format_series(const RungSeries *series, const char *after_each, GString *text);

static void format_element(const RungElement *element, GString *text)
{
    if (element->legs) {
        for (guint i = 0; i < element->legs->len; i++) {
            g_string_append_c(text, i == 0 ? '[' : ',');
            format_series(element->legs->pdata[i], " ", text);
        }
        g_string_append_c(text, ']');
        return;
    }
    g_string_append_printf(text, "%s(", element->name);
    for (guint i = 0; i < element->operands->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "," : "", rung_operand(element, i)->text);
    g_string_append_c(text, ')');
}

static void format_series(const RungSeries *series, const char *after_each, GString *text)
{
    for (guint i = 0; i < series->len; i++) {
        format_element(rung_element(series, i), text);
        g_string_append(text, after_each);
    }
}

char *rung_format(const RungSeries *rung)
{
    GString *text = g_string_new(NULL);
    format_series(rung, "", text);
    return g_string_free(g_string_append_c(text, ';'), FALSE);
}

char *rung_format_element(const RungElement *element)
{
    GString *text = g_string_new(NULL);
    format_element(element, text);
    return g_string_free(text, FALSE);
}

bool rung_walk(const RungSeries *series, bool (*visit)(RungElement *element, void *data),
               void *data)
{
    for (guint i = 0; i < series->len; i++) {
        RungElement *element = rung_element(series, i);
        if (!element->legs && !visit(element, data))
            return false;
        for (guint leg = 0; element->legs && leg < element->legs->len; leg++) {
            if (!rung_walk(element->legs->pdata[leg], visit, data))
                return false;
        }
    }
    return true;
}
