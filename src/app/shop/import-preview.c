#include "app/shop/parts.h"

#include "study/base/language.h"

enum {
    COLUMNS_SHOWN = 24,
    ROWS_SHOWN = 50,
    HEAD_ROWS = 2,
};

typedef struct {
    ColumnMapped mapped;
    GtkWidget *owner;
    size_t column;
    int first; /* the input of the list's first item */
} Mapping;

/* "Not read", and then the inputs in their order. The lead, if there is one, comes before them. */
static GtkStringList *input_names(const char *lead)
{
    GtkStringList *names = gtk_string_list_new((const char *[]){lead, NULL});
    gtk_string_list_append(names, _("Not read"));
    for (QuantityId input = 0; input < N_INPUTS && !quantity_in_group(input, "view"); input++)
        gtk_string_list_append(names, quantity_label(input));
    return names;
}

static void on_picked(GtkDropDown *picker, GParamSpec *property, const Mapping *mapping)
{
    const guint picked = gtk_drop_down_get_selected(picker);
    if (picked != GTK_INVALID_LIST_POSITION && (int)picked + mapping->first >= Q_NONE)
        mapping->mapped(mapping->owner, mapping->column, (QuantityId)((int)picked + mapping->first));
}

static GtkWidget *cell_new(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text_excerpt(text).text, "xalign", 0.0,
                                    "margin-start", 10, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    return label;
}

GtkWidget *import_preview_new(const Table *table, const HoleColumn *columns, ColumnMapped mapped,
                              GtkWidget *owner)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 6, "margin-top", 12,
                                 "margin-bottom", 12, "margin-end", 12, NULL);
    g_autoptr(GtkStringList) names = input_names(NULL);
    gtk_grid_attach(grid, cell_new(_("Heading"), "dim-label"), 0, 0, 1, 1);
    gtk_grid_attach(grid, cell_new(_("Read as"), "dim-label"), 0, 1, 1, 1);

    for (size_t column = 0; column < MIN(table->n_columns, COLUMNS_SHOWN); column++) {
        const char *heading = table->columns[column].heading;
        const char *lead = columns[column].undecided ? _("Choose…")
                           : columns[column].unknown ? _("Not understood")
                                                     : NULL;
        g_autofree char *name = g_strdup_printf(_("Read the column “%s” as"), text_excerpt(heading).text);
        GtkWidget *picker = drop_down_new(lead != NULL ? input_names(lead) : g_object_ref(names));
        Mapping *mapping =
            g_memdup2(&(Mapping){mapped, owner, column, Q_NONE - (lead != NULL)}, sizeof(Mapping));
        widget_set_name(picker, name);
        gtk_widget_set_size_request(picker, 140, -1);
        gtk_drop_down_set_selected(GTK_DROP_DOWN(picker), (guint)(columns[column].input + 1));
        g_object_set_data_full(G_OBJECT(picker), "mapping", mapping, g_free);
        g_signal_connect(picker, "notify::selected", G_CALLBACK(on_picked), mapping);
        gtk_grid_attach(grid, cell_new(heading, "heading"), (int)column + 1, 0, 1, 1);
        gtk_grid_attach(grid, picker, (int)column + 1, 1, 1, 1);
    }
    if (table->n_columns > COLUMNS_SHOWN)
        gtk_grid_attach(grid, cell_new(_("Further columns are read by their headings."), "dim-label"),
                        COLUMNS_SHOWN + 1, 0, 1, 1);
    return GTK_WIDGET(grid);
}

static void show_row(GtkGrid *grid, int line, const Table *table, size_t row, const HoleColumn *columns,
                     const Operation *operation)
{
    Evaluation e;
    if (operation != NULL)
        evaluate(operation, SCOPE_QUICK, &e);
    g_autofree char *number = g_strdup_printf(_("Row %u"), (guint)table_row_number(table, row));
    gtk_grid_attach(grid, cell_new(number, "dim-label"), 0, line, 1, 1);

    for (size_t column = 0; column < MIN(table->n_columns, COLUMNS_SHOWN); column++) {
        const char *written = table_cell(table, row, column);
        g_autofree char *read = operation != NULL && columns[column].input != Q_NONE
                                    ? quantity_describe(columns[column].input, &e)
                                    : NULL;
        const gboolean given = columns[column].input != Q_NONE && *written != '\0';
        gtk_grid_attach(grid, cell_new(read != NULL ? read : written, given ? NULL : "dim-label"),
                        (int)column + 1, line, 1, 1);
    }
}

void import_preview_show(GtkWidget *preview, const Table *table, const HoleColumn *columns,
                         const HoleList *list)
{
    GtkGrid *grid = GTK_GRID(preview);
    while (gtk_grid_get_child_at(grid, 0, HEAD_ROWS) != NULL)
        gtk_grid_remove_row(grid, HEAD_ROWS);

    const size_t count = list != NULL ? list->rows->len : table->n_rows;
    for (guint i = 0; i < MIN(count, ROWS_SHOWN); i++)
        show_row(grid, HEAD_ROWS + (int)i, table, list != NULL ? g_array_index(list->rows, size_t, i) : i,
                 columns, list != NULL ? project_operation(list->project, i) : NULL);
    if (count > ROWS_SHOWN)
        gtk_grid_attach(grid, cell_new("…", "dim-label"), 0, HEAD_ROWS + ROWS_SHOWN, 1, 1);
}
