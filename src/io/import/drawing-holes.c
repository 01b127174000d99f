#include "io/import/drawing-holes.h"

#include "io/drawing/layer-name.h"
#include "io/import/join.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/part/settle.h"

enum {
    LAYERS_NAMED_MOST = 8
};

typedef struct {
    const Drawing *drawing;
    const HoleDefaults *defaults;
    double unit;
    HoleList *list;
    LayerMeaning *meanings; /* of the layers that are read */
    Point origin;           /* mm */
    Stock stock;            /* 0 for a size that is not known */
} Reader;

/* A circle in mm. */
typedef struct {
    Circle circle;
    guint order;
    gboolean repeats;
} Hole;

gboolean *drawing_usual_layers(const Drawing *drawing)
{
    gboolean *read = g_new(gboolean, drawing->layers->len);
    for (guint i = 0; i < drawing->layers->len; i++) {
        const Layer *layer = drawing_layer(drawing, i);
        read[i] = layer->circles > 0 && !layer->hidden && !layer_meaning(layer->name).elsewhere;
    }
    return read;
}

gboolean drawing_unit_is_sure(const Drawing *drawing)
{
    return drawing->unit == 1 || drawing->unit == 25.4;
}

/* To a tenth of a micrometre, which drops the rounding of a turn or a conversion. */
static double tidy(double length)
{
    return round(1e4 * length) / 1e4 + 0.0;
}

static int compare_figures(const double *first, const double *second, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (first[i] != second[i])
            return first[i] < second[i] ? -1 : 1;
    return 0;
}

static int by_place(gconstpointer a, gconstpointer b)
{
    const Circle *first = a, *second = b;
    return compare_figures((double[]){first->layer, first->diameter, first->centre.x, first->centre.y},
                           (double[]){second->layer, second->diameter, second->centre.x, second->centre.y},
                           4);
}

/* Within a layer the smaller holes come first, as a pilot does. */
static int by_operation(gconstpointer a, gconstpointer b)
{
    const Hole *first = a, *second = b;
    return compare_figures((double[]){first->circle.layer, first->circle.diameter, first->order},
                           (double[]){second->circle.layer, second->circle.diameter, second->order}, 3);
}

static void add_name(GString *names, guint index, const char *name)
{
    if (index <= LAYERS_NAMED_MOST)
        g_string_append_printf(names, index < LAYERS_NAMED_MOST ? "%s“%s”" : "…", index > 0 ? ", " : "",
                               text_excerpt(name).text);
}

static void note_layers(const Reader *reader, const gboolean *layers)
{
    g_autoptr(GString) names = g_string_new(NULL);
    guint count = 0, circles = 0;
    for (guint i = 0; i < reader->drawing->layers->len; i++) {
        const Layer *layer = drawing_layer(reader->drawing, i);
        if (layers[i]) {
            reader->meanings[i] = layer_meaning(layer->name);
        } else if (layer->circles > 0) {
            add_name(names, count++, layer->name);
            circles += layer->circles;
        }
    }
    if (count > 0)
        g_ptr_array_add(
            reader->list->notes,
            g_strdup_printf(ngettext("%u circle is left out, as its layer is not chosen: %s.",
                                     "%u circles are left out, as their layers are not chosen: %s.", circles),
                            circles, names->str));
    if (reader->drawing->left_out != NULL)
        g_ptr_array_add(reader->list->notes, g_strdup_printf(_("These are not holes, and are left out: %s."),
                                                             reader->drawing->left_out));
}

static GArray *gather_holes(const Reader *reader, const gboolean *layers)
{
    const Field *diameters = quantity_field(Q_DRILL_DIAMETER);
    GArray *holes = g_array_new(FALSE, FALSE, sizeof(Hole));
    guint unsized = 0, repeated = 0;
    for (guint i = 0; i < reader->drawing->circles->len; i++) {
        const Circle *drawn = &g_array_index(reader->drawing->circles, Circle, i);
        const Hole hole = {{{tidy(reader->unit * drawn->centre.x), tidy(reader->unit * drawn->centre.y)},
                            tidy(reader->unit * drawn->diameter),
                            drawn->layer},
                           i};
        if (layers[drawn->layer] && hole.circle.diameter >= diameters->min &&
            hole.circle.diameter <= diameters->max)
            g_array_append_val(holes, hole);
        else
            unsized += layers[drawn->layer] ? 1 : 0;
    }
    g_array_sort(holes, by_place);
    for (guint i = 1; i < holes->len; i++) {
        Hole *hole = &g_array_index(holes, Hole, i);
        hole->repeats = by_place(hole, hole - 1) == 0;
        repeated += hole->repeats ? 1 : 0;
    }
    g_array_sort(holes, by_operation);
    if (unsized > 0)
        g_ptr_array_add(
            reader->list->notes,
            g_strdup_printf(ngettext("%u circle is left out, as a drill’s diameter is from %s to %s.",
                                     "%u circles are left out, as a drill’s diameter is from %s to %s.",
                                     unsized),
                            unsized, size_show(diameters->min).text,
                            quantity_amount(Q_DRILL_DIAMETER, diameters->max).text));
    if (repeated > 0)
        g_ptr_array_add(
            reader->list->notes,
            g_strdup_printf(ngettext("%u circle lies exactly on another, and is left out.",
                                     "%u circles lie exactly on others, and are left out.", repeated),
                            repeated));
    return holes;
}

