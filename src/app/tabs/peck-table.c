/* The peck plan as a table. Each column is one label, so that a plan of many pecks costs little. */
#include "app/patch.h"
#include "app/steady-label.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"

enum {
    COLUMN_WIDTH_LEAST = 48
};

typedef enum {
    COLUMN_NUMBER,
    COLUMN_DEPTH,
    COLUMN_ADVANCE,
    COLUMN_TIME,
    N_COLUMNS
} Column;

static void add_cell(GString *column, double value)
{
    g_string_append_printf(column, "%s%s", column->len > 0 ? "\n" : "", number_show(value, 4).text);
}

static void fill_columns(GString *const *columns, const Cycle *cycle)
{
    g_autofree Move *moves = g_new(Move, CYCLE_MOVES_MOST);
    const size_t count = cycle->plan.count > 0 ? cycle_moves(cycle, moves) : 0;
    double time = 0, bottom = 0;
    for (size_t i = 0; i < count; i++) {
        time += moves[i].duration;
        if (i + 1 < count && moves[i + 1].peck == moves[i].peck)
            continue;
        const double depth = peck_depth(&cycle->plan, moves[i].peck);
        add_cell(columns[COLUMN_NUMBER], moves[i].peck + 1);
        add_cell(columns[COLUMN_DEPTH], depth);
        add_cell(columns[COLUMN_ADVANCE], depth - bottom);
        add_cell(columns[COLUMN_TIME], time);
        bottom = depth;
    }
}

static char *summary_of(const Evaluation *e)
{
    if (quantity_absence(Q_CYCLE_TIME, e) != NULL)
        return g_strdup(quantity_absence(Q_CYCLE_TIME, e));
    return g_strdup_printf(_("Cycle time: %s. Holes per hour: %s."),
                           quantity_amount(Q_CYCLE_TIME, e->cycle.time).text,
                           number_show(e->cycle.rate, 3).text);
}

static void refresh(GtkWidget *table, SverloDocument *document)
{
    const Evaluation *e = document_evaluation(document, SCOPE_PLAN);
    GtkGrid *grid = g_object_get_data(G_OBJECT(table), "grid");
    GString *columns[N_COLUMNS];
    for (Column column = 0; column < N_COLUMNS; column++)
        columns[column] = g_string_new(NULL);
    if (!is_ring_tool(e))
        fill_columns(columns, &e->motion);
    gtk_widget_set_visible(GTK_WIDGET(grid), columns[COLUMN_NUMBER]->len > 0);
    for (Column column = 0; column < N_COLUMNS; column++) {
        steady_label_set_text(SVERLO_STEADY_LABEL(gtk_grid_get_child_at(grid, (int)column, 1)),
                              columns[column]->str);
        g_string_free(columns[column], TRUE);
    }
    g_autofree char *summary = summary_of(e);
    steady_label_set_text(SVERLO_STEADY_LABEL(gtk_widget_get_last_child(table)), summary);
}

GtkWidget *peck_table_new(SverloDocument *document)
{
    static const char *const headings[N_COLUMNS] = {N_("Pass"), N_("Tip depth, mm"), N_("Advance, mm"),
                                                    N_("Exit time, s")};
    GtkGrid *grid =
        g_object_new(GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 4, "margin-end", 8, NULL);
    for (Column column = 0; column < N_COLUMNS; column++) {
        GtkWidget *heading = label_new(_(headings[column]), "name");
        SverloSteadyLabel *cells = steady_column_new(column > 0 ? COLUMN_WIDTH_LEAST : -1);
        g_object_set(heading, "xalign", 1.0, "yalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, "wrap-mode",
                     PANGO_WRAP_WORD, "hexpand", column > 0, NULL);
        gtk_grid_attach(grid, heading, (int)column, 0, 1, 1);
        gtk_grid_attach(grid, GTK_WIDGET(cells), (int)column, 1, 1, 1);
    }

    GtkWidget *patch = g_object_new(SVERLO_TYPE_PATCH, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                    GTK_ALIGN_START, NULL);
    gtk_box_append(GTK_BOX(patch), GTK_WIDGET(grid));

    GtkWidget *table = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                                    "name", "peck-table", NULL);
    gtk_widget_add_css_class(table, "sheet");
    gtk_widget_add_css_class(table, "padded");
    gtk_box_append(GTK_BOX(table), label_new(_("Peck plan"), "heading"));
    gtk_box_append(GTK_BOX(table), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", patch, "vexpand", TRUE,
                                                "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
    gtk_box_append(GTK_BOX(table), GTK_WIDGET(steady_label_new(STEADY_WRAPPED, COLUMN_WIDTH_LEAST, NULL)));
    g_object_set_data(G_OBJECT(table), "grid", grid);
    document_follow(document, table, refresh);
    return table;
}
