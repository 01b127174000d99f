/* A block is a piece of a page that is never split: texts, rules and figures, stacked from its top. Lengths
 * are in points. It holds no Pango or Cairo object, so one thread can make it and another draw it. */
#pragma once

#include "draw/catalogue.h"
#include "draw/typeset.h"

#define TYPE_SMALL 7.0
#define TYPE_BODY 8.5
#define TYPE_HEADING 10.0
#define TYPE_TITLE 15.0

typedef struct {
    double width, height;
    GArray *items;
} Block;

typedef struct {
    double share; /* of the width, against the other columns' */
    PangoAlignment alignment;
    gboolean unbroken; /* it holds a number, which gets smaller type rather than a second line */
} Column;

typedef enum {
    ROW_BARE,
    ROW_RULED, /* a faint line under it */
    ROW_BOXED, /* a frame round each cell */
    ROW_HEAD,  /* shaded and boxed */
} RowStyle;

/* A plot that is built only when its page is drawn. */
typedef struct {
    const PlotKind *kind; /* NULL for a sketch of the tool */
    const Operation *operation;
    const Project *project; /* for its pinned operation and measurements; or NULL */
    guint setup; /* counted from 1: the drawing of that set-up of the project, in place of all else */
} Figure;

Block *block_new(double width);
void block_free(Block *block);

/* Each of these adds below what is there. */
void block_skip(Block *block, double height);
void block_markup(Block *block, double size, const char *markup);
/* The format is markup, and its arguments are escaped. */
void block_text(Block *block, double size, const char *format, ...) G_GNUC_PRINTF(3, 4);
void block_heading(Block *block, const char *text);
/* One cell for each column. The cells are left empty, for the next row. */
void block_row(Block *block, const Column *columns, GPtrArray *cells, double size, RowStyle style);
/* Side by side, in equal widths. */
void block_figures(Block *block, const Figure *figures, size_t count, double height);
/* Plots that are already built, side by side. It takes them. */
void block_take_plots(Block *block, Plot **plots, size_t count, double height);
/* Moves the other block's content here, with its top left corner at this point, and frees it. */
void block_place(Block *block, Block *other, double x, double y);
void block_append(Block *block, const Block *other);
/* Scales it down to this height. */
void block_shrink(Block *block, double height);

void block_draw(const Block *block, cairo_t *cr);

/* A row's cells, as markup. */
GPtrArray *cells_new(void);
void cells_add(GPtrArray *cells, const char *format, ...) G_GNUC_PRINTF(2, 3); /* as block_text */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Block, block_free)
