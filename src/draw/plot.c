#include "draw/plot.h"

#include "draw/ticks.h"
#include "draw/typeset.h"
#include "study/base/language.h"

#define HEADROOM 0.04 /* above the highest point, so that it is not on the frame */

static void series_free(gpointer data)
{
    Series *series = data;
    g_free(series->name);
    g_array_unref(series->points);
    g_clear_pointer(&series->radii, g_array_unref);
    g_free(series);
}

static void mark_clear(gpointer mark)
{
    g_free(((Mark *)mark)->text);
}

Plot *plot_new(const char *title)
{
    Plot *plot = g_new0(Plot, 1);
    plot->title = g_strdup(title);
    plot->x = plot->y = (Axis){.quantity = Q_NONE, .range = {NAN, NAN}, .covered = {NAN, NAN}};
    plot->series = g_ptr_array_new_with_free_func(series_free);
    plot->marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    g_array_set_clear_func(plot->marks, mark_clear);
    return plot;
}

static void axis_clear(Axis *axis)
{
    g_free(axis->title);
    g_clear_pointer(&axis->categories, g_ptr_array_unref);
}

void plot_free(Plot *plot)
{
    g_free(plot->title);
    g_free(plot->note);
    g_free(plot->notice);
    axis_clear(&plot->x);
    axis_clear(&plot->y);
    g_ptr_array_unref(plot->series);
    g_array_unref(plot->marks);
    g_free(plot->heat.values);
    g_free(plot->heat.title);
    g_free(plot);
}

#define FORMAT_INTO(text, format)                                                                            \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        va_list arguments;                                                                                   \
        va_start(arguments, format);                                                                         \
        char *formatted = (format) != NULL ? g_strdup_vprintf(format, arguments) : NULL;                     \
        va_end(arguments);                                                                                   \
        g_free(text);                                                                                        \
        (text) = formatted;                                                                                  \
    }                                                                                                        \
    G_STMT_END

void plot_set_note(Plot *plot, const char *format, ...)
{
    FORMAT_INTO(plot->note, format);
}

void plot_set_notice(Plot *plot, const char *format, ...)
{
    FORMAT_INTO(plot->notice, format);
}

void plot_mark(Plot *plot, Mark mark, const char *format, ...)
{
    if (!isfinite(mark.at.x + mark.at.y + mark.to.x + mark.to.y + mark.size))
        return;
    mark.text = NULL;
    FORMAT_INTO(mark.text, format);
    g_array_append_val(plot->marks, mark);
}

gboolean plot_lacks(Plot *plot, QuantityId id, const Evaluation *evaluation)
{
    const char *reason = quantity_absence(id, evaluation);
    if (reason != NULL)
        plot_set_notice(plot, "%s", reason);
    return reason != NULL;
}

void axis_measure(Axis *axis, QuantityId id)
{
    g_free(axis->title);
    axis->title = quantity_title(id, AS_MARKUP);
    axis->quantity = id;
}

void axis_name(Axis *axis, const char *label, const char *symbol, Unit unit)
{
    g_autofree char *title = g_strconcat(label, *symbol != '\0' ? " " : "", symbol,
                                         unit != UNIT_NONE ? ", " : "", unit_label(unit), NULL);
    g_free(axis->title);
    axis->title = text_notation(title, AS_MARKUP);
}

static void widen(Range *range, double value, gboolean log)
{
    if (!isfinite(value) || (log && value <= 0))
        return;
    if (!(range->least <= value))
        range->least = value;
    if (!(range->most >= value))
        range->most = value;
}

void axis_cover(Axis *axis, double value)
{
    widen(&axis->covered, value, axis->log);
}

void axis_add_category(Axis *axis, const char *name)
{
    if (axis->categories == NULL)
        axis->categories = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(axis->categories, g_strdup(name));
    axis->range = (Range){-0.6, axis->categories->len - 0.4};
}

Series *plot_add(Plot *plot, const char *name, Style style)
{
    Series *series = g_new(Series, 1);
    *series = (Series){g_strdup(name), style, g_array_new(FALSE, FALSE, sizeof(Point))};
    if (style.kind == SERIES_CIRCLES)
        series->radii = g_array_new(FALSE, FALSE, sizeof(double));
    g_ptr_array_add(plot->series, series);
    return series;
}

void series_add(Series *series, double x, double y)
{
    const Point point = {x, y};
    g_array_append_val(series->points, point);
}

void series_add_circle(Series *series, Point centre, double radius)
{
    g_array_append_val(series->points, centre);
    g_array_append_val(series->radii, radius);
}

void series_break(Series *series)
{
    series_add(series, NAN, NAN);
}

void series_add_box(Series *series, Point corner, Point opposite)
{
    series_add(series, corner.x, corner.y);
    series_add(series, opposite.x, corner.y);
    series_add(series, opposite.x, opposite.y);
    series_add(series, corner.x, opposite.y);
    series_break(series);
}

Style style_of_family(int index)
{
    return (Style){.ink = (Ink)(INK_BLUE + index % (INK_RED - INK_BLUE + 1)),
                   .dash = (Dash)(index % N_DASHES),
                   .main = TRUE};
}

double range_step(Range range, int index, int count, gboolean log)
{
    return range_at(range, (double)index / count, log);
}

