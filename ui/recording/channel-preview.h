/* Draws a channel from its outline. */
#pragma once

#include "core/plot/painter.h"
#include "core/sim/settings.h"
#include "core/sim/track.h"
#include "core/traces/trace.h"

/* Of the channel, times `scale`. */
TrackRange channel_range(const TraceChannel *channel, double scale);

/* The trace alone, filling `box`. */
void channel_draw_thumbnail(cairo_t *cr, const Palette *palette, const TraceChannel *channel,
                            Box box);

/* The scaled trace over a grid, with the limits of `settings`. */
void channel_draw_preview(Painter *painter, const TraceChannel *channel, double scale,
                          const Settings *settings, Box box);
