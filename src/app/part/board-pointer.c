/* A press picks the hole under it, or adds one. A drag moves that hole, or else pans a zoomed view. */
#include "app/part/board-input.h"

#include "draw/shop/unfold.h"
#include "study/operation/positions.h"
#include "study/part/settle.h"

#define REACH 7.0      /* pixels beyond its rim within which a hole is picked */
#define DRAG_LEAST 3.0 /* pixels */

typedef struct {
    guint operation, hole;
    double miss; /* how far the press was from it, mm */
} Hit;

/* Of holes at one place the selected operation's wins, and else the smallest, which lies within the others.
 */
static Hit hole_near(const Project *project, Point drawn, double reach)
{
    const Stock stock = part_stock(project);
    Hit best = {.miss = HUGE_VAL};
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        if (!e.operation.placed || (face_is_edge(e.in.operation.face) && !unfold_has_edges(&stock)))
            continue;
        g_autoptr(GArray) holes = hole_positions(&e);
        const Point at = fold_point(&stock, e.in.operation.face, drawn);
        const double radius = hole_size(&e) / 2;
        for (guint k = 0; k < holes->len; k++) {
            const double apart = point_distance(at, g_array_index(holes, Point, k));
            const double miss =
                fmax(apart - radius, 0) + 1e-3 * (i == project->selected ? apart : apart + radius);
            if (miss < reach + 1e-3 * (apart + radius) && miss < best.miss)
                best = (Hit){i, k, miss};
        }
    }
    return best;
}

static double snapped(double value, double from, double step)
{
    return step > 0 ? from + step * round((value - from) / step) : round(100 * value) / 100;
}

/* Whole millimetres count from the origin, and the 32 mm system from a hole that is there already. Across an
 * edge there is no room for that system. */
static Point snap(const SverloBoard *self, Face face, Point at, Point from)
{
    if (self->snap <= 1)
        from = (Point){0, 0};
    return (Point){snapped(at.x, from.x, self->snap), face_is_edge(face) && self->snap > 1
                                                          ? snapped(at.y, 0, 1)
                                                          : snapped(at.y, from.y, self->snap)};
}

static void add_at(SverloBoard *self, Point drawn)
{
    const Operation *operation = document_operation(self->document);
    const Stock *stock = &operation->part.stock;
    Face face = unfold_face_at(stock, drawn);
    if (face == FACE_TOP && operation->operation.face == FACE_BOTTOM)
        face = FACE_BOTTOM;
    Point from;
    if (!board_hole(self, &from) || face != operation->operation.face)
        from = (Point){0, 0};
    Point at = snap(self, face, fold_point(stock, face, drawn), from);
    if (face_is_edge(face))
        at.y = stock->thickness / 2;
    board_add_hole(self, face, at);
}

static void on_begin(SverloBoard *self, double x, double y)
{
    self->grabbed = plot_view_frame(self->picture);
    self->grabbed_at = (Point){x, y};
    self->moved = self->grabs_hole = FALSE;
    self->gesture = document_new_gesture();
    self->window_was = board_sight(self);
    if (!box_contains(self->grabbed.room, self->grabbed_at))
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self->picture));

    const Point drawn = frame_to_value(&self->grabbed, self->grabbed_at);
    const double reach = REACH * (self->grabbed.x.most - self->grabbed.x.least) / self->grabbed.area.width;
    const Hit hit = hole_near(document_project(self->document), drawn, self->adding ? 0 : reach);
    if (isfinite(hit.miss)) {
        document_select(self->document, hit.operation);
        board_pick(self, (int)hit.hole);
        self->grabs_hole = board_hole(self, &self->hole_was);
    } else if (self->adding) {
        add_at(self, drawn);
    }
}

