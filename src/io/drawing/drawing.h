/* A DXF drawing, as far as holes go: its circles and straight lines, with every block put in its place.
 * Lengths are in the drawing's own unit. */
#pragma once

#include "study/base/progress.h"
#include "study/project/project.h"

enum {
    DRAWING_ITEMS_MOST = 2000000, /* once its blocks are put in place */
    BLOCK_DEPTH_MOST = 32
};

typedef struct {
    char *name;
    gboolean hidden; /* switched off, or frozen */
    guint circles;
} Layer;

typedef struct {
    Point centre;
    double diameter;
    guint layer;
} Circle;

typedef struct {
    Point from, to;
    guint layer;
} Segment;

typedef struct {
    double unit;      /* in mm; NAN if the drawing does not say */
    GArray *layers;   /* of Layer */
    GArray *circles;  /* of Circle */
    GArray *segments; /* of Segment: only the lines that run along X or Y */
    char *left_out;   /* "arcs: 3, TEXT: 1": all that is no circle; or NULL */
} Drawing;

Drawing *drawing_parse(GBytes *dxf, Progress *progress, GError **error);
void drawing_free(Drawing *drawing);

static inline const Layer *drawing_layer(const Drawing *drawing, guint index)
{
    return &g_array_index(drawing->layers, Layer, index);
}

typedef struct {
    Extent extent;
    guint layer;
} Border;

/* The rectangle that is the part's border, round these centres (of Point). FALSE if there is none. */
gboolean drawing_find_outline(const Drawing *drawing, const GArray *centres, Border *outline);

/* The stock's outline and a circle for each hole, in mm, with a layer for each operation. The edges are
 * folded out. *remark, unless it stays NULL, tells what is not in it. */
GBytes *drawing_write(const Project *project, char **remark, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drawing, drawing_free)
