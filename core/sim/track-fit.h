/* Suits a machine to a recording that was made on another. */
#pragma once

#include "core/sim/settings.h"
#include "core/sim/track.h"

/* Home Position becomes the first sample. On a linear axis, besides:
 *   as position  the hard stops, which then only frame the drawing, close in on the recording and
 * the limits, and the counts become fine or coarse enough for its units; as command   a hard stop
 * in the recording's way moves out, unless the user has placed it and the recording starts inside
 * it. The result is for a run only, since it may lie outside what a session file allows. */
Settings track_fit_settings(const Track *track, const Settings *settings);