static gboolean set_stock(const Reader *reader, const char *key, double size)
{
    return field_parse(title_field(key), &reader->list->project->title, number_exact(tidy(size)).text,
                       COMMA_DECIMAL, NULL);
}

static void take_outline(Reader *reader, const GArray *holes)
{
    g_autoptr(GArray) centres = g_array_new(FALSE, FALSE, sizeof(Point));
    for (guint i = 0; i < holes->len; i++) {
        const Circle *circle = &g_array_index(holes, Hole, i).circle;
        if (!face_is_edge(reader->meanings[circle->layer].face))
            g_array_append_vals(
                centres, &(Point){circle->centre.x / reader->unit, circle->centre.y / reader->unit}, 1);
    }
    Border outline;
    TitleBlock *title = &reader->list->project->title;
    const Stock none = title->stock;
    if (!drawing_find_outline(reader->drawing, centres, &outline) ||
        !set_stock(reader, "stock.length", reader->unit * (outline.extent.most.x - outline.extent.least.x)) ||
        !set_stock(reader, "stock.width", reader->unit * (outline.extent.most.y - outline.extent.least.y))) {
        title->stock = none;
        g_ptr_array_add(reader->list->notes,
                        g_strdup(_("No rectangle outlines the holes, so the origin is the drawing’s own.")));
        return;
    }
    const char *layer = drawing_layer(reader->drawing, outline.layer)->name;
    const LayerMeaning meaning = layer_meaning(layer);
    if (meaning.outline && set_stock(reader, "stock.thickness", reader->unit * meaning.depth))
        reader->stock.thickness = title->stock.thickness;
    reader->stock.length = title->stock.length;
    reader->stock.width = title->stock.width;
    reader->origin = (Point){reader->unit * outline.extent.least.x, reader->unit * outline.extent.least.y};
    g_ptr_array_add(
        reader->list->notes,
        g_strdup_printf(
            _("The rectangle of %s × %s on the layer “%s” is the stock. Its lower left corner is the origin."),
            size_show(title->stock.length).text, quantity_amount(Q_HOLE_STOCK, title->stock.width).text,
            text_excerpt(layer).text));
}

/* Whether something says how deep a layer's holes are. */
static gboolean has_depth(const Reader *reader, const LayerMeaning *meaning)
{
    const HoleDefaults *defaults = reader->defaults;
    const gboolean through =
        meaning->through || (defaults->asked_for[Q_HOLE_THROUGH] && defaults->operation.hole.through);
    return !isnan(meaning->depth) ||
           (through ? reader->stock.thickness > 0 || defaults->asked_for[Q_HOLE_STOCK] : FALSE) ||
           defaults->asked_for[Q_HOLE_DEPTH];
}

static gboolean check_depths(const Reader *reader, const GArray *holes, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    guint count = 0;
    for (guint i = 0; i < holes->len; i++) {
        const guint layer = g_array_index(holes, Hole, i).circle.layer;
        if ((i == 0 || layer != g_array_index(holes, Hole, i - 1).circle.layer) &&
            !has_depth(reader, &reader->meanings[layer]))
            add_name(names, count++, drawing_layer(reader->drawing, layer)->name);
    }
    return count == 0 ||
           refuse(error, SVERLO_ERROR_VALUE,
                  _("These layers do not say how deep their holes are: %s. Give the depth (hole.depth)."),
                  names->str);
}

