#include "ui/machine/drawing-hints.h"

#include <glib/gi18n.h>

#include "core/guidance/glossary.h"

/* It is written in one line, or in one for each case. */
static bool is_forecast(const Scene *scene, const char *words)
{
    if (!scene->shows_rest)
        return false;
    g_autofree char *both = scene_forecast_text(scene);
    g_autofree char *no_fault = scene_rest_text(scene, STOPPING_NO_FAULT);
    g_autofree char *design = scene_rest_text(scene, STOPPING_DESIGN);
    return g_strv_contains((const char *[]){both, no_fault, design, NULL}, words);
}

char *drawing_hint_for(const Scene *scene, const char *words)
{
    if (is_forecast(scene, words))
        return g_strdup(
            _("How far the axis would still go if SLP tripped now.\n"
              "The first number is for a stop with no fault.\n"
              "The second is the room to allow for late signals and a loss of torque."));
    char *terms = g_strchug(glossary_explain("", words));
    if (terms[0] == '\0')
        g_clear_pointer(&terms, g_free);
    return terms;
}

static gboolean on_query(TrainerCanvas *canvas, int x, int y, gboolean by_keyboard,
                         GtkTooltip *tooltip, const Scene *scene)
{
    if (by_keyboard)
        return FALSE;
    const PainterProbe found = trainer_canvas_probe(canvas, x, y);
    g_autofree char *words = found.words;
    g_autofree char *hint = words ? drawing_hint_for(scene, words) : NULL;
    gtk_tooltip_set_text(tooltip, hint);
    gtk_tooltip_set_tip_area(tooltip,
                             &(GdkRectangle){(int)found.box.x, (int)found.box.y,
                                             (int)found.box.width + 2, (int)found.box.height + 2});
    return hint != NULL;
}

void drawing_hints_attach(TrainerCanvas *canvas, const Scene *scene)
{
    gtk_widget_set_has_tooltip(GTK_WIDGET(canvas), TRUE);
    g_signal_connect(canvas, "query-tooltip", G_CALLBACK(on_query), (gpointer)scene);
}
