/* A lesson's slides, two to a page: the plots, the caption, and the values that they were drawn for. */
#include "draw/paper/parts.h"

#define PLOTS_LEAST 170.0
#define PLOTS_MOST 270.0

static void list_quantities(GArray *shown, const int *ids, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const QuantityId id = ids[i];
        if (id != Q_NONE)
            g_array_append_val(shown, id);
    }
}

static Block *words_of(const Paper *paper, const Slide *slide)
{
    Evaluation e;
    evaluate(&slide->operation, SCOPE_ALL, &e);
    g_autoptr(GArray) shown = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    list_quantities(shown, slide->sliders, SLIDE_SLIDERS_MOST);
    list_quantities(shown, slide->results, SLIDE_RESULTS_MOST);

    Block *block = paper_block(paper);
    if (slide->caption != NULL)
        block_text(block, 9.5, "%s", slide->caption);
    block_quantity_columns(block, shown, &e);
    return block;
}

static void add_slide(Paper *paper, const Project *project, guint index, double height)
{
    const Slide *slide = project_slide(project, index);
    g_autofree char *title =
        slide->title != NULL ? g_strdup(slide->title) : operation_title(&slide->operation);
    g_autofree char *line = text_one_line(title);
    g_autofree char *heading = g_strdup_printf("%u. %s", index + 1, line);
    const char *names[SLIDE_PLOTS_MOST + 1] = {NULL};
    for (size_t i = 0, count = 0; i < SLIDE_PLOTS_MOST; i++)
        if (slide->plots[i] != NULL)
            names[count++] = slide->plots[i];

    Block *block = paper_block(paper), *words = words_of(paper, slide);
    block_heading(block, heading);
    block_plots(block, names, &slide->operation, project,
                clamp(height - block->height - words->height, PLOTS_LEAST, PLOTS_MOST));
    block_place(block, words, 0, block->height);
    paper_add(paper, block);
}

gboolean compose_handout(Paper *paper, const Order *order, GError **error)
{
    const TitleBlock *title = &order->project->title;
    const guint count = project_count(order->project, LIST_SLIDES);
    g_autofree char *name = users_markup(title->part != NULL ? title->part : order->title);
    g_autofree char *bold = g_strconcat("<b>", name, "</b>", NULL);

    Block *block = paper_block(paper);
    block_markup(block, TYPE_TITLE, bold);
    if (title->author != NULL)
        block_text(block, TYPE_BODY, "%s", title->author);
    paper_turn(paper, title->part);
    paper_add(paper, block);

    const double height = paper_room(paper) / 2 - 1;
    for (guint i = 0; i < count; i++) {
        if (!progress_report(order->progress, i, count, error))
            return FALSE;
        add_slide(paper, order->project, i, height);
    }
    return TRUE;
}
