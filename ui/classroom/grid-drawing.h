/* How the grid of trainees against subjects is laid out and drawn. Only what is in sight is drawn,
 * so the size of a class costs nothing. */
#pragma once

#include <gtk/gtk.h>

#include "core/training/classroom/overview.h"

/* In place of a trainee, the headings, which stand for all; in place of a subject, the names. */
#define GRID_ALL (-1)

typedef struct {
    int trainee;
    int subject;
} GridCell;

/* Lengths are in pixels. The names and the headings stay in place while the rest scrolls. */
typedef struct {
    const Overview *overview;
    Grouping by;
    GridCell chosen;
    int rows;
    int columns;
    bool has_danger; /* so that the cells need room for its sign */
    float names_width;
    float head_height;
    float cell_width;
    float cell_height;
    bool is_slanted; /* the headings, where the columns are too narrow for words */
    graphene_point_t scroll;
} GridLayout;

/* Sets the lengths for this width and the widget's font. */
void grid_layout_fit(GridLayout *grid, GtkWidget *widget, int width);

/* Of the part that scrolls. */
graphene_size_t grid_layout_extent(const GridLayout *grid);

/* False where there is no cell, name or heading. */
bool grid_layout_find(const GridLayout *grid, double x, double y, GridCell *cell);

void grid_draw(const GridLayout *grid, GtkWidget *widget, GtkSnapshot *snapshot);

/* Who and what a cell is about, and how it stands, in translated words. */
char *grid_cell_describe(const Overview *overview, Grouping by, GridCell cell);
