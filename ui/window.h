/* The main window. It owns the Runner and the Document, and offers slots for what attaches to it.
 *
 * Toasts, message boxes and file choosers are in ui/common/widgets.h and ui/common/dialogs.h.
 * Disconnect from the runner by the window's "destroy" signal at the latest. */
#pragma once

#include <adwaita.h>

#include "core/guidance/panels.h"
#include "core/live/document.h"
#include "ui/common/preferences.h"

#define TRAINER_TYPE_WINDOW (trainer_window_get_type())
G_DECLARE_FINAL_TYPE(TrainerWindow, trainer_window, TRAINER, WINDOW, AdwApplicationWindow)

/* Paused and empty until something is opened in its Document. */
TrainerWindow *trainer_window_new(GtkApplication *application);

Runner *trainer_window_runner(TrainerWindow *self);
Document *trainer_window_document(TrainerWindow *self);
Preferences *trainer_window_preferences(TrainerWindow *self);

/* Above the machine view. Hide the strip while it has nothing to say; give it the class "strip". */
void trainer_window_add_strip(TrainerWindow *self, GtkWidget *strip);

/* At the top of the right column. */
void trainer_window_add_card(TrainerWindow *self, GtkWidget *card);

/* Shows only these panels, until it is called with 0. The user can still choose the Full view. */
void trainer_window_set_lesson_panels(TrainerWindow *self, Panels needed);

/* In the header bar, left of Settings, in the order of the calls. */
void trainer_window_add_header_button(TrainerWindow *self, GtkWidget *button);

typedef enum {
    MENU_FILES,
    MENU_TOOLS,
} MenuSection;

void trainer_window_add_menu_item(TrainerWindow *self, MenuSection section, const char *label,
                                  const char *action);

/* Rings the widget with this name: one of control-names.h, a setting's key, or a lamp's signal. A
 * setting that is only in Settings rings that button, and its row there. The plots or the
 * ladder come to the front if it is theirs, and "rung-4" selects that rung of the first routine.
 * A panel that is hidden is shown.
 * While it is NULL, the control that the advice names is ringed. False if there is no such widget.
 */
bool trainer_window_highlight(TrainerWindow *self, const char *name);
