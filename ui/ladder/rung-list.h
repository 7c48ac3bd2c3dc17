/* One routine, drawn as ladder. It scrolls by itself, and the pointer, the keyboard and a screen
 * reader can walk its rungs and their instructions.
 *
 * Signals:
 *   "selected"  ()               the selection has changed
 *   "activated" ()               Enter, or a double click, on the selection
 *   "menu"      (double, double) a right click there, in the list's coordinates
 *   "zoomed"    ()               the zoom has changed */
#pragma once

#include <gtk/gtk.h>

#include "core/ladder/listing.h"
#include "ui/ladder/rung-look.h"

#define RUNG_LIST_MIN_ZOOM 0.7
#define RUNG_LIST_MAX_ZOOM 2.5

#define TRAINER_TYPE_RUNG_LIST (trainer_rung_list_get_type())
G_DECLARE_FINAL_TYPE(TrainerRungList, trainer_rung_list, TRAINER, RUNG_LIST, GtkWidget)

GtkWidget *trainer_rung_list_new(void);

/* Offline. Borrows `listing` until something else is shown; NULL clears. */
void trainer_rung_list_show_listing(TrainerRungList *self, const Listing *listing, guint routine);

/* An array of ShownRung that frees their notes, with the rungs of `routine`, which may be NULL. */
GArray *shown_rungs_new(const Routine *routine);

/* Takes over `rungs`, and borrows what they point to. `listing` and `tags`, which may be NULL, have
 * the descriptions. With `keep_place`, it stays scrolled and selected as it was. */
void trainer_rung_list_show_rungs(TrainerRungList *self, GArray *rungs, const Listing *listing,
                                  const TagTable *tags, bool keep_place);

/* Call it after showing rungs, and whenever the memory, which is borrowed, may have changed. */
void trainer_rung_list_show_values(TrainerRungList *self, RungValues values);

/* Rings the instruction that decides something. NULL for none. */
void trainer_rung_list_mark(TrainerRungList *self, const Operation *operation);

/* Both scroll to it, and leave the focus where it is. A `rung` past the end selects the last. */
void trainer_rung_list_select(TrainerRungList *self, guint rung);
void trainer_rung_list_select_element(TrainerRungList *self, guint rung,
                                      const RungElement *element);

/* Shows all the operands of a rung's tall boxes. */
void trainer_rung_list_unfold(TrainerRungList *self, guint rung);

/* The selected rung, or else the first one in sight. */
guint trainer_rung_list_current_rung(TrainerRungList *self);

/* RUNG_NONE or NULL where there is none. */
guint trainer_rung_list_selected_rung(TrainerRungList *self);
const RungElement *trainer_rung_list_selected_element(TrainerRungList *self);
const Tag *trainer_rung_list_selected_tag(TrainerRungList *self);

double trainer_rung_list_zoom(TrainerRungList *self);
void trainer_rung_list_set_zoom(TrainerRungList *self, double zoom);
void trainer_rung_list_zoom_by(TrainerRungList *self, double steps);
