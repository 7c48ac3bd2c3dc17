/* Reads a recording on a thread, so that the window stays live. */
#pragma once

#include "core/traces/trace.h"

typedef struct TraceLoader TraceLoader;

/* It takes over `trace`, which is NULL with `error` set. */
typedef void TraceLoaded(Trace *trace, const GError *error, gpointer data);

/* Copies its arguments. */
TraceLoader *trace_loader_start(const char *path, const TraceOptions *options, TraceLoaded *loaded,
                                gpointer data);

/* From 0 to 1. */
double trace_loader_progress(const TraceLoader *loader);

/* Cancels a reading that is under way; `loaded` is then never called. */
void trace_loader_free(TraceLoader *loader);
