/* Tooltips for the words and marks in a drawing of the machine. */
#pragma once

#include "ui/common/canvas.h"
#include "ui/machine/scene.h"

/* `scene` is the one that the canvas draws, and must outlive it. */
void drawing_hints_attach(TrainerCanvas *canvas, const Scene *scene);

/* What the words of a label mean, or NULL. */
char *drawing_hint_for(const Scene *scene, const char *words);
