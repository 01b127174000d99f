#include "draw/paper/block.h"

#include "draw/plots/sketch.h"
#include "draw/render.h"
#include "draw/shop/part.h"

#define CELL_PAD_X 3.0
#define FIGURE_TYPE 7.5

typedef enum {
    ITEM_TEXT,
    ITEM_FRAME,
    ITEM_SHADE,
    ITEM_FIGURE
} ItemKind;

typedef struct {
    const PlotKind *kind;
    Operation operation;
    Project *project;
    guint setup;
    Plot *plot; /* in place of all else */
} KeptFigure;

typedef struct {
    ItemKind kind;
    Box box; /* before scaling, but for its corner; a frame of no height is a rule */
    double scale;
    Ink ink;
    Setting setting;
    char *markup;       /* counted by reference */
    KeptFigure *figure; /* likewise */
} Item;

static void kept_figure_clear(gpointer figure)
{
    g_clear_pointer(&((KeptFigure *)figure)->project, project_free);
    g_clear_pointer(&((KeptFigure *)figure)->plot, plot_free);
}

static void item_clear(gpointer data)
{
    Item *item = data;
    g_clear_pointer(&item->markup, g_ref_string_release);
    if (item->figure != NULL)
        g_atomic_rc_box_release_full(item->figure, kept_figure_clear);
}

Block *block_new(double width)
{
    Block *block = g_new(Block, 1);
    *block = (Block){width, 0, g_array_new(FALSE, FALSE, sizeof(Item))};
    g_array_set_clear_func(block->items, item_clear);
    return block;
}

void block_free(Block *block)
{
    g_array_unref(block->items);
    g_free(block);
}

static void add(Block *block, Item item)
{
    item.scale = 1;
    g_array_append_val(block->items, item);
}

void block_skip(Block *block, double height)
{
    block->height += height;
}

/* Gives the text's height. */
static double add_text(Block *block, double x, double y, const char *markup, Setting setting)
{
    g_autoptr(PangoLayout) layout = typeset(markup, setting);
    add(block, (Item){ITEM_TEXT, {x, y}, .setting = setting, .markup = g_ref_string_new(markup)});
    return typeset_height(layout);
}

void block_markup(Block *block, double size, const char *markup)
{
    block->height += add_text(block, 0, block->height, markup, (Setting){size, block->width}) + 0.25 * size;
}

void block_text(Block *block, double size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    block_markup(block, size, markup);
}

void block_heading(Block *block, const char *text)
{
    block_skip(block, 7);
    block_text(block, TYPE_HEADING, "<b>%s</b>", text);
    add(block, (Item){ITEM_FRAME, {0, block->height - 1, block->width, 0}, .ink = INK_TEXT});
    block_skip(block, 1);
}

static double size_for_one_line(const char *markup, double size, double width)
{
    g_autoptr(PangoLayout) whole = typeset(markup, (Setting){size});
    return fmin(size, fmax(3, floor(4 * size * (width - 1) / fmax(1, typeset_width(whole))) / 4));
}

void block_row(Block *block, const Column *columns, GPtrArray *cells, double size, RowStyle style)
{
    const double top = block->height, pad = (style >= ROW_BOXED ? 0.3 : 0.16) * size;
    const guint first = block->items->len;
    double shares = 0, x = 0, height = 0;
    for (guint i = 0; i < cells->len; i++)
        shares += columns[i].share;

    for (guint i = 0; i < cells->len; i++) {
        const double width = block->width * columns[i].share / shares;
        const double left = i > 0 || style >= ROW_BOXED ? CELL_PAD_X : 0;
        const double right = i + 1 < cells->len || style >= ROW_BOXED ? CELL_PAD_X : 0;
        Setting setting = {size, width - left - right, columns[i].alignment};
        if (columns[i].unbroken)
            setting.size = size_for_one_line(cells->pdata[i], size, setting.width);
        if (style == ROW_HEAD)
            add(block, (Item){ITEM_SHADE, {x, top, width}, .ink = INK_WOOD});
        if (style >= ROW_BOXED)
            add(block, (Item){ITEM_FRAME, {x, top, width}, .ink = INK_TEXT});
        height = fmax(height, add_text(block, x + left, top + pad, cells->pdata[i], setting) + 2 * pad);
        x += width;
    }

    for (guint i = first; i < block->items->len; i++)
        g_array_index(block->items, Item, i).box.height = height;
    block->height += height;
    if (style == ROW_RULED)
        add(block, (Item){ITEM_FRAME, {0, block->height, block->width, 0}, .ink = INK_GRID});
    g_ptr_array_set_size(cells, 0);
}

