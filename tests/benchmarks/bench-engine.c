/* One evaluation, the optimiser and the breakthrough: named cases, and the slowest of many random ones. */
#include "benchmark.h"

#include "model/breakthrough.h"
#include "study/operation/findings.h"
#include "study/operation/optimize.h"

enum {
    RANDOM_CASES = 500
};

static void run_evaluation(gpointer operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
}

static void run_findings(gpointer operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    g_array_unref(findings_for(&e));
}

static void run_optimiser(gpointer operation)
{
    optimize(operation);
}

static void run_breakthrough(gpointer operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    const Exit exit = evaluation_exit(&e);
    if (!isnan(e.exit.softness))
        breakthrough_surge(&exit, NULL);
}

static void run_exit_feed(gpointer operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_ALL, &e);
}

static void time_case(const char *what, Work work, const char *inputs, double goal)
{
    Operation operation = operation_with(inputs);
    benchmark_report_time(what, benchmark_time(work, &operation), goal);
}

static void time_slowest(const char *what, Work work, double goal)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double slowest = 0;
    for (int i = 0; i < RANDOM_CASES; i++) {
        Operation operation = random_operation(random, i % 2);
        operation.exit.slow = NO;
        slowest = fmax(slowest, benchmark_time_runs(work, &operation, 3));
    }
    benchmark_report_time(what, slowest, goal);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    time_case("evaluation, default", run_evaluation, "", 1e-6);
    time_case("evaluation, oak in two pecks", run_evaluation,
              "material.id=oak drill.diameter=8 hole.depth=60", 1e-6);
    time_case("evaluation, steel with a bush", run_evaluation,
              "material.id=steel hole.depth=80 drift.guide=bush", 1e-6);
    time_case("evaluation, drift past its tolerance", run_evaluation,
              "material.id=steel hole.depth=80 drift.guide=bush drift.tolerance=0.2", 1e-6);
    time_case("evaluation, 900 pecks", run_evaluation, "hole.depth=900 peck.first=3 peck.next=1", 1e-6);
    time_case("evaluation, aluminium with a pilot", run_evaluation, "material.id=aluminium hole.pilot=3",
              1e-6);
    time_case("evaluation, a maker's hinge drill", run_evaluation,
              "material.id=mdf drill.type=hinge drill.diameter=35", 1e-6);
    time_case("evaluation, handbook", run_evaluation, "regime.force_law=handbook drill.diameter=8", 1e-6);
    time_slowest("findings, slowest of 500", run_findings, 0);

    time_case("optimiser, 5 mm twist drill", run_optimiser, "drill.type=twist drill.diameter=5", 1e-3);
    time_slowest("optimiser, slowest of 500", run_optimiser, 1e-3);

    time_case("breakthrough, steel", run_breakthrough, "material.id=steel", 10e-3);
    time_slowest("breakthrough, slowest of 500", run_breakthrough, 10e-3);
    time_case("exit feed, steel", run_exit_feed, "material.id=steel", 10e-3);
    time_slowest("exit feed, slowest of 500", run_exit_feed, 0);
    return 0;
}
