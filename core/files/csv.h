/* Cells of comma-, semicolon- or tab-separated text. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Splits a line in place, and fills `cells` with pointers into it, trimmed and without quotes. */
void csv_split(char *line, char separator, GPtrArray *cells);

/* Whichever of comma, semicolon, tab and bar stands most often outside quotes; a comma if none
 * does. */
char csv_guess_separator(const char *line);

/* True where no cell holds anything. */
bool csv_row_is_empty(const GPtrArray *cells);
