#include "core/sim/track.h"

#include <math.h>

#define SPEED_SPAN_MS 50

Track *track_new(TrackMode mode, size_t count, double *time_ms, double *position)
{
    g_return_val_if_fail(mode != TRACK_NONE && count > 0, NULL);
    Track *track = g_atomic_rc_box_new(Track);
    *track = (Track){mode, count, time_ms, position};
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

TrackRange track_range(const Track *track)
{
    TrackRange range = {track->position[0], track->position[0]};
    for (size_t i = 1; i < track->count; i++) {
        range.min = MIN(range.min, track->position[i]);
        range.max = MAX(range.max, track->position[i]);
    }
    return range;
}

int64_t track_end_ms(const Track *track)
{
    return (int64_t)ceil(track->time_ms[track->count - 1]);
}

TrackCursor track_cursor_start(const Track *track, double turn)
{
    const TrackRange range = turn > 0 ? track_range(track) : (TrackRange){0};
    return (TrackCursor){.turn = range.max - range.min <= turn ? turn : 0};
}

/* What to add to the samples after this one, so that they go on from it. */
static double wrap_after(const Track *track, const TrackCursor *cursor)
{
    const double step = track->position[cursor->index + 1] - track->position[cursor->index];
    return cursor->turn > 0 && fabs(step) > cursor->turn / 2 ? -copysign(cursor->turn, step) : 0;
}

double track_position_at(const Track *track, int64_t time_ms, TrackCursor *cursor)
{
    const double now_ms = (double)time_ms;
    while (cursor->index + 1 < track->count && track->time_ms[cursor->index + 1] <= now_ms) {
        cursor->offset += wrap_after(track, cursor);
        cursor->index++;
    }
    const size_t at = cursor->index;
    const double position = track->position[at] + cursor->offset;
    if (at + 1 == track->count)
        return position;
    const double share =
        (now_ms - track->time_ms[at]) / (track->time_ms[at + 1] - track->time_ms[at]);
    return position +
           share * (track->position[at + 1] + wrap_after(track, cursor) - track->position[at]);
}

double track_top_speed(const Track *track, double turn)
{
    TrackCursor cursor = track_cursor_start(track, turn);
    double top_speed = 0;
    double travel = 0;
    for (double since_ms = 0; cursor.index + 1 < track->count; cursor.index++) {
        const size_t next = cursor.index + 1;
        travel +=
            track->position[next] - track->position[cursor.index] + wrap_after(track, &cursor);
        if (track->time_ms[next] - since_ms >= SPEED_SPAN_MS) {
            top_speed = MAX(top_speed, fabs(travel) * 1000 / (track->time_ms[next] - since_ms));
            since_ms = track->time_ms[next];
            travel = 0;
        }
    }
    return top_speed;
}
