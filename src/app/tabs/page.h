/* A page is data: inputs on the left, and headline results, findings and plots on the right. */
#pragma once

#include "app/document.h"
#include "study/operation/checks.h"

/* Lists end with 0, which is the operation's name and stands in none of them. */
#define LIST_OF(...) ((const QuantityId[]){__VA_ARGS__, 0})

enum {
    GRID_UNITS = 12,
    CELL_PLOTS_MOST = 3
};

typedef GtkWidget *(*Piece)(SverloDocument *document);

typedef struct {
    int column, row, width, height; /* in twelfths of the room for plots */
} Place;

typedef struct {
    Place place;
    struct {
        const char *name, *label; /* a label, untranslated, only where there is a choice */
    } plots[CELL_PLOTS_MOST];
    const char *ring_plot; /* in place of these, for a tool that cuts a ring */
    QuantityId option;     /* an input to show under the plot */
    Piece piece;           /* more to show there; or, with no plots, all that the cell shows */
} Cell;

typedef struct {
    const char *title;
    const QuantityId *inputs;
    Piece piece; /* above them */
} Fold;

typedef struct {
    QuantityId value, second; /* the second one, such as a peak, is written under it */
} Tile;

/* What would give a page an answer. */
typedef enum {
    REMEDY_NONE, /* it has one */
    REMEDY_TWIST_DRILL,
    REMEDY_BUSH,
    REMEDY_PUBLISHED_DRIFT
} Remedy;

typedef struct {
    const char *name, *title;
    const QuantityId *inputs; /* those that matter most; numbers get sliders */
    Piece piece;              /* under them */
    const Fold *folds;        /* these three end with an empty entry */
    const Tile *tiles;
    const Cell *cells;
    const char *groups;                    /* whose results are listed, such as "cut force" */
    FindingSet findings;                   /* shown before others that are as grave */
    Remedy (*remedy)(const Evaluation *e); /* NULL if there is always an answer */
} Page;
