#include "core/training/classroom/topics.h"

#include <glib/gi18n.h>

#include "core/base/words.h"

#define MAX_NAMES 6

static const struct {
    const char *label;
    const char *names[MAX_NAMES];
} topics[] = {
    {N_("Working at the cell"), {"cell-hazards", "ask-for-access", "why-it-moves", "walking-in"}},
    {N_("Stops and lock-out"),
     {"a-trip", "look-before-reset", "never-change", "cell-lock-out", "operator-drill"}},
    {N_("Monitoring and trips"), {"machine", "monitoring", "first-trip", "recovery", "not-homed"}},
    {N_("Setting up SLP"), {"set-limits", "restart-types", "check-delay", "warning"}},
    {N_("Finding faults"), {"lost-feedback", "rung-and-reset", "false-position", "drill"}},
    {N_("Stopping in time"), {"stop-in-time", "vertical-load"}},
    {N_("The safety program"), {"read-rungs", "no-stop", "monitored-reset"}},
    {N_("Servicing the cell"), {"cell-recovery", "cell-homing", "cell-distances", "cell-drill"}},
    {N_("Testing a machine"), {"acceptance-test", "commissioning"}},
};

const char *topic_of_built_in(const char *name)
{
    for (size_t topic = 0; topic < G_N_ELEMENTS(topics); topic++) {
        for (size_t i = 0; i < MAX_NAMES && topics[topic].names[i]; i++) {
            if (names_match(name, topics[topic].names[i]))
                return _(topics[topic].label);
        }
    }
    return NULL;
}

GStrv topics_built_in(void)
{
    g_autoptr(GStrvBuilder) labels = g_strv_builder_new();
    for (size_t topic = 0; topic < G_N_ELEMENTS(topics); topic++)
        g_strv_builder_add(labels, _(topics[topic].label));
    return g_strv_builder_end(labels);
}
