/* What the built-in lessons, drills and tests are about. */
#pragma once

#include <glib.h>

/* Each of them, translated. */
GStrv topics_built_in(void);

/* Translated; NULL for a name that is not built in. A series of drills goes by its name alone. */
const char *topic_of_built_in(const char *name);
