/* Makes a recorded channel into the Track of a run. */
#pragma once

#include "core/sim/settings.h"
#include "core/sim/track.h"
#include "core/traces/trace.h"

/* The largest position, after scaling. It is the largest that a limit can be. */
#define REPLAY_MAX_POSITION 1e12

/* Fails, and names the option that would settle it, unless the trace's times are in ms. */
bool replay_check_timing(const Trace *trace, GError **error);

/* Takes the kept samples out of `trace`. Time 0 is the first of them. */
Track *replay_track_new(Trace *trace, double scale, TrackMode mode, GError **error);

/* What the user should know before trusting this replay, a sentence each. */
GStrv replay_check(const Track *track, const Settings *settings);

/* Where the limits make no sense for a recording over `range` that starts at `start`, puts them
 * just outside it, with a margin and a hysteresis to match. True if it has. */
bool replay_suggest_limits(Settings *settings, TrackRange range, double start);
