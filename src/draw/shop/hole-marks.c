#include "draw/shop/hole-marks.h"

#include "draw/plots/figure.h"

void add_hole_looks(Plot *plot, Ink ink, gboolean named, gboolean loose, Series *looks[N_HOLE_LOOKS])
{
    const char *const names[N_HOLE_LOOKS] = {C_("hole", "Through"), C_("hole", "Blind"),
                                             C_("hole", "Hidden")};
    const Style styles[N_HOLE_LOOKS] = {
        [HOLE_THROUGH] = {SERIES_CIRCLES, ink, .weight = 1.6, .fill = INK_PAPER, .loose = loose},
        [HOLE_BLIND] = {SERIES_CIRCLES, ink, .weight = 1.2, .fill = ink, .opacity = 0.45, .loose = loose},
        [HOLE_HIDDEN] = {SERIES_CIRCLES, ink, DASH_DASHED, .weight = 1.1, .opacity = NO_FILL, .loose = loose},
    };
    /* A through hole is drawn last, as it may lie in the floor of a blind one. */
    for (int look = N_HOLE_LOOKS - 1; look >= 0; look--)
        looks[look] = plot_add(plot, named ? names[look] : NULL, styles[look]);
}

Text hole_callout(const Evaluation *evaluation, guint count)
{
    Text callout, many = {""};
    if (count > 1)
        g_snprintf(many.text, sizeof many.text, "%u × ", count);
    if (evaluation->in.hole.through)
        g_snprintf(callout.text, sizeof callout.text, _("%sØ%s through"), many.text,
                   size_show(hole_size(evaluation)).text);
    else
        g_snprintf(callout.text, sizeof callout.text, "%sØ%s ↧%s", many.text,
                   size_show(hole_size(evaluation)).text, size_show(evaluation->in.hole.depth).text);
    return callout;
}

void add_centre_cross(Series *lines, Point centre, double radius)
{
    const double arm = 1.35 * radius;
    series_add_points(lines, POINTS({centre.x - arm, centre.y}, {centre.x + arm, centre.y}, {NAN, NAN},
                                    {centre.x, centre.y - arm}, {centre.x, centre.y + arm}, {NAN, NAN}));
}

void add_face(Plot *plot, Extent face, const Evaluation *evaluation, gboolean loose)
{
    const Style style = {
        SERIES_AREA,   INK_TEXT, .weight = 1.3, .opacity = 0.55, .fill = style_of_stock(evaluation).fill,
        .loose = loose};
    series_add_box(plot_add(plot, NULL, style), face.least, face.most);
}

void add_origin(Plot *plot, Point across, Point up, const char *across_name, const char *up_name,
                gboolean loose)
{
    plot_mark(plot, (Mark){MARK_ARROW, {0, 0}, across, .ink = INK_GREEN, .loose = loose}, "%s", across_name);
    plot_mark(plot, (Mark){MARK_ARROW, {0, 0}, up, .ink = INK_GREEN, .loose = loose}, "%s", up_name);
}
