#include "study/part/hole-edit.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/positions.h"
#include "study/part/settle.h"
#include "study/part/tool-edit.h"

#define SAME_PLACE 0.005 /* mm */
#define MARGIN_LEAST 10.0

static void start_in_edge(Operation *operation, const Operation *before)
{
    const double thickness = operation->part.stock.thickness;
    if (face_is_edge(operation->operation.face) && !face_is_edge(before->operation.face) && thickness > 0 &&
        operation->operation.positions == NULL &&
        !(operation->operation.y > 0 && operation->operation.y < thickness))
        operation->operation.y = thickness / 2;
}

gboolean part_edit(Project *project, const Assignment *assignments, size_t count, CommaRule comma,
                   char **notice, GError **error)
{
    const Operation before = *project_selected(project);
    Operation after = before;
    if (!operation_edit(&after, assignments, count, comma, notice, error))
        return FALSE;
    start_in_edge(&after, &before);

    const int number = before.drill.number;
    if (number != BLANK_INDEX && after.drill.number == number && before.part.clash == 0 &&
        !tool_share_edit(project, number, &before, &after, error))
        return FALSE;
    project_replace(project, LIST_OPERATIONS, project->selected, &after);
    return TRUE;
}

static GArray *placed_holes(const Operation *operation)
{
    Evaluation e;
    evaluate_inputs(operation, &e);
    GArray *holes = hole_positions(&e);
    return e.operation.placed ? holes : g_array_set_size(holes, 0);
}

static double tidy(double length)
{
    return round(1e4 * length) / 1e4 + 0.0; /* the sum turns -0 into 0 */
}

static gboolean check_place(Point at, GError **error)
{
    const double most = quantity_field(Q_OPERATION_X)->max;
    return (fabs(at.x) <= most && fabs(at.y) <= most) ||
           refuse(error, SVERLO_ERROR_VALUE, _("A hole can lie at most %s from the origin."),
                  quantity_amount(Q_OPERATION_X, most).text);
}

static gboolean list_holes(Operation *operation, GArray *holes, GError **error)
{
    if (2 * (size_t)holes->len > quantity_field(Q_OPERATION_POSITIONS)->longest)
        return refuse(error, SVERLO_ERROR_LIMIT, _("A list holds at most 10,000 positions."));
    for (guint i = 0; i < holes->len; i++) {
        Point *hole = &g_array_index(holes, Point, i);
        *hole = (Point){tidy(hole->x), tidy(hole->y)};
        if (!check_place(*hole, error))
            return FALSE;
    }
    operation->operation.positions =
        holes->len > 0 ? list_keep((gconstpointer)holes->data, 2 * (size_t)holes->len) : NULL;
    operation->operation.layout = LAYOUT_AUTO;
    operation->operation.count = BLANK_INDEX;
    operation->operation.x = operation->operation.y = NAN;
    return TRUE;
}

static gboolean store_holes(Project *project, Operation operation, GArray *holes, GError **error)
{
    if (!list_holes(&operation, holes, error))
        return FALSE;
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return TRUE;
}

static gboolean store_in_new_operation(Project *project, Face face, GArray *holes, GError **error)
{
    Operation operation = *project_selected(project);
    operation.operation.face = face;
    if (!list_holes(&operation, holes, error) ||
        !project_insert(project, LIST_OPERATIONS, project->selected + 1, &operation, error))
        return FALSE;
    project->selected++;
    return TRUE;
}

static gboolean is_listed(const Operation *operation)
{
    const Layout layout = operation->operation.layout;
    return operation->operation.positions != NULL && (layout == LAYOUT_AUTO || layout == LAYOUT_LIST);
}

static gboolean shift_origin(Operation *operation, Point by, GError **error)
{
    const Point to = {tidy((isnan(operation->operation.x) ? 0 : operation->operation.x) + by.x),
                      tidy((isnan(operation->operation.y) ? 0 : operation->operation.y) + by.y)};
    operation->operation.x = to.x;
    operation->operation.y = to.y;
    return check_place(to, error);
}

gboolean hole_move(Project *project, guint hole, Point to, GError **error)
{
    Operation operation = *project_selected(project);
    g_autoptr(GArray) holes = placed_holes(&operation);
    const Point from = hole < holes->len ? g_array_index(holes, Point, hole) : (Point){0, 0};
    if (is_listed(&operation) && hole < holes->len) {
        g_array_index(holes, Point, hole) = to;
        return store_holes(project, operation, holes, error);
    }
    if (!shift_origin(&operation, (Point){to.x - from.x, to.y - from.y}, error))
        return FALSE;
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return TRUE;
}

static gboolean has_hole_at(const GArray *holes, guint count, Point at)
{
    for (guint i = 0; i < count; i++)
        if (fabs(g_array_index(holes, Point, i).x - at.x) < SAME_PLACE &&
            fabs(g_array_index(holes, Point, i).y - at.y) < SAME_PLACE)
            return TRUE;
    return FALSE;
}

gboolean hole_add(Project *project, Face face, Point at, guint *hole, GError **error)
{
    Operation operation = *project_selected(project);
    g_autoptr(GArray) holes = placed_holes(&operation);
    const gboolean apart = holes->len > 0 && face != operation.operation.face;
    if (apart)
        g_array_set_size(holes, 0);
    if (has_hole_at(holes, holes->len, at))
        return refuse(error, SVERLO_ERROR_VALUE, _("This operation already has a hole there."));
    *hole = holes->len;
    g_array_append_val(holes, at);
    operation.operation.face = face;
    return apart ? store_in_new_operation(project, face, holes, error)
                 : store_holes(project, operation, holes, error);
}

