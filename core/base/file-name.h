/* File names made from what people type. */
#pragma once

/* A user's text as one harmless file name, with `suffix` added. */
char *file_name_from_title(const char *title, const char *suffix);

/* Adds the first of `suffixes`, which have no dot, unless the name ends in one of them. A dot alone
 * does not make a suffix, as in "Lesson 1.2". */
char *file_name_with_suffix(const char *path, const char *const *suffixes);
