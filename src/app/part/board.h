/* The part's drawing, on which holes are picked, added and dragged. It holds only how the part is being
 * looked at. Its actions are board.add-hole, remove-hole, mirror (with "x" or "y"), fit-stock, zoom-in,
 * zoom-out and zoom-fit, and the states board.adding, path and snap. */
#pragma once

#include "app/plot-view.h"
#include "app/workspace.h"
#include "draw/shop/part.h"

#define SVERLO_TYPE_BOARD (sverlo_board_get_type())
G_DECLARE_FINAL_TYPE(SverloBoard, sverlo_board, SVERLO, BOARD, AdwBin)

/* Signal: "picked" (), when another hole is the selected one. */
struct _SverloBoard {
    AdwBin parent;
    SverloDocument *document;
    SverloPlotView *picture;
    PartView view;
    GArray *path;
    guint operation; /* the operation that was selected when the hole was picked */
    gboolean adding, shows_path;
    double snap; /* mm; 0 for none */

    /* A drag. */
    gboolean grabs_hole, moved;
    Frame grabbed;
    Point grabbed_at, hole_was, pointer;
    Extent window_was;
    guint gesture;
};

SverloBoard *board_new(SverloDocument *document);
void board_redraw(SverloBoard *self);
void board_pick(SverloBoard *self, int hole);
/* The selected hole's position in its face; FALSE if its operation has no positions. */
gboolean board_hole(SverloBoard *self, Point *position);
/* What is in sight, in the drawing's coordinates, and the same to be shown instead. */
Extent board_sight(SverloBoard *self);
void board_show(SverloBoard *self, Extent window);
/* About a point of the widget, or with NAN about the selected hole. */
void board_zoom(SverloBoard *self, double factor, Point about);

gboolean board_move_hole(SverloBoard *self, Point to, guint gesture, GError **error);
/* These two tell the user if the edit is refused. */
void board_add_hole(SverloBoard *self, Face face, Point at);
/* Takes both, and commits the project if the edit that made it had no error. */
void board_commit(SverloBoard *self, Project *changed, GError *error);
