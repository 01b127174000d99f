#include "draw/plots/figure.h"

enum {
    LABEL_DIGITS = 3
};

Style style_of_stock(const Evaluation *evaluation)
{
    if (is_wood(evaluation))
        return (Style){SERIES_AREA, INK_CHIP, .fill = INK_WOOD, .hatching = HATCHING_LINES};
    if (is_metal(evaluation))
        return (Style){SERIES_AREA, INK_DIM, .fill = INK_GRID, .hatching = HATCHING_LINES};
    return (Style){SERIES_AREA, INK_SKY, .fill = INK_PLASTIC, .hatching = HATCHING_CROSSED};
}

Style style_of_chips(const Evaluation *evaluation)
{
    const Style stock = style_of_stock(evaluation);
    return is_metal(evaluation) ? (Style){SERIES_AREA, INK_TEXT, .weight = 0.5, .fill = INK_METAL_LIGHT}
                                : (Style){SERIES_AREA, stock.ink, .weight = 0.5, .fill = stock.fill};
}

Style style_of_wash(Ink ink, double opacity)
{
    return (Style){SERIES_AREA, ink, .weight = NO_OUTLINE, .opacity = opacity, .fill = ink};
}

Point point_towards(Point centre, double distance, double angle)
{
    return (Point){centre.x + distance * cos_deg(angle), centre.y + distance * sin_deg(angle)};
}

void series_add_point(Series *series, Point point)
{
    series_add(series, point.x, point.y);
}

void series_add_points(Series *series, const Point *points, size_t count)
{
    g_array_append_vals(series->points, points, (guint)count);
}

void series_add_arc(Series *series, Point centre, double radius, double from, double to)
{
    const int pieces = 1 + (int)(fabs(to - from) / 4);
    for (int i = 0; i <= pieces; i++)
        series_add_point(series, point_towards(centre, radius, lerp(from, to, (double)i / pieces)));
}

Series *plot_add_shape(Plot *plot, Style style, const Point *points, size_t count)
{
    Series *series = plot_add(plot, NULL, style);
    series_add_points(series, points, count);
    return series;
}

void series_add_bar(Series *series, int category, double from, double to)
{
    series_add_box(series, (Point){from, category - 0.32}, (Point){to, category + 0.32});
}

static Text amount_to(double value, int digits, Unit unit)
{
    Text amount = number_show(value, digits);
    if (isfinite(value) && unit != UNIT_NONE) {
        g_strlcat(amount.text, unit == UNIT_DEGREE ? "" : "\u00a0", sizeof amount.text);
        g_strlcat(amount.text, unit_label(unit), sizeof amount.text);
    }
    return amount;
}

Text amount_in(double value, Unit unit)
{
    return amount_to(value, LABEL_DIGITS, unit);
}

static Text amount_at(QuantityId id, double value)
{
    return amount_to(value, quantity_digits(id, value, LABEL_DIGITS), quantity_field(id)->unit);
}

static Text figure_joined(QuantityId id, double value, const char *joint)
{
    const Field *field = quantity_field(id);
    g_autofree char *symbol = text_notation(field->symbol, AS_MARKUP);
    Text figure;
    g_snprintf(figure.text, sizeof figure.text, "%s%s%s", symbol, joint, amount_at(id, value).text);
    return figure;
}

Text figure_at(QuantityId id, double value)
{
    return figure_joined(id, value, "\u00a0=\u00a0");
}

Text figure_stacked(QuantityId id, double value)
{
    return figure_joined(id, value, "\n");
}

Text figure_of(QuantityId id, const Evaluation *evaluation)
{
    return figure_at(id, quantity_value(id, evaluation));
}

Text amount_of(QuantityId id, const Evaluation *evaluation)
{
    return amount_at(id, quantity_value(id, evaluation));
}

char *material_markup(const Evaluation *evaluation)
{
    g_autofree char *name = quantity_describe(Q_MATERIAL_ID, evaluation);
    return g_markup_escape_text(text_excerpt(name).text, -1);
}
