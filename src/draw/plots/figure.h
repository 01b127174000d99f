/* What the builders share: the usual lines of a drawing, simple shapes, and values as labels. */
#pragma once

#include "draw/plot.h"
#include "study/base/language.h"

#define STYLE_THIN ((Style){.ink = INK_TEXT, .weight = 0.7})
#define STYLE_CENTRE_LINE ((Style){.ink = INK_DIM, .dash = DASH_DASH_DOT, .weight = 0.7})
#define STYLE_METAL ((Style){SERIES_AREA, .fill = INK_METAL})
#define STYLE_CUT_METAL ((Style){SERIES_AREA, .weight = 1.6, .fill = INK_METAL, .hatching = HATCHING_LINES})
#define STYLE_CURVE ((Style){.ink = INK_BLUE, .weight = 2.6, .main = TRUE})

#define POINTS(...) (const Point[]){__VA_ARGS__}, sizeof((const Point[]){__VA_ARGS__}) / sizeof(Point)

/* The stock in section: wood, metal or plastic. */
Style style_of_stock(const Evaluation *evaluation);
Style style_of_chips(const Evaluation *evaluation);
/* A wash of colour without an outline. */
Style style_of_wash(Ink ink, double opacity);

/* At this distance from the centre, in a direction counter-clockwise from the x axis. */
Point point_towards(Point centre, double distance, double angle);
void series_add_point(Series *series, Point point);
void series_add_points(Series *series, const Point *points, size_t count);
/* With both its ends. */
void series_add_arc(Series *series, Point centre, double radius, double from, double to);
/* A line or a polygon without a name. */
Series *plot_add_shape(Plot *plot, Style style, const Point *points, size_t count);
/* A bar of a chart whose categories go down the y axis. */
void series_add_bar(Series *series, int category, double from, double to);

/* "Sz = 0.47 mm", as markup. */
Text figure_at(QuantityId id, double value);
Text figure_of(QuantityId id, const Evaluation *evaluation);
/* The same on two lines, to stand beside a drawing. */
Text figure_stacked(QuantityId id, double value);
/* A value to three digits, with its unit after a space at which no line breaks. */
Text amount_in(double value, Unit unit);
Text amount_of(QuantityId id, const Evaluation *evaluation);
/* As markup: the user's own name for a material is escaped. */
char *material_markup(const Evaluation *evaluation);
