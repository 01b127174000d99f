#include "app/part/board.h"

#include "draw/shop/unfold.h"
#include "study/base/language.h"
#include "study/operation/positions.h"
#include "study/part/hole-edit.h"
#include "study/part/settle.h"

#define SIGHT_LEAST 2.0 /* mm */
#define SIGHT_MOST 1e6

G_DEFINE_FINAL_TYPE(SverloBoard, sverlo_board, ADW_TYPE_BIN)

/* Working the path out anew for each step of a drag would take longer than a frame. */
void board_redraw(SverloBoard *self)
{
    const Project *project = document_project(self->document);
    const gboolean with_path = self->shows_path && !(self->grabs_hole && self->moved);
    if (with_path && self->path == NULL)
        self->path = part_path(project);
    self->view.path = with_path ? self->path : NULL;
    Plot *plot = plot_new(_("The part"));
    draw_part(plot, project, &self->view);
    plot_view_set_plot(self->picture, plot, "part");
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloBoard *self = SVERLO_BOARD(widget);
    const int count = document_evaluation(document, SCOPE_QUICK)->in.operation.count;
    if (self->operation != document_project(document)->selected || self->view.hole >= count)
        self->view.hole = self->operation != document_project(document)->selected ? 0 : count - 1;
    self->operation = document_project(document)->selected;
    g_clear_pointer(&self->path, g_array_unref);
    board_redraw(self);
    g_signal_emit_by_name(self, "picked");
}

void board_pick(SverloBoard *self, int hole)
{
    self->view.hole = hole;
    board_redraw(self);
    g_signal_emit_by_name(self, "picked");
}

gboolean board_hole(SverloBoard *self, Point *position)
{
    const Evaluation *e = document_evaluation(self->document, SCOPE_QUICK);
    g_autoptr(GArray) holes = hole_positions(e);
    *position = g_array_index(holes, Point, MIN((guint)self->view.hole, holes->len - 1));
    return e->operation.placed;
}

Extent board_sight(SverloBoard *self)
{
    if (self->view.zoomed)
        return self->view.window;
    /* The whole part is centred in a wider or a higher room, all of which a zoomed view fills. */
    const Frame frame = plot_view_frame(self->picture);
    const double scale = (frame.x.most - frame.x.least) / fmax(frame.area.width, 1);
    const Point middle = {(frame.x.least + frame.x.most) / 2, (frame.y.least + frame.y.most) / 2};
    const Point half = {scale * fmax(frame.room.width, 1) / 2, scale * fmax(frame.room.height, 1) / 2};
    return (Extent){{middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}};
}

void board_show(SverloBoard *self, Extent window)
{
    const double width = window.most.x - window.least.x;
    if (!(width > SIGHT_LEAST && width < SIGHT_MOST))
        return;
    self->view.held = self->view.zoomed = TRUE;
    self->view.window = window;
    board_redraw(self);
}

void board_zoom(SverloBoard *self, double factor, Point about)
{
    const Extent sight = board_sight(self);
    const Frame frame = plot_view_frame(self->picture);
    const Operation *operation = document_operation(self->document);
    Point fixed = frame_to_value(&frame, about);
    if (isnan(fixed.x + fixed.y))
        fixed = board_hole(self, &fixed)
                    ? unfold_point(&operation->part.stock, operation->operation.face, fixed)
                    : (Point){(sight.least.x + sight.most.x) / 2, (sight.least.y + sight.most.y) / 2};
    board_show(self, (Extent){{lerp(fixed.x, sight.least.x, factor), lerp(fixed.y, sight.least.y, factor)},
                              {lerp(fixed.x, sight.most.x, factor), lerp(fixed.y, sight.most.y, factor)}});
}

void board_commit(SverloBoard *self, Project *changed, GError *error)
{
    if (error == NULL) {
        document_commit(self->document, changed, 0);
        return;
    }
    document_notify(self->document, error->message);
    project_free(changed);
    g_error_free(error);
}

gboolean board_move_hole(SverloBoard *self, Point to, guint gesture, GError **error)
{
    g_autoptr(Project) changed = project_copy(document_project(self->document));
    if (!hole_move(changed, (guint)self->view.hole, to, error))
        return FALSE;
    document_commit(self->document, g_steal_pointer(&changed), gesture);
    return TRUE;
}

void board_add_hole(SverloBoard *self, Face face, Point at)
{
    Project *changed = project_copy(document_project(self->document));
    GError *error = NULL;
    guint hole = (guint)self->view.hole;
    hole_add(changed, face, at, &hole, &error);
    board_commit(self, changed, error);
    board_pick(self, (int)hole);
}

SverloBoard *board_new(SverloDocument *document)
{
    SverloBoard *self = g_object_new(SVERLO_TYPE_BOARD, "vexpand", TRUE, NULL);
    self->document = document;
    document_follow(document, GTK_WIDGET(self), refresh);
    return self;
}

static void finalize(GObject *object)
{
    g_clear_pointer(&SVERLO_BOARD(object)->path, g_array_unref);
    G_OBJECT_CLASS(sverlo_board_parent_class)->finalize(object);
}

static void sverlo_board_class_init(SverloBoardClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_signal_new("picked", SVERLO_TYPE_BOARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sverlo_board_init(SverloBoard *self)
{
    self->picture = SVERLO_PLOT_VIEW(plot_view_new(POINTER_DRAG));
    self->view.live = TRUE;
    self->snap = 1;
    self->pointer = (Point){NAN, NAN};
    gtk_widget_set_name(GTK_WIDGET(self->picture), "part");
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->picture));
}
