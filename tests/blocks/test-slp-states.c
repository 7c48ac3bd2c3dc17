/* Visits every state that the real SLP code can reach, under every combination of its BOOL inputs
 * and of classes of its numbers, and checks the rules on each transition. */
#include <glib.h>
#include <math.h>

#include "core/blocks/slp.h"

#define DELAY_MS 40
#define SWITCH_COMBINATIONS 32

typedef struct {
    float positive;
    float negative;
    int32_t unwind;
    int invalid; /* the code, or CROSSED where it depends on which limit moved */
} LimitClass;

#define CROSSED (-1)

static const LimitClass limit_classes[] = {
    {100, 0, 0, 0},          {120, 0, 0, 0},      {100, 0, 360, 0},
    {100, 100, 0, CROSSED},  {-5, 0, 0, CROSSED}, {NAN, 0, 0, 20},
    {100, -INFINITY, 0, 21}, {360, 0, 360, 20},   {100, -1, 360, 21},
};

static const struct {
    float position;
    int32_t cycles;
} feedback_classes[] = {{50, 0}, {100, 0}, {130, 0}, {0, 0}, {-1, 0}, {NAN, 0}, {50, 1}, {50, -1}};

static const int64_t scan_gaps_ms[] = {DELAY_MS / 2 - 1, DELAY_MS / 2};

typedef struct {
    const Slp *before;
    const SlpInputs *in;
    const Slp *after;
    const LimitClass *limits;
    bool reset_edge;
    bool sfx_ready;
} Transition;

#define IMPLIES(premise, consequence) g_assert_true(!(premise) || (consequence))

static void check_false_rung(const Transition *scan)
{
    const SlpOutputs *was = &scan->before->out;
    const SlpOutputs *now = &scan->after->out;
    g_assert_false(now->o1 || now->active || now->limit || now->check_delay_active);
    g_assert_true(now->rr == was->rr && now->fp == was->fp && now->fault_type == was->fault_type);
    g_assert_true(now->diagnostic_code ==
                  (was->active ? SLP_DIAGNOSTIC_RUNG_FALSE : was->diagnostic_code));
}

static void check_faults(const Transition *scan)
{
    const SlpOutputs *was = &scan->before->out;
    const SlpOutputs *now = &scan->after->out;
    const SlpInputs *in = scan->in;
    const int32_t delay_ms = scan->before->config.check_delay_ms;
    const bool was_reset = scan->reset_edge && !in->request &&
                           (was->fault_type != 101 || in->feedback.homed) &&
                           (was->fault_type != 102 || scan->sfx_ready);
    if (was->fp && !was_reset) {
        g_assert_true(now->fault_type == was->fault_type &&
                      now->diagnostic_code == was->diagnostic_code);
        return;
    }

    int code = scan->limits->invalid;
    if (code == CROSSED)
        code = scan->before->has_valid_positive_limit &&
                       scan->before->valid_positive_limit == in->positive_limit
                   ? 21
                   : 20;
    if (code == 0 && (delay_ms < 0 || delay_ms > 32767))
        code = 22;
    IMPLIES(code != 0, now->fault_type == 2 && (int)now->diagnostic_code == code);
    IMPLIES(code == 0 && in->request && !scan->sfx_ready, now->fault_type == 102);
    IMPLIES(code == 0 && in->request && scan->sfx_ready,
            now->fault_type == (in->feedback.homed ? 1 : 101));
    IMPLIES(code == 0 && !in->request, now->fault_type == 1);
    IMPLIES(now->fault_type > 100, now->diagnostic_code == was->diagnostic_code);
}

static void check_monitoring(const Transition *scan)
{
    const SlpOutputs *was = &scan->before->out;
    const SlpOutputs *now = &scan->after->out;
    const SlpInputs *in = scan->in;
    const int64_t elapsed_ms = was->active ? in->time_ms - scan->before->requested_ms : 0;
    const bool was_monitoring = was->active && !was->check_delay_active;
    const int32_t wraps = was_monitoring ? in->feedback.cycles - scan->before->monitored_cycles : 0;

    g_assert_true(now->active ==
                  (in->request && !now->fp && (was->active || scan->before->phase == SLP_READY)));
    g_assert_true(now->check_delay_active == (now->active && !was_monitoring &&
                                              elapsed_ms < scan->before->config.check_delay_ms));
    IMPLIES(was->limit && in->request, now->limit);
    IMPLIES(was->limit && now->limit && now->fault_type != 2,
            now->diagnostic_code == was->diagnostic_code);
    if (was->limit)
        return;
    const bool watching = now->active && !now->check_delay_active;
    const bool above = wraps > 0 || (wraps == 0 && in->feedback.position >= in->positive_limit);
    const bool below = wraps < 0 || (wraps == 0 && in->feedback.position <= in->negative_limit);
    g_assert_true(now->limit == (watching && (above || below)));
    IMPLIES(now->limit, now->diagnostic_code == (above ? 23 : 24));
}

