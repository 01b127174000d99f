#include "io/drawing/dxf.h"

#include "io/drawing/dxf-record.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    LAYERS_MOST = 20000
};

typedef struct {
    Dxf *dxf;
    DxfScanner scanner;
    GHashTable *layer_indexes; /* by name as written, in capitals */
    Block *block;              /* that entities now go to; or NULL */
    DxfRecord polyline;        /* whose vertices follow as records of their own */
} Parser;

static void block_free(gpointer block)
{
    g_array_unref(((Block *)block)->entities);
    g_free(block);
}

static void layer_clear(gpointer layer)
{
    g_free(((Layer *)layer)->name);
}

void dxf_clear(Dxf *dxf)
{
    g_array_unref(dxf->layers);
    g_hash_table_unref(dxf->blocks);
    g_array_unref(dxf->model.entities);
    g_string_chunk_free(dxf->names);
}

static const char *capitals(const Parser *parser, const char *name)
{
    g_autofree char *upper = g_ascii_strup(name, -1);
    return g_string_chunk_insert_const(parser->dxf->names, upper);
}

static guint layer_index(Parser *parser, const char *name)
{
    const char *key = capitals(parser, name);
    gpointer index;
    if (g_hash_table_lookup_extended(parser->layer_indexes, key, NULL, &index))
        return GPOINTER_TO_UINT(index);
    GArray *layers = parser->dxf->layers;
    g_hash_table_insert(parser->layer_indexes, g_strdup(key), GUINT_TO_POINTER(layers->len));
    g_array_append_vals(layers, &(Layer){dxf_decode(&parser->scanner, name)}, 1);
    return layers->len - 1;
}

static gboolean has_flag(const DxfRecord *record, int flag)
{
    return ((int)clamp(record->flags, 0, G_MAXINT16) & flag) != 0;
}

static gboolean is_tilted(const DxfRecord *record)
{
    return hypot(record->extrusion[0], record->extrusion[1]) > 1e-6 * fabs(record->extrusion[2]);
}

static Entity entity_of(Parser *parser, const DxfRecord *record, EntityKind kind, const char *name)
{
    return (Entity){kind, layer_index(parser, record->layer), record->extrusion[2] < 0, name, record->at};
}

static void add(const Parser *parser, Entity entity)
{
    g_array_append_val(parser->block->entities, entity);
}

static void add_polyline(Parser *parser, const DxfRecord *record)
{
    const GArray *vertices = record->vertices;
    Entity edge = entity_of(parser, record, ENTITY_LINE, NULL);
    add(parser, entity_of(parser, record, ENTITY_OTHER, N_("polylines")));
    for (guint i = 0;
         i + (has_flag(record, 1) ? 0 : 1) < vertices->len && !is_tilted(record) && record->paper_space == 0;
         i++) {
        edge.at = g_array_index(vertices, Vertex, i).at;
        edge.to = g_array_index(vertices, Vertex, (i + 1) % vertices->len).at;
        if (g_array_index(vertices, Vertex, i).bulge == 0)
            add(parser, edge);
    }
}

static Entity insert_of(Parser *parser, const DxfRecord *record)
{
    Entity insert = entity_of(parser, record, ENTITY_INSERT, capitals(parser, record->name));
    insert.scale = (Point){record->size[1], record->size[2]};
    insert.step = (Point){record->size[4], record->size[5]};
    insert.angle = record->angle[0];
    insert.columns = (guint)clamp(record->flags, 1, G_MAXINT);
    insert.rows = (guint)clamp(record->rows, 1, G_MAXINT);
    return insert;
}

static Entity simple_entity(Parser *parser, const DxfRecord *record)
{
    const gboolean arc = g_str_equal(record->type, "ARC"), round = arc || g_str_equal(record->type, "CIRCLE"),
                   insert = g_str_equal(record->type, "INSERT");
    Entity entity = entity_of(parser, record, ENTITY_OTHER, NULL);
    if (record->paper_space != 0) {
        entity.name = N_("items of a layout’s paper");
    } else if (g_str_equal(record->type, "LINE")) {
        /* A line's ends are in the world's axes, whatever its extrusion. */
        entity = (Entity){ENTITY_LINE, entity.layer, FALSE, N_("lines"), record->at, .to = record->to};
    } else if (arc && fabs(remainder(record->angle[1] - record->angle[0], 360)) > 1e-3) {
        entity.name = N_("arcs");
    } else if ((round || insert) && is_tilted(record)) {
        entity.name = N_("circles and blocks that are not in the plan");
    } else if (round) {
        entity.kind = ENTITY_CIRCLE;
        entity.radius = record->size[0];
    } else if (insert) {
        entity = insert_of(parser, record);
    } else {
        entity.name = capitals(parser, record->type);
    }
    return entity;
}

