#include "core/run/history-traces.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"

#define SPAN_MS SUMMARY_SPAN_MS

/* A plot reaches a little past its span. */
#define SPANNED_CHUNKS (TAG_TRACES_DETAIL_MS / HISTORY_CHUNK_MS * 17 / 16)

/* Enough single samples for the widest plot that is drawn from them. */
#define SAMPLED_CHUNKS 128

#define EMPTY_RANGE ((TagRange){INFINITY, -INFINITY})

typedef struct {
    int64_t start_ms;
    int64_t end_ms; /* of what is known so far */
} Known;

typedef struct {
    Known known;
    TagRange of[];
} Summary;

/* The ranges of one tag in one chunk. As TagRanges, they would need 40 % more room. */
typedef struct {
    double min[SUMMARY_SPANS];
    double max[SUMMARY_SPANS];
    bool has_non_finite[SUMMARY_SPANS];
} SpanRanges;

typedef struct {
    Known known;
    SpanRanges of[];
} Spans;

typedef struct {
    Known known;
    TagValue of[][HISTORY_CHUNK_MS];
} Samples;

typedef struct {
    char *name;
    TagFollower follower;
    bool is_bit;
} Trace;

struct TagTraces {
    Trace trace[TAG_TRACES_MAX];
    guint count;
    guint edition;
    /* Rings of chunks, each made when it is first needed, with a part for each trace. */
    Summary *summaries[HISTORY_CHUNK_COUNT];
    Spans *spans[SPANNED_CHUNKS];
    Samples *samples[SAMPLED_CHUNKS];
    Sim sim; /* where the last filling ended, so that a live plot simulates only the new steps */
};

TagTraces *tag_traces_new(void)
{
    return g_new0(TagTraces, 1);
}

static void forget_past(TagTraces *traces)
{
    for (size_t i = 0; i < HISTORY_CHUNK_COUNT; i++)
        g_clear_pointer(&traces->summaries[i], g_free);
    for (size_t i = 0; i < SPANNED_CHUNKS; i++)
        g_clear_pointer(&traces->spans[i], g_free);
    for (size_t i = 0; i < SAMPLED_CHUNKS; i++)
        g_clear_pointer(&traces->samples[i], g_free);
}

void tag_traces_free(TagTraces *traces)
{
    forget_past(traces);
    for (guint i = 0; i < traces->count; i++)
        g_free(traces->trace[i].name);
    g_free(traces);
}

static guint index_of(const TagTraces *traces, const char *name)
{
    guint index = 0;
    while (index < traces->count && g_ascii_strcasecmp(traces->trace[index].name, name) != 0)
        index++;
    return index;
}

bool tag_traces_add(TagTraces *traces, const Tag *tag, GError **error)
{
    if (tag->structure)
        return error_fail(error, _("%s has several members. Choose one of them"), tag->name);
    if (index_of(traces, tag->name) < traces->count)
        return true;
    if (traces->count == TAG_TRACES_MAX)
        return error_fail(error, _("The plots can show %d tags. Remove one under Signals first"),
                          TAG_TRACES_MAX);
    char *name = g_strdup(tag->name);
    traces->trace[traces->count++] = (Trace){name, {name}, tag->at.type == VALUE_BOOL};
    forget_past(traces);
    return true;
}

bool tag_traces_remove(TagTraces *traces, const char *name)
{
    const guint index = index_of(traces, name);
    if (index == traces->count)
        return false;
    g_free(traces->trace[index].name);
    traces->count--;
    for (guint i = index; i < traces->count; i++)
        traces->trace[i] = traces->trace[i + 1];
    forget_past(traces);
    return true;
}

guint tag_traces_count(const TagTraces *traces)
{
    return traces ? traces->count : 0;
}

const char *tag_traces_name(const TagTraces *traces, guint index)
{
    g_return_val_if_fail(index < traces->count, "");
    return traces->trace[index].name;
}

