/* The flat drawings of the machines, and the parts that they share. */
#pragma once

#include "ui/machine/backdrop.h"
#include "ui/machine/scene.h"

typedef struct {
    void (*draw)(Painter *painter, const Scene *scene, double width, double height,
                 Backdrop *backdrop, Box limit_tags[SIDE_COUNT]);
    /* The position under a point, and how many pixels one unit of it is there. */
    double (*position_at)(const Scene *scene, double width, double height, double x, double y,
                          double *pixels_per_unit);
    /* All that changes when only the axis moves. The box may be empty. */
    Box (*moving_box)(const Scene *scene, double width, double height);
} Drawing;

extern const Drawing slide_drawing; /* ball screw, lift and EMPS rig */
extern const Drawing table_drawing; /* rotary */

/* A flat part with an outline. */
void draw_block(Painter *painter, Box box, double radius, Colour colour);

/* A round part seen from the side, its axis along x. */
void draw_cylinder(Painter *painter, Box box, double radius, Colour colour);

/* The thread of a shaft along x, which has moved on by `shift`. */
void draw_thread(Painter *painter, double from_x, double to_x, double radius, double pitch,
                 double shift);

/* The motor, with its coupling ending at the origin and its body towards -x. */
#define MOTOR_LENGTH 124.0
void draw_motor(Painter *painter, const Scene *scene);

/* On top of it: the parts that show how it turns. */
void draw_motor_turning(Painter *painter, const Scene *scene, double angle_rad);

void draw_reference_mark(Painter *painter, double x, double y);
void draw_burst(Painter *painter, double x, double y, double radius);
void draw_dashed_outline(Painter *painter, Box box, Colour colour);

/* A line with an arrow head at each end. */
void draw_dimension(Painter *painter, double x1, double y1, double x2, double y2, Colour colour);

/* Its shackle hangs on the point. */
void draw_padlock(Painter *painter, double x, double y, Colour colour, bool is_open);

/* The isolator, centred on a point of the screen, with its padlock and tag while it is locked. */
void draw_isolator(Painter *painter, const Scene *scene, double x, double y, double width);

/* "Torque off", "Brake closed" or both, centred on x; nothing while the motor runs. */
void draw_motor_state(Painter *painter, const Scene *scene, double x, double y, double width);
