/* Building and drawing a tab's plots for a 1920×1080 window, with an input that changes in every frame. */
#include "benchmark.h"

#include "draw/catalogue.h"
#include "draw/render.h"

/* What the window's inputs and headline leave to the plots. */
enum {
    WIDTH = 1500,
    HEIGHT = 880,
    PLOTS_MOST = 4
};

typedef struct {
    const char *what, *inputs;
    QuantityId dragged;
    Range range;
    const char *plots[PLOTS_MOST];
} Tab;

typedef struct {
    const Tab *tab;
    Operation operation;
    cairo_t *cr;
    int frame;
} Drawing;

static void draw_frame(gpointer data)
{
    Drawing *drawing = data;
    const Tab *tab = drawing->tab;
    operation_put(&drawing->operation, tab->dragged,
                  lerp(tab->range.least, tab->range.most, fmod(0.618034 * ++drawing->frame, 1)));
    palette_use(drawing->cr, PALETTE_LIGHT, INK_PAPER, 1);
    cairo_paint(drawing->cr);
    for (int i = 0; i < PLOTS_MOST && tab->plots[i] != NULL; i++) {
        const gboolean wide = i == 2 && tab->plots[3] == NULL;
        const Box box = {i % 2 == 0 ? 0 : WIDTH / 2.0, i < 2 ? 0 : HEIGHT / 2.0, wide ? WIDTH : WIDTH / 2.0,
                         HEIGHT / 2.0};
        g_autoptr(Plot) plot = plot_build(plot_kind_find(tab->plots[i], NULL), &drawing->operation, NULL);
        g_assert_null(plot->notice);
        render_plot(drawing->cr, plot, box, &(Look){PALETTE_LIGHT, 14});
    }
}

int main(int argc, char **argv)
{
    static const Tab tabs[] = {
        {"plots of the regime",
         "material.id=oak hole.depth=60",
         Q_DRILL_DIAMETER,
         {5, 14},
         {"specific-work", "torque-depth", "regime-map"}},
        {"plots of the geometry",
         "drill.type=twist view.parts=yes",
         Q_ANGLE_HELIX,
         {15, 45},
         {"side", "section", "angles", "wedge"}},
        {"plots of chip flow, playing",
         "material.id=oak drill.diameter=8 hole.depth=90",
         Q_VIEW_PROGRESS,
         {0, 100},
         {"pecks", "depth-time", "chip-balance", "critical-depth"}},
        {"plots of drift",
         "material.id=steel drift.guide=bush",
         Q_HOLE_DEPTH,
         {40, 100},
         {"drift", "drift-jig", "drift-ranking"}},
        {"plots of runout",
         "material.id=steel",
         Q_RUNOUT_VALUE,
         {0, 0.2},
         {"lip-forces", "lip-chips", "lip-map", "lip-cases"}},
        {"plots of the exit",
         "material.id=steel",
         Q_EXIT_STIFFNESS,
         {500, 5000},
         {"exit", "exit-thrust", "exit-diagram"}},
        {"plots of the edge",
         "",
         Q_DRILL_BLUNTING,
         {0, 50},
         {"edge-force", "edge-diagram", "blunting", "cusps"}},
    };
    support_init(&argc, &argv);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    for (size_t i = 0; i < G_N_ELEMENTS(tabs); i++) {
        Drawing drawing = {&tabs[i], operation_with(tabs[i].inputs), cr};
        benchmark_report_time(tabs[i].what, benchmark_time(draw_frame, &drawing), 8e-3);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return 0;
}
