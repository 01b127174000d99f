/* Writing papers as PDF: the usual ones, and how the time of a process sheet grows with the part. */
#include "benchmark.h"
#include "draw/paper/papers.h"

typedef struct {
    PaperKind kind;
    Project *project;
} Case;

static void write_paper(gpointer data)
{
    const Case *what = data;
    const PaperOptions options = paper_options_default();
    g_assert_true(paper_export(what->kind, what->project, &options, scratch_path("paper.pdf"), NULL, NULL));
}

static double time_of(PaperKind kind, guint operations)
{
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i < operations; i++) {
        Operation operation = *operation_default();
        operation.drill.diameter = 6 + i % 10;
        operation.hole.depth = 20 + 0.005 * (i * 7919 % OPERATIONS_MOST);
        project_insert(project, LIST_OPERATIONS, i, &operation, NULL);
    }
    return benchmark_time_runs(write_paper, &(Case){kind, project}, 3);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    benchmark_report_time("regime sheet", time_of(PAPER_REGIME_SHEET, 1), 0);
    benchmark_report_time("calculation report", time_of(PAPER_REPORT, 1), 0);
    benchmark_report_time("key to 25 exercises", time_of(PAPER_KEY, 1), 0);
    const double thousand = time_of(PAPER_PROCESS_SHEET, OPERATIONS_MOST / 10);
    benchmark_report_time("process sheet of 1,000 operations", thousand, 0);
    benchmark_report_time("process sheet of 10,000", time_of(PAPER_PROCESS_SHEET, OPERATIONS_MOST),
                          12 * thousand);
    return 0;
}
