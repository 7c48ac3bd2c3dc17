#include "core/blocks/slp.h"

#include <math.h>

void slp_prescan(Slp *slp, const SlpConfig *config, bool reset)
{
    *slp = (Slp){
        .config = *config,
        .out = {.fault_type = SLP_FAULT_NONE},
        .phase = SLP_WAITING,
        .waiting_under = config->cold_start,
        .last_reset = reset,
    };
}

SlpDiagnostic slp_check_operands(const Slp *slp, const SlpInputs *in)
{
    const SlpFeedback *sfx = &in->feedback;
    const bool rotary = sfx->unwind_counts > 0;

    if (!isfinite(in->positive_limit))
        return SLP_DIAGNOSTIC_POSITIVE_INVALID;
    if (rotary && in->positive_limit >= (float)((double)sfx->unwind_counts / sfx->counts_per_unit))
        return SLP_DIAGNOSTIC_POSITIVE_INVALID;
    if (!isfinite(in->negative_limit) || (rotary && in->negative_limit < 0))
        return SLP_DIAGNOSTIC_NEGATIVE_INVALID;
    if (in->positive_limit <= in->negative_limit) {
        /* Blame the limit that moved. */
        if (slp->has_valid_positive_limit && in->positive_limit == slp->valid_positive_limit)
            return SLP_DIAGNOSTIC_NEGATIVE_INVALID;
        return SLP_DIAGNOSTIC_POSITIVE_INVALID;
    }
    if (slp->config.check_delay_ms < 0 || slp->config.check_delay_ms > SLP_MAX_CHECK_DELAY_MS)
        return SLP_DIAGNOSTIC_DELAY_INVALID;
    return SLP_DIAGNOSTIC_NONE;
}

static bool feedback_is_ready(const SlpFeedback *sfx)
{
    return sfx->ready && isfinite(sfx->position);
}

static void wait_for_restart(Slp *slp)
{
    slp->phase = SLP_WAITING;
    slp->waiting_under = slp->config.restart;
}

static void become_ready(Slp *slp)
{
    slp->phase = SLP_READY;
    slp->out.limit = false;
    slp->out.fault_type = SLP_FAULT_NONE;
    slp->out.diagnostic_code = SLP_DIAGNOSTIC_NONE;
}

/* Fault 2 is always dropped: the checks that follow raise it again with a fresh code. */
static bool fault_can_be_reset(SlpFault fault, const SlpFeedback *sfx)
{
    if (fault == SLP_FAULT_NOT_HOMED)
        return sfx->homed;
    if (fault == SLP_FAULT_SFX_NOT_READY)
        return feedback_is_ready(sfx);
    return true;
}

static void run_reset(Slp *slp, const SlpInputs *in, bool reset_edge)
{
    if (in->request)
        return;
    if (slp->phase == SLP_ACTIVE)
        wait_for_restart(slp);
    if (slp->phase == SLP_WAITING && (slp->waiting_under == SLP_AUTOMATIC || reset_edge))
        become_ready(slp);
    if (slp->phase == SLP_FAULTED && reset_edge &&
        fault_can_be_reset(slp->out.fault_type, &in->feedback))
        become_ready(slp);
}

static void latch_fault(Slp *slp, SlpFault fault)
{
    slp->phase = SLP_FAULTED;
    slp->out.fault_type = fault;
}

static void find_faults(Slp *slp, const SlpInputs *in)
{
    const SlpDiagnostic invalid = slp_check_operands(slp, in);
    if (invalid != SLP_DIAGNOSTIC_NONE) {
        latch_fault(slp, SLP_FAULT_CONFIGURATION);
        slp->out.diagnostic_code = invalid;
        return;
    }
    slp->has_valid_positive_limit = true;
    slp->valid_positive_limit = in->positive_limit;

    if (in->request && !feedback_is_ready(&in->feedback))
        latch_fault(slp, SLP_FAULT_SFX_NOT_READY);
    else if (in->request && !in->feedback.homed)
        latch_fault(slp, SLP_FAULT_NOT_HOMED);
}

static SlpDiagnostic find_violation(const Slp *slp, const SlpInputs *in)
{
    if (in->feedback.cycles > slp->monitored_cycles)
        return SLP_DIAGNOSTIC_POSITIVE_EXCEEDED;
    if (in->feedback.cycles < slp->monitored_cycles)
        return SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED;
    if (in->feedback.position >= in->positive_limit)
        return SLP_DIAGNOSTIC_POSITIVE_EXCEEDED;
    if (in->feedback.position <= in->negative_limit)
        return SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED;
    return SLP_DIAGNOSTIC_NONE;
}

static void monitor(Slp *slp, const SlpInputs *in)
{
    if (slp->out.check_delay_active) {
        if (in->time_ms - slp->requested_ms < slp->config.check_delay_ms)
            return;
        slp->out.check_delay_active = false;
        slp->monitored_cycles = in->feedback.cycles;
    }
    if (!slp->out.limit) {
        slp->out.diagnostic_code = find_violation(slp, in);
        slp->out.limit = slp->out.diagnostic_code != SLP_DIAGNOSTIC_NONE;
    }
}

static void scan_false_rung(Slp *slp)
{
    if (slp->phase == SLP_ACTIVE) {
        slp->out.diagnostic_code = SLP_DIAGNOSTIC_RUNG_FALSE;
        wait_for_restart(slp);
    }
    slp->out.o1 = false;
    slp->out.active = false;
    slp->out.limit = false;
    slp->out.check_delay_active = false;
}

void slp_scan(Slp *slp, const SlpInputs *in)
{
    const bool reset_edge = in->reset && !slp->last_reset;
    slp->last_reset = in->reset;
    if (!in->rung) {
        scan_false_rung(slp);
        return;
    }

    run_reset(slp, in, reset_edge);
    if (slp->phase != SLP_FAULTED)
        find_faults(slp, in);
    if (slp->phase == SLP_READY && in->request) {
        slp->phase = SLP_ACTIVE;
        slp->requested_ms = in->time_ms;
        slp->out.check_delay_active = true;
    }
    if (slp->phase == SLP_ACTIVE)
        monitor(slp, in);
    else
        slp->out.check_delay_active = false;

    slp->out.active = slp->phase == SLP_ACTIVE;
    slp->out.fp = slp->phase == SLP_FAULTED;
    slp->out.fault = slp->out.fp;
    slp->out.o1 = !slp->out.fp;
    slp->out.rr = slp->out.fp || (slp->phase == SLP_WAITING && slp->waiting_under == SLP_MANUAL);
}
