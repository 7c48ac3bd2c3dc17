/* The one way out for files. A file is replaced whole or not at all: the text goes to a temporary
 * file beside it, which takes its name only once it is safe on the disk. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct OutputFile OutputFile;

/* "-" is standard output. A pipe or a device is written directly. A link is followed, and the
 * permissions of an old file are kept. Errors start with the file's name. */
OutputFile *output_file_open(const char *path, GError **error);
FILE *output_file_stream(const OutputFile *file);

/* Reports any write that failed on the way. Call it once. */
bool output_file_commit(OutputFile *file, GError **error);

/* Without a commit, the old file stays as it was. */
void output_file_free(OutputFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OutputFile, output_file_free)

bool output_file_write(const char *path, const void *bytes, size_t length, GError **error);
