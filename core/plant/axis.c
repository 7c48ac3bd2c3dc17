#include "core/plant/axis.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/ladder/instructions/sfx.h"
#include "core/ladder/instructions/slp.h"
#include "core/plant/sentences.h"
#include "core/sim/room.h"
#include "core/sim/stopping.h"

/* At the trainer's speeds, less than this is over too soon to see, and more takes too long. */
#define LEAST_WINDOW_MM 100
#define LEAST_WINDOW_DEGREES 30
#define FURTHEST_MM 10000
#define HARD_STOP_STEP_MM 50
#define CYCLE_TOLERANCE_DEGREES 0.001

/* clang-format off */
const AxisOperand axis_operands[] = {
    {&instruction_slp, SLP_OPERAND_POSITIVE_LIMIT, SETTING_POSITIVE_LIMIT, "Positive_Limit", AXIS_OF_TRAVEL},
    {&instruction_slp, SLP_OPERAND_NEGATIVE_LIMIT, SETTING_NEGATIVE_LIMIT, "Negative_Limit", AXIS_OF_TRAVEL},
    {&instruction_slp, SLP_OPERAND_CHECK_DELAY, SETTING_CHECK_DELAY_MS, "Check_Delay", AXIS_OF_BEHAVIOUR},
    {&instruction_slp, SLP_OPERAND_RESTART, SETTING_RESTART, "Restart_Type", AXIS_OF_BEHAVIOUR},
    {&instruction_slp, SLP_OPERAND_COLD_START, SETTING_COLD_START, "Cold_Start_Type", AXIS_OF_BEHAVIOUR},
    {&instruction_sfx, SFX_OPERAND_HOME_POSITION, SETTING_SFX_HOME_POSITION, "Home_Position", AXIS_OF_TRAVEL},
    {&instruction_sfx, SFX_OPERAND_TIME_UNIT, SETTING_SFX_TIME_UNIT, "Time_Unit", AXIS_OF_BEHAVIOUR},
    {&instruction_sfx, SFX_OPERAND_SCALING, SETTING_SFX_SCALING, "Position_Scaling", AXIS_OF_ENCODER},
    {&instruction_sfx, SFX_OPERAND_RESOLUTION, SETTING_SFX_RESOLUTION, "Feedback_Resolution", AXIS_OF_ENCODER},
    {&instruction_sfx, SFX_OPERAND_UNWIND, SETTING_SFX_UNWIND, "Unwind", AXIS_OF_ENCODER},
    {NULL},
};
/* clang-format on */

PlantNumbers plant_numbers_none(void)
{
    PlantNumbers numbers;
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        numbers.value[setting] = NAN;
    return numbers;
}

static NumberText shown(double number)
{
    return value_format(VALUE_REAL, number);
}

static bool is_rotary(const PlantNumbers *numbers)
{
    return numbers->value[SETTING_SFX_UNWIND] > 0;
}

static double home_of(const PlantNumbers *numbers)
{
    const double *value = numbers->value;
    return isnan(value[SETTING_SFX_HOME_POSITION])
               ? round((value[SETTING_POSITIVE_LIMIT] + value[SETTING_NEGATIVE_LIMIT]) / 2)
               : value[SETTING_SFX_HOME_POSITION];
}

static char *rotary_misfit(const PlantNumbers *numbers, double low, double high)
{
    const double cycle = numbers->value[SETTING_SFX_UNWIND] / numbers->value[SETTING_SFX_SCALING];
    if (!(fabs(cycle - DEGREES_PER_TURN) < CYCLE_TOLERANCE_DEGREES))
        return g_strdup(_("One turn of the trainer's rotary table is 360 units, but one turn of "
                          "the plant's axis is not."));
    if (low < 0 || high >= DEGREES_PER_TURN)
        return g_strdup(_("The plant's limits and home are not all within one turn."));
    return NULL;
}

