/* The panels of the window that a lesson shows: the key `panels` of [lesson]. */
#pragma once

#include "core/authoring/manuscript.h"
#include "core/guidance/panels.h"

typedef struct {
    const char *name;
    const char *label; /* not yet translated */
} PanelOffer;

/* The ones that this machine has, in the order of the window. NULL follows the last. */
const PanelOffer *lesson_panels_offer(const Manuscript *manuscript, guint index);

/* PANELS_ALL where the lesson names none, or one that does not exist. */
Panels lesson_panels_shown(const Manuscript *manuscript);
bool lesson_panels_set(Manuscript *manuscript, Panels panels, GError **error);

/* The plots, codes and lamps, and what `count` steps from `first` use. */
Panels lesson_panels_needed(const Manuscript *manuscript, guint first, guint count);
