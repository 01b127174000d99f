#include "draw/shop/unfold.h"

static double gap_of(const Stock *stock)
{
    return fmax(stock->length, stock->width) / 40;
}

Point unfold_point(const Stock *stock, Face face, Point position)
{
    if (!face_is_edge(face))
        return position;
    const double out = gap_of(stock) + position.y;
    if (face == FACE_FRONT || face == FACE_BACK)
        return (Point){position.x, face == FACE_FRONT ? -out : stock->width + out};
    return (Point){face == FACE_LEFT ? -out : stock->length + out, position.x};
}

Point fold_point(const Stock *stock, Face face, Point drawn)
{
    if (!face_is_edge(face))
        return drawn;
    if (face == FACE_FRONT || face == FACE_BACK)
        return (Point){drawn.x, (face == FACE_FRONT ? -drawn.y : drawn.y - stock->width) - gap_of(stock)};
    return (Point){drawn.y, (face == FACE_LEFT ? -drawn.x : drawn.x - stock->length) - gap_of(stock)};
}

Extent unfold_face(const Stock *stock, Face face)
{
    Extent extent = NO_EXTENT;
    extent_cover(&extent, unfold_point(stock, face, (Point){0, 0}), 0);
    extent_cover(&extent, unfold_point(stock, face, face_size(stock, face)), 0);
    return extent;
}

gboolean unfold_has_edges(const Stock *stock)
{
    return stock->length > 0 && stock->width > 0 && stock->thickness > 0;
}

Face unfold_face_at(const Stock *stock, Point drawn)
{
    for (Face face = 0; unfold_has_edges(stock) && face < N_FACES; face++) {
        const Extent box = unfold_face(stock, face);
        if (drawn.x >= box.least.x && drawn.x <= box.most.x && drawn.y >= box.least.y &&
            drawn.y <= box.most.y)
            return face;
    }
    return FACE_TOP;
}
