#include "core/recordings/replay.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/settings/model.h"
#include "core/sim/recorded-motion-fit.h"

/* A linear axis that moves less than this, in mm, was most likely recorded in metres. */
#define SUSPECT_SPAN 3.0

/* Limits suit a recording whose span is within this factor of the room between them. */
#define SUITABLE_RATIO 20

bool replay_check_timing(const Recording *recording, GError **error)
{
    if (recording->timing == RECORDING_UNTIMED)
        return error_fail(
            error,
            _("%s: has no time column; give the time between its rows with --period-ms, or "
              "name the column with --time"),
            recording->name);
    if (recording->timing == RECORDING_TIMED)
        return true;
    g_autofree char *quoted = error_excerpt(recording->time_column);
    return error_fail(
        error,
        _("%s: “%s” may be in seconds or in milliseconds; say which with --time-unit s or "
          "--time-unit ms (or --time-unit d for the dates of a spreadsheet, which count days), or "
          "name the column “time_s” or “time_ms”"),
        recording->name, quoted);
}

RecordedMotion *replay_motion_new(Recording *recording, double scale, RecordedMode mode,
                                  GError **error)
{
    g_return_val_if_fail(recording->kept && recording->values->len > 0, NULL);
    if (!replay_check_timing(recording, error))
        return NULL;
    const double largest = MAX(-recording->kept->min, recording->kept->max) * fabs(scale);
    if (!(largest <= REPLAY_MAX_POSITION)) {
        error_fail(
            error, _("%s: the position reaches %s, above the limit of %s; choose a smaller scale"),
            recording->name, number_fixed(largest, 0).text, number_exact(REPLAY_MAX_POSITION).text);
        return NULL;
    }
    gsize count = 0;
    double *time_ms = g_array_steal(recording->times, NULL);
    double *position = g_array_steal(recording->values, &count);
    for (size_t i = 0; i < count; i++) {
        time_ms[i] -= recording->kept->first_time;
        position[i] *= scale;
    }
    return recorded_motion_new(mode, count, time_ms, position);
}

static void check_following(GPtrArray *notes, const RecordedMotion *recorded,
                            const Settings *settings)
{
    const Settings fitted = recorded_motion_fit_settings(recorded, settings);
    const double low = fitted.value[SETTING_NEGATIVE_STOP];
    const double high = fitted.value[SETTING_POSITIVE_STOP];
    if (low != settings->value[SETTING_NEGATIVE_STOP] ||
        high != settings->value[SETTING_POSITIVE_STOP])
        g_ptr_array_add(notes,
                        g_strdup_printf(_("The recording reaches a hard stop of this machine, "
                                          "so the hard stops are now at %s and %s %s."),
                                        number_fixed(low, 0).text, number_fixed(high, 0).text,
                                        settings_unit(settings, UNIT_POSITION)));
    const Model model = model_from_settings(settings);
    const double speed = recorded_motion_top_speed(recorded, model.rotary ? DEGREES_PER_TURN : 0);
    if (speed > model.machine.drive.speed_limit)
        g_ptr_array_add(notes,
                        g_strdup_printf(_("The recording reaches %s %s, above this machine's "
                                          "top speed, so the axis falls behind it."),
                                        number_fixed(speed, 0).text,
                                        settings_unit(settings, UNIT_SPEED)));
}

GStrv replay_check(const RecordedMotion *recorded, const Settings *settings)
{
    GPtrArray *notes = g_ptr_array_new();
    const RecordedRange range = recorded_motion_range(recorded);
    const double span = range.max - range.min;
    if (!settings_are_rotary(settings) && span > 0 && span < SUSPECT_SPAN)
        g_ptr_array_add(notes, g_strdup_printf(_("The position moves by only %s mm. If it was "
                                                 "recorded in metres, scale it by 1000."),
                                               number_fixed(span, 3).text));
    if (recorded->mode == RECORDED_AS_COMMAND)
        check_following(notes, recorded, settings);
    g_ptr_array_add(notes, NULL);
    return (GStrv)g_ptr_array_free(notes, FALSE);
}

/* Through text, so that three tenths are 0.3 and not 0.30000000000000004. */
static void set_steps(Settings *settings, Setting setting, double steps, int exponent)
{
    g_autofree char *text = g_strdup_printf("%.0fe%d", steps, exponent);
    const SettingInfo *info = setting_info(setting);
    settings->value[setting] = CLAMP(g_ascii_strtod(text, NULL), info->min, info->max);
}

bool replay_suggest_limits(Settings *settings, RecordedRange range, double start)
{
    const double low = settings->value[SETTING_NEGATIVE_LIMIT];
    const double high = settings->value[SETTING_POSITIVE_LIMIT];
    const double span = range.max > range.min ? range.max - range.min : MAX(fabs(start), 1);
    const bool suitable = start > low && start < high && span * SUITABLE_RATIO > high - low &&
                          span < (high - low) * SUITABLE_RATIO;
    if (suitable || settings_are_rotary(settings) || !isnormal(span))
        return false;

    const int exponent = (int)floor(log10(span)) - 1;
    const double step = pow(10, exponent);
    const double room = round(span / step / 10);
    set_steps(settings, SETTING_NEGATIVE_LIMIT, floor(range.min / step) - room, exponent);
    set_steps(settings, SETTING_POSITIVE_LIMIT, ceil(range.max / step) + room, exponent);
    set_steps(settings, SETTING_MARGIN, 5 * room, exponent - 1);
    set_steps(settings, SETTING_HYSTERESIS, room, exponent - 1);
    return true;
}