char *plant_axis_misfit(const PlantNumbers *numbers)
{
    const double positive = numbers->value[SETTING_POSITIVE_LIMIT];
    const double negative = numbers->value[SETTING_NEGATIVE_LIMIT];
    const int least = is_rotary(numbers) ? LEAST_WINDOW_DEGREES : LEAST_WINDOW_MM;
    if (isnan(positive) || isnan(negative))
        return g_strdup(_("The export has no values for the limits."));
    if (!(positive - negative >= least))
        return g_strdup_printf(
            _("The plant's limits are %s and %s. The trainer shows one unit as 1 "
              "mm or 1°, and the limits must be at least %d units apart."),
            shown(negative).text, shown(positive).text, least);
    const double low = fmin(negative, home_of(numbers));
    const double high = fmax(positive, home_of(numbers));
    if (is_rotary(numbers))
        return rotary_misfit(numbers, low, high);
    if (low < -FURTHEST_MM || high > FURTHEST_MM)
        return g_strdup_printf(
            _("The plant's limits and home reach from %s to %s. The trainer "
              "shows one unit as 1 mm, and its positions can be at most %d units from 0."),
            shown(low).text, shown(high).text, FURTHEST_MM);
    return NULL;
}

static void take(Settings *settings, Setting setting, double value, GPtrArray *notes)
{
    const SettingInfo *info = setting_info(setting);
    if (isnan(value))
        return;
    const double near = info->kind == SETTING_KIND_CHOICE  ? value != 0
                        : info->kind == SETTING_KIND_WHOLE ? ceil(value)
                                                           : value;
    settings->value[setting] =
        info->kind == SETTING_KIND_CHOICE ? near : CLAMP(near, info->min, info->max);
    if (info->kind != SETTING_KIND_CHOICE && settings->value[setting] != value)
        sentences_add(notes,
                      _("The plant has %s for “%s”. The nearest that the trainer allows is %s."),
                      shown(value).text, _(info->label), shown(settings->value[setting]).text);
}

static void take_timing(Settings *settings, const PlantNumbers *numbers, GPtrArray *notes)
{
    const double *value = settings->value;
    take(settings, SETTING_TASK_PERIOD_MS, numbers->value[SETTING_TASK_PERIOD_MS], notes);
    take(settings, SETTING_WATCHDOG_MS, numbers->value[SETTING_WATCHDOG_MS], notes);
    sentences_add(notes,
                  isnan(numbers->value[SETTING_TASK_PERIOD_MS])
                      ? _("The export has no task period for this program. The task runs every %s "
                          "ms, with a watchdog of %s ms.")
                      : _("From the plant's task: it runs every %s ms, with a watchdog of %s ms."),
                  shown(value[SETTING_TASK_PERIOD_MS]).text,
                  shown(value[SETTING_WATCHDOG_MS]).text);
}

static void take_behaviour(Settings *settings, const PlantNumbers *numbers, GPtrArray *notes)
{
    g_autoptr(GString) taken = g_string_new(NULL);
    for (const AxisOperand *row = axis_operands; row->instruction; row++) {
        const Setting setting = row->setting;
        if (row->role != AXIS_OF_BEHAVIOUR || isnan(numbers->value[setting]))
            continue;
        take(settings, setting, numbers->value[setting], notes);
        g_autofree char *value = setting_describe(settings, setting, settings->value[setting]);
        g_string_append_printf(taken, "%s%s %s", taken->len > 0 ? ", " : "",
                               _(setting_info(setting)->label), value);
    }
    if (taken->len > 0)
        sentences_add(notes, _("From the plant: %s."), taken->str);
}

/* A REAL's 0.1 is 0.100000001 as a double, which a slider would show. */
static double as_written(double real)
{
    return g_ascii_strtod(shown(real).text, NULL);
}

