/* What a commissioning engineer would object to in a set of settings. */
#pragma once

#include "core/sim/settings.h"

/* One translated sentence for each objection; empty where there is none. */
GStrv setup_check(const Settings *settings);
