/* The window in which a scenario or a lesson is written. It owns the manuscript, and hides while
 * the stage records or plays. */
#pragma once

#include "ui/authoring/stage.h"

#define TRAINER_TYPE_EDITOR (trainer_editor_get_type())
G_DECLARE_FINAL_TYPE(TrainerEditor, trainer_editor, TRAINER, EDITOR, AdwWindow)

/* It begins with the choice of what to make. */
TrainerEditor *trainer_editor_new(TrainerWindow *window, TrainerStage *stage);

/* NULL before that choice. */
const Manuscript *trainer_editor_manuscript(TrainerEditor *self);

/* Closes the editor and then the main window, once the user has saved or discarded the manuscript.
 */
void trainer_editor_close_with_window(TrainerEditor *self);

/* Takes over unsaved work, in an editor that has none. True once it has its own recovery copy. */
bool trainer_editor_restore(TrainerEditor *self, Manuscript *manuscript);