static void check_restart(const Transition *scan)
{
    const Slp *before = scan->before;
    const SlpOutputs *now = &scan->after->out;
    const bool waits = before->phase == SLP_WAITING || (before->out.active && !scan->in->request);
    const bool manual =
        (before->out.active ? before->config.restart : before->waiting_under) == SLP_MANUAL;
    const bool released = !scan->in->request && (!manual || scan->reset_edge);

    g_assert_true(now->o1 == !now->fp && now->fp == (now->fault_type != 1));
    g_assert_true(now->rr == (now->fp || (waits && manual && !released)));
    IMPLIES(waits && released && !now->fp, !now->limit && now->diagnostic_code == 0);
    IMPLIES(waits && !released, now->limit == before->out.limit);
}

static void check_way_back(Slp slp)
{
    SlpInputs in = {0, true, false, false, 100, 0, {true, true, 50, 0, 1, 0}};
    /* A bad Check Delay is the one thing that needs a prescan. */
    if (slp.config.check_delay_ms < 0 || slp.config.check_delay_ms > 32767)
        slp_prescan(&slp, &(SlpConfig){slp.config.restart, slp.config.cold_start, DELAY_MS}, false);
    for (int scan = 0; scan < 4; scan++) {
        in.time_ms += DELAY_MS;
        in.reset = scan == 1;
        in.request = scan >= 2;
        slp_scan(&slp, &in);
    }
    g_assert_true(slp.out.active && slp.out.o1 && !slp.out.check_delay_active && !slp.out.limit);
}

/* Moves the state's clock so that its last scan was at 0, and gives all that can matter in it. */
static gint64 normalize(Slp *slp, int64_t now_ms)
{
    const SlpOutputs *out = &slp->out;
    slp->requested_ms = out->check_delay_active ? slp->requested_ms - now_ms : 0;
    const gint64 fields[] = {slp->phase,
                             slp->waiting_under,
                             slp->last_reset,
                             slp->has_valid_positive_limit,
                             slp->valid_positive_limit == 100,
                             slp->monitored_cycles + 1,
                             out->o1,
                             out->rr,
                             out->fp,
                             out->active,
                             out->limit,
                             out->fault,
                             out->check_delay_active};
    gint64 key = (-slp->requested_ms * 128 + out->fault_type) * 128 + out->diagnostic_code;
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        key = key * 4 + fields[i];
    return key;
}

static void visit(GArray *states, GHashTable *seen, Slp slp, int64_t now_ms)
{
    const gint64 key = normalize(&slp, now_ms);
    if (g_hash_table_contains(seen, &key))
        return;
    g_hash_table_add(seen, g_memdup2(&key, sizeof key));
    g_array_append_val(states, slp);
}

static void expand(GArray *states, GHashTable *seen, const Slp before)
{
    const size_t count = SWITCH_COMBINATIONS * G_N_ELEMENTS(limit_classes) *
                         G_N_ELEMENTS(feedback_classes) * G_N_ELEMENTS(scan_gaps_ms);
    for (size_t i = 0; i < count; i++) {
        const size_t classes = i / SWITCH_COMBINATIONS / G_N_ELEMENTS(scan_gaps_ms);
        const LimitClass *limits = &limit_classes[classes % G_N_ELEMENTS(limit_classes)];
        const size_t feedback = classes / G_N_ELEMENTS(limit_classes);
        const SlpInputs in = {scan_gaps_ms[i / SWITCH_COMBINATIONS % G_N_ELEMENTS(scan_gaps_ms)],
                              i & 1,
                              i & 2,
                              i & 4,
                              limits->positive,
                              limits->negative,
                              {i & 8, i & 16, feedback_classes[feedback].position,
                               feedback_classes[feedback].cycles, 1, limits->unwind}};
        Slp after = before;
        slp_scan(&after, &in);

        const Transition scan = {&before,
                                 &in,
                                 &after,
                                 limits,
                                 in.reset && !before.last_reset,
                                 in.feedback.ready && !isnan(in.feedback.position)};
        g_assert_true(after.out.fault == after.out.fp && after.last_reset == in.reset);
        if (in.rung) {
            check_faults(&scan);
            check_monitoring(&scan);
            check_restart(&scan);
        } else {
            check_false_rung(&scan);
        }
        visit(states, seen, after, in.time_ms);
    }
}

static void test_every_reachable_state(void)
{
    static const int32_t delays_ms[] = {-1, 0, DELAY_MS - 1, DELAY_MS, 32768};
    guint total = 0;
    for (size_t i = 0; i < 4 * G_N_ELEMENTS(delays_ms); i++) {
        const SlpConfig config = {i & 1, i >> 1 & 1, delays_ms[i / 4]};
        g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(Slp));
        g_autoptr(GHashTable) seen =
            g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
        for (int reset = 0; reset < 2; reset++) {
            Slp slp;
            slp_prescan(&slp, &config, reset);
            visit(states, seen, slp, 0);
        }
        for (guint next = 0; next < states->len; next++) {
            check_way_back(g_array_index(states, Slp, next));
            expand(states, seen, g_array_index(states, Slp, next));
        }
        total += states->len;
    }
    g_test_message("%u states", total);
    g_assert_cmpuint(total, >, 1000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slp/every-reachable-state", test_every_reachable_state);
    return g_test_run();
}