static void place_hard_stop(Settings *settings, int direction)
{
    const Setting stop = direction > 0 ? SETTING_POSITIVE_STOP : SETTING_NEGATIVE_STOP;
    const double outermost = fmax(settings->value[room_limit(direction)] * direction,
                                  settings->value[SETTING_REFERENCE_MARK] * direction);
    const double reach = outermost + stopping_distance(settings, STOPPING_DESIGN, direction);
    const double place = ceil(reach / HARD_STOP_STEP_MM) * HARD_STOP_STEP_MM * direction + 0.0;
    settings->value[stop] = CLAMP(place, setting_info(stop)->min, setting_info(stop)->max);
}

static void take_travel(Settings *settings, const PlantNumbers *numbers, GPtrArray *notes)
{
    double *value = settings->value;
    value[SETTING_POSITIVE_LIMIT] = as_written(numbers->value[SETTING_POSITIVE_LIMIT]);
    value[SETTING_NEGATIVE_LIMIT] = as_written(numbers->value[SETTING_NEGATIVE_LIMIT]);
    value[SETTING_SFX_HOME_POSITION] = value[SETTING_REFERENCE_MARK] = as_written(home_of(numbers));
    for (int direction = -1; direction <= 1 && !is_rotary(numbers); direction += 2)
        place_hard_stop(settings, direction);
    sentences_add(
        notes,
        _("From the plant: the limits are %s and %s, and home is at %s. One of its units is shown "
          "as 1 %s."),
        shown(value[SETTING_NEGATIVE_LIMIT]).text, shown(value[SETTING_POSITIVE_LIMIT]).text,
        shown(value[SETTING_SFX_HOME_POSITION]).text, settings_unit(settings, UNIT_POSITION));
}

static void keep_own_travel(Settings *settings, GPtrArray *notes)
{
    double *value = settings->value;
    for (int direction = -1; direction <= 1; direction += 2) {
        const double limit =
            room_shortfall(settings, direction) > 0 ? room_safe_limit(settings, direction) : NAN;
        if (!isnan(limit))
            value[room_limit(direction)] = limit;
    }
    sentences_add(
        notes,
        _("The limits (%s and %s) and home (%s) are the trainer's. A rung that compares the "
          "position with one of the plant's numbers does not switch where it should."),
        shown(value[SETTING_NEGATIVE_LIMIT]).text, shown(value[SETTING_POSITIVE_LIMIT]).text,
        shown(value[SETTING_SFX_HOME_POSITION]).text);
}

static void note_encoder(const Settings *settings, const PlantNumbers *numbers, GPtrArray *notes)
{
    const double scaling = numbers->value[SETTING_SFX_SCALING];
    if (!isnan(scaling) && scaling != settings->value[SETTING_SFX_SCALING])
        sentences_add(notes,
                      _("The plant's encoder gives %s counts for each unit, and the trainer's "
                        "gives %s. The SFX gets the "
                        "trainer's scaling, resolution and unwind, so that its position is true."),
                      shown(scaling).text, shown(settings->value[SETTING_SFX_SCALING]).text);
}

Settings plant_axis_settings(const PlantNumbers *numbers, bool plant_travel, Reaction reaction,
                             GPtrArray *notes)
{
    Settings settings = settings_for_preset(is_rotary(numbers) ? PRESET_ROTARY : PRESET_LINEAR);
    settings.value[SETTING_REACTION] = reaction;
    take_timing(&settings, numbers, notes);
    take(&settings, SETTING_MARGIN, numbers->value[SETTING_MARGIN], notes);
    take(&settings, SETTING_HYSTERESIS, numbers->value[SETTING_HYSTERESIS], notes);
    take_behaviour(&settings, numbers, notes);
    if (plant_travel)
        take_travel(&settings, numbers, notes);
    else
        keep_own_travel(&settings, notes);
    note_encoder(&settings, numbers, notes);
    sentences_add(notes, "%s",
                  _("The mass, speed, hard stops and network are the trainer's, so a stopping "
                    "distance here says nothing about the plant's machine."));
    return settings;
}
