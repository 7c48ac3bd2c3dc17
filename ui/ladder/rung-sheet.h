/* The scrolling part of a rung list. Only the rungs in sight, and the selected one, have widgets.
 * The height of a rung is a guess until it has been seen, so the place is kept by a rung's number
 * and not by pixels. */
#pragma once

#include "ui/ladder/rung-row.h"

#define TRAINER_TYPE_RUNG_SHEET (trainer_rung_sheet_get_type())
G_DECLARE_FINAL_TYPE(TrainerRungSheet, trainer_rung_sheet, TRAINER, RUNG_SHEET, GtkWidget)

/* The sheet owns the look. Call trainer_rung_sheet_refresh() after changing it. */
RungLook *trainer_rung_sheet_look(TrainerRungSheet *self);
void trainer_rung_sheet_refresh(TrainerRungSheet *self);

/* Takes over an array of ShownRung. With `keep_place`, it stays scrolled and folded as it was. */
void trainer_rung_sheet_show(TrainerRungSheet *self, GArray *rungs, bool keep_place);
guint trainer_rung_sheet_count(TrainerRungSheet *self);

/* Makes the row if need be. NULL past the last rung. */
TrainerRungRow *trainer_rung_sheet_row(TrainerRungSheet *self, guint rung);

void trainer_rung_sheet_set_zoom(TrainerRungSheet *self, double zoom);

/* Tall boxes start folded where there are values to show. */
bool trainer_rung_sheet_is_folded(TrainerRungSheet *self, guint rung);
void trainer_rung_sheet_set_folded(TrainerRungSheet *self, guint rung, bool folded);

/* Scrolls as little as will bring the selection into sight. */
void trainer_rung_sheet_reveal_selection(TrainerRungSheet *self);

/* The first rung whose top is in sight. It may be past the last one. */
guint trainer_rung_sheet_first_in_sight(TrainerRungSheet *self);
