#include "study/operation/positions.h"

/* A grid is drilled to and fro, which halves the travel between its rows. A last row that is short is
 * still filled from the first column. */
static Point grid_position(const Operation *in, int index)
{
    const int columns = in->operation.columns, row = index / columns, along = index % columns;
    const int in_row = MIN(columns, in->operation.count - row * columns);
    const int column = row % 2 == 0 ? along : in_row - 1 - along;
    return (Point){in->operation.x + column * in->operation.step_x,
                   in->operation.y + row * in->operation.step_y};
}

static Point position(const Operation *in, int index)
{
    const double x = in->operation.x, y = in->operation.y;
    if (in->operation.layout == LAYOUT_ROW)
        return (Point){x + index * in->operation.step_x, y + index * in->operation.step_y};
    if (in->operation.layout == LAYOUT_GRID)
        return grid_position(in, index);
    const double angle = in->operation.start_angle + 360.0 * index / in->operation.count;
    return (Point){x + in->operation.circle / 2 * cos_deg(angle),
                   y + in->operation.circle / 2 * sin_deg(angle)};
}

GArray *hole_positions(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    const NumberList *listed = in->operation.positions;
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));

    if (in->operation.layout == LAYOUT_LIST && listed != NULL)
        for (size_t i = 0; i + 1 < listed->count; i += 2)
            g_array_append_vals(points, &(Point){listed->values[i], listed->values[i + 1]}, 1);
    else if (in->operation.layout == LAYOUT_LIST || in->operation.layout == LAYOUT_NONE)
        g_array_append_vals(points, &(Point){in->operation.x, in->operation.y}, 1);
    else
        for (int i = 0; i < in->operation.count; i++)
            g_array_append_vals(points, (Point[]){position(in, i)}, 1);
    return points;
}

Extent holes_extent(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    const NumberList *listed = in->operation.positions;
    const int count = in->operation.count;
    const double radius = hole_size(evaluation) / 2;
    Extent extent = NO_EXTENT;

    if (in->operation.layout == LAYOUT_LIST && listed != NULL) {
        for (size_t i = 0; i + 1 < listed->count; i += 2)
            extent_cover(&extent, (Point){listed->values[i], listed->values[i + 1]}, radius);
    } else if (in->operation.layout == LAYOUT_LIST || in->operation.layout == LAYOUT_NONE) {
        extent_cover(&extent, (Point){in->operation.x, in->operation.y}, radius);
    } else if (in->operation.layout == LAYOUT_CIRCLE) {
        for (int i = 0; i < count; i++)
            extent_cover(&extent, position(in, i), radius);
    } else {
        extent_cover(&extent, position(in, 0), radius);
        extent_cover(&extent, position(in, MIN(in->operation.columns, count) - 1), radius);
        extent_cover(&extent, position(in, count - 1), radius);
    }
    return extent;
}

static gboolean leaves(double least, double most, double size)
{
    return size > 0 && (least < -1e-6 || most > size + 1e-6);
}

static gboolean extent_leaves_face(const Operation *operation, Extent extent)
{
    const Point face = face_size(&operation->part.stock, operation->operation.face);
    return leaves(extent.least.x, extent.most.x, face.x) || leaves(extent.least.y, extent.most.y, face.y);
}

gboolean hole_leaves_face(const Operation *operation, Point centre, double size)
{
    Extent extent = NO_EXTENT;
    extent_cover(&extent, centre, size / 2);
    return extent_leaves_face(operation, extent);
}

gboolean holes_leave_face(const Evaluation *evaluation)
{
    const Point face = face_size(&evaluation->in.part.stock, evaluation->in.operation.face);
    return evaluation->operation.placed && (face.x > 0 || face.y > 0) &&
           extent_leaves_face(&evaluation->in, holes_extent(evaluation));
}

gboolean face_lacks_stock(const Operation *operation)
{
    const Point face = face_size(&operation->part.stock, operation->operation.face);
    return operation->operation.face != FACE_TOP &&
           !(face.x > 0 && (face.y > 0 || operation->operation.face == FACE_BOTTOM));
}
