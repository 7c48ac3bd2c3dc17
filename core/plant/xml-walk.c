#include "core/plant/xml-walk.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/text-lines.h"

#define DECLARATION_BYTES 200
#define LONG_TAG_BYTES 8192

/* libxml2 gives each attribute as five pointers. */
enum {
    ATTRIBUTE_NAME,
    ATTRIBUTE_START = 3,
    ATTRIBUTE_END,
    ATTRIBUTE_POINTERS,
};

struct XmlWalk {
    xmlParserCtxt *parser;
    const XmlVisitor *visitor;
    void *data;
    GCancellable *cancellable;
    const char *rest;
    const char *end;
    guint lines_skipped;
    guint depth;
    const xmlChar **attributes;
    int attribute_count;
    GString *value;
    GString *text;
    bool keeps_text;
    GError *error;
    guint error_line;
};

static char *declared_code_page(const char *bytes, size_t length)
{
    g_autofree char *start = g_strndup(bytes, MIN(length, DECLARATION_BYTES));
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|ucs)([\\w-]+)",
                    G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return start && g_regex_match(pattern, start, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* An editor that saves in another encoding leaves the declaration, so the bytes count first. */
char *xml_decode(const char *bytes, size_t length, const char *name, GError **error)
{
    g_autofree char *declared = declared_code_page(bytes, length);
    if (declared && text_encoding_is_known(declared) && !g_utf8_validate_len(bytes, length, NULL))
        return text_decode_as(bytes, length, declared, name, error);
    return text_decode(bytes, length, name, error);
}

guint xml_walk_line(const XmlWalk *walk)
{
    return walk->lines_skipped + (guint)xmlSAX2GetLineNumber(walk->parser);
}

const char *xml_walk_attribute(XmlWalk *walk, const char *name)
{
    const xmlChar **attribute = walk->attributes;
    for (int i = 0; i < walk->attribute_count; i++, attribute += ATTRIBUTE_POINTERS) {
        if (strcmp((const char *)attribute[ATTRIBUTE_NAME], name) != 0)
            continue;
        g_string_truncate(walk->value, 0);
        g_string_append_len(walk->value, (const char *)attribute[ATTRIBUTE_START],
                            attribute[ATTRIBUTE_END] - attribute[ATTRIBUTE_START]);
        /* This is the one reference that libxml2 leaves in. */
        if (strchr(walk->value->str, '&'))
            g_string_replace(walk->value, "&#38;", "&", 0);
        return walk->value->str;
    }
    return NULL;
}

void xml_walk_keep_text(XmlWalk *walk)
{
    walk->keeps_text = true;
}

static void drop_text(XmlWalk *walk)
{
    walk->keeps_text = false;
    g_string_truncate(walk->text, 0);
}

static bool fail_attributes(GError **error)
{
    return error_fail(error, _("an element has more than the limit of %d attributes"),
                      XML_MAX_ATTRIBUTES);
}

static void on_open(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                    int namespace_count, const xmlChar **namespaces, int attribute_count,
                    int defaulted_count, const xmlChar **attributes)
{
    XmlWalk *walk = data;
    if (walk->error)
        return;
    drop_text(walk);
    walk->attributes = attributes;
    walk->attribute_count = attribute_count;
    walk->error_line = xml_walk_line(walk);
    if (++walk->depth > XML_MAX_DEPTH)
        error_fail(&walk->error, _("the elements are nested deeper than the limit of %d"),
                   XML_MAX_DEPTH);
    else if (attribute_count + namespace_count > XML_MAX_ATTRIBUTES)
        fail_attributes(&walk->error);
    else
        walk->visitor->open(walk, (const char *)name, walk->data, &walk->error);
    walk->attribute_count = 0;
}

static void on_close(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    XmlWalk *walk = data;
    if (walk->error)
        return;
    walk->depth--;
    walk->error_line = xml_walk_line(walk);
    walk->visitor->close(walk, text_trim(walk->text->str), walk->data, &walk->error);
    drop_text(walk);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    XmlWalk *walk = data;
    if (walk->keeps_text)
        g_string_append_len(walk->text, (const char *)text, length);
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *id, const xmlChar *uri)
{
    XmlWalk *walk = data;
    if (!walk->error) {
        walk->error_line = xml_walk_line(walk);
        error_fail(&walk->error, _("the file has a DOCTYPE. An L5X export never has one, so the "
                                   "trainer does not read this file"));
    }
    xmlStopParser(walk->parser);
}

static void on_error(void *data, const xmlError *problem)
{
    XmlWalk *walk = data;
    if (walk->error || problem->level != XML_ERR_FATAL)
        return;
    g_autofree char *message = g_utf8_make_valid(problem->message ? problem->message : "", -1);
    g_strstrip(g_strdelimit(message, "\n", ' '));
    walk->error_line = walk->lines_skipped + (guint)problem->line;
    error_fail(&walk->error, _("the XML is damaged or cut off: %s"), message);
}

/* After an error the text ends at once, which stops the parser wherever it is. */
static int give_bytes(void *data, char *buffer, int room)
{
    XmlWalk *walk = data;
    if (walk->error || g_cancellable_set_error_if_cancelled(walk->cancellable, &walk->error))
        return 0;
    const size_t count = MIN((size_t)room, (size_t)(walk->end - walk->rest));
    memcpy(buffer, walk->rest, count);
    walk->rest += count;
    return (int)count;
}

static guint count_byte(const char *start, const char *end, char byte)
{
    guint count = 0;
    for (; start < end; start++)
        count += *start == byte;
    return count;
}

/* libxml2 compares each attribute with each other before it tells of any, which could take hours.
 */
static bool check_long_tags(XmlWalk *walk, const char *text)
{
    for (const char *tag = strchrnul(text, '<'), *next; *tag; tag = next) {
        next = strchrnul(tag + 1, '<');
        if (next - tag > LONG_TAG_BYTES && tag[1] != '!' &&
            count_byte(tag, next, '=') > XML_MAX_ATTRIBUTES) {
            walk->error_line = 1 + count_byte(text, tag, '\n');
            return fail_attributes(&walk->error);
        }
    }
    return true;
}

static gpointer start_libxml(gpointer data)
{
    xmlInitParser();
    return NULL;
}

static void parse(XmlWalk *walk)
{
    static GOnce once = G_ONCE_INIT;
    g_once(&once, start_libxml, NULL);
    xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .internalSubset = on_doctype,
        .startElementNs = on_open,
        .endElementNs = on_close,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .serror = (xmlStructuredErrorFunc)on_error, /* the error is const from version 2.12 */
    };
    walk->parser =
        xmlCreateIOParserCtxt(&handler, walk, give_bytes, NULL, walk, XML_CHAR_ENCODING_NONE);
    if (!walk->parser)
        g_error("libxml2 is out of memory");
    /* HUGE admits a large array as one text. Without entities, nothing outgrows the file. */
    xmlCtxtUseOptions(walk->parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
    if (xmlParseDocument(walk->parser) != 0 && !walk->error)
        error_fail(&walk->error, _("the XML is damaged"));
    xmlFreeParserCtxt(walk->parser);
}

bool xml_walk(const char *text, const char *name, const XmlVisitor *visitor, void *data,
              GCancellable *cancellable, GError **error)
{
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(GString) kept = g_string_new(NULL);
    const char *start = text + strspn(text, " \t\n");
    XmlWalk walk = {.visitor = visitor,
                    .data = data,
                    .cancellable = cancellable,
                    .rest = start,
                    .end = start + strlen(start),
                    .lines_skipped = count_byte(text, start, '\n'),
                    .value = value,
                    .text = kept,
                    .error_line = 1};
    if (*start != '<')
        error_fail(&walk.error, _("this is not XML, so it is not an L5X export"));
    else if (check_long_tags(&walk, text))
        parse(&walk);
    if (!walk.error)
        return true;
    g_propagate_error(error, walk.error);
    return error_fail_at(error, name, walk.error_line);
}
