#include "core/sim/track.h"

Track *track_new(TrackMode mode, size_t count)
{
    g_return_val_if_fail(mode != TRACK_NONE && count > 0, NULL);
    Track *track = g_atomic_rc_box_new(Track);
    *track = (Track){mode, count, g_new0(double, count), g_new0(double, count)};
    return track;
}

Track *track_ref(Track *track)
{
    return g_atomic_rc_box_acquire(track);
}

static void free_samples(gpointer data)
{
    Track *track = data;
    g_free(track->time_ms);
    g_free(track->position);
}

void track_unref(Track *track)
{
    g_atomic_rc_box_release_full(track, free_samples);
}

double track_position_at(const Track *track, int64_t time_ms, size_t *cursor)
{
    const double now_ms = (double)time_ms;
    while (*cursor + 1 < track->count && track->time_ms[*cursor + 1] <= now_ms)
        (*cursor)++;
    const size_t at = *cursor;
    if (at + 1 == track->count)
        return track->position[at];
    const double share =
        (now_ms - track->time_ms[at]) / (track->time_ms[at + 1] - track->time_ms[at]);
    return track->position[at] + share * (track->position[at + 1] - track->position[at]);
}
