/* The GTK program: its options, shortcuts and style, and the window with all that attaches to it.
 */
#pragma once

#include "ui/window.h"

AdwApplication *application_new(void);

/* A whole main window, not yet shown, with nothing opened. */
TrainerWindow *application_build_window(GtkApplication *application);
