#include "core/files/text-lines.h"

#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#include "core/sim/error.h"

#define BLOCK_BYTES ((size_t)128 * 1024)

struct TextLines {
    char *name;
    FILE *file; /* NULL for a text in memory */
    const char *memory;
    GString *piped; /* owns `memory`, where that came from a pipe */
    size_t size;
    size_t taken;
    bool ended;
    const char *encoding;
    GString *undecoded;
    char *text; /* whole lines, decoded */
    char *rest;
    size_t number;
};

TextLines *text_lines_of_bytes(const char *bytes, size_t length, const char *name)
{
    TextLines *lines = g_new(TextLines, 1);
    *lines = (TextLines){
        .name = g_strdup(name), .memory = bytes, .size = length, .undecoded = g_string_new(NULL)};
    return lines;
}

TextLines *text_lines_open(const char *path, size_t max_bytes, GError **error)
{
    g_autofree char *name = text_display_name(path);
    g_autoptr(TextLines) lines = text_lines_of_bytes(NULL, 0, name);
    lines->file = text_open(path, max_bytes, &lines->size, error);
    if (!lines->file)
        return NULL;
    if (lines->size == 0) {
        lines->piped = text_read_bytes(lines->file, name, TEXT_MAX_PIPE_BYTES, error);
        if (!lines->piped)
            return NULL;
        g_clear_pointer(&lines->file, fclose);
        lines->memory = lines->piped->str;
        lines->size = lines->piped->len;
    }
    return g_steal_pointer(&lines);
}

void text_lines_free(TextLines *lines)
{
    g_clear_pointer(&lines->file, fclose);
    if (lines->piped)
        g_string_free(lines->piped, TRUE);
    g_string_free(lines->undecoded, TRUE);
    g_free(lines->text);
    g_free(lines->name);
    g_free(lines);
}

/* Never past the size that the file had when it was opened, since a logger may still be writing. */
static bool read_block(TextLines *lines, GError **error)
{
    GString *bytes = lines->undecoded;
    const size_t held = bytes->len;
    size_t count = MIN(BLOCK_BYTES, lines->size - lines->taken);
    g_string_set_size(bytes, held + count);
    if (lines->file)
        count = fread(bytes->str + held, 1, count, lines->file);
    else if (count > 0)
        memcpy(bytes->str + held, lines->memory + lines->taken, count);
    g_string_truncate(bytes, held + count);

    if (lines->taken == 0)
        lines->encoding = text_wide_encoding(bytes->str, bytes->len);
    lines->taken += count;
    lines->ended = count < BLOCK_BYTES;
    return !lines->file || !ferror(lines->file) || text_fail_to_read(lines->name, error);
}

static size_t unit_bytes(const TextLines *lines)
{
    return !lines->encoding ? 1 : g_str_has_prefix(lines->encoding, "UTF-16") ? 2 : 4;
}

/* The length of the whole lines at the start of the undecoded bytes. */
static size_t whole_lines_length(const TextLines *lines)
{
    const GString *bytes = lines->undecoded;
    if (lines->ended)
        return bytes->len;
    const size_t unit = unit_bytes(lines);
    const size_t low_byte = unit > 1 && g_str_has_suffix(lines->encoding, "BE") ? unit - 1 : 0;
    /* A CR may be half of a CR LF, so it ends a line only before something else. */
    bool before_text = false;
    for (size_t end = bytes->len - bytes->len % unit; end > 0; end -= unit) {
        const char *character = bytes->str + end - unit;
        bool is_ascii = true;
        for (size_t i = 0; i < unit; i++)
            is_ascii &= i == low_byte || character[i] == '\0';
        const bool is_return = is_ascii && character[low_byte] == '\r';
        if ((is_ascii && character[low_byte] == '\n') || (is_return && before_text))
            return end;
        before_text = !is_return;
    }
    return 0;
}

static bool fail_too_long(const TextLines *lines, size_t number, GError **error)
{
    return fail(error, _("%s:%zu: the line is longer than the limit of %d MB"), lines->name, number,
                TEXT_MAX_LINE_MB);
}

static bool decode_more(TextLines *lines, GError **error)
{
    size_t length = 0;
    while (length == 0 && !lines->ended) {
        if (lines->undecoded->len > (TEXT_MAX_LINE_BYTES + 1) * unit_bytes(lines))
            return fail_too_long(lines, lines->number + 1, error);
        if (!read_block(lines, error))
            return false;
        length = whole_lines_length(lines);
    }
    if (length == 0)
        return false;
    g_free(lines->text);
    lines->rest = lines->text =
        text_decode_as(lines->undecoded->str, length, lines->encoding, lines->name, error);
    g_string_erase(lines->undecoded, 0, (gssize)length);
    return lines->text != NULL;
}

char *text_lines_next(TextLines *lines, GError **error)
{
    while (!lines->rest || *lines->rest == '\0') {
        if (!decode_more(lines, error))
            return NULL;
    }
    char *line = text_next_line(&lines->rest);
    lines->number++;
    if ((size_t)(lines->rest - line) <= TEXT_MAX_LINE_BYTES)
        return line;
    fail_too_long(lines, lines->number, error);
    return NULL;
}

static size_t count_line_feeds(const char *bytes, size_t length)
{
    size_t count = 0;
    for (const char *at = bytes; (at = memchr(at, '\n', length - (size_t)(at - bytes))); at++)
        count++;
    return count;
}

bool text_lines_surely_exceed(const TextLines *lines, size_t max_lines)
{
    g_autofree char *block = g_malloc(BLOCK_BYTES);
    size_t count = 0;
    for (size_t at = 0; count <= max_lines && count + (lines->size - at) > max_lines;) {
        const size_t wanted = MIN(BLOCK_BYTES, lines->size - at);
        if (lines->file && pread(fileno(lines->file), block, wanted, (off_t)at) != (ssize_t)wanted)
            break;
        count += count_line_feeds(lines->file ? block : lines->memory + at, wanted);
        at += wanted;
    }
    return count > max_lines;
}

const char *text_lines_name(const TextLines *lines)
{
    return lines->name;
}

size_t text_lines_number(const TextLines *lines)
{
    return lines->number;
}

double text_lines_share_read(const TextLines *lines)
{
    return lines->size > 0 ? (double)lines->taken / (double)lines->size : 1;
}