bool tag_traces_is_bit(const TagTraces *traces, guint index)
{
    g_return_val_if_fail(index < traces->count, false);
    return traces->trace[index].is_bit;
}

static void follow(TagTraces *traces, const History *history)
{
    if (traces->edition != history_edition(history))
        forget_past(traces);
    traces->edition = history_edition(history);
}

static int64_t chunk_start_ms(int64_t time_ms)
{
    return time_ms / HISTORY_CHUNK_MS * HISTORY_CHUNK_MS;
}

static Summary **summary_slot(TagTraces *traces, int64_t time_ms)
{
    return &traces->summaries[time_ms / HISTORY_CHUNK_MS % HISTORY_CHUNK_COUNT];
}

static Spans **spans_slot(TagTraces *traces, int64_t time_ms)
{
    return &traces->spans[time_ms / HISTORY_CHUNK_MS % SPANNED_CHUNKS];
}

static Samples **samples_slot(TagTraces *traces, int64_t time_ms)
{
    return &traces->samples[time_ms / HISTORY_CHUNK_MS % SAMPLED_CHUNKS];
}

static bool knows(Known known, int64_t time_ms)
{
    return time_ms >= known.start_ms && time_ms < known.end_ms;
}

static void widen(TagRange *range, TagRange other)
{
    range->min = MIN(range->min, other.min);
    range->max = MAX(range->max, other.max);
    range->has_non_finite |= other.has_non_finite;
}

static TagRange range_of(TagValue value)
{
    if (value.type == VALUE_NONE)
        return EMPTY_RANGE;
    return isfinite(value.number) ? (TagRange){value.number, value.number}
                                  : (TagRange){INFINITY, -INFINITY, true};
}

static TagRange span_get(const SpanRanges *ranges, int64_t step)
{
    const int64_t span = step / SPAN_MS;
    return (TagRange){ranges->min[span], ranges->max[span], ranges->has_non_finite[span]};
}

static void span_set(SpanRanges *ranges, int64_t step, TagRange range)
{
    const int64_t span = step / SPAN_MS;
    ranges->min[span] = range.min;
    ranges->max[span] = range.max;
    ranges->has_non_finite[span] = range.has_non_finite;
}

static void note_step(TagTraces *traces, Summary *summary, Spans *spans, Samples *samples)
{
    const int64_t step = traces->sim.time_ms % HISTORY_CHUNK_MS;
    for (guint i = 0; i < traces->count; i++) {
        Trace *trace = &traces->trace[i];
        const TagValue value = tag_follower_read(&trace->follower, &traces->sim);
        TagRange span = step % SPAN_MS == 0 ? EMPTY_RANGE : span_get(&spans->of[i], step);
        if (step == 0)
            summary->of[i] = EMPTY_RANGE;
        samples->of[i][step] = value;
        widen(&span, range_of(value));
        span_set(&spans->of[i], step, span);
        widen(&summary->of[i], span);
        trace->is_bit &= value.type <= VALUE_BOOL;
    }
    summary->known = spans->known = samples->known =
        (Known){traces->sim.time_ms - step, traces->sim.time_ms + 1};
}

static void fill_chunk(TagTraces *traces, const History *history, int64_t start_ms)
{
    Summary **summary = summary_slot(traces, start_ms);
    Spans **spans = spans_slot(traces, start_ms);
    Samples **samples = samples_slot(traces, start_ms);
    if (!*summary)
        *summary = g_malloc0(sizeof(Summary) + traces->count * sizeof(*summary)->of[0]);
    if (!*spans)
        *spans = g_malloc0(sizeof(Spans) + traces->count * sizeof(*spans)->of[0]);
    if (!*samples)
        *samples = g_malloc0(sizeof(Samples) + traces->count * sizeof(*samples)->of[0]);

    const Known known = (*samples)->known;
    if (!knows(known, start_ms) || traces->sim.time_ms != known.end_ms - 1) {
        history_state_at(history, start_ms, &traces->sim);
        note_step(traces, *summary, *spans, *samples);
    }
    const int64_t last_ms = MIN(start_ms + HISTORY_CHUNK_MS - 1, history_last_ms(history));
    while (traces->sim.time_ms < last_ms) {
        history_step_again(history, &traces->sim);
        note_step(traces, *summary, *spans, *samples);
    }
}