static gboolean make_operation(const Reader *reader, const Circle *circle, Point at, Operation *operation,
                               GError **error)
{
    static const QuantityId placing[] = {Q_OPERATION_LAYOUT, Q_OPERATION_POSITIONS, Q_OPERATION_COUNT};
    const LayerMeaning *meaning = &reader->meanings[circle->layer];
    const char *layer = drawing_layer(reader->drawing, circle->layer)->name;
    *operation = reader->defaults->operation;
    for (size_t i = 0; i < G_N_ELEMENTS(placing); i++)
        field_reset(quantity_field(placing[i]), operation);
    if (!reader->defaults->asked_for[Q_HOLE_STOCK])
        field_reset(quantity_field(Q_HOLE_STOCK), operation);
    operation->part.stock = reader->stock;
    operation->operation.face = meaning->face != FACE_TOP ? meaning->face : operation->operation.face;

    const double depth = isnan(meaning->depth) ? operation->hole.depth : tidy(reader->unit * meaning->depth);
    const gboolean asked_through =
        isnan(meaning->depth) && reader->defaults->asked_for[Q_HOLE_THROUGH] && operation->hole.through;
    const Assignment assignments[] = {
        {Q_OPERATION_NAME, g_str_equal(layer, "0") ? "" : text_excerpt(layer).text},
        {Q_DRILL_DIAMETER, .number = circle->diameter},
        {Q_HOLE_DEPTH, .number = depth},
        {Q_HOLE_THROUGH, .number = meaning->through || asked_through || depth >= operation_stock(operation)},
        {Q_OPERATION_X, .number = at.x},
        {Q_OPERATION_Y, .number = at.y},
    };
    if (operation_edit(operation, assignments, G_N_ELEMENTS(assignments), COMMA_DECIMAL, NULL, error))
        return TRUE;
    g_prefix_error(error, _("Layer “%s”: "), text_excerpt(layer).text);
    return FALSE;
}

static gboolean add_operations(const Reader *reader, const GArray *holes, GError **error)
{
    const double farthest = quantity_field(Q_OPERATION_X)->max;
    for (guint i = 0; i < holes->len;) {
        g_autoptr(Joiner) joiner = joiner_new();
        const Circle *first = &g_array_index(holes, Hole, i).circle;
        for (gboolean begun = FALSE; i < holes->len; i++) {
            const Hole *hole = &g_array_index(holes, Hole, i);
            if (hole->circle.layer != first->layer || hole->circle.diameter != first->diameter)
                break;
            const Point folded = fold_in(
                reader->meanings[first->layer].face, &reader->stock,
                (Point){hole->circle.centre.x - reader->origin.x, hole->circle.centre.y - reader->origin.y});
            const Point at = {tidy(folded.x), tidy(folded.y)};
            Operation operation;
            if (!(fabs(at.x) <= farthest && fabs(at.y) <= farthest))
                return refuse(error, SVERLO_ERROR_VALUE, _("A hole can lie at most %s from the origin."),
                              quantity_amount(Q_OPERATION_X, farthest).text);
            if (hole->repeats)
                continue;
            if (!begun && !make_operation(reader, first, at, &operation, error))
                return FALSE;
            if (begun)
                joiner_add_position(joiner, at);
            else
                joiner_add(joiner, &operation);
            begun = TRUE;
        }
        if (!joiner_finish(joiner, reader->list->project, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean refuse_no_holes(const HoleList *list, GError **error)
{
    g_autofree char *why = g_strdup(_("No circle of the drawing is read as a hole."));
    for (guint i = 0; i < list->notes->len; i++)
        text_add_sentence(&why, list->notes->pdata[i]);
    return refuse(error, SVERLO_ERROR_VALUE, "%s", why);
}

HoleList *drawing_holes(const Drawing *drawing, const gboolean *layers, const HoleDefaults *defaults,
                        GError **error)
{
    g_autoptr(HoleList) list = hole_list_new();
    g_autofree LayerMeaning *meanings = g_new0(LayerMeaning, drawing->layers->len);
    const double unit =
        drawing_unit_is_sure(drawing) || defaults->length_unit == 0 ? drawing->unit : defaults->length_unit;
    Reader reader = {drawing, defaults, unit, list, meanings, .stock = defaults->operation.part.stock};
    if (isnan(unit)) {
        g_set_error_literal(
            error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
            _("The drawing does not say whether it is in millimetres or inches. Choose its units (--units)."));
        return NULL;
    }
    if (unit != defaults->length_unit && (unit != 1 || defaults->length_unit != 0))
        g_ptr_array_add(list->notes,
                        g_strdup_printf(_("The drawing states its unit of length, so 1 in it is read as %s."),
                                        number_show_with_unit(unit, 4, UNIT_MM).text));
    note_layers(&reader, layers);
    g_autoptr(GArray) holes = gather_holes(&reader, layers);
    if (holes->len == 0) {
        refuse_no_holes(list, error);
        return NULL;
    }
    take_outline(&reader, holes);
    if (!check_depths(&reader, holes, error) || !add_operations(&reader, holes, error))
        return NULL;
    hole_list_note_positions(list);
    return g_steal_pointer(&list);
}
