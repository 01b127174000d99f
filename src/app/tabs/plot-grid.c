/* A page's cells: in their places where there is room, and one under another where there is not. */
#include "app/tabs/pieces.h"

enum {
    GAP = 8,
    WIDTH_LEAST = 300,
    SIDE_BY_SIDE_FROM = 640,
    HEIGHT_LEAST = 480, /* what a screen of 768 lines leaves, under the desktop's panel */
    STACKED_HEIGHT = 310,
    STACKED_TALL_HEIGHT = 440,
};

static const Cell *cells_of(GtkWidget *grid)
{
    return g_object_get_data(G_OBJECT(grid), "cells");
}

static int stacked_height(const Cell *cell)
{
    return cell->place.height == GRID_UNITS ? STACKED_TALL_HEIGHT : STACKED_HEIGHT;
}

static void measure(GtkWidget *grid, GtkOrientation orientation, int width, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
    *least = orientation == GTK_ORIENTATION_HORIZONTAL ? WIDTH_LEAST : HEIGHT_LEAST;
    if (orientation == GTK_ORIENTATION_VERTICAL && width >= 0 && width < SIDE_BY_SIDE_FROM) {
        *least = -GAP;
        for (const Cell *cell = cells_of(grid); cell->place.width > 0; cell++)
            *least += stacked_height(cell) + GAP;
    }
    *natural = *least;
}

static int line_at(int units, int size)
{
    return units * (size + GAP) / GRID_UNITS;
}

static void allocate(GtkWidget *grid, int width, int height, int baseline)
{
    const Cell *cell = cells_of(grid);
    int top = 0;
    for (GtkWidget *card = gtk_widget_get_first_child(grid); card != NULL;
         card = gtk_widget_get_next_sibling(card), cell++) {
        const Place at = cell->place;
        GtkAllocation box = {0, top, width, stacked_height(cell)};
        top += box.height + GAP;
        if (width >= SIDE_BY_SIDE_FROM) {
            box = (GtkAllocation){line_at(at.column, width), line_at(at.row, height)};
            box.width = line_at(at.column + at.width, width) - box.x - GAP;
            box.height = line_at(at.row + at.height, height) - box.y - GAP;
        }
        int least;
        gtk_widget_measure(card, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
        box.width = MAX(box.width, least);
        gtk_widget_measure(card, GTK_ORIENTATION_VERTICAL, box.width, &least, NULL, NULL, NULL);
        box.height = MAX(box.height, least);
        gtk_widget_size_allocate(card, &box, -1);
    }
}

GtkWidget *plot_grid_new(SverloDocument *document, const Cell *cells)
{
    /* A box has nothing of its own but its layout, and lets go of its children in the end. */
    GtkWidget *grid = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_set_layout_manager(grid, gtk_custom_layout_new(height_for_width, measure, allocate));
    g_object_set_data(G_OBJECT(grid), "cells", (gpointer)(guintptr)cells);
    for (const Cell *cell = cells; cell->place.width > 0; cell++)
        gtk_widget_set_parent(
            cell->plots[0].name != NULL ? plot_card_new(document, cell) : cell->piece(document), grid);
    return grid;
}