static void take_entity(Parser *parser, const DxfRecord *record)
{
    DxfRecord *polyline = &parser->polyline;
    GArray *vertices = polyline->vertices;
    if (g_str_equal(record->type, "LWPOLYLINE")) {
        add_polyline(parser, record);
    } else if (g_str_equal(record->type, "POLYLINE")) {
        *polyline = *record;
        polyline->vertices = g_array_set_size(vertices, 0);
    } else if (g_str_equal(record->type, "VERTEX")) {
        g_array_append_vals(vertices, &(Vertex){record->at, record->size[2]}, 1);
    } else if (!g_str_equal(record->type, "SEQEND")) {
        add(parser, simple_entity(parser, record));
    } else if (vertices->len > 0) {
        add_polyline(parser, polyline);
        g_array_set_size(vertices, 0);
    }
}

static void take_record(Parser *parser, const DxfRecord *record)
{
    if (g_str_equal(record->type, "SECTION")) {
        parser->block = g_str_equal(record->name, "ENTITIES") ? &parser->dxf->model : NULL;
    } else if (g_str_equal(record->type, "ENDSEC") || g_str_equal(record->type, "ENDBLK")) {
        parser->block = NULL;
    } else if (g_str_equal(record->type, "BLOCK")) {
        parser->block =
            g_memdup2(&(Block){record->at, g_array_new(FALSE, FALSE, sizeof(Entity))}, sizeof(Block));
        g_hash_table_insert(parser->dxf->blocks, g_ascii_strup(record->name, -1), parser->block);
    } else if (parser->block != NULL) {
        take_entity(parser, record);
    } else if (g_str_equal(record->type, "LAYER")) {
        const guint index = layer_index(parser, record->name);
        g_array_index(parser->dxf->layers, Layer, index).hidden = record->colour < 0 || has_flag(record, 1);
    }
}

static double unit_of(double insunits)
{
    static const double millimetres[] = {NAN, 25.4, 304.8, NAN, 1, 10, 1000};
    const double last = G_N_ELEMENTS(millimetres) - 1;
    return millimetres[insunits >= 0 && insunits <= last ? (int)insunits : 0];
}

static gboolean read_records(Parser *parser, DxfRecord *record, double size, Progress *progress,
                             GError **error)
{
    gboolean whole = FALSE;
    for (guint count = 1; dxf_read_record(&parser->scanner, record, error); count++) {
        if (*record->type == '\0' || g_str_equal(record->type, "EOF"))
            return whole || *record->type != '\0' ||
                   refuse(error, SVERLO_ERROR_FORMAT,
                          _("The drawing is cut off at line %u. Save or copy it again."),
                          parser->scanner.line);
        whole = whole || (parser->block == &parser->dxf->model && g_str_equal(record->type, "ENDSEC"));
        take_record(parser, record);
        if (parser->dxf->layers->len > LAYERS_MOST)
            return refuse(error, SVERLO_ERROR_LIMIT, _("The drawing is over the limit of 20,000 layers."));
        if (count % 1024 == 0 &&
            !progress_report(progress, size - (double)(parser->scanner.end - parser->scanner.at), size,
                             error))
            break;
    }
    return FALSE;
}

gboolean dxf_parse(Dxf *dxf, GBytes *text, Progress *progress, GError **error)
{
    *dxf = (Dxf){NAN,
                 g_array_new(FALSE, FALSE, sizeof(Layer)),
                 g_hash_table_new_full(g_str_hash, g_str_equal, g_free, block_free),
                 {.entities = g_array_new(FALSE, FALSE, sizeof(Entity))},
                 g_string_chunk_new(256)};
    g_array_set_clear_func(dxf->layers, layer_clear);
    g_autoptr(GHashTable) layer_indexes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(Vertex)),
                      of_polyline = g_array_new(FALSE, FALSE, sizeof(Vertex));
    Parser parser = {dxf, dxf_scanner_start(text), layer_indexes, .polyline.vertices = of_polyline};
    DxfRecord record = {.vertices = vertices};
    layer_index(&parser, "0");
    const gboolean read = read_records(&parser, &record, (double)g_bytes_get_size(text), progress, error);
    dxf->unit = unit_of(parser.scanner.units);
    return read;
}
