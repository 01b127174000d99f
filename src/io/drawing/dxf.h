/* A text DXF as it is written: blocks of entities, by Autodesk's DXF Reference. */
#pragma once

#include "io/drawing/drawing.h"

typedef enum {
    ENTITY_CIRCLE,
    ENTITY_LINE,
    ENTITY_INSERT,
    ENTITY_OTHER
} EntityKind;

enum {
    LAYER_ZERO /* within a block, it stands for the layer of the insert */
};

typedef struct {
    EntityKind kind;
    guint layer;
    gboolean mirrored; /* its extrusion is −Z, so its own X runs the other way */
    const char *name;  /* an insert's block, in capitals; or what anything else is counted as, or NULL */
    Point at;
    union {
        double radius;
        Point to;
        struct {
            Point scale, step;
            double angle;
            guint columns, rows;
        };
    };
} Entity;

typedef struct {
    Point base;
    GArray *entities;
    /* Of all that it puts in place, its own inserts' too. */
    double items;
    int depth; /* 0 until it is measured, and −1 meanwhile */
} Block;

typedef struct {
    double unit;
    GArray *layers;     /* of Layer */
    GHashTable *blocks; /* by name in capitals */
    Block model;
    GStringChunk *names;
} Dxf;

/* It must be cleared, whatever the outcome. */
gboolean dxf_parse(Dxf *dxf, GBytes *text, Progress *progress, GError **error);
void dxf_clear(Dxf *dxf);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Dxf, dxf_clear)
