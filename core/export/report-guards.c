#include "core/export/report-guards.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sim/room.h"
#include "core/sim/safety-distance.h"
#include "core/sim/stopping.h"

/* A sum stays on one page with its heading. */
#define SUM_HEIGHT_PT 190.0

static void add_term(Pages *pages, Ink ink, const char *name, double value, Unit unit)
{
    g_autofree char *text =
        isinf(value) ? g_strdup(_("May never stop"))
                     : g_strjoin(" ", number_fixed(value, 0).text, unit_symbol(unit, false), NULL);
    pages_add_row(pages, ink, (const double[]){0.72, 0.28},
                  (const char *const[]){name, text, NULL});
}

/* Rounded so that it never looks safer than it is. */
static void add_verdict(Pages *pages, double has_mm, double needs_mm)
{
    if (has_mm >= needs_mm)
        add_term(pages, INK_BOLD, _("That is enough. Extra distance"), floor(has_mm - needs_mm),
                 UNIT_POSITION);
    else
        add_term(pages, INK_ALARM, _("That is not enough. Missing distance"),
                 ceil(needs_mm - has_mm), UNIT_POSITION);
}

static void add_safety_distance(Pages *pages, const Settings *settings)
{
    const SafetyDistance sums = safety_distance_of(settings);
    const double curtain_mm = settings->value[SETTING_CURTAIN_DISTANCE];
    pages_add_heading(pages, _("Safety distance of the light curtain"), SUM_HEIGHT_PT);
    add_term(pages, INK_PLAIN, _("Curtain response"), sums.curtain_ms, UNIT_MS);
    add_term(pages, INK_PLAIN, _("Design reaction time"), sums.reaction_ms, UNIT_MS);
    add_term(pages, INK_PLAIN, _("Longest time to standstill"), sums.braking_ms, UNIT_MS);
    add_term(pages, INK_PLAIN, _("T: the sum of these three"),
             sums.curtain_ms + sums.reaction_ms + sums.braking_ms, UNIT_MS);
    add_term(pages, INK_PLAIN, _("K: the speed of the person"), sums.speed_mm_per_s, UNIT_SPEED);
    add_term(pages, INK_PLAIN, _("C: how far a hand gets through before it is seen"),
             sums.intrusion_mm, UNIT_POSITION);
    add_term(pages, INK_BOLD,
             sums.is_least ? _("S: the standard's minimum distance, which is more than K × T + C")
                           : _("S = K × T + C"),
             ceil(sums.distance_mm), UNIT_POSITION);
    add_term(pages, INK_PLAIN, _("Curtain distance"), floor(curtain_mm), UNIT_POSITION);
    add_verdict(pages, curtain_mm, sums.distance_mm);
    pages_add_text(pages, INK_DIM, _("The terms are those of ISO 13855:2010."));
}

static void add_room(Pages *pages, const Settings *settings)
{
    const bool ends_at_zone = room_ends_at_zone(settings, 1);
    const double end_mm = room_end(settings, 1);
    const double room_mm = room_behind_limit(settings, 1);
    const double design_mm = stopping_distance(settings, STOPPING_DESIGN, 1);
    pages_add_heading(pages, _("Room behind the positive limit"), SUM_HEIGHT_PT / 2);
    add_term(pages, INK_PLAIN, ends_at_zone ? _("Zone edge") : _("Hard stop"), end_mm,
             UNIT_POSITION);
    add_term(pages, INK_PLAIN, _("Where the carriage really is when SLP sees the limit"),
             end_mm - room_mm, UNIT_POSITION);
    add_term(pages, INK_BOLD,
             ends_at_zone ? _("Room to the zone edge") : _("Room to the hard stop"), round(room_mm),
             UNIT_POSITION);
    add_term(pages, INK_PLAIN, _("Design stopping distance"), ceil(design_mm), UNIT_POSITION);
    add_verdict(pages, room_mm, design_mm);
    pages_add_text(
        pages, INK_DIM,
        _("While the curtain is bypassed, only SLP keeps the carriage from the person."));
}

void report_guards_add(Pages *pages, const Settings *settings)
{
    add_safety_distance(pages, settings);
    add_room(pages, settings);
}
