#include "core/training/classroom/class-order.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/numbered.h"
#include "core/training/results/roster.h"

/* By its path, or by its file's name alone; either with or without the suffix. */
static gboolean is_called(const ClassItem *item, const char *name)
{
    g_autofree char *path = roster_key(item->source);
    g_autofree char *file = g_path_get_basename(path);
    g_autofree char *key =
        g_strdelimit(roster_key(name + (g_str_has_prefix(name, "./") ? 2 : 0)), "\\", '/');
    g_autofree char *longer = g_strconcat(key, SESSION_SUFFIX, NULL);
    return g_str_equal(path, key) || g_str_equal(path, longer) || g_str_equal(file, key) ||
           g_str_equal(file, longer);
}

static gboolean has_title(const ClassItem *item, const char *name)
{
    return roster_compare_names(item->title, name) == 0;
}

GPtrArray *class_order_built_in(void)
{
    GPtrArray *items = g_ptr_array_new_with_free_func((GDestroyNotify)class_item_free);
    GStrv shelves[] = {catalogue_course(COURSE_OPERATOR), catalogue_course(COURSE_TECHNICIAN),
                       catalogue_course(COURSE_TESTS), catalogue_names(SHELF_SCENARIOS)};
    for (size_t i = 0; i < G_N_ELEMENTS(shelves); i++) {
        for (char **name = shelves[i]; *name; name++)
            g_ptr_array_add(items, class_item_built_in(*name));
        g_strfreev(shelves[i]);
    }
    return items;
}

static char *source_of_title(GPtrArray *items, const char *title)
{
    guint place = 0;
    return g_ptr_array_find_with_equal_func(items, title, (GEqualFunc)has_title, &place)
               ? g_strdup(((const ClassItem *)items->pdata[place])->source)
               : NULL;
}

/* The name of the file or built-in item that has this title; or else the text itself. It opens
 * built-in items only as far as it must, since that parses them. */
static char *name_for(const char *text, GPtrArray *items)
{
    if (g_ptr_array_find_with_equal_func(items, text, (GEqualFunc)is_called, NULL))
        return g_strdup(text);
    g_autoptr(ClassItem) named = class_item_built_in(text);
    char *name = named ? g_strdup(text) : source_of_title(items, text);
    if (name)
        return name;
    g_autoptr(GPtrArray) built_in = class_order_built_in();
    name = source_of_title(built_in, text);
    return name ? name : g_strdup(text);
}

static bool fail_unknown(const char *name, GError **error)
{
    g_autofree char *quoted = error_excerpt(name);
    if (numbered_series(name))
        return error_fail(error, _("“%s” needs a number, as in “%s-17”"), quoted, quoted);
    return error_fail(
        error,
        _("“%s” is not a readable file of this folder, and not the name or title of a "
          "built-in lesson or scenario"),
        quoted);
}

/* The first `placed` items are in order already. */
static bool place_next(GPtrArray *items, guint placed, const char *line, GError **error)
{
    g_autofree char *name = name_for(line, items);
    for (guint i = placed; i < items->len; i++) {
        if (is_called(items->pdata[i], name)) {
            g_ptr_array_insert(items, (gint)placed, g_ptr_array_steal_index(items, i));
            return true;
        }
    }
    g_autofree char *quoted = error_excerpt(name);
    for (guint i = 0; i < placed; i++) {
        if (is_called(items->pdata[i], name))
            return error_fail(error, _("“%s” is in the list twice. Only the first one is used"),
                              quoted);
    }
    ClassItem *item = class_item_built_in(name);
    if (item)
        g_ptr_array_insert(items, (gint)placed, item);
    return item || fail_unknown(name, error);
}

void class_order_apply(const char *text, GPtrArray *items, GPtrArray *problems)
{
    g_autofree char *lines = g_strdup(text);
    char *rest = lines;
    guint placed = 0;
    guint names = 0;
    size_t number = 1;
    for (char *line; names <= CLASS_ORDER_MAX_NAMES && (line = text_next_line(&rest)); number++) {
        if (strchr("#;", text_trim(line)[0]))
            continue;
        g_autoptr(GError) error = NULL;
        if (++names > CLASS_ORDER_MAX_NAMES)
            error_fail(
                &error,
                _("The list has more than the limit of %d names. The other names are not read"),
                CLASS_ORDER_MAX_NAMES);
        else
            placed += place_next(items, placed, line, &error);
        if (!error)
            continue;
        error_fail_at(&error, CLASS_ORDER_FILE, number);
        g_ptr_array_add(problems, g_strdup(error->message));
    }
}

char *class_order_format(const GPtrArray *items)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < items->len; i++) {
        const char *source = ((const ClassItem *)items->pdata[i])->source;
        /* Or else it would be read as a comment. */
        g_string_append_printf(text, "%s%s\n", strchr("#;", source[0]) ? "./" : "", source);
    }
    return g_string_free(text, FALSE);
}
