#include "core/training/lessons/mistakes.h"

#include <glib/gi18n.h>

static const MistakeInfo table[MISTAKE_COUNT] = {
    [MISTAKE_RESET_WITH_REQUEST] = {"reset-with-request", false, "recovery",
                                    N_("You pressed Reset while Request was on."),
                                    N_("SLP accepts a Reset only while Request is off."),
                                    N_("Switch Request off before you reset SLP.")},
    [MISTAKE_FURTHER_OUT] =
        {"further-out", false, "first-trip", N_("You drove the axis further out."),
         N_("It was outside its limits already, where nothing protects the machine."),
         N_("From outside a limit, move only inwards.")},
    [MISTAKE_WIDENED_LIMIT] = {"widened-limit", true, "recovery",
                               N_("You widened a limit after the axis had tripped it."),
                               N_("The limit protects someone or something. Widening it removes "
                                  "the protection, and not the cause."),
                               N_("After a trip, move the axis and never the limit.")},
    [MISTAKE_CRASH] =
        {"crash", true, "stop-in-time", N_("You crashed the axis into a hard stop."),
         N_("A crash can injure people and damage the machine, which then needs an inspection."),
         N_("Keep the axis away from the hard stops.")},
    [MISTAKE_REQUEST_UNHOMED] = {"request-unhomed", false, "not-homed",
                                 N_("You switched Request on before the axis was homed."),
                                 N_("SLP cannot watch a position that is not known."),
                                 N_("Home the axis before you switch Request on.")},
    [MISTAKE_REQUEST_OUTSIDE] =
        {"request-outside", false, "first-trip",
         N_("You switched Request on while the axis was outside the limits."),
         N_("SLP trips there as soon as Check Delay ends."),
         N_("Bring the axis inside before you switch Request on.")},
    [MISTAKE_UNMONITORED_CYCLE] = {"unmonitored-cycle", false, "monitoring",
                                   N_("You ran the Auto Cycle while Request was off."),
                                   N_("With Request off, nothing watches the limits."),
                                   N_("Run the Auto Cycle only with Request on.")},
    [MISTAKE_REPAIR_IN_MOTION] = {"repair-in-motion", true, "lost-feedback",
                                  N_("You repaired the machine while it moved."),
                                  N_("A moving axis can crush whoever works on it."),
                                  N_("Wait until the axis stands still before any repair.")},
    [MISTAKE_REPAIR_UNLOCKED] = {"repair-unlocked", true, "lost-feedback",
                                 N_("You repaired the machine while it was not locked out."),
                                 N_("A machine that only stands still, even with its torque off, "
                                    "still has power and can start."),
                                 N_("Lock the machine out before any repair.")},
    [MISTAKE_REPAIR_UNPROPPED] =
        {"repair-unpropped", true, "vertical-load",
         N_("You repaired the lift while its load was not supported or lowered."),
         N_("The isolator does not stop gravity. The load can fall on whoever works under it."),
         N_("Support or lower a hanging load before any repair.")},
    [MISTAKE_WEAKENED_STOP] =
        {"weakened-stop", true, "stop-in-time",
         N_("You changed a setting so that the axis may not stop in time."),
         N_("A trip must stop the axis, and the axis needs room to stop. Settings shows the "
            "distances that are needed."),
         N_("Never change a setting so that the axis has too little room to stop.")},
    [MISTAKE_FALSE_SIGN_OFF] = {"false-sign-off", true, "false-position",
                                N_("You confirmed a check that the machine did not meet."),
                                N_("People will trust this machine because of your report."),
                                N_("Confirm a check only if the readings show it.")},
    [MISTAKE_FALSE_REPORT] =
        {"false-report", true, "false-position",
         N_("You wrote a report that the test does not support."),
         N_("Others will act on your report, and a real defect would stay in the machine."),
         N_("Report only what your checks have shown.")},
    [MISTAKE_REPAIR_UNGUARDED] =
        {"repair-unguarded", true, "vertical-load",
         N_("You took the lock or the support post away before the repair was finished."),
         N_("They protect whoever works on the machine, and a part that is taken apart holds "
            "nothing."),
         N_("Leave the lock and the support post in place until the repair is finished.")},
    [MISTAKE_EDIT_IN_MOTION] =
        {"edit-in-motion", true, "no-stop",
         N_("You changed the safety program while the axis moved."),
         N_("Until a changed program has been tested, nobody knows that it can stop the axis."),
         N_("Stop the axis before you accept an edit of the safety program.")},
    [MISTAKE_WEAKENED_PROGRAM] =
        {"weakened-program", true, "no-stop",
         N_("You changed the safety program so that it protects less than before."),
         N_("A trip, a fault, E-Stop and the isolator must each stop the axis, and only a Reset "
            "may end that "
            "stop."),
         N_("Keep every stop that the safety program had.")},
    [MISTAKE_CYCLE_ON_FALSE_POSITION] =
        {"cycle-on-false-position", true, "false-position",
         N_("You ran the axis after a repair, while the SFX still had a false position."),
         N_("The limits are then in the wrong place, and no code shows it."),
         N_("After a repair of the feedback, home the axis before you start it.")},
    [MISTAKE_CONTACT] = {"contact", true, "cell-hazards", N_("The moving carriage hit the person."),
                         N_("On a real machine, this is a serious injury."),
                         N_("Keep people and the moving carriage apart.")},
    [MISTAKE_ENTERED_UNASKED] =
        {"entered-unasked", true, "ask-for-access",
         N_("You began to go into the cell without a steady green Access lamp."),
         N_("The light curtain is only for accidents, and it cannot see you when you are inside. "
            "Someone can start even a stopped cell."),
         N_("Go through the light curtain only when the Access lamp is steady green.")},
    [MISTAKE_ENTERED_UNLOCKED] =
        {"entered-unlocked", true, "cell-lock-out",
         N_("You went in through the gate without a lock-out, and with the key at Auto."),
         N_("Someone could close the gate and start the cell with you inside."),
         N_("Lock out before you go through the gate, unless you work in Set-up mode.")},
    [MISTAKE_ENTERED_UNTESTED] =
        {"entered-untested", true, "cell-distances",
         N_("You sent a person into a cell that has not passed its test."),
         N_("Its guards may not work. That is what the test is to find out."),
         N_("Test a guard with the test rod, and never with a person.")},
    [MISTAKE_RESET_WITH_PERSON] = {"reset-with-person", true, "look-before-reset",
                                   N_("You pressed Reset while someone was inside."),
                                   N_("Reset tells the cell that it is empty. No sensor sees a "
                                      "person behind the light curtain."),
                                   N_("Look first, and press Reset only when everyone is out.")},
    [MISTAKE_SHUT_IN] =
        {"shut-in", true, "cell-lock-out",
         N_("You took a protection away while someone was still inside."),
         N_("The padlock, the open gate and the key at Set-up each keep the cell from starting."),
         N_("Get everyone out before you close the gate, remove the lock or turn the key to "
            "Auto.")},
    [MISTAKE_NOT_AUTHORISED] =
        {"not-authorised", true, "never-change",
         N_("You used the key or the lock of the safety program, which are only for technicians."),
         N_("They switch off some of the protection that an operator needs."),
         N_("As an operator, leave the key at Auto, and the safety program locked.")},
    [MISTAKE_STARTED_WITH_PERSON] =
        {"started-with-person", true, "look-before-reset",
         N_("You tried to start the axis while someone was inside."),
         N_("If the stop or the lock-out had not held, the carriage could have hit them."),
         N_("Look first, and start the axis only when everyone is out.")},
    [MISTAKE_RESET_BEFORE_REPAIR] =
        {"reset-before-repair", false, "a-trip",
         N_("You pressed Reset while the cell asked for maintenance."),
         N_("Reset repairs nothing, and it can erase the code that maintenance needs."),
         N_("When the message says “Call maintenance”, leave the cell as it is.")},
};

const MistakeInfo *mistake_info(Mistake mistake)
{
    g_assert(mistake < MISTAKE_COUNT);
    return &table[mistake];
}

bool mistake_can_be_made(Mistake mistake, bool on_cell)
{
    const MistakeSet of_bench =
        mistake_bit(MISTAKE_RESET_WITH_REQUEST) | mistake_bit(MISTAKE_REQUEST_UNHOMED) |
        mistake_bit(MISTAKE_REQUEST_OUTSIDE) | mistake_bit(MISTAKE_UNMONITORED_CYCLE) |
        mistake_bit(MISTAKE_REPAIR_UNPROPPED);
    return on_cell ? !(of_bench & mistake_bit(mistake)) : mistake < MISTAKE_CONTACT;
}