gboolean hole_remove(Project *project, guint hole, GError **error)
{
    g_autoptr(GArray) holes = placed_holes(project_selected(project));
    if (hole >= holes->len)
        return refuse(error, SVERLO_ERROR_VALUE, _("This operation has no positions."));
    if (holes->len == 1 && project_count(project, LIST_OPERATIONS) > 1) {
        project_remove(project, LIST_OPERATIONS, project->selected);
        return TRUE;
    }
    return store_holes(project, *project_selected(project), g_array_remove_index(holes, hole), error);
}

gboolean holes_mirror(Project *project, Mirror mirror, GError **error)
{
    static const Face opposite[N_FACES][2] = {
        [FACE_TOP] = {FACE_TOP, FACE_TOP},      [FACE_BOTTOM] = {FACE_BOTTOM, FACE_BOTTOM},
        [FACE_FRONT] = {FACE_FRONT, FACE_BACK}, [FACE_BACK] = {FACE_BACK, FACE_FRONT},
        [FACE_LEFT] = {FACE_RIGHT, FACE_LEFT},  [FACE_RIGHT] = {FACE_LEFT, FACE_RIGHT}};
    const Operation *operation = project_selected(project);
    const Face face = operation->operation.face;
    g_autoptr(GArray) holes = placed_holes(operation);
    const guint count = holes->len;
    if (!part_has_stock(project))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("Set the stock’s length and width first: holes are mirrored about its middle."));
    if (count == 0)
        return refuse(error, SVERLO_ERROR_VALUE, _("This operation has no positions."));
    if (opposite[face][mirror] != face)
        return store_in_new_operation(project, opposite[face][mirror], holes, error);

    const Point size = face_size(&project->title.stock, face);
    const gboolean along = mirror == MIRROR_X || face_is_edge(face);
    for (guint i = 0; i < count && count <= quantity_field(Q_OPERATION_POSITIONS)->longest / 2; i++) {
        const Point hole = g_array_index(holes, Point, i);
        const Point image = along ? (Point){size.x - hole.x, hole.y} : (Point){hole.x, size.y - hole.y};
        if (!has_hole_at(holes, count, image))
            g_array_append_val(holes, image);
    }
    if (holes->len == count && count <= quantity_field(Q_OPERATION_POSITIONS)->longest / 2)
        return refuse(error, SVERLO_ERROR_VALUE, _("These holes are already their own mirror image."));
    return store_holes(project, *operation, holes, error);
}

static gboolean shift_holes(Project *project, Point by, GError **error)
{
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Operation operation = *project_operation(project, i);
        g_autoptr(GArray) holes = placed_holes(&operation);
        if (holes->len == 0 || face_is_edge(operation.operation.face))
            continue;
        for (guint k = 0; k < holes->len; k++)
            g_array_index(holes, Point, k) =
                (Point){g_array_index(holes, Point, k).x + by.x, g_array_index(holes, Point, k).y + by.y};
        if (!(is_listed(&operation) ? list_holes(&operation, holes, error)
                                    : shift_origin(&operation, by, error)))
            return FALSE;
        project_replace(project, LIST_OPERATIONS, i, &operation);
    }
    return TRUE;
}

/* A through hole and a typed thickness say how thick the stock is. Blind holes only say how thick at least.
 */
static double fitting_thickness(const Project *project)
{
    double known = NAN, needed = 0;
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        if (face_is_edge(e.in.operation.face))
            needed = fmax(needed, e.operation.placed ? holes_extent(&e).most.y : hole_size(&e));
        else
            needed = fmax(needed, e.hole.travel);
        if (!face_is_edge(e.in.operation.face))
            known = fmax(known, e.in.hole.through ? e.in.hole.depth : e.in.hole.stock);
    }
    return isnan(known) ? ceil(needed + 3) : known;
}

gboolean stock_fit(Project *project, GError **error)
{
    Extent extent = NO_EXTENT;
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        if (e.operation.placed && !face_is_edge(e.in.operation.face)) {
            const Extent holes = holes_extent(&e);
            extent_cover(&extent, holes.least, 0);
            extent_cover(&extent, holes.most, 0);
        }
    }
    if (isinf(extent.least.x))
        extent = (Extent){{100, 50}, {100, 50}};

    const Point by = {extent.least.x > 0 ? 0 : ceil(MARGIN_LEAST - extent.least.x),
                      extent.least.y > 0 ? 0 : ceil(MARGIN_LEAST - extent.least.y)};
    const Point size = {ceil(extent.least.x + extent.most.x + 2 * by.x),
                        ceil(extent.least.y + extent.most.y + 2 * by.y)};
    if (!check_place(size, error) || ((by.x != 0 || by.y != 0) && !shift_holes(project, by, error)))
        return FALSE;
    Stock *stock = &project->title.stock;
    stock->length = isnan(stock->length) ? size.x : stock->length;
    stock->width = isnan(stock->width) ? size.y : stock->width;
    if (isnan(stock->thickness))
        stock->thickness = fmin(fitting_thickness(project), title_field("stock.thickness")->max);
    return TRUE;
}