void block_figures(Block *block, const Figure *figures, size_t count, double height)
{
    for (size_t i = 0; i < count; i++) {
        const double width = block->width / (double)count;
        KeptFigure *kept = g_atomic_rc_box_new(KeptFigure);
        *kept = (KeptFigure){figures[i].kind, *figures[i].operation,
                             figures[i].project != NULL ? project_copy(figures[i].project) : NULL,
                             figures[i].setup};
        add(block, (Item){ITEM_FIGURE, {(double)i * width, block->height, width, height}, .figure = kept});
    }
    block->height += count > 0 ? height : 0;
}

void block_take_plots(Block *block, Plot **plots, size_t count, double height)
{
    const double width = block->width / (double)count;
    for (size_t i = 0; i < count; i++) {
        KeptFigure *kept = g_atomic_rc_box_new0(KeptFigure);
        kept->plot = g_steal_pointer(&plots[i]);
        add(block, (Item){ITEM_FIGURE, {(double)i * width, block->height, width, height}, .figure = kept});
    }
    block->height += height;
}

static void copy_items(Block *block, const Block *other, double x, double y)
{
    for (guint i = 0; i < other->items->len; i++) {
        Item item = g_array_index(other->items, Item, i);
        item.box.x += x;
        item.box.y += y;
        item.markup = item.markup != NULL ? g_ref_string_acquire(item.markup) : NULL;
        item.figure = item.figure != NULL ? g_atomic_rc_box_acquire(item.figure) : NULL;
        g_array_append_val(block->items, item);
    }
    block->height = fmax(block->height, y + other->height);
}

void block_place(Block *block, Block *other, double x, double y)
{
    copy_items(block, other, x, y);
    block_free(other);
}

void block_append(Block *block, const Block *other)
{
    copy_items(block, other, 0, block->height);
}

void block_shrink(Block *block, double height)
{
    const double scale = height / block->height;
    for (guint i = 0; i < block->items->len; i++) {
        Item *item = &g_array_index(block->items, Item, i);
        item->box.x *= scale;
        item->box.y *= scale;
        item->scale *= scale;
    }
    block->height = height;
}

static Plot *plot_of(const KeptFigure *figure)
{
    if (figure->setup > 0)
        return plot_setup(figure->project, figure->setup - 1);
    if (figure->kind != NULL)
        return plot_build(figure->kind, &figure->operation, figure->project);
    Evaluation evaluation;
    evaluate(&figure->operation, SCOPE_QUICK, &evaluation);
    return sketch_tool(&evaluation);
}

static void draw_item(const Item *item, cairo_t *cr)
{
    const Box box = {0, 0, item->box.width, item->box.height};
    palette_use(cr, PALETTE_PRINT, item->ink, 1);
    if (item->kind == ITEM_TEXT) {
        g_autoptr(PangoLayout) layout = typeset(item->markup, item->setting);
        typeset_show(cr, layout, 0, 0);
    } else if (item->kind == ITEM_FIGURE) {
        g_autoptr(Plot) built = item->figure->plot == NULL ? plot_of(item->figure) : NULL;
        render_plot(cr, built != NULL ? built : item->figure->plot, box, &(Look){PALETTE_PRINT, FIGURE_TYPE});
    } else {
        cairo_rectangle(cr, 0, 0, box.width, box.height);
        cairo_set_line_width(cr, 0.5);
        (item->kind == ITEM_SHADE ? cairo_fill : cairo_stroke)(cr);
    }
}

void block_draw(const Block *block, cairo_t *cr)
{
    for (guint i = 0; i < block->items->len; i++) {
        const Item *item = &g_array_index(block->items, Item, i);
        cairo_save(cr);
        cairo_translate(cr, item->box.x, item->box.y);
        cairo_scale(cr, item->scale, item->scale);
        draw_item(item, cr);
        cairo_restore(cr);
    }
}

GPtrArray *cells_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void cells_add(GPtrArray *cells, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(cells, g_markup_vprintf_escaped(format, arguments));
    va_end(arguments);
}
