#include "core/training/classroom/told-mistakes.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/training/lessons/lesson-step.h"

static bool tells_of(const char *words, const char *deed, const char *reason)
{
    return g_str_has_prefix(words, deed) || g_str_has_suffix(words, reason);
}

static bool tells_of_an_answer(const char *words)
{
    return g_str_has_prefix(words, LESSON_DANGEROUS_ANSWER) ||
           g_str_has_prefix(words, _(LESSON_DANGEROUS_ANSWER));
}

const MistakeInfo *told_mistake_info(const char *words)
{
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        const MistakeInfo *info = mistake_info(mistake);
        if (tells_of(words, info->deed, info->reason) ||
            tells_of(words, _(info->deed), _(info->reason)))
            return info;
    }
    return NULL;
}

/* A dangerous mistake ends the attempt, so it is among the last. Where a lesser one came at the
 * same moment, or the timeline is not whole, nothing tells which it was. */
static bool ended_the_attempt(const Attempt *attempt, int64_t time_ms)
{
    int32_t all = 0;
    int32_t from_then = 0;
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        all += moment->kind == MOMENT_MISTAKE;
        from_then += moment->kind == MOMENT_MISTAKE && moment->time_ms >= time_ms;
    }
    return all >= attempt->mistakes && from_then <= attempt->dangerous_mistakes;
}

bool told_mistake_is_dangerous(const Attempt *attempt, guint index)
{
    const Moment *moment = &g_array_index(attempt->timeline, Moment, index);
    if (moment->kind != MOMENT_MISTAKE || attempt->dangerous_mistakes == 0)
        return false;
    const MistakeInfo *info = told_mistake_info(moment->text);
    return info ? info->dangerous
                : tells_of_an_answer(moment->text) || ended_the_attempt(attempt, moment->time_ms);
}

/* A crash that was still to come has the usual reason, but a deed of its own. */
static char *deed_in(const char *words)
{
    const MistakeInfo *info = told_mistake_info(words);
    if (!info)
        return g_strdup(words);
    if (g_str_has_prefix(words, info->deed) || g_str_has_prefix(words, _(info->deed)))
        return g_strdup(_(info->deed));
    const char *reason = g_str_has_suffix(words, info->reason) ? info->reason : _(info->reason);
    const size_t length = strlen(words) - strlen(reason);
    return g_strchomp(length > 0 ? g_strndup(words, length) : g_strdup(words));
}

GStrv told_dangerous_mistakes(const Attempt *attempt)
{
    GPtrArray *deeds = g_ptr_array_new();
    for (guint i = 0; i < attempt->timeline->len; i++) {
        if (!told_mistake_is_dangerous(attempt, i))
            continue;
        g_autofree char *deed = deed_in(g_array_index(attempt->timeline, Moment, i).text);
        if (!g_ptr_array_find_with_equal_func(deeds, deed, g_str_equal, NULL))
            g_ptr_array_add(deeds, g_steal_pointer(&deed));
    }
    if (deeds->len == 0 && attempt->dangerous_mistakes > 0)
        g_ptr_array_add(deeds, g_strdup(_("The result does not say which mistake it was.")));
    g_ptr_array_add(deeds, NULL);
    return (GStrv)g_ptr_array_free(deeds, FALSE);
}
