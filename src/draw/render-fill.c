/* Filling an area: flat, shaded as a cylinder, or hatched. */
#include "draw/canvas.h"

enum {
    TILE_WIDTH_LEAST = 256 /* pixels; a narrow tile is slow to repeat */
};

/* On pixels a fill is prepared as a picture, which Cairo copies several times faster than it draws. */
static gboolean is_raster(cairo_t *cr)
{
    return cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE;
}

static Box path_box(cairo_t *cr)
{
    double left, top, right, bottom;
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    return (Box){left, top, right - left, bottom - top};
}

/* The lines x + y = k · pitch that cross the box, and x − y likewise if they are crossed. */
static void trace_hatching(cairo_t *cr, Hatching hatching, Box box, double pitch)
{
    const double top = box.y - pitch, bottom = box.y + box.height + pitch;
    for (int way = 1; way >= (hatching == HATCHING_CROSSED ? -1 : 1); way -= 2) {
        const double first = floor((box.x + fmin(way * top, way * bottom)) / pitch);
        for (int line = 0; line * pitch <= box.width + bottom - top + pitch; line++) {
            cairo_move_to(cr, (first + line) * pitch - way * top, top);
            cairo_line_to(cr, (first + line) * pitch - way * bottom, bottom);
        }
    }
}

static void hatch_with_lines(const Canvas *canvas, const Style *style, double pitch)
{
    cairo_t *cr = canvas->cr;
    cairo_path_t *outline = cairo_copy_path(cr);
    cairo_clip(cr);
    double left, top, right, bottom;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    trace_hatching(cr, style->hatching, (Box){left, top, right - left, bottom - top}, pitch);
    canvas_pen(canvas, style->ink, DASH_SOLID, 0.7, 0.5);
    cairo_stroke(cr);
    cairo_append_path(cr, outline);
    cairo_path_destroy(outline);
}

/* The pitch is rounded to whole pixels, so that the tile repeats without a seam. */
static void hatch_with_tile(const Canvas *canvas, const Style *style, double pitch)
{
    double across = 1, down = 0, device_scale, unused;
    cairo_user_to_device_distance(canvas->cr, &across, &down);
    cairo_surface_get_device_scale(cairo_get_target(canvas->cr), &device_scale, &unused);
    const double scale = hypot(across, down) * device_scale;
    const int height = MAX((int)lround(pitch * scale), 2), width = height * (TILE_WIDTH_LEAST / height + 1);

    cairo_surface_t *tile = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_surface_set_device_scale(tile, scale, scale);
    const Canvas on_tile = {cairo_create(tile), .look = canvas->look, .unit = canvas->unit};
    trace_hatching(on_tile.cr, style->hatching, (Box){0, 0, width / scale, height / scale}, height / scale);
    canvas_pen(&on_tile, style->ink, DASH_SOLID, 0.7, 0.5);
    cairo_stroke(on_tile.cr);
    cairo_destroy(on_tile.cr);

    cairo_set_source_surface(canvas->cr, tile, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(canvas->cr), CAIRO_EXTEND_REPEAT);
    cairo_pattern_set_filter(cairo_get_source(canvas->cr), CAIRO_FILTER_NEAREST);
    cairo_fill_preserve(canvas->cr);
    cairo_surface_destroy(tile);
}

/* Puts a picture of the present source, as large as the path, in the source's place. */
static void rasterize_source(cairo_t *cr, Box box)
{
    cairo_path_t *outline = cairo_copy_path(cr);
    cairo_new_path(cr);
    cairo_rectangle(cr, floor(box.x), floor(box.y), ceil(box.width) + 1, ceil(box.height) + 1);
    cairo_clip(cr);
    cairo_push_group_with_content(cr, CAIRO_CONTENT_COLOR);
    cairo_paint(cr);
    cairo_pop_group_to_source(cr);
    cairo_append_path(cr, outline);
    cairo_path_destroy(outline);
}

/* Lit from above or from the left. */
static void use_shading(const Canvas *canvas, const Style *style)
{
    static const Point stops[] = {{0, 0.9}, {0.3, 1.15}, {1, 0.76}};
    const Colour colour = palette_colour(canvas->look->palette, style->fill);
    const Box box = path_box(canvas->cr);
    cairo_pattern_t *gradient = style->shading == SHADING_ABOUT_X
                                    ? cairo_pattern_create_linear(0, box.y, 0, box.y + box.height)
                                    : cairo_pattern_create_linear(box.x, 0, box.x + box.width, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(stops); i++)
        cairo_pattern_add_color_stop_rgb(gradient, stops[i].x, colour.red * stops[i].y,
                                         colour.green * stops[i].y, colour.blue * stops[i].y);
    cairo_set_source(canvas->cr, gradient);
    cairo_pattern_destroy(gradient);
    if (is_raster(canvas->cr))
        rasterize_source(canvas->cr, box);
}

void render_fill(const Canvas *canvas, const Style *style)
{
    cairo_t *cr = canvas->cr;
    cairo_save(cr);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    palette_use(cr, canvas->look->palette, style->fill, style->opacity > 0 ? style->opacity : 1);
    if (style->shading != SHADING_FLAT)
        use_shading(canvas, style);
    if (style->opacity != NO_FILL)
        cairo_fill_preserve(cr);
    if (style->hatching != HATCHING_NONE)
        (is_raster(cr) ? hatch_with_tile : hatch_with_lines)(canvas, style, 0.8 * canvas->em);
    cairo_restore(cr);
}
