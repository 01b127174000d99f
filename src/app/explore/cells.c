/* The table of measurements, to type into. It shows a page of rows at a time, and an empty row after the
 * last. Every keystroke is an edit, so the plot follows and nothing typed is ever outside the project. */
#include "app/explore/page-parts.h"

#include "study/base/language.h"

enum {
    CELLS_TO_A_PAGE = 160
};

#define SVERLO_TYPE_CELLS (sverlo_cells_get_type())
G_DECLARE_FINAL_TYPE(SverloCells, sverlo_cells, SVERLO, CELLS, GtkBox)

struct _SverloCells {
    GtkBox parent;
    GtkGrid *grid; /* the headings, then each row's number, entries and button */
    GtkLabel *error, *place;
    GtkWidget *pager;

    SverloStudyPage *page;
    guint n_columns, n_lines; /* that the grid has widgets for */
    guint first;              /* the row on its first line */
    gboolean showing;
    GtkWidget *writing;  /* the entry whose text is being committed */
    gconstpointer typed; /* the last such entry: its keystrokes are one step of undo */
    guint gesture;
};

G_DEFINE_FINAL_TYPE(SverloCells, sverlo_cells, GTK_TYPE_BOX)

static guint page_length(const SverloCells *self)
{
    return MAX(4, CELLS_TO_A_PAGE / MAX(self->n_columns, 1));
}

static void commit(SverloCells *self, const Measurements *table, guint gesture)
{
    g_autoptr(GError) error = NULL;
    page_write_table(self->page, *page_study(self->page), table, gesture, &error);
    label_show_error(self->error, error);
}

/* Cells copied from a spreadsheet come as lines with tabs, and fill the table from this cell on. */
static void put_block(Measurements *table, guint row, guint column, const char *text)
{
    g_auto(GStrv) lines = g_regex_split_simple("\r\n|\r|\n", text, 0, 0);
    if (*lines == NULL && row < table->n_rows)
        measurements_set(table, row, column, "", COMMA_DECIMAL);
    for (char **line = lines; *line != NULL && (line[1] != NULL || **line != '\0'); line++, row++) {
        g_auto(GStrv) cells = g_strsplit(*line, "\t", MEASUREMENT_COLUMNS_MOST + 1);
        if (row >= table->n_rows)
            measurements_add_row(table, 0);
        for (guint i = 0; cells[i] != NULL; i++) {
            if (column + i == table->n_columns)
                measurements_add_column(table, Q_NONE);
            measurements_set(table, row, column + i, cells[i], comma_rule_of_locale());
        }
    }
}

static void on_changed(GtkWidget *entry, SverloCells *self)
{
    g_autoptr(Measurements) table =
        self->showing ? NULL : measurements_of_study(page_study(self->page), NULL);
    if (table == NULL)
        return;
    int column, line;
    gtk_grid_query_child(self->grid, entry, &column, &line, NULL, NULL);
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    put_block(table, self->first + (guint)line - 1, (guint)column - 1, text);

    if (self->typed != entry)
        self->gesture = document_new_gesture();
    self->typed = entry;
    self->writing = strpbrk(text, "\t\r\n") == NULL ? entry : NULL;
    commit(self, table, self->gesture);
    self->writing = NULL;
}

static void turn(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloCells *self = SVERLO_CELLS(widget);
    const gboolean later = g_str_equal(action, "cells.later");
    self->first = later ? self->first + page_length(self) : self->first - MIN(self->first, page_length(self));
    page_refresh(self->page);
}

/* Enter goes down, as in a spreadsheet. */
static void on_activate(GtkWidget *entry, SverloCells *self)
{
    int column, line;
    gtk_grid_query_child(self->grid, entry, &column, &line, NULL, NULL);
    if (self->page->table == NULL || self->first + (guint)line > self->page->table->n_rows)
        return;
    if ((guint)line == page_length(self)) {
        turn(GTK_WIDGET(self), "cells.later", NULL);
        line = 0;
    }
    gtk_widget_grab_focus(gtk_grid_get_child_at(self->grid, column, line + 1));
}

static void remove_row(GtkWidget *widget, const char *action, GVariant *line)
{
    SverloCells *self = SVERLO_CELLS(widget);
    const guint row = self->first + (guint)g_variant_get_int32(line);
    g_autoptr(Measurements) table = measurements_of_study(page_study(self->page), NULL);
    if (table == NULL || row >= table->n_rows)
        return;
    measurements_remove_row(table, row);
    commit(self, table, 0);
}

static void take_column(GtkWidget *widget, const char *action, GVariant *column)
{
    SverloStudyPage *page = SVERLO_CELLS(widget)->page;
    page->column = (guint)g_variant_get_int32(column);
    page_refresh(page);
}

static void add_headings(SverloCells *self)
{
    for (int column = 0; column < (int)self->n_columns; column++) {
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "justify", GTK_JUSTIFY_CENTER, "ellipsize",
                                        PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
        GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "action-name",
                                         "cells.column", NULL);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", column);
        gtk_grid_attach(self->grid, button, column + 1, 0, 1, 1);
    }
}

