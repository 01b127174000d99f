#include "app/plot-picture.h"

#include "app/mosaic.h"
#include "draw/typeset.h"

enum {
    THREADS_MOST = 3
};

struct PlotPicture {
    const Plot *plot; /* NULL once it is forgotten */
    PictureForm form;
    gboolean unfinished; /* it waits or is being drawn; under the lock */
    gint64 took;         /* the last time that it was drawn, µs */
    Frame frame;
    Mosaic mosaic;
};

static GMutex lock;
static GCond changed;
static GQueue
    waiting; /* the pictures that no thread has begun, the slowest first, so that all end together */

/* It is not cleared, as the paper covers it. */
static cairo_surface_t *image_new(int width, int height)
{
    static const cairo_user_data_key_t key;
    const int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width);
    guchar *data = g_malloc_n((size_t)stride, (size_t)height);
    cairo_surface_t *image =
        cairo_image_surface_create_for_data(data, CAIRO_FORMAT_ARGB32, width, height, stride);
    if (cairo_surface_set_user_data(image, &key, data, g_free) != CAIRO_STATUS_SUCCESS)
        g_free(data);
    return image;
}

static void draw(PlotPicture *picture)
{
    const PictureForm form = picture->form;
    const gint64 start = g_get_monotonic_time();
    cairo_surface_t *pixels = image_new(form.width * form.scale, form.height * form.scale);
    cairo_surface_set_device_scale(pixels, form.scale, form.scale);
    cairo_t *cr = cairo_create(pixels);
    gdk_cairo_set_source_rgba(cr, &form.paper);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_paint(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    if (form.draft) {
        cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
        cairo_set_tolerance(cr, 0.3);
    }
    picture->frame = render_plot(cr, picture->plot, (Box){0, 0, form.width, form.height}, &form.look);
    cairo_destroy(cr);
    mosaic_show(&picture->mosaic, pixels, form.tiled);
    picture->took = g_get_monotonic_time() - start;
}

/* Draws the first picture that waits, or else sleeps until something changes. The lock is held. */
static void work_or_sleep(void)
{
    PlotPicture *picture = g_queue_pop_head(&waiting);
    if (picture == NULL) {
        g_cond_wait(&changed, &lock);
        return;
    }
    g_mutex_unlock(&lock);
    draw(picture);
    g_mutex_lock(&lock);
    picture->unfinished = FALSE;
    g_cond_broadcast(&changed);
}

static void load_fonts(void)
{
    g_autoptr(PangoLayout) sample = typeset("0 <b>K</b> S<sub>z</sub>", (Setting){12});
    (void)typeset_width(sample);
}

/* A thread is kept to the end, as each has its own fonts and its own typeset labels. */
static G_NORETURN gpointer work(gpointer unused)
{
    load_fonts();
    g_mutex_lock(&lock);
    for (;;)
        work_or_sleep();
}

/* One core is left to the main thread, which joins in when it has laid the window out. */
void plot_pictures_prepare(void)
{
    static guint threads;
    for (; threads < MIN(g_get_num_processors() - 1, THREADS_MOST); threads++)
        g_thread_unref(g_thread_new("plots", work, NULL));
}

PlotPicture *plot_picture_new(void)
{
    return g_new0(PlotPicture, 1);
}

static gboolean same_form(const PictureForm *a, const PictureForm *b)
{
    return a->width == b->width && a->height == b->height && a->scale == b->scale &&
           a->look.corner == b->look.corner && a->draft == b->draft && a->tiled == b->tiled &&
           gdk_rgba_equal(&a->paper, &b->paper);
}

static int slowest_first(gconstpointer a, gconstpointer b, gpointer unused)
{
    return ((const PlotPicture *)a)->took >= ((const PlotPicture *)b)->took ? -1 : 1;
}

void plot_picture_start(PlotPicture *picture, const Plot *plot, PictureForm form)
{
    if (picture->plot == plot && same_form(&picture->form, &form))
        return;
    plot_picture_forget(picture);
    g_mutex_lock(&lock);
    picture->plot = plot;
    picture->form = form;
    picture->unfinished = TRUE;
    g_queue_insert_sorted(&waiting, picture, slowest_first, NULL);
    g_mutex_unlock(&lock);
    g_cond_broadcast(&changed);
}

GskRenderNode *plot_picture_wait(PlotPicture *picture, Frame *frame)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    while (picture->unfinished)
        work_or_sleep();
    *frame = picture->frame;
    return picture->mosaic.node;
}

void plot_picture_forget(PlotPicture *picture)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (g_queue_remove(&waiting, picture))
        picture->unfinished = FALSE;
    while (picture->unfinished)
        g_cond_wait(&changed, &lock);
    picture->plot = NULL;
}

void plot_picture_free(PlotPicture *picture)
{
    plot_picture_forget(picture);
    mosaic_clear(&picture->mosaic);
    g_free(picture);
}
