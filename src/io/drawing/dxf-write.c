/* It is DXF R12, which every CAD and CAM program reads, with the later variable that gives the unit. */
#include "io/drawing/drawing.h"

#include "io/drawing/layer-name.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/positions.h"
#include "study/part/settle.h"

static void put(GString *out, int code, const char *value)
{
    g_string_append_printf(out, "%3d\r\n%s\r\n", code, value);
}

static void put_point(GString *out, Point at)
{
    put(out, 10, number_plain(at.x).text);
    put(out, 20, number_plain(at.y).text);
    put(out, 30, "0");
}

static void begin(GString *out, const char *type, const char *layer)
{
    put(out, 0, type);
    put(out, 8, layer);
}

static void put_layer(GString *layers, const char *name, guint colour)
{
    put(layers, 0, "LAYER");
    put(layers, 2, name);
    put(layers, 70, "0");
    put(layers, 62, number_plain(colour).text);
    put(layers, 6, "CONTINUOUS");
}

static void put_outline(GString *layers, GString *entities, const Stock *stock)
{
    const Point corners[] = {{0, 0}, {stock->length, 0}, {stock->length, stock->width}, {0, stock->width}};
    g_autofree char *layer = layer_name_for_outline(stock->thickness);
    put_layer(layers, layer, 7);
    begin(entities, "POLYLINE", layer);
    put(entities, 66, "1");
    put_point(entities, corners[0]);
    put(entities, 70, "1");
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        begin(entities, "VERTEX", layer);
        put_point(entities, corners[i]);
    }
    begin(entities, "SEQEND", layer);
}

static void put_holes(GString *layers, GString *entities, guint number, const Evaluation *e,
                      const Stock *stock)
{
    g_autofree char *layer = layer_name_for(number, e);
    g_autoptr(GArray) holes = hole_positions(e);
    put_layer(layers, layer, 1 + (number - 1) % 6);
    for (guint i = 0; i < holes->len; i++) {
        begin(entities, "CIRCLE", layer);
        put_point(entities, fold_out(e->in.operation.face, stock, g_array_index(holes, Point, i)));
        put(entities, 40, number_plain(hole_size(e) / 2).text);
    }
}

static GBytes *assemble(const GString *layers, guint n_layers, const GString *entities)
{
    static const struct {
        int code;
        const char *value;
    } head[] = {{0, "SECTION"}, {2, "HEADER"},  {9, "$ACADVER"}, {1, "AC1009"}, {9, "$INSUNITS"}, {70, "4"},
                {0, "ENDSEC"},  {0, "SECTION"}, {2, "TABLES"},   {0, "TABLE"},  {2, "LAYER"}};
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(head); i++)
        put(out, head[i].code, head[i].value);
    put(out, 70, number_plain(n_layers).text);
    g_string_append(out, layers->str);
    put(out, 0, "ENDTAB");
    put(out, 0, "ENDSEC");
    put(out, 0, "SECTION");
    put(out, 2, "ENTITIES");
    g_string_append(out, entities->str);
    put(out, 0, "ENDSEC");
    put(out, 0, "EOF");
    return g_string_free_to_bytes(out);
}

GBytes *drawing_write(const Project *project, char **remark, GError **error)
{
    const Stock stock = part_stock(project);
    const gboolean outlined = stock.length > 0 && stock.width > 0;
    const guint count = project_count(project, LIST_OPERATIONS);
    g_autoptr(GString) layers = g_string_new(NULL), entities = g_string_new(NULL);
    guint left_out = 0;
    double holes = 0;
    if (outlined)
        put_outline(layers, entities, &stock);
    for (guint i = 0; i < count; i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        const gboolean drawn = e.operation.placed && (outlined || !face_is_edge(e.in.operation.face));
        left_out += drawn ? 0 : 1;
        holes += drawn ? e.in.operation.count : 0;
        if (2 * holes > DRAWING_ITEMS_MOST) {
            g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT,
                                _("A drawing holds at most a million holes."));
            return NULL;
        }
        if (drawn)
            put_holes(layers, entities, i + 1, &e, &stock);
    }
    if (left_out == count) {
        g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                            _("No operation has positions, so there is nothing to draw."));
        return NULL;
    }
    if (left_out > 0)
        *remark = g_strdup_printf(
            ngettext("%u operation is not drawn: it has no positions, or no edge to lie in.",
                     "%u operations are not drawn: they have no positions, or no edge to lie in.", left_out),
            left_out);
    return assemble(layers, count - left_out + (outlined ? 1 : 0), entities);
}
