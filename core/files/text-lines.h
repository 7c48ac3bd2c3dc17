/* Decodes a text as text.h does, but a line at a time, so that a large file needs little memory. */
#pragma once

#include "core/files/text.h"

#define TEXT_MAX_LINE_MB 1
#define TEXT_MAX_LINE_BYTES (TEXT_MAX_LINE_MB * MEGABYTE)

/* A pipe may never end, so it is read whole first, and refused past this. */
#define TEXT_MAX_PIPE_BYTES (120 * MEGABYTE)

typedef struct TextLines TextLines;

/* "-" is standard input. Errors start with the file's name. */
TextLines *text_lines_open(const char *path, size_t max_bytes, GError **error);

/* `bytes` must outlive the result. */
TextLines *text_lines_of_bytes(const char *bytes, size_t length, const char *name);

void text_lines_free(TextLines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TextLines, text_lines_free)

/* The caller may change the line, until the next call. NULL at the end, or with `error` set. */
char *text_lines_next(TextLines *lines, GError **error);

/* Counts line feeds, which is far quicker than reading the lines. */
bool text_lines_surely_exceed(const TextLines *lines, size_t max_lines);

const char *text_lines_name(const TextLines *lines);
size_t text_lines_number(const TextLines *lines); /* of the latest line, from 1 */
double text_lines_share_read(const TextLines *lines);
