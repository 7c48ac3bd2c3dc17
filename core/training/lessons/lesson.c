#include "core/training/lessons/lesson.h"

#include <glib/gi18n.h>

#include "core/base/error.h"
#include "core/training/lessons/lesson-step.h"

void lesson_free(Lesson *lesson)
{
    g_free(lesson->name);
    g_free(lesson->title);
    g_free(lesson->defect);
    g_ptr_array_unref(lesson->steps);
    g_free(lesson);
}

bool session_is_lesson(const Session *session)
{
    for (guint i = 0; i < session->source->entries->len; i++) {
        const char *group = ini_entry(session->source, i)->group;
        if (session_group_is_step(group) || names_match(group, "lesson"))
            return true;
    }
    return false;
}

static bool read_lesson_key(Lesson *lesson, const IniEntry *entry, GError **error)
{
    const struct {
        const char *key;
        char **text;
        bool *on;
    } keys[] = {
        {"name", .text = &lesson->name},
        {"show-advice", .on = &lesson->shows_advice},
        {"show-faults", .on = &lesson->shows_faults},
        {"keep-settings", .on = &lesson->keeps_settings},
        {"show-why", .on = &lesson->shows_why},
        {"shuffle", .on = &lesson->shuffles},
        {"operator", .on = &lesson->is_for_operator},
        {"under-test", .on = &lesson->is_under_test},
        {"defect", .text = &lesson->defect},
    };
    g_autofree char *value = ini_bare_value(entry);
    g_autofree char *quoted = error_excerpt(entry->key);
    if (names_match(entry->key, "kind"))
        return lesson_kind_parse(value, &lesson->kind, error);
    if (names_match(entry->key, "lock-out")) {
        lesson->requires_lock_out = names_match(value, "required");
        return lesson->requires_lock_out || switch_parse(value, &lesson->requires_lock_out) ||
               error_fail(error, _("lock-out must be required or off"));
    }
    if (names_match(entry->key, "panels"))
        return panels_parse(entry->value, &lesson->panels, error);
    g_autoptr(GString) known = g_string_new("kind, lock-out, panels");
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_string_append_printf(known, ", %s", keys[i].key);
        if (!names_match(entry->key, keys[i].key))
            continue;
        if (keys[i].on)
            return switch_parse(value, keys[i].on) ||
                   error_fail(error, _("%s must be on or off"), quoted);
        g_free(*keys[i].text);
        *keys[i].text = g_steal_pointer(&value);
        return true;
    }
    return error_fail(error, _("“%s” is not a key of [lesson]. The keys are %s"), quoted,
                      known->str);
}

static bool read_entry(Lesson *lesson, const IniEntry *entry, GHashTable *programs,
                       guint *step_keys, GError **error)
{
    const bool in_step = session_group_is_step(entry->group);
    if (!in_step && !names_match(entry->group, "lesson"))
        return true;
    if (g_utf8_strlen(entry->value, -1) > LESSON_MAX_LINE_CHARACTERS)
        return error_fail(error, _("This value is longer than the limit of %d characters"),
                          LESSON_MAX_LINE_CHARACTERS);
    if (!in_step)
        return entry->kind == INI_GROUP || read_lesson_key(lesson, entry, error);

    if (entry->kind == INI_GROUP) {
        *step_keys = 0;
        g_ptr_array_add(lesson->steps, lesson_step_new(entry->line));
        return lesson->steps->len <= LESSON_MAX_STEPS ||
               error_fail(error, _("The lesson has more than the limit of %d steps"),
                          LESSON_MAX_STEPS);
    }
    if (++*step_keys > LESSON_MAX_STEP_KEYS)
        return error_fail(error, _("The step has more than the limit of %d keys"),
                          LESSON_MAX_STEP_KEYS);
    return lesson_step_read(lesson->steps->pdata[lesson->steps->len - 1], entry, programs, error);
}

static bool read_lesson(Lesson *lesson, const Session *session, const char *name, GError **error)
{
    guint step_keys = 0;
    for (guint i = 0; i < session->source->entries->len; i++) {
        const IniEntry *entry = ini_entry(session->source, i);
        if (!read_entry(lesson, entry, session->programs, &step_keys, error))
            return error_fail_at(error, name, (size_t)entry->line);
    }
    for (guint i = 0; i < lesson->steps->len; i++) {
        if (!lesson_step_check(lesson_step(lesson, i), error))
            return error_fail_at(error, name, (size_t)lesson_step(lesson, i)->line);
    }
    if (script_end_ms(session->script) > (int64_t)LESSON_MAX_SCRIPT_S * 1000) {
        error_fail(error, _("The script of a lesson must end within %d seconds"),
                   LESSON_MAX_SCRIPT_S);
        return error_fail_at(error, name,
                             (size_t)script_step(session->script, session->script->len - 1)->line);
    }
    return lesson->steps->len > 0 ||
           error_fail(error, _("%s: is not a lesson: it has no [step]"), name);
}

Lesson *lesson_from_session(const Session *session, const char *name, GError **error)
{
    g_autoptr(Lesson) lesson = g_new(Lesson, 1);
    *lesson = (Lesson){
        .name = g_strdup(""),
        .title = g_strdup(session->title[0] != '\0' ? session->title : name),
        .shows_faults = true,
        .shuffles = true,
        .panels = PANELS_ALL,
        .steps = g_ptr_array_new_with_free_func((GDestroyNotify)lesson_step_free),
    };
    if (!read_lesson(lesson, session, name, error))
        return NULL;
    lesson->panels |= lesson->shows_advice ? PANEL_ADVICE : 0;
    return g_steal_pointer(&lesson);
}
