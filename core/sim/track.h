/* A recorded position that drives a run. It never changes once it is made. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef enum {
    TRACK_NONE,
    TRACK_AS_POSITION, /* the axis is where the recording says, whatever the safety logic does */
    TRACK_AS_COMMAND,  /* the virtual axis follows it as its reference, and can be stopped */
} TrackMode;

typedef struct {
    TrackMode mode;
    size_t count;    /* at least 1 */
    double *time_ms; /* from 0, never falling */
    double *position;
} Track;

/* Takes over both arrays, which come from g_malloc(). */
Track *track_new(TrackMode mode, size_t count, double *time_ms, double *position);
Track *track_ref(Track *track);
void track_unref(Track *track);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Track, track_unref)

typedef struct {
    double min;
    double max;
} TrackRange;

TrackRange track_range(const Track *track);

/* The first step at or after the last sample. */
int64_t track_end_ms(const Track *track);

typedef struct {
    size_t index;
    double turn;   /* where the samples wrap, or 0; a step then takes the shorter way round */
    double offset; /* the turns so far */
} TrackCursor;

/* Samples that all lie within one `turn` are taken to wrap. `turn` is 0 for a linear axis. */
TrackCursor track_cursor_start(const Track *track, double turn);

/* On a straight line between samples, and level after the last. `cursor` only moves forward. */
double track_position_at(const Track *track, int64_t time_ms, TrackCursor *cursor);

/* In units a second, over spans long enough that coarse or noisy samples do not pass for speed. */
double track_top_speed(const Track *track, double turn);
