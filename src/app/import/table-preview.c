#include "app/import/importer.h"

#include "study/base/language.h"

enum {
    COLUMNS_SHOWN = 24,
    ROWS_SHOWN = 50,
    HEAD_ROWS = 2,
};

typedef struct {
    Importer *importer;
    size_t column;
    GArray *meanings; /* of QuantityId: one for each item of the list */
} Mapping;

static void mapping_free(gpointer mapping)
{
    g_array_unref(((Mapping *)mapping)->meanings);
    g_free(mapping);
}

static gboolean is_offered(QuantityId id, ImportAs as)
{
    if (id < N_INPUTS && quantity_in_group(id, "view"))
        return FALSE;
    return as == AS_HOLES ? id < N_INPUTS
                          : field_is_numeric(quantity_field(id)) || (id < N_INPUTS && as != AS_LOG);
}

static void on_picked(GtkDropDown *picker, GParamSpec *property, const Mapping *mapping)
{
    const guint picked = gtk_drop_down_get_selected(picker);
    if (picked >= mapping->meanings->len)
        return;
    mapping->importer->columns[mapping->column] =
        (HoleColumn){g_array_index(mapping->meanings, QuantityId, picked)};
    mapping->importer->read_again(mapping->importer);
}

/* No meaning, and then the quantities in their order. A column in doubt says so first. */
static GtkWidget *picker_new(Importer *importer, size_t column)
{
    const HoleColumn *now = &importer->columns[column];
    const char *doubt = now->undecided ? _("Choose…") : now->unknown ? _("Not understood") : NULL;
    GtkStringList *names = gtk_string_list_new((const char *[]){doubt, NULL});
    GArray *meanings = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    guint selected = 0;
    gtk_string_list_append(names, importer->options.as == AS_HOLES ? _("Not read") : _("Other quantity"));
    g_array_append_vals(meanings, (QuantityId[]){Q_NONE, Q_NONE}, doubt != NULL ? 2 : 1);
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        if (!is_offered(id, importer->options.as))
            continue;
        selected = id == now->input ? meanings->len : selected;
        gtk_string_list_append(names, quantity_label(id));
        g_array_append_val(meanings, id);
    }
    GtkWidget *picker = drop_down_new(names);
    Mapping *mapping = g_memdup2(&(Mapping){importer, column, meanings}, sizeof(Mapping));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(picker), selected);
    g_object_set_data_full(G_OBJECT(picker), "mapping", mapping, mapping_free);
    g_signal_connect(picker, "notify::selected", G_CALLBACK(on_picked), mapping);
    return picker;
}

static GtkWidget *cell_new(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text_excerpt(text).text, "xalign", 0.0,
                                    "margin-start", 10, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    return label;
}

GtkWidget *table_preview_new(Importer *importer)
{
    const Table *table = importer->file->table;
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 6, "margin-top", 12,
                                 "margin-bottom", 12, "margin-end", 12, NULL);
    gtk_grid_attach(grid, cell_new(_("Heading"), "dim-label"), 0, 0, 1, 1);
    gtk_grid_attach(grid, cell_new(_("Read as"), "dim-label"), 0, 1, 1, 1);

    for (size_t column = 0; column < MIN(table->n_columns, COLUMNS_SHOWN); column++) {
        const char *heading = table->columns[column].heading;
        g_autofree char *name = g_strdup_printf(_("Read the column “%s” as"), text_excerpt(heading).text);
        GtkWidget *picker = picker_new(importer, column);
        widget_set_name(picker, name);
        gtk_widget_set_size_request(picker, 120, -1);
        gtk_grid_attach(grid, cell_new(heading, "heading"), (int)column + 1, 0, 1, 1);
        gtk_grid_attach(grid, picker, (int)column + 1, 1, 1, 1);
    }
    if (table->n_columns > COLUMNS_SHOWN)
        gtk_grid_attach(grid, cell_new(_("Further columns are read by their headings."), "dim-label"),
                        COLUMNS_SHOWN + 1, 0, 1, 1);
    return GTK_WIDGET(grid);
}

static void show_row(GtkGrid *grid, int line, const Table *table, size_t row, const ImportReading *reading,
                     const Operation *operation)
{
    const HoleColumn *columns = reading->columns;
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
        const gboolean given =
            (columns[column].input != Q_NONE || reading->options.as != AS_HOLES) && *written != '\0';
        gtk_grid_attach(grid, cell_new(read != NULL ? read : written, given ? NULL : "dim-label"),
                        (int)column + 1, line, 1, 1);
    }
}

void table_preview_show(GtkWidget *preview, const ImportReading *reading)
{
    const Table *table = reading->file->table;
    const HoleList *list = reading->holes;
    GtkGrid *grid = GTK_GRID(preview);
    while (gtk_grid_get_child_at(grid, 0, HEAD_ROWS) != NULL)
        gtk_grid_remove_row(grid, HEAD_ROWS);

    const size_t count = list != NULL ? list->rows->len : table->n_rows;
    for (guint i = 0; i < MIN(count, ROWS_SHOWN); i++)
        show_row(grid, HEAD_ROWS + (int)i, table, list != NULL ? g_array_index(list->rows, size_t, i) : i,
                 reading, list != NULL ? project_operation(list->project, i) : NULL);
    if (count > ROWS_SHOWN)
        gtk_grid_attach(grid, cell_new("…", "dim-label"), 0, HEAD_ROWS + ROWS_SHOWN, 1, 1);
}
