#include "draw/frame.h"

static double share_of(Range range, gboolean logarithmic, double value)
{
    return range_share(range, logarithmic ? fmax(value, 1e-300) : value, logarithmic);
}

/* Cairo's coordinates are fixed-point, and overflow far outside the surface. */
Point frame_to_surface(const Frame *frame, Point value)
{
    return (Point){frame->area.x +
                       frame->area.width * clamp(share_of(frame->x, frame->log_x, value.x), -200, 200),
                   frame->area.y + frame->area.height *
                                       (1 - clamp(share_of(frame->y, frame->log_y, value.y), -200, 200))};
}

Point frame_to_value(const Frame *frame, Point surface)
{
    return (Point){range_at(frame->x, (surface.x - frame->area.x) / frame->area.width, frame->log_x),
                   range_at(frame->y, 1 - (surface.y - frame->area.y) / frame->area.height, frame->log_y)};
}

gboolean box_contains(Box box, Point point)
{
    return box.width > 0 && point.x >= box.x - 0.5 && point.x <= box.x + box.width + 0.5 &&
           point.y >= box.y - 0.5 && point.y <= box.y + box.height + 0.5;
}