static void add_line(SverloCells *self)
{
    const int line = (int)++self->n_lines;
    GtkWidget *number = g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "margin-end", 4, NULL);
    gtk_widget_add_css_class(number, "name");
    gtk_grid_attach(self->grid, number, 0, line, 1, 1);
    for (int column = 1; column <= (int)self->n_columns; column++) {
        g_autofree char *name = g_strdup_printf("cell-%d-%d", line, column);
        GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "name", name, "width-chars", 6, "max-width-chars", 18,
                                        "xalign", 1.0, "enable-undo", FALSE, NULL);
        g_signal_connect(entry, "changed", G_CALLBACK(on_changed), self);
        g_signal_connect(entry, "activate", G_CALLBACK(on_activate), self);
        gtk_grid_attach(self->grid, entry, column, line, 1, 1);
    }
    g_autofree char *action = g_strdup_printf("cells.remove(%d)", line - 1);
    gtk_grid_attach(self->grid, icon_button_new("list-remove-symbolic", _("Remove This Row"), action),
                    (int)self->n_columns + 1, line, 1, 1);
}

static void show_heading(SverloCells *self, const Measurements *table, guint index)
{
    const MeasuredColumn *column = &table->columns[index];
    const Field *field = column->quantity != Q_NONE ? quantity_field(column->quantity) : NULL;
    const char *unit = field == NULL ? "" : *column->unit != '\0' ? column->unit : unit_label(field->unit);
    g_autofree char *symbol = text_notation(field != NULL ? field->symbol : "", AS_PLAIN);
    g_autofree char *meaning = g_strconcat(field == NULL     ? _("not set")
                                           : *symbol != '\0' ? symbol
                                                             : _(field->label),
                                           *unit != '\0' ? ", " : "", unit, NULL);
    g_autofree char *markup =
        g_markup_printf_escaped("%s\n<span alpha='65%%'>%s</span>", column->heading, meaning);
    GtkWidget *button = gtk_grid_get_child_at(self->grid, (int)index + 1, 0);
    label_show_markup(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), markup);
    gtk_widget_set_tooltip_text(button, column->heading);
    widget_set_name(button, column->heading);
    widget_set_style(button, "marked", index == self->page->column);
}

static void show_cell(SverloCells *self, GtkWidget *entry, const Measurements *table, guint row, guint column)
{
    const gboolean exists = row < table->n_rows;
    g_autofree char *text = g_strdup(exists ? measurements_cell(table, row, column) : "");
    g_autofree char *name = g_strdup_printf(_("%s, row %u"), table->columns[column].heading, row + 1);
    const gboolean readable = !exists || measurements_value(table, row, column, &(double){0}, NULL);
    if (readable)
        number_localize(text);
    if (entry != self->writing && !g_str_equal(text, gtk_editable_get_text(GTK_EDITABLE(entry))))
        gtk_editable_set_text(GTK_EDITABLE(entry), text);
    widget_set_style(entry, "error", !readable && table->columns[column].quantity != Q_NONE);
    widget_set_name(entry, name);
}

static void show_line(SverloCells *self, const Measurements *table, guint line)
{
    const guint row = self->first + line;
    for (guint column = 0; column < self->n_columns + 2; column++) {
        GtkWidget *widget = gtk_grid_get_child_at(self->grid, (int)column, (int)line + 1);
        gtk_widget_set_visible(widget, row < table->n_rows + (column <= self->n_columns));
        if (column == 0)
            label_show_text(GTK_LABEL(widget), number_show(row + 1, 6).text);
        else if (column <= self->n_columns)
            show_cell(self, widget, table, row, column - 1);
    }
}

static void refresh(GtkWidget *widget, SverloStudyPage *page)
{
    SverloCells *self = SVERLO_CELLS(widget);
    const Measurements *table = page->table;
    gtk_widget_set_visible(GTK_WIDGET(self->grid), table != NULL);
    if (table == NULL || page->aspect != ASPECT_MAIN)
        return;
    self->showing = TRUE;
    if (table->n_columns != self->n_columns) {
        widget_clear(GTK_WIDGET(self->grid));
        self->n_columns = table->n_columns;
        self->n_lines = 0;
        add_headings(self);
    }
    const guint length = page_length(self);
    self->first = MIN(self->first, table->n_rows) / length * length;
    while (self->n_lines < MIN(length, table->n_rows + 1 - self->first))
        add_line(self);
    for (guint column = 0; column < self->n_columns; column++)
        show_heading(self, table, column);
    for (guint line = 0; line < self->n_lines; line++)
        show_line(self, table, line);
    self->showing = FALSE;

    g_autofree char *place = g_strdup_printf(_("From row %u of %u"), self->first + 1, table->n_rows);
    label_show_text(self->place, place);
    gtk_widget_set_visible(self->pager, table->n_rows >= length);
    gtk_widget_action_set_enabled(widget, "cells.earlier", self->first > 0);
    gtk_widget_action_set_enabled(widget, "cells.later", self->first + length <= table->n_rows);
}

GtkWidget *cells_editor_new(SverloStudyPage *page)
{
    SverloCells *self = g_object_new(SVERLO_TYPE_CELLS, NULL);
    self->page = page;
    return page_follow(page, GTK_WIDGET(self), refresh);
}

static void sverlo_cells_class_init(SverloCellsClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "explore/cells.ui");
    gtk_widget_class_bind_template_child(widget, SverloCells, grid);
    gtk_widget_class_bind_template_child(widget, SverloCells, error);
    gtk_widget_class_bind_template_child(widget, SverloCells, pager);
    gtk_widget_class_bind_template_child(widget, SverloCells, place);
    gtk_widget_class_install_action(widget, "cells.earlier", NULL, turn);
    gtk_widget_class_install_action(widget, "cells.later", NULL, turn);
    gtk_widget_class_install_action(widget, "cells.remove", "i", remove_row);
    gtk_widget_class_install_action(widget, "cells.column", "i", take_column);
}

static void sverlo_cells_init(SverloCells *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
