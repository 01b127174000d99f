#include "app/paper/reader.h"

#include "app/widgets.h"
#include "io/manual/manual.h"
#include "study/base/language.h"

#define SVERLO_TYPE_READER (sverlo_reader_get_type())
G_DECLARE_FINAL_TYPE(SverloReader, sverlo_reader, SVERLO, READER, GtkWindow)

struct _SverloReader {
    GtkWindow parent;
    GtkScrolledWindow *scroller;
    GtkBox *text;
    GPtrArray *trail; /* the ids of the pages that led here, and this one's last */
};

G_DEFINE_FINAL_TYPE(SverloReader, sverlo_reader, GTK_TYPE_WINDOW)

enum {
    INDENT = 24,
    FIGURE_HEIGHT = 440,
    SHORT_CELL = 28 /* characters */
};

static void open_page(SverloReader *self, const char *page);

/* The label is about to be destroyed with its page, which GTK does not expect within this signal. */
static gboolean follow_later(gpointer label)
{
    GtkRoot *root = gtk_widget_get_root(label);
    if (root != NULL)
        open_page(SVERLO_READER(root), g_object_get_data(label, "page"));
    return G_SOURCE_REMOVE;
}

static gboolean on_link(GtkLabel *label, const char *page)
{
    g_object_set_data_full(G_OBJECT(label), "page", g_strdup(page), g_free);
    g_idle_add_full(G_PRIORITY_DEFAULT, follow_later, g_object_ref(label), g_object_unref);
    return TRUE;
}

static GtkWidget *text_of(const Passage *passage)
{
    static const char *const styles[PASSAGE_CELL + 1] = {[PASSAGE_TITLE] = "title-1",
                                                         [PASSAGE_HEADING] = "title-4",
                                                         [PASSAGE_NOTE] = "sheet",
                                                         [PASSAGE_CODE] = "sheet"};
    GtkWidget *label = label_new("", styles[passage->kind]);
    gtk_label_set_markup(GTK_LABEL(label), passage->markup);
    gtk_label_set_yalign(GTK_LABEL(label), 0);
    gtk_label_set_selectable(GTK_LABEL(label), passage->kind == PASSAGE_CODE);
    widget_set_style(label, "padded", passage->kind == PASSAGE_NOTE || passage->kind == PASSAGE_CODE);
    widget_set_style(label, "monospace", passage->kind == PASSAGE_CODE);
    gtk_widget_set_margin_top(label, passage->kind == PASSAGE_HEADING ? 12 : 0);
    g_signal_connect(label, "activate-link", G_CALLBACK(on_link), NULL);
    return label;
}

static GtkWidget *figure_of(const Passage *passage)
{
    GtkWidget *picture = gtk_picture_new_for_filename(passage->path);
    gtk_picture_set_alternative_text(GTK_PICTURE(picture), passage->markup);
    gtk_widget_set_size_request(picture, -1, FIGURE_HEIGHT);
    return picture;
}

static GtkWidget *item_of(const Passage *passage)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", passage->marker, "xalign", 0.0,
                                              "yalign", 0.0, "width-request", INDENT, NULL));
    gtk_box_append(GTK_BOX(box), text_of(passage));
    gtk_widget_set_margin_start(box, INDENT * (passage->depth - 1));
    return box;
}

/* Takes the run of cells from *index, and leaves that on the last of them. */
static GtkWidget *table_of(const GArray *passages, guint *index)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 18, NULL);
    for (int row = -1; *index < passages->len; ++*index) {
        const Passage *cell = &g_array_index(passages, Passage, *index);
        if (cell->kind != PASSAGE_CELL)
            break;
        GtkWidget *label = text_of(cell);
        const long length = g_utf8_strlen(gtk_label_get_text(GTK_LABEL(label)), -1);
        row += cell->column == 0;
        widget_set_style(label, "heading", row == 0);
        gtk_label_set_wrap(GTK_LABEL(label), cell->column > 0 || length > SHORT_CELL);
        gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD);
        gtk_grid_attach(GTK_GRID(grid), label, cell->column, row, 1, 1);
    }
    --*index;
    return grid;
}

static void show_page(SverloReader *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = manual_folder();
    g_autoptr(GArray) passages = manual_read(folder, self->trail->pdata[self->trail->len - 1], &error);

    gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
    widget_clear(GTK_WIDGET(self->text));
    if (passages == NULL)
        gtk_box_append(self->text, label_new(error->message, "error"));
    for (guint i = 0; passages != NULL && i < passages->len; i++) {
        const Passage *passage = &g_array_index(passages, Passage, i);
        gtk_box_append(self->text, passage->kind == PASSAGE_CELL     ? table_of(passages, &i)
                                   : passage->kind == PASSAGE_FIGURE ? figure_of(passage)
                                   : passage->depth > 0              ? item_of(passage)
                                                                     : text_of(passage));
    }
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "reader.back", self->trail->len > 1);
}

static void open_page(SverloReader *self, const char *page)
{
    if (self->trail->len == 0 || !g_str_equal(self->trail->pdata[self->trail->len - 1], page))
        g_ptr_array_add(self->trail, g_strdup(page));
    show_page(self);
}

static void go_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloReader *self = SVERLO_READER(widget);
    g_ptr_array_remove_index(self->trail, self->trail->len - 1);
    show_page(self);
}

static void go_to_contents(GtkWidget *widget, const char *action, GVariant *parameter)
{
    open_page(SVERLO_READER(widget), "index");
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(SVERLO_READER(object)->trail);
    G_OBJECT_CLASS(sverlo_reader_parent_class)->finalize(object);
}

static void sverlo_reader_class_init(SverloReaderClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "paper/reader.ui");
    gtk_widget_class_bind_template_child(widget, SverloReader, scroller);
    gtk_widget_class_bind_template_child(widget, SverloReader, text);
    gtk_widget_class_install_action(widget, "reader.back", NULL, go_back);
    gtk_widget_class_install_action(widget, "reader.contents", NULL, go_to_contents);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_Left, GDK_ALT_MASK, "reader.back", NULL);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_Home, GDK_ALT_MASK, "reader.contents", NULL);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sverlo_reader_init(SverloReader *self)
{
    self->trail = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_init_template(GTK_WIDGET(self));
}

static SverloReader *reader_of(GtkWindow *parent)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (SVERLO_IS_READER(window) && gtk_window_get_transient_for(window) == parent)
            return SVERLO_READER(window);
    }
    return g_object_new(SVERLO_TYPE_READER, "transient-for", parent, NULL);
}

GtkWindow *reader_show(GtkWindow *parent, const char *page)
{
    SverloReader *self = reader_of(parent);
    open_page(self, page);
    gtk_window_present(GTK_WINDOW(self));
    return GTK_WINDOW(self);
}
