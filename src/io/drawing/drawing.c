/* Puts a DXF's blocks in their places. */
#include "io/drawing/dxf.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

enum {
    KINDS_NAMED_MOST = 16
};

/* Where the origin goes, and a step along each axis. */
typedef struct {
    Point origin, x, y;
} Placing;

typedef struct {
    const Dxf *dxf;
    Drawing *drawing;
    GPtrArray *kinds;   /* of what is left out, in the order that it was met */
    GHashTable *counts; /* by kind */
} Placer;

static Point turned(const Placing *placing, Point step)
{
    return (Point){step.x * placing->x.x + step.y * placing->y.x,
                   step.x * placing->x.y + step.y * placing->y.y};
}

static Point placed(const Placing *placing, Point point)
{
    const Point step = turned(placing, point);
    return (Point){placing->origin.x + step.x, placing->origin.y + step.y};
}

/* The items are counted before any is placed, so that a huge array costs nothing. */
static gboolean measure(const Dxf *dxf, Block *block, const char *name, int level, GError **error)
{
    if (block->depth < 0)
        return refuse(error, SVERLO_ERROR_FORMAT, _("The block “%s” inserts itself."),
                      text_excerpt(name).text);
    if (level + block->depth > BLOCK_DEPTH_MOST + 1 || level > BLOCK_DEPTH_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("The drawing’s blocks are nested past the limit of %d."),
                      BLOCK_DEPTH_MOST);
    if (block->depth > 0)
        return TRUE;
    int below = 0;
    block->depth = -1;
    block->items = 1 + block->entities->len;
    for (guint i = 0; i < block->entities->len; i++) {
        const Entity *entity = &g_array_index(block->entities, Entity, i);
        Block *inner = entity->kind == ENTITY_INSERT ? g_hash_table_lookup(dxf->blocks, entity->name) : NULL;
        if (inner == NULL)
            continue;
        if (!measure(dxf, inner, entity->name, level + 1, error))
            return FALSE;
        block->items += inner->items * entity->columns * entity->rows;
        below = MAX(below, inner->depth);
    }
    block->depth = below + 1;
    return block->items <= DRAWING_ITEMS_MOST ||
           refuse(error, SVERLO_ERROR_LIMIT,
                  _("With its blocks in place, the drawing is over the limit of two million items."));
}

static void leave_out(const Placer *placer, const char *kind)
{
    if (kind == NULL)
        return;
    guint *count = g_hash_table_lookup(placer->counts, kind);
    if (count == NULL) {
        count = g_new0(guint, 1);
        g_ptr_array_add(placer->kinds, g_strdup(kind));
        g_hash_table_insert(placer->counts, g_strdup(kind), count);
    }
    ++*count;
}

static void place_circle(const Placer *placer, const Placing *placing, const Entity *entity, guint layer)
{
    const double along = hypot(placing->x.x, placing->x.y), across = hypot(placing->y.x, placing->y.y);
    const double skew = placing->x.x * placing->y.x + placing->x.y * placing->y.y;
    const Circle circle = {placed(placing, entity->at), 2 * entity->radius * along, layer};
    if (!(fabs(along - across) <= 1e-6 * along && fabs(skew) <= 1e-6 * along * across) ||
        !isfinite(circle.centre.x + circle.centre.y + circle.diameter)) {
        leave_out(placer, N_("circles that are stretched into ellipses"));
        return;
    }
    g_array_append_val(placer->drawing->circles, circle);
    g_array_index(placer->drawing->layers, Layer, layer).circles++;
}

static void place_line(const Placer *placer, const Placing *placing, const Entity *entity, guint layer)
{
    const Segment segment = {placed(placing, entity->at), placed(placing, entity->to), layer};
    const double wide = fabs(segment.to.x - segment.from.x), high = fabs(segment.to.y - segment.from.y);
    if (isfinite(wide + high) && fmin(wide, high) < 1e-6 * fmax(wide, high))
        g_array_append_val(placer->drawing->segments, segment);
    leave_out(placer, entity->name);
}

