/* Writes every signal, step by step, as CSV or as a value change dump (VCD). */
#pragma once

#include "core/sim/history.h"

typedef enum {
    SIGNAL_FORMAT_CSV,
    SIGNAL_FORMAT_VCD,
} SignalFormat;

typedef struct SignalWriter SignalWriter;

/* "-" is standard output. The file appears only when signal_writer_finish() succeeds. */
SignalWriter *signal_writer_open(const char *path, SignalFormat format, GError **error);
void signal_writer_add(SignalWriter *writer, const Sim *sim);
bool signal_writer_finish(SignalWriter *writer, GError **error);
void signal_writer_free(SignalWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SignalWriter, signal_writer_free)

bool signal_writer_export(const HistoryExcerpt *excerpt, const char *path, SignalFormat format,
                          GError **error);
