/* Numbers are compared by their bits, as NAN has a meaning in a plot. */
#include "draw/plot.h"

#include <string.h>

static gboolean same_bytes(gconstpointer a, gconstpointer b, size_t size)
{
    return size == 0 || memcmp(a, b, size) == 0;
}

static gboolean same_array(GArray *a, GArray *b)
{
    if (a == NULL || b == NULL)
        return a == b;
    return a->len == b->len && same_bytes(a->data, b->data, (size_t)a->len * g_array_get_element_size(a));
}

static gboolean same_axis(const Axis *a, const Axis *b)
{
    const guint names = a->categories != NULL ? a->categories->len : 0;
    gboolean same = g_strcmp0(a->title, b->title) == 0 && a->quantity == b->quantity && a->log == b->log &&
                    a->inverted == b->inverted && same_bytes(&a->range, &b->range, sizeof(Range)) &&
                    same_bytes(&a->covered, &b->covered, sizeof(Range)) &&
                    names == (b->categories != NULL ? b->categories->len : 0);
    for (guint i = 0; same && i < names; i++)
        same = g_strcmp0(a->categories->pdata[i], b->categories->pdata[i]) == 0;
    return same;
}

static gboolean same_style(const Style *a, const Style *b)
{
    return a->kind == b->kind && a->ink == b->ink && a->dash == b->dash && a->weight == b->weight &&
           a->opacity == b->opacity && a->symbol == b->symbol && a->fill == b->fill &&
           a->hatching == b->hatching && a->main == b->main && a->unlisted == b->unlisted &&
           a->loose == b->loose && a->sorted == b->sorted && a->shading == b->shading &&
           a->marked == b->marked;
}

static gboolean same_series(const Series *a, const Series *b)
{
    return g_strcmp0(a->name, b->name) == 0 && same_style(&a->style, &b->style) &&
           same_array(a->points, b->points) && same_array(a->radii, b->radii);
}

static gboolean same_mark(const Mark *a, const Mark *b)
{
    return a->kind == b->kind && same_bytes(&a->at, &b->at, sizeof(Point)) &&
           same_bytes(&a->to, &b->to, sizeof(Point)) && a->size == b->size && a->ink == b->ink &&
           a->dash == b->dash && a->main == b->main && a->loose == b->loose && a->shows == b->shows &&
           a->ems == b->ems && g_strcmp0(a->text, b->text) == 0;
}

static gboolean same_heat(const Heat *a, const Heat *b)
{
    if (a->values == NULL || b->values == NULL)
        return a->values == b->values;
    return a->columns == b->columns && a->rows == b->rows && a->log == b->log &&
           g_strcmp0(a->title, b->title) == 0 && same_bytes(&a->range, &b->range, sizeof(Range)) &&
           (a->within == NULL || b->within == NULL ? a->within == b->within
                                                   : same_series(a->within, b->within)) &&
           same_bytes(a->values, b->values, sizeof(double) * (size_t)a->columns * (size_t)a->rows);
}

gboolean plot_equal(const Plot *a, const Plot *b)
{
    gboolean same = g_strcmp0(a->title, b->title) == 0 && g_strcmp0(a->note, b->note) == 0 &&
                    g_strcmp0(a->notice, b->notice) == 0 && a->simulated == b->simulated &&
                    a->drawing == b->drawing && a->drag == b->drag && same_axis(&a->x, &b->x) &&
                    same_axis(&a->y, &b->y) && a->series->len == b->series->len &&
                    a->marks->len == b->marks->len && same_heat(&a->heat, &b->heat);
    for (guint i = 0; same && i < a->series->len; i++)
        same = same_series(a->series->pdata[i], b->series->pdata[i]);
    for (guint i = 0; same && i < a->marks->len; i++)
        same = same_mark(&g_array_index(a->marks, Mark, i), &g_array_index(b->marks, Mark, i));
    return same;
}