static void place_block(const Placer *placer, const Block *block, const Placing *placing, guint layer);

/* An array's steps turn with the insert, but are not scaled. */
static void place_insert(const Placer *placer, const Placing *outer, const Entity *insert, guint layer)
{
    const Block *block = g_hash_table_lookup(placer->dxf->blocks, insert->name);
    if (block == NULL) {
        leave_out(placer, N_("inserts of blocks that the file lacks"));
        return;
    }
    const double cosine = cos_deg(insert->angle), sine = sin_deg(insert->angle);
    const Placing array = {placed(outer, insert->at), turned(outer, (Point){cosine, sine}),
                           turned(outer, (Point){-sine, cosine})};
    Placing inner = {.x = turned(&array, (Point){insert->scale.x, 0}),
                     .y = turned(&array, (Point){0, insert->scale.y})};
    for (guint row = 0; row < insert->rows; row++) {
        for (guint column = 0; column < insert->columns; column++) {
            inner.origin = placed(&array, (Point){column * insert->step.x - block->base.x * insert->scale.x,
                                                  row * insert->step.y - block->base.y * insert->scale.y});
            place_block(placer, block, &inner, layer);
        }
    }
}

static void place_block(const Placer *placer, const Block *block, const Placing *placing, guint layer)
{
    const Placing mirrored = {placing->origin, {-placing->x.x, -placing->x.y}, placing->y};
    for (guint i = 0; i < block->entities->len; i++) {
        const Entity *entity = &g_array_index(block->entities, Entity, i);
        const Placing *own = entity->mirrored ? &mirrored : placing;
        const guint on = entity->layer == LAYER_ZERO ? layer : entity->layer;
        switch (entity->kind) {
        case ENTITY_CIRCLE:
            place_circle(placer, own, entity, on);
            break;
        case ENTITY_LINE:
            place_line(placer, own, entity, on);
            break;
        case ENTITY_INSERT:
            place_insert(placer, own, entity, on);
            break;
        case ENTITY_OTHER:
            leave_out(placer, entity->name);
            break;
        }
    }
}

static char *list_left_out(const Placer *placer)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(placer->kinds->len, KINDS_NAMED_MOST); i++) {
        const char *kind = placer->kinds->pdata[i];
        g_string_append_printf(list, "%s%s: %u", i > 0 ? ", " : "",
                               g_ascii_islower(*kind) ? _(kind) : text_excerpt(kind).text,
                               *(const guint *)g_hash_table_lookup(placer->counts, kind));
    }
    return list->len > 0 ? g_strconcat(list->str, placer->kinds->len > KINDS_NAMED_MOST ? "…" : "", NULL)
                         : NULL;
}

Drawing *drawing_parse(GBytes *dxf, Progress *progress, GError **error)
{
    g_auto(Dxf) file = {0};
    if (!dxf_parse(&file, dxf, progress, error) || !measure(&file, &file.model, "", 0, error))
        return NULL;
    Drawing *drawing = g_new(Drawing, 1);
    *drawing = (Drawing){file.unit, g_array_ref(file.layers), g_array_new(FALSE, FALSE, sizeof(Circle)),
                         g_array_new(FALSE, FALSE, sizeof(Segment))};
    g_autoptr(GPtrArray) kinds = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    const Placer placer = {&file, drawing, kinds, counts};
    place_block(&placer, &file.model, &(Placing){{0, 0}, {1, 0}, {0, 1}}, LAYER_ZERO);
    drawing->left_out = list_left_out(&placer);
    return drawing;
}

void drawing_free(Drawing *drawing)
{
    g_array_unref(drawing->layers);
    g_array_unref(drawing->circles);
    g_array_unref(drawing->segments);
    g_free(drawing->left_out);
    g_free(drawing);
}
