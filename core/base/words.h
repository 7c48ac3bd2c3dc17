/* The words of keys and commands. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Ignores letter case, and takes '_' for '-'. */
bool names_match(const char *a, const char *b);

/* For a hash table whose keys are such names. */
guint name_hash(gconstpointer name);
gboolean name_equal(gconstpointer a, gconstpointer b);

/* Splits text at runs of white space. */
GStrv split_words(const char *text);

/* A copy with at most this many characters, and then “…” if there were more. */
char *words_cut_to(const char *text, glong characters);