static bool has_summary(TagTraces *traces, int64_t time_ms)
{
    const Summary *summary = *summary_slot(traces, time_ms);
    return summary && knows(summary->known, time_ms);
}

static bool has_spans(TagTraces *traces, int64_t time_ms)
{
    const Spans *spans = *spans_slot(traces, time_ms);
    return spans && knows(spans->known, time_ms);
}

bool tag_traces_fill_next(TagTraces *traces, const History *history, int64_t from_ms,
                          int64_t *to_ms, bool in_detail)
{
    follow(traces, history);
    *to_ms = MIN(*to_ms, history_last_ms(history) + 1);
    while (traces->count > 0 && *to_ms > MAX(from_ms, history_first_ms(history))) {
        const int64_t newest_ms = *to_ms - 1;
        *to_ms = chunk_start_ms(newest_ms);
        if (!(in_detail ? has_spans(traces, newest_ms) : has_summary(traces, newest_ms))) {
            fill_chunk(traces, history, *to_ms);
            return true;
        }
    }
    return false;
}

TagValue tag_traces_value(TagTraces *traces, const History *history, guint index, int64_t time_ms)
{
    g_return_val_if_fail(index < traces->count, (TagValue){VALUE_NONE});
    follow(traces, history);
    Samples **samples = samples_slot(traces, time_ms);
    if (!*samples || !knows((*samples)->known, time_ms))
        fill_chunk(traces, history, chunk_start_ms(time_ms));
    return (*samples)->of[index][time_ms % HISTORY_CHUNK_MS];
}

static TagRange span_range(TagTraces *traces, const History *history, guint index, int64_t start_ms)
{
    if (!has_spans(traces, start_ms + SPAN_MS - 1))
        fill_chunk(traces, history, chunk_start_ms(start_ms));
    return span_get(&(*spans_slot(traces, start_ms))->of[index], start_ms % HISTORY_CHUNK_MS);
}

/* The length of the longest piece that starts at `from_ms`, and ends by `to_ms`. */
static int64_t piece_ms(int64_t from_ms, int64_t to_ms)
{
    if (from_ms % HISTORY_CHUNK_MS == 0 && from_ms + HISTORY_CHUNK_MS <= to_ms)
        return HISTORY_CHUNK_MS;
    return from_ms % SPAN_MS == 0 && from_ms + SPAN_MS <= to_ms ? SPAN_MS : 1;
}

TagRange tag_traces_range(TagTraces *traces, const History *history, guint index, int64_t from_ms,
                          int64_t to_ms)
{
    TagRange range = EMPTY_RANGE;
    g_return_val_if_fail(index < traces->count, range);
    follow(traces, history);
    to_ms = MIN(to_ms, history_last_ms(history) + 1);
    for (int64_t at_ms = MAX(from_ms, history_first_ms(history)); at_ms < to_ms;) {
        const Summary *summary = *summary_slot(traces, at_ms);
        if (!summary || !knows(summary->known, at_ms)) {
            at_ms = chunk_start_ms(at_ms) + HISTORY_CHUNK_MS;
            continue;
        }
        const int64_t length_ms = piece_ms(at_ms, to_ms);
        if (length_ms == HISTORY_CHUNK_MS)
            widen(&range, summary->of[index]);
        else if (length_ms == SPAN_MS)
            widen(&range, span_range(traces, history, index, at_ms));
        else
            widen(&range, range_of(tag_traces_value(traces, history, index, at_ms)));
        at_ms += length_ms;
    }
    return range;
}