static void drag_hole(SverloBoard *self, Point by)
{
    const Operation *operation = document_operation(self->document);
    const Stock *stock = &operation->part.stock;
    const Face face = operation->operation.face;
    const Point from = unfold_point(stock, face, self->hole_was);
    const Point to = fold_point(stock, face, (Point){from.x + by.x, from.y + by.y});
    /* The drawing holds still under the pointer, even if the hole leaves the stock. */
    if (!self->view.held) {
        self->view.held = TRUE;
        self->view.window = (Extent){{self->grabbed.x.least, self->grabbed.y.least},
                                     {self->grabbed.x.most, self->grabbed.y.most}};
    }
    board_move_hole(self, snap(self, face, to, self->hole_was), self->gesture, NULL);
}

static void on_drag(SverloBoard *self, double right, double down)
{
    self->moved = self->moved || hypot(right, down) > DRAG_LEAST;
    if (!self->moved || self->grabbed.area.width == 0)
        return;
    const double scale = (self->grabbed.x.most - self->grabbed.x.least) / self->grabbed.area.width;
    const Point by = {right * scale, -down * scale};
    const Extent was = self->window_was;
    if (self->grabs_hole)
        drag_hole(self, by);
    else if (self->view.zoomed)
        board_show(
            self, (Extent){{was.least.x - by.x, was.least.y - by.y}, {was.most.x - by.x, was.most.y - by.y}});
}

static void on_end(SverloBoard *self)
{
    self->grabs_hole = FALSE;
    self->view.held = self->view.zoomed;
    if (self->moved)
        board_redraw(self);
}

static void on_motion(SverloBoard *self, double x, double y)
{
    self->pointer = (Point){x, y};
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), self->adding ? "crosshair" : NULL);
}

static gboolean on_scroll(SverloBoard *self, double right, double down)
{
    board_zoom(self, pow(1.25, clamp(down, -3, 3)), self->pointer);
    return GDK_EVENT_STOP;
}

static void nudge(SverloBoard *self, double right, double up)
{
    const Operation *operation = document_operation(self->document);
    const Stock *stock = &operation->part.stock;
    const Face face = operation->operation.face;
    const double step = self->snap > 0 ? self->snap : 0.1;
    Point at;
    if (!board_hole(self, &at))
        return;
    const Point drawn = unfold_point(stock, face, at);
    board_move_hole(self, fold_point(stock, face, (Point){drawn.x + right * step, drawn.y + up * step}), 0,
                    NULL);
}

static gboolean on_key(SverloBoard *self, guint key, guint code, GdkModifierType state)
{
    static const struct {
        guint key;
        const char *action;
    } commands[] = {{GDK_KEY_plus, "board.zoom-in"},         {GDK_KEY_equal, "board.zoom-in"},
                    {GDK_KEY_KP_Add, "board.zoom-in"},       {GDK_KEY_minus, "board.zoom-out"},
                    {GDK_KEY_KP_Subtract, "board.zoom-out"}, {GDK_KEY_0, "board.zoom-fit"},
                    {GDK_KEY_Insert, "board.add-hole"},      {GDK_KEY_Delete, "board.remove-hole"}};
    if ((state & (GDK_CONTROL_MASK | GDK_ALT_MASK)) || !gtk_widget_is_focus(GTK_WIDGET(self->picture)))
        return GDK_EVENT_PROPAGATE;
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (key == commands[i].key)
            return gtk_widget_activate_action(GTK_WIDGET(self), commands[i].action, NULL);

    const int count = document_evaluation(self->document, SCOPE_QUICK)->in.operation.count;
    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        nudge(self, key == GDK_KEY_Left ? -1 : 1, 0);
    else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        nudge(self, 0, key == GDK_KEY_Up ? 1 : -1);
    else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
        board_pick(self, (self->view.hole + (key == GDK_KEY_Page_Up ? count - 1 : 1)) % count);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void board_attach_pointer(SverloBoard *board)
{
    GtkEventController *motion = gtk_event_controller_motion_new(), *keys = gtk_event_controller_key_new();
    GtkEventController *scroll = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), board);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), board);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), board);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_begin), board);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), board);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_end), board);
    gtk_event_controller_set_name(drag, "holes");
    GtkEventController *const controllers[] = {motion, keys, scroll, drag};
    for (size_t i = 0; i < G_N_ELEMENTS(controllers); i++)
        gtk_widget_add_controller(GTK_WIDGET(board), controllers[i]);
}
