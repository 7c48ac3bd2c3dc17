/* Reads the rows of a recording, once its layout is known, into a Trace. */
#pragma once

#include "core/traces/layout.h"

typedef struct Rows Rows;

/* All three arguments must outlive the result. Every error reads "FILE:LINE: ...". */
Rows *rows_new(Trace *trace, const Layout *layout, const TraceOptions *options, GError **error);
void rows_free(Rows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rows, rows_free)

/* Cuts `text` up. */
bool rows_add(Rows *rows, char *text, size_t line, GError **error);

/* Hands the channels to the trace. */
bool rows_finish(Rows *rows, GError **error);
