#include "core/training/classroom/common-mistakes.h"

#include <glib/gi18n.h>

#include "core/training/classroom/told-mistakes.h"

typedef struct {
    const Overview *overview;
    GPtrArray *found;
    GHashTable *by_words;
    GHashTable *of_this_trainee; /* a set */
} Count;

const char *slip_kind_label(SlipKind kind)
{
    if (kind == SLIP_DANGEROUS)
        return _("Dangerous");
    return moment_kind_label(kind == SLIP_MISTAKE ? MOMENT_MISTAKE : MOMENT_WRONG_ANSWER);
}

static void common_mistake_free(gpointer data)
{
    CommonMistake *mistake = data;
    g_free(mistake->text);
    g_free(mistake->context);
    g_ptr_array_unref(mistake->attempts);
    g_free(mistake);
}

static void note(Count *count, Attempt *attempt, SlipKind kind, const char *text,
                 const char *context)
{
    g_autofree char *words = g_strconcat(text, "\n", context, NULL);
    CommonMistake *mistake = g_hash_table_lookup(count->by_words, words);
    if (!mistake) {
        mistake = g_new(CommonMistake, 1);
        *mistake = (CommonMistake){kind, g_strdup(text), g_strdup(context), 0, g_ptr_array_new()};
        g_ptr_array_add(count->found, mistake);
        g_hash_table_insert(count->by_words, g_steal_pointer(&words), mistake);
    }
    mistake->kind = MAX(mistake->kind, kind);
    mistake->trainees += g_hash_table_add(count->of_this_trainee, mistake);
    GPtrArray *attempts = mistake->attempts;
    if (attempts->len == 0 || attempts->pdata[attempts->len - 1] != attempt)
        g_ptr_array_add(attempts, attempt);
}

static void note_mistake(Count *count, Attempt *attempt, guint index)
{
    const char *text = g_array_index(attempt->timeline, Moment, index).text;
    const MistakeInfo *info = told_mistake_info(text);
    note(count, attempt, told_mistake_is_dangerous(attempt, index) ? SLIP_DANGEROUS : SLIP_MISTAKE,
         info ? _(info->deed) : text, "");
}

static void note_answer(Count *count, Attempt *attempt, const char *text, const char *question)
{
    const guint exercise = overview_subject_of(count->overview, BY_EXERCISE, attempt);
    g_autofree char *context = g_strjoin(
        " · ", overview_subject(count->overview, BY_EXERCISE, exercise)->title, question, NULL);
    note(count, attempt, SLIP_WRONG_ANSWER, text, context);
}

static void read_timeline(Count *count, Attempt *attempt)
{
    const char *question = "";
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        if (moment->kind == MOMENT_STEP)
            question = moment->text;
        else if (moment->kind == MOMENT_MISTAKE)
            note_mistake(count, attempt, i);
        else if (moment->kind == MOMENT_WRONG_ANSWER)
            note_answer(count, attempt, moment->text, question);
    }
}

static int compare_mistakes(gconstpointer a, gconstpointer b)
{
    const CommonMistake *first = *(CommonMistake *const *)a;
    const CommonMistake *second = *(CommonMistake *const *)b;
    if (first->trainees != second->trainees)
        return first->trainees > second->trainees ? -1 : 1;
    if (first->kind != second->kind)
        return first->kind > second->kind ? -1 : 1;
    return (int)second->attempts->len - (int)first->attempts->len;
}

GPtrArray *common_mistakes_find(const Overview *overview)
{
    g_autoptr(GHashTable) by_words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) of_this_trainee = g_hash_table_new(NULL, NULL);
    Count count = {overview, g_ptr_array_new_with_free_func(common_mistake_free), by_words,
                   of_this_trainee};
    for (guint trainee = 0; trainee < overview->trainees->entries->len; trainee++) {
        const GPtrArray *attempts = roster_entry(overview->trainees, trainee)->attempts;
        g_hash_table_remove_all(of_this_trainee);
        for (guint i = 0; i < attempts->len; i++)
            read_timeline(&count, attempts->pdata[i]);
    }
    g_ptr_array_sort(count.found, compare_mistakes);
    return count.found;
}
