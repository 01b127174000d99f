#include "app/part/board-input.h"

#include "app/field-row.h"
#include "io/library/library.h"
#include "study/part/hole-edit.h"

#define PITCH 32.0 /* mm; of the 32 mm system */

/* What is being typed is taken first. */
static Project *project_to_change(SverloBoard *self)
{
    field_row_commit_focused(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    return project_copy(document_project(self->document));
}

/* The first hole is in the middle of its face, and each further one a pitch beyond the selected one. */
static void add_hole(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    SverloBoard *self = board;
    project_free(project_to_change(self));
    const Evaluation *e = document_evaluation(self->document, SCOPE_QUICK);
    const Point size = face_size(&e->in.part.stock, e->in.operation.face);
    Point at;
    if (board_hole(self, &at))
        at.x += PITCH * ceil(hole_size(e) / PITCH + 1e-6);
    else
        at = (Point){size.x > 0 ? size.x / 2 : PITCH, size.y > 0 ? size.y / 2 : PITCH};
    board_add_hole(self, e->in.operation.face, at);
}

static void remove_hole(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    Project *changed = project_to_change(board);
    GError *error = NULL;
    hole_remove(changed, (guint)SVERLO_BOARD(board)->view.hole, &error);
    board_commit(board, changed, error);
}

static void mirror(GSimpleAction *action, GVariant *axis, gpointer board)
{
    Project *changed = project_to_change(board);
    GError *error = NULL;
    holes_mirror(changed, g_str_equal(g_variant_get_string(axis, NULL), "x") ? MIRROR_X : MIRROR_Y, &error);
    board_commit(board, changed, error);
}

static void fit_stock(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    Project *changed = project_to_change(board);
    GError *error = NULL;
    stock_fit(changed, &error);
    board_commit(board, changed, error);
}

static void use_machine(GSimpleAction *action, GVariant *name, gpointer board)
{
    Project *changed = project_to_change(board);
    GError *error = NULL;
    Operation values;
    if (library_find(LIBRARY_MACHINES, g_variant_get_string(name, NULL), &values, &error))
        library_apply_all(LIBRARY_MACHINES, &values, changed, &error);
    board_commit(board, changed, error);
}

static void zoom_in(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    board_zoom(board, 1 / 1.5, (Point){NAN, NAN});
}

static void zoom_out(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    board_zoom(board, 1.5, (Point){NAN, NAN});
}

static void zoom_fit(GSimpleAction *action, GVariant *parameter, gpointer board)
{
    SVERLO_BOARD(board)->view.held = SVERLO_BOARD(board)->view.zoomed = FALSE;
    board_redraw(board);
}

static void set_adding(GSimpleAction *action, GVariant *state, gpointer board)
{
    SVERLO_BOARD(board)->adding = g_variant_get_boolean(state);
    g_simple_action_set_state(action, state);
}

static void set_path(GSimpleAction *action, GVariant *state, gpointer board)
{
    SVERLO_BOARD(board)->shows_path = g_variant_get_boolean(state);
    g_simple_action_set_state(action, state);
    board_redraw(board);
}

static void set_snap(GSimpleAction *action, GVariant *state, gpointer board)
{
    SVERLO_BOARD(board)->snap = g_variant_get_int32(state);
    g_simple_action_set_state(action, state);
}

void board_attach_actions(SverloBoard *board, GtkWidget *within)
{
    static const GActionEntry entries[] = {
        {"add-hole", add_hole},
        {"remove-hole", remove_hole},
        {"mirror", mirror, "s"},
        {"fit-stock", fit_stock},
        {"machine", use_machine, "s"},
        {"zoom-in", zoom_in},
        {"zoom-out", zoom_out},
        {"zoom-fit", zoom_fit},
        {"adding", NULL, NULL, "false", set_adding},
        {"path", NULL, NULL, "false", set_path},
        {"snap", NULL, "i", "1", set_snap},
    };
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), board);
    gtk_widget_insert_action_group(within, "board", G_ACTION_GROUP(actions));
}
