#include "study/part/positions.h"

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
