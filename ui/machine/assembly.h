/* A machine in 3D as a list of placed shapes. y is up, the floor is at 0, and the travel is 10
 * long. */
#pragma once

#include <graphene.h>

#include "ui/machine/meshes.h"
#include "ui/machine/scene.h"

#define MAX_PARTS 480

typedef enum {
    FINISH_PAINT,
    FINISH_METAL,
    FINISH_LIT,   /* a lamp that is on */
    FINISH_GLASS, /* translucent, unlit, and without a shadow */
} Finish;

typedef struct {
    Mesh mesh;
    Finish finish;
    Colour colour;
    graphene_matrix_t placement;
} Part;

typedef struct {
    Part parts[MAX_PARTS];
    size_t count;
    graphene_box_t bounds; /* which the camera must take in */
    graphene_point3d_t limit_anchors[SIDE_COUNT];
    graphene_point3d_t load_anchor;
} Assembly;

void assembly_build(Assembly *assembly, const Scene *scene, const Palette *palette);
