#include "app/part/part-tab.h"

#include "app/material-picker.h"
#include "app/part/board-input.h"
#include "app/part/summary.h"
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "io/library/library.h"
#include "study/base/language.h"
#include "study/part/settle.h"

typedef struct {
    const char *unknown;
    Point at;
} Typed;

#define COORDINATE(key, member, label)                                                                       \
    {                                                                                                        \
        key, FIELD_NUMBER, offsetof(Typed, at.member), label,                                                \
            N_("The position of the selected hole. A row, a grid or a circle moves with it."), "", UNIT_MM,  \
            -100000, 100000, .digits = 7                                                                     \
    }

/* The same two figures have other names in an edge. */
static const Field coordinates[] = {COORDINATE("hole.x", x, N_("X")), COORDINATE("hole.y", y, N_("Y")),
                                    COORDINATE("hole.along", x, N_("Along the edge")),
                                    COORDINATE("hole.down", y, N_("Down from the top"))};

static gboolean write_coordinate(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    SverloBoard *board = field_row_data(row);
    Typed typed = {0};
    board_hole(board, &typed.at);
    return field_parse(field_row_field(row), &typed, text, comma_rule_of_locale(), error) &&
           board_move_hole(board, typed.at, gesture, error);
}

static void show_coordinate(SverloFieldRow *row, SverloBoard *board)
{
    const gboolean for_edge = field_row_field(row) - coordinates >= 2;
    Typed typed = {0};
    const gboolean shown = board_hole(board, &typed.at) &&
                           for_edge == face_is_edge(document_operation(board->document)->operation.face);
    field_row_show(row, shown ? &typed : NULL, VALUE_TYPED);
}

static void show_hole_heading(GtkLabel *heading, SverloBoard *board)
{
    const Evaluation *e = document_evaluation(board->document, SCOPE_QUICK);
    g_autofree char *text = g_strdup_printf(_("Hole %d of %d"), board->view.hole + 1, e->in.operation.count);
    label_show_text(heading, e->operation.placed ? text : _("No holes are placed yet"));
}

static void show_machine(GtkWidget *button, SverloDocument *document)
{
    const char *name = document_operation(document)->machine.name;
    label_show_text(GTK_LABEL(gtk_menu_button_get_child(GTK_MENU_BUTTON(button))),
                    name != NULL ? text_excerpt(name).text : _("Not named"));
}

static void list_machines(GtkMenuButton *button, gpointer unused)
{
    g_autoptr(GArray) entries = library_list(LIBRARY_MACHINES, NULL);
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < entries->len; i++) {
        const char *name = g_array_index(entries, LibraryEntry, i).name;
        g_autoptr(GString) label = g_string_new(text_excerpt(name).text);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "board.machine", "s", name);
        g_menu_append_item(menu, item);
    }
    g_menu_append(menu, _("_Machines…"), "win.machines");
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void offer_stock(GtkWidget *holder, SverloDocument *document)
{
    gtk_widget_set_visible(gtk_widget_get_first_child(holder), !part_has_stock(document_project(document)));
}

static void add_title_rows(GtkBox *box, SverloDocument *document, const char *const *keys)
{
    for (; *keys != NULL; keys++)
        gtk_box_append(box, title_row_new(document, title_field(*keys)));
}

static GtkBox *box_named(GtkBuilder *builder, const char *name)
{
    return GTK_BOX(gtk_builder_get_object(builder, name));
}

static void fill_inputs(GtkBuilder *builder, SverloBoard *board)
{
    static const QuantityId inputs[] = {Q_OPERATION_FACE, Q_HOLE_DIAMETER, Q_DRILL_DIAMETER,
                                        Q_HOLE_DEPTH,     Q_HOLE_THROUGH,  Q_DRILL_NUMBER};
    SverloDocument *document = board->document;
    GtkWidget *machine = GTK_WIDGET(gtk_builder_get_object(builder, "machine"));
    GObject *heading = gtk_builder_get_object(builder, "hole-heading");

    add_title_rows(box_named(builder, "stock"), document,
                   (const char *[]){"stock.length", "stock.width", "stock.thickness", NULL});
    add_title_rows(box_named(builder, "order"), document,
                   (const char *[]){"project.order", "project.group_tools", "project.program", NULL});
    gtk_box_append(box_named(builder, "order"), input_row_new(document, Q_MACHINE_CHANGE_TIME, ROW_PLAIN));
    gtk_box_append(box_named(builder, "material"), material_picker_new(document, TRUE));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(machine), list_machines, NULL, NULL);
    document_follow(document, machine, show_machine);
    document_follow(document, GTK_WIDGET(box_named(builder, "offer")), offer_stock);
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++)
        gtk_box_append(box_named(builder, "operation"), input_row_new(document, inputs[i], ROW_PLAIN));

    for (size_t i = 0; i < G_N_ELEMENTS(coordinates); i++) {
        GtkWidget *row = field_row_new(&coordinates[i], ROW_PLAIN, write_coordinate, board, NULL);
        g_signal_connect_object(board, "picked", G_CALLBACK(show_coordinate), row, G_CONNECT_SWAPPED);
        gtk_box_append(box_named(builder, "hole"), row);
    }
    g_signal_connect_object(board, "picked", G_CALLBACK(show_hole_heading), heading, G_CONNECT_SWAPPED);
    g_signal_emit_by_name(board, "picked");
}

/* It is shown for a lone operation with no stock and no position, as in a new window. */
static void show_invitation(GtkWidget *stage, SverloDocument *document)
{
    const Project *project = document_project(document);
    gtk_widget_set_visible(g_object_get_data(G_OBJECT(stage), "invitation"),
                           project_count(project, LIST_OPERATIONS) == 1 && !part_has_stock(project) &&
                               !document_evaluation(document, SCOPE_QUICK)->operation.placed);
}

static GtkWidget *board_stage_new(SverloBoard *board)
{
    GtkWidget *stage = stage_new(GTK_WIDGET(board)), *invitation = no_answer_new();
    no_answer_say(
        invitation,
        _("No holes are placed yet. Import them from a list or a drawing, or type the size of the stock and add them here."),
        _("Import Holes…"), "win.import-holes");
    gtk_overlay_add_overlay(GTK_OVERLAY(stage), invitation);
    g_object_set_data(G_OBJECT(stage), "invitation", invitation);
    document_follow(board->document, stage, show_invitation);
    return stage;
}

GtkWidget *part_tab_new(SverloWorkspace *workspace)
{
    SverloDocument *document = workspace_document(workspace);
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/part-tab.ui");
    GtkWidget *tab = g_object_new(ADW_TYPE_BIN, "child", gtk_builder_get_object(builder, "page"), NULL);
    GtkBox *results = box_named(builder, "results");
    SverloBoard *board = board_new(document);
    const FindingSet first =
        FINDING_BIT(FINDING_OUTSIDE_PART) | FINDING_BIT(FINDING_TOOL_CLASH) | FINDING_BIT(FINDING_OVERLAP);

    board_attach_pointer(board);
    board_attach_actions(board, tab);
    fill_inputs(builder, board);
    gtk_box_append(results, findings_strip_new(document, first));
    gtk_box_append(results, board_stage_new(board));
    gtk_box_append(results, part_summary_new(document));
    return tab;
}
