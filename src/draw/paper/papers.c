#include "draw/paper/papers.h"

#include "draw/paper/parts.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/teach/chart.h"

static const struct {
    const char *title;
    gboolean (*compose)(Paper *paper, const Order *order, GError **error);
} kinds[N_PAPERS] = {
    [PAPER_REGIME_SHEET] = {N_("Regime sheet"), compose_regime_sheet},
    [PAPER_PROCESS_SHEET] = {N_("Process sheet"), compose_process_sheet},
    [PAPER_WALL_CHART] = {N_("Speeds and feeds"), compose_wall_chart},
    [PAPER_REPORT] = {N_("Calculation report"), compose_report},
    [PAPER_HANDOUT] = {N_("Handout"), compose_handout},
    [PAPER_EXERCISES] = {N_("Exercises"), compose_exercises},
    [PAPER_KEY] = {N_("Key to the exercises"), compose_key},
    [PAPER_FORM] = {N_("Record of an experiment"), compose_form},
    [PAPER_FIT_REPORT] = {N_("Regression report"), compose_fit_report},
};

const char *paper_kind_title(PaperKind kind)
{
    return _(kinds[kind].title);
}

gboolean paper_kind_is_landscape(PaperKind kind)
{
    return kind == PAPER_WALL_CHART;
}

PageSize paper_kind_page(PaperKind kind, const PaperOptions *options)
{
    const PageSize upright =
        options->format == PAGE_LETTER ? (PageSize){612, 792} : (PageSize){210 / 25.4 * 72, 297 / 25.4 * 72};
    return paper_kind_is_landscape(kind) ? (PageSize){upright.height, upright.width} : upright;
}

gboolean paper_check(PaperKind kind, const Project *project, GError **error)
{
    if (kind == PAPER_HANDOUT && project_count(project, LIST_SLIDES) == 0)
        return refuse(error, SVERLO_ERROR_VALUE, _("The project has no slides to make a handout of."));
    return kind != PAPER_WALL_CHART || chart_check(project_selected(project), error);
}

Paper *paper_compose(PaperKind kind, const Project *project, const PaperOptions *options, PageSize size,
                     Progress *progress, GError **error)
{
    const Order order = {paper_kind_title(kind), project, options, progress};
    g_autoptr(Paper) paper = paper_new(size, order.title);
    if (!paper_check(kind, project, error) || !kinds[kind].compose(paper, &order, error))
        return NULL;
    return g_steal_pointer(&paper);
}

gboolean paper_export(PaperKind kind, const Project *project, const PaperOptions *options, const char *path,
                      Progress *progress, GError **error)
{
    g_autoptr(Paper) paper =
        paper_compose(kind, project, options, paper_kind_page(kind, options), progress, error);
    g_autoptr(GBytes) pdf = paper != NULL ? paper_to_pdf(paper, progress, error) : NULL;
    return pdf != NULL && file_write_bytes(path, pdf, error);
}
