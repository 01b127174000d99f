#include "app/figure-dialog.h"

#include "app/dialogs.h"
#include "app/rows.h"
#include "app/settings.h"
#include "app/workspace.h"
#include "draw/export.h"
#include "study/base/language.h"

typedef struct {
    FigureOptions options;
    ExportFormat format;
    GtkWidget *owner, *preview, *accept;
    GtkWidget *rows[N_FIGURE_OPTIONS];
    GtkLabel *error;
    Plot *const *plot;
    char *name;
} Exporter;

static const Field format_field = {"format", FIELD_CHOICE, offsetof(Exporter, format), N_("Format"),
                                   .choices = CHOICES({"svg", "SVG"}, {"pdf", "PDF"}, {"png", "PNG"})};

static Exporter *exporter_of(GtkWidget *dialog)
{
    return g_object_get_data(G_OBJECT(dialog), "exporter");
}

static void exporter_free(gpointer data)
{
    Exporter *self = data;
    g_object_unref(self->owner);
    g_free(self->name);
    g_free(self);
}

static void recall(Exporter *self)
{
    g_auto(GStrv) words = g_strsplit(settings()->figure != NULL ? settings()->figure : "", " ", -1);
    if (g_strv_length(words) != N_FIGURE_OPTIONS + 1)
        return;
    field_parse(&format_field, self, words[0], COMMA_DECIMAL, NULL);
    for (FigureOption i = 0; i < N_FIGURE_OPTIONS; i++)
        field_parse(figure_option(i), &self->options, words[i + 1], COMMA_DECIMAL, NULL);
}

static void remember(const Exporter *self)
{
    g_autoptr(GString) words = g_string_new(field_choice(&format_field, self->format).id);
    for (FigureOption i = 0; i < N_FIGURE_OPTIONS; i++) {
        g_autofree char *value = field_format(figure_option(i), &self->options, STYLE_EXACT);
        g_string_append_printf(words, " %s", value);
    }
    settings_set(&settings()->figure, words->str);
    settings_save();
}

static void draw_preview(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const Exporter *self = data;
    const Point size = {self->options.width * POINTS_PER_MM, self->options.height * POINTS_PER_MM};
    const double scale = fmin((width - 4) / size.x, (height - 4) / size.y);
    if (*self->plot == NULL || scale <= 0)
        return;
    cairo_translate(cr, round((width - scale * size.x) / 2), round((height - scale * size.y) / 2));
    cairo_scale(cr, scale, scale);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.6);
    cairo_set_line_width(cr, 2 / scale);
    cairo_stroke_preserve(cr);
    cairo_clip(cr);
    export_draw(cr, *self->plot, &self->options);
}

static void refresh(GtkWidget *dialog)
{
    const Exporter *self = exporter_of(dialog);
    g_autoptr(GError) error = NULL;
    gtk_widget_set_sensitive(self->accept,
                             *self->plot != NULL && export_check_size(*self->plot, &self->options, &error));
    label_show_error(self->error, error);
    for (FigureOption i = 0; i < N_FIGURE_OPTIONS; i++)
        field_row_show(SVERLO_FIELD_ROW(self->rows[i]),
                       i != FIGURE_DPI || self->format == EXPORT_PNG ? &self->options : NULL, VALUE_TYPED);
    gtk_widget_queue_draw(self->preview);
}

static void take_preset(GtkButton *button, GtkWidget *dialog)
{
    exporter_of(dialog)->options =
        figure_preset(GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "preset")));
    refresh(dialog);
}

static void write_to(GtkWidget *dialog, const char *path)
{
    const Exporter *self = exporter_of(dialog);
    g_autoptr(GError) error = NULL;
    if (*self->plot == NULL || !export_plot_to_file(*self->plot, path, &self->options, &error)) {
        label_show_error(self->error, error);
        return;
    }
    remember(self);
    if (workspace_of(dialog) != NULL)
        workspace_toast_written(workspace_of(dialog), path);
    gtk_window_close(GTK_WINDOW(dialog));
}

static void choose_place(GtkWidget *dialog)
{
    const Exporter *self = exporter_of(dialog);
    const Choice format = field_choice(&format_field, self->format);
    if (field_row_commit_focused(GTK_WINDOW(dialog)) && gtk_widget_get_sensitive(self->accept))
        dialog_choose_file(dialog, &(FileRequest){_("Export Figure"), format.label, format.id, self->name},
                           write_to);
}

static void add_controls(GtkBox *panel, GtkWidget *dialog)
{
    const char *const presets[] = {[PRESET_SLIDE] = _("For a Slide"),
                                   [PRESET_COLUMN] = _("One Column"),
                                   [PRESET_PAGE] = _("Page Width")};
    Exporter *self = exporter_of(dialog);
    for (FigurePreset preset = PRESET_SLIDE; preset <= PRESET_PAGE; preset++) {
        GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", presets[preset], "margin-top", 3,
                                         "margin-bottom", preset == PRESET_PAGE ? 12 : 3, NULL);
        g_object_set_data(G_OBJECT(button), "preset", GUINT_TO_POINTER(preset));
        g_signal_connect(button, "clicked", G_CALLBACK(take_preset), dialog);
        gtk_box_append(panel, button);
    }
    gtk_box_append(panel, record_row_new(self, &format_field, ROW_PLAIN, refresh, dialog));
    for (FigureOption i = 0; i < N_FIGURE_OPTIONS; i++) {
        self->rows[i] = record_row_new(&self->options, figure_option(i), ROW_PLAIN, refresh, dialog);
        gtk_box_append(panel, self->rows[i]);
    }
}

void figure_dialog_show(GtkWidget *owner, Plot *const *plot, const char *name)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "figure-dialog.ui");
    GtkWindow *dialog = dialog_new(owner, _("Export Figure"), builder_object(builder, "content"), 980, 560);
    Exporter *self = g_new(Exporter, 1);
    *self = (Exporter){figure_preset(PRESET_SLIDE),
                       EXPORT_PNG,
                       g_object_ref(owner),
                       builder_object(builder, "preview"),
                       dialog_add_button(dialog, _("_Export…")),
                       .error = builder_object(builder, "error"),
                       .plot = plot,
                       .name = g_strdup(name)};
    g_object_set_data_full(G_OBJECT(dialog), "exporter", self, exporter_free);
    recall(self);
    add_controls(builder_object(builder, "panel"), GTK_WIDGET(dialog));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->preview), draw_preview, self, NULL);
    g_signal_connect_swapped(self->accept, "clicked", G_CALLBACK(choose_place), dialog);
    refresh(GTK_WIDGET(dialog));
    gtk_window_present(dialog);
}
