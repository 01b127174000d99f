#include "app/paper/preview.h"

#include "app/job.h"
#include "study/base/language.h"

struct _SverloPreview {
    GtkBox parent;
    GtkDrawingArea *area;
    GtkLabel *place;
    Paper *paper;
    PageSize size;
    guint page;
};

G_DEFINE_FINAL_TYPE(SverloPreview, sverlo_preview, GTK_TYPE_BOX)

typedef struct {
    PaperRequest request;
    PageSize size;
    Paper *paper;
} Proof;

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const SverloPreview *self = data;
    if (self->paper == NULL || width < 4 || height < 4)
        return;
    const PageSize size = self->size;
    const double scale = fmin((width - 2) / size.width, (height - 2) / size.height);
    cairo_translate(cr, floor((width - scale * size.width) / 2) + 0.5,
                    floor((height - scale * size.height) / 2) + 0.5);
    cairo_rectangle(cr, 0, 0, floor(scale * size.width), floor(scale * size.height));
    palette_use(cr, PALETTE_PRINT, INK_PAPER, 1);
    cairo_fill_preserve(cr);
    palette_use(cr, PALETTE_PRINT, INK_METAL_DARK, 1);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    cairo_scale(cr, scale, scale);
    paper_draw_page(self->paper, self->page, cr);
}

static void turn_to(SverloPreview *self, guint page)
{
    const guint count = self->paper != NULL ? paper_page_count(self->paper) : 0;
    self->page = MIN(page, MAX(count, 1) - 1);
    g_autofree char *place = g_strdup_printf(_("Page %u of %u"), self->page + 1, count);
    gtk_label_set_text(self->place, count > 0 ? place : "");
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "preview.previous", self->page > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "preview.next", self->page + 1 < count);
    gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static void turn(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPreview *self = SVERLO_PREVIEW(widget);
    turn_to(self, g_str_equal(action, "preview.next") ? self->page + 1 : self->page - 1);
}

static gboolean compose(gpointer data, Progress *progress, GError **error)
{
    Proof *proof = data;
    const PaperRequest *what = &proof->request;
    proof->paper = paper_compose(what->kind, what->project, &what->options, proof->size, progress, error);
    return proof->paper != NULL;
}

static void composed(GtkWidget *widget, gpointer data)
{
    SverloPreview *self = SVERLO_PREVIEW(widget);
    Proof *proof = data;
    g_clear_pointer(&self->paper, paper_free);
    self->paper = g_steal_pointer(&proof->paper);
    self->size = proof->size;
    turn_to(self, self->page);
}

static void proof_free(gpointer data)
{
    Proof *proof = data;
    paper_request_clear(&proof->request);
    g_clear_pointer(&proof->paper, paper_free);
    g_free(proof);
}

void preview_show(SverloPreview *self, PaperRequest request)
{
    static const JobKind composing = {N_("Laying out the pages…"), N_("There Is Nothing to Show"), compose,
                                      composed, .free_data = proof_free};
    const Proof proof = {request, paper_kind_page(request.kind, &request.options)};
    job_run(GTK_WIDGET(self), &composing, g_memdup2(&proof, sizeof proof));
}

static void finalize(GObject *object)
{
    g_clear_pointer(&SVERLO_PREVIEW(object)->paper, paper_free);
    G_OBJECT_CLASS(sverlo_preview_parent_class)->finalize(object);
}

static void sverlo_preview_class_init(SverloPreviewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "paper/preview.ui");
    gtk_widget_class_bind_template_child(widget, SverloPreview, area);
    gtk_widget_class_bind_template_child(widget, SverloPreview, place);
    gtk_widget_class_install_action(widget, "preview.previous", NULL, turn);
    gtk_widget_class_install_action(widget, "preview.next", NULL, turn);
}

static void sverlo_preview_init(SverloPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->area, draw, self, NULL);
    turn_to(self, 0);
}
