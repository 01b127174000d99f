#include "app/plot-picture.h"

#include "draw/typeset.h"

enum {
    THREADS_MOST = 4
};

struct PlotPicture {
    const Plot *plot;
    PictureForm form;
    Frame frame;
    cairo_surface_t *pixels; /* set under the lock, when they are drawn */
    GskRenderNode *node;
};

static GMutex lock;
static GCond drawn;
static GThreadPool *pool; /* its threads are kept, as each has its own fonts and its own typeset labels */

static void load_fonts(void)
{
    g_autoptr(PangoLayout) sample = typeset("0 <b>K</b> S<sub>z</sub>", (Setting){12});
    (void)typeset_width(sample);
}

static void draw(gpointer data, gpointer unused)
{
    if (data == &pool) {
        load_fonts();
        return;
    }
    PlotPicture *picture = data;
    const PictureForm form = picture->form;
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, form.width * form.scale, form.height * form.scale);
    cairo_surface_set_device_scale(surface, form.scale, form.scale);
    cairo_t *cr = cairo_create(surface);
    picture->frame = render_plot(cr, picture->plot, (Box){0, 0, form.width, form.height}, &form.look);
    cairo_destroy(cr);

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    picture->pixels = surface;
    g_cond_broadcast(&drawn);
}

void plot_pictures_prepare(void)
{
    if (pool != NULL)
        return;
    const int threads = (int)MIN(g_get_num_processors(), THREADS_MOST);
    pool = g_thread_pool_new(draw, NULL, threads, TRUE, NULL);
    for (int i = 0; i < threads; i++)
        g_thread_pool_push(pool, &pool, NULL);
}

PlotPicture *plot_picture_start(const Plot *plot, PictureForm form)
{
    plot_pictures_prepare();
    PlotPicture *picture = g_memdup2(&(PlotPicture){plot, form}, sizeof *picture);
    g_thread_pool_push(pool, picture, NULL);
    return picture;
}

gboolean plot_picture_has_form(const PlotPicture *picture, PictureForm form)
{
    const PictureForm *own = &picture->form;
    return own->width == form.width && own->height == form.height && own->scale == form.scale &&
           own->look.corner == form.look.corner;
}

static void wait_until_drawn(const PlotPicture *picture)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    while (picture->pixels == NULL)
        g_cond_wait(&drawn, &lock);
}

/* Not a texture, which the Cairo renderer of GTK 4.8 converts pixel by pixel in every frame. */
GskRenderNode *plot_picture_wait(PlotPicture *picture, Frame *frame)
{
    wait_until_drawn(picture);
    *frame = picture->frame;
    if (picture->node == NULL) {
        picture->node = gsk_cairo_node_new(
            &GRAPHENE_RECT_INIT(0, 0, (float)picture->form.width, (float)picture->form.height));
        cairo_t *cr = gsk_cairo_node_get_draw_context(picture->node);
        cairo_set_source_surface(cr, picture->pixels, 0, 0);
        cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
        cairo_paint(cr);
        cairo_destroy(cr);
    }
    return picture->node;
}

void plot_picture_free(PlotPicture *picture)
{
    wait_until_drawn(picture);
    g_clear_pointer(&picture->node, gsk_render_node_unref);
    cairo_surface_destroy(picture->pixels);
    g_free(picture);
}
