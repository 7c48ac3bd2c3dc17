#include "core/base/text-lines.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#include "core/base/error.h"

#define BLOCK_BYTES ((size_t)128 * 1024)

struct TextLines {
    char *name;
    FILE *file; /* NULL for a text in memory */
    const char *memory;
    GString *piped; /* owns `memory`, where that came from a pipe */
    size_t size;
    size_t taken;
    bool ended;
    const char *encoding; /* UTF-16 or UTF-32, where the bytes show it */
    char *chosen_encoding;
    GIConv converter;     /* from the chosen encoding, so that `undecoded` is UTF-8 */
    GString *unconverted; /* the start of a character that the next block completes */
    TextGuess guess;
    GString *undecoded;
    char *text; /* whole lines, decoded */
    char *rest;
    size_t number;
    bool had_line_end;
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
    if (lines->chosen_encoding) {
        g_iconv_close(lines->converter);
        g_string_free(lines->unconverted, TRUE);
        g_free(lines->chosen_encoding);
    }
    g_free(lines->text);
    g_free(lines->name);
    g_free(lines);
}

bool text_encoding_is_known(const char *encoding)
{
    /* To iconv, no name is the locale's encoding, and "//IGNORE" drops what it cannot read. */
    if (!g_ascii_isalnum(encoding[0]) || strchr(encoding, '/'))
        return false;
    GIConv converter = g_iconv_open("UTF-8", encoding);
    return converter != (GIConv)-1 && g_iconv_close(converter) == 0;
}

bool text_lines_set_encoding(TextLines *lines, const char *encoding, GError **error)
{
    g_return_val_if_fail(lines->taken == 0 && !lines->chosen_encoding, false);
    g_autofree char *quoted = error_excerpt(encoding);
    if (!text_encoding_is_known(encoding))
        return error_fail(error, _("%s: this system does not know the encoding “%s”"), lines->name,
                          quoted);
    lines->chosen_encoding = g_steal_pointer(&quoted);
    lines->converter = g_iconv_open("UTF-8", encoding);
    lines->unconverted = g_string_new(NULL);
    return true;
}

/* The number of the line in which this many of the undecoded bytes end. */
static size_t line_at(const TextLines *lines, size_t length)
{
    const char *bytes = lines->undecoded->str;
    size_t line = lines->number + 1;
    for (size_t i = 0; i < length; i++)
        line +=
            bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n' && bytes[i + 1] != '\r');
    return line;
}

static bool convert_block(TextLines *lines, GError **error)
{
    char *from = lines->unconverted->str;
    gsize left = lines->unconverted->len;
    int cause = E2BIG;
    while (cause == E2BIG) {
        char converted[4096];
        char *to = converted;
        gsize room = sizeof converted;
        cause = g_iconv(lines->converter, &from, &left, &to, &room) == (gsize)-1 ? errno : 0;
        g_string_append_len(lines->undecoded, converted, to - converted);
    }
    g_string_erase(lines->unconverted, 0, from - lines->unconverted->str);
    return cause != EILSEQ ||
           error_fail(error, _("%s:%zu: this line is not %s text; choose another encoding"),
                      lines->name, line_at(lines, lines->undecoded->len), lines->chosen_encoding);
}

/* Never past the size that the file had when it was opened, since a logger may still be writing. */
static bool read_block(TextLines *lines, GError **error)
{
    GString *bytes = lines->chosen_encoding ? lines->unconverted : lines->undecoded;
    const size_t held = bytes->len;
    size_t count = MIN(BLOCK_BYTES, lines->size - lines->taken);
    g_string_set_size(bytes, held + count);
    if (lines->file)
        count = fread(bytes->str + held, 1, count, lines->file);
    else if (count > 0)
        memcpy(bytes->str + held, lines->memory + lines->taken, count);
    g_string_truncate(bytes, held + count);

    if (lines->taken == 0 && !lines->chosen_encoding)
        lines->encoding = text_wide_encoding(bytes->str, bytes->len);
    lines->taken += count;
    lines->ended = count < BLOCK_BYTES;
    if (lines->file && ferror(lines->file))
        return text_fail_to_read(lines->name, error);
    return !lines->chosen_encoding || convert_block(lines, error);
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
    return error_fail(error, _("%s:%zu: the line is longer than the limit of %d MB"), lines->name,
                      number, TEXT_MAX_LINE_MB);
}

static void note_guess(TextLines *lines, size_t length)
{
    char *bytes = lines->undecoded->str;
    const bool is_legacy = !text_is_mostly_utf8(bytes, length);
    const char *stray = NULL;
    g_utf8_validate_len(bytes, length, &stray);
    if (lines->guess.line == 0)
        lines->guess = (TextGuess){line_at(lines, (size_t)(stray - bytes)), is_legacy};
    /* Windows-1252 lacks five bytes that other code pages use. The numbers can still be read. */
    for (size_t i = 0; is_legacy && i < length; i++) {
        if (bytes[i] != '\0' && strchr("\x81\x8D\x8F\x90\x9D", bytes[i]))
            bytes[i] = '?';
    }
}

static char *decode(TextLines *lines, size_t length, GError **error)
{
    const char *bytes = lines->undecoded->str;
    char *text = lines->encoding ? NULL : text_decode_utf8(bytes, length);
    if (text)
        return text;
    if (!lines->encoding)
        note_guess(lines, length);
    return text_decode_as(bytes, length, lines->encoding, lines->name, error);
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
    lines->rest = lines->text = decode(lines, length, error);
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
    lines->had_line_end = lines->rest[-1] == '\0';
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

bool text_lines_had_line_end(const TextLines *lines)
{
    return lines->had_line_end;
}

TextGuess text_lines_guess(const TextLines *lines)
{
    return lines->guess;
}

double text_lines_share_read(const TextLines *lines)
{
    return lines->size > 0 ? (double)lines->taken / (double)lines->size : 1;
}
