/* A recorded position that drives a run. It never changes once it is made. */
#pragma once

#include <glib.h>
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

/* The caller fills in the samples before any run sees them. */
Track *track_new(TrackMode mode, size_t count);
Track *track_ref(Track *track);
void track_unref(Track *track);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Track, track_unref)

/* On a straight line between samples, and level after the last. `cursor` only moves forward. */
double track_position_at(const Track *track, int64_t time_ms, size_t *cursor);