void plot_add_ghost(Plot *plot, const Plot *other, const char *name)
{
    if (other->notice != NULL || other->drawing != plot->drawing ||
        g_strcmp0(other->x.title, plot->x.title) != 0 || g_strcmp0(other->y.title, plot->y.title) != 0)
        return;

    gboolean named = FALSE;
    for (guint i = 0; i < other->series->len; i++) {
        const Series *original = other->series->pdata[i];
        if (!original->style.main)
            continue;
        Style faint = original->style;
        faint.main = FALSE;
        faint.hatching = HATCHING_NONE;
        faint.ink = INK_DIM;
        faint.shading = SHADING_FLAT;
        faint.dash = plot->drawing ? DASH_DASHED : faint.dash;
        faint.opacity = faint.kind == SERIES_AREA ? NO_FILL : 0.5;
        faint.weight = faint.kind == SERIES_AREA ? 1.2 : faint.weight;
        faint.unlisted = named;
        named = TRUE;
        g_array_append_vals(plot_add(plot, name, faint)->points, original->points->data,
                            original->points->len);
    }
    for (guint i = 0; i < other->marks->len; i++) {
        const Mark *mark = &g_array_index(other->marks, Mark, i);
        if (mark->kind == MARK_POINT && mark->main) {
            series_add(
                plot_add(plot, name,
                         (Style){SERIES_POINTS, INK_DIM, .weight = 1.3, .opacity = 0.6, .unlisted = named}),
                mark->at.x, mark->at.y);
            named = TRUE;
        }
    }
}

static void widen_by_mark(Range *range, const Mark *mark, gboolean across, gboolean log)
{
    const gboolean along_x = mark->kind == MARK_RULE_X || mark->kind == MARK_SPAN_X;
    const gboolean along_y = mark->kind == MARK_RULE_Y || mark->kind == MARK_SPAN_Y;
    if (mark->loose || (across ? along_y : along_x))
        return;

    Point shift = {0, 0};
    if (mark->kind == MARK_DIMENSION) {
        const double length = hypot(mark->to.x - mark->at.x, mark->to.y - mark->at.y);
        shift = (Point){(mark->at.y - mark->to.y) * mark->size / length,
                        (mark->to.x - mark->at.x) * mark->size / length};
    } else if (mark->kind == MARK_ANGLE) {
        const double middle = (mark->to.x + mark->to.y) / 2;
        shift = (Point){mark->size * cos_deg(middle), mark->size * sin_deg(middle)};
    }
    widen(range, across ? mark->at.x + shift.x : mark->at.y + shift.y, log);
    if (mark->kind == MARK_SPAN_X || mark->kind == MARK_SPAN_Y || mark->kind == MARK_CALLOUT ||
        mark->kind == MARK_ARROW || mark->kind == MARK_DIMENSION)
        widen(range, across ? mark->to.x + shift.x : mark->to.y + shift.y, log);
}

static Range data_range(const Plot *plot, const Axis *axis)
{
    const gboolean across = axis == &plot->x;
    Range range = {NAN, NAN};
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        for (guint k = 0; !series->style.loose && k < series->points->len; k++) {
            const Point point = g_array_index(series->points, Point, k);
            if (isfinite(point.x + point.y))
                widen(&range, across ? point.x : point.y, axis->log);
        }
    }
    for (guint i = 0; i < plot->marks->len; i++)
        widen_by_mark(&range, &g_array_index(plot->marks, Mark, i), across, axis->log);
    return range;
}

Range plot_range(const Plot *plot, const Axis *axis)
{
    Range range = axis->range;
    if (isnan(range.least) || isnan(range.most)) {
        Range data = data_range(plot, axis);
        widen(&data, range.least, axis->log);
        widen(&data, range.most, axis->log);
        if (axis == &plot->y && !axis->log && !plot->drawing)
            data.most += HEADROOM * (data.most - data.least);
        widen(&data, axis->covered.least, axis->log);
        widen(&data, axis->covered.most, axis->log);
        const Range round = plot->drawing ? data : ticks_round_range(data, axis->log);
        range = (Range){isnan(range.least) ? round.least : range.least,
                        isnan(range.most) ? round.most : range.most};
    }
    if (range.most - range.least > 1e-12 * fabs(range.most) && isfinite(range.most - range.least) &&
        !(axis->log && range.least <= 0))
        return range;
    return ticks_round_range((Range){range.most, range.most}, axis->log);
}

char *plot_describe(const Plot *plot)
{
    g_autoptr(GString) words = g_string_new(plot->title);
    g_string_append(words, ". ");
    if (plot->notice != NULL) {
        g_string_append(words, plot->notice);
        return markup_to_plain(words->str);
    }
    if (plot->x.title != NULL && plot->y.title != NULL)
        g_string_append_printf(words, _("Y axis: %s. X axis: %s."), plot->y.title, plot->x.title);
    if (plot->note != NULL)
        g_string_append_printf(words, " %s", plot->note);
    for (guint i = 0; i < plot->marks->len; i++)
        if (g_array_index(plot->marks, Mark, i).text != NULL)
            g_string_append_printf(words, " %s;", g_array_index(plot->marks, Mark, i).text);
    return markup_to_plain(words->str);
}
