#include "core/sim/program-trial.h"

#include <glib/gi18n.h>

#include "core/sim/trial-bench.h"
#include "core/sim/trial-cell.h"

TrialResults program_trials(const Settings *settings)
{
    /* A lesson asks in every step, and about two programs: the one it gave, and the trainee's. */
    static _Thread_local struct {
        Settings tried;
        TrialResults results;
    } memos[2];

    Settings tried = *settings;
    tried.value[SETTING_LOCKED] = 0;
    /* The cell's trials count on its stations and speeds. */
    if (settings_are_cell(settings)) {
        tried = settings_for_preset(PRESET_CELL);
        tried.program = settings->program;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(memos); i++) {
        if (settings_equal(&tried, &memos[i].tried))
            return memos[i].results;
    }
    memos[1] = memos[0];
    memos[0].tried = tried;
    memos[0].results = settings_are_cell(&tried) ? trial_cell(&tried) : trial_bench(&tried);
    return memos[0].results;
}

const char *program_trials_complaint(TrialResults results, TrialSet wanted)
{
    for (ProgramTrial trial = 0; trial < TRIAL_COUNT; trial++) {
        if (wanted & results.failed & trial_bit(trial))
            return _(results.complaints[trial]);
    }
    return wanted & ~results.passed ? _("This program could not be tested, because the axis did "
                                        "not run after Home and Request on.")
                                    : NULL;
}
