/* A simulated experiment about the present operation, for a class: its plan, and what a fit makes of it. */
#include "draw/plots/builders.h"

#include "draw/explore/view.h"
#include "study/explore/experiment.h"

static Study plan_for(const Evaluation *e)
{
    Study plan = study_new(STUDY_PLAN);
    plan.design = DESIGN_COMPOSITE;
    plan.noise = e->in.view.noise;
    plan.repeats = e->in.view.repeats;
    return plan;
}

static Plot *plot_of(const Evaluation *e, Aspect aspect, FitLaw law, GError **error)
{
    g_autoptr(Project) project = project_new_empty();
    g_auto(Experiment) experiment = {0};
    Study study = plan_for(e);
    project_insert(project, LIST_OPERATIONS, 0, e->typed, NULL);
    if (aspect != ASPECT_MAIN && (!experiment_plan(&experiment, &study, e->typed, error) ||
                                  !experiment_results(&experiment, TRUE, &study, error)))
        return NULL;
    study.law = law;
    g_autoptr(StudyView) view = study_view(&study, project, aspect, NULL, error);
    if (view == NULL)
        return NULL;
    if (aspect != ASPECT_FIT)
        return g_steal_pointer(&view->plot);

    g_autoptr(StudyView) tests = study_view(&study, project, ASPECT_TESTS, NULL, error);
    g_autofree char *fisher = g_markup_escape_text(strrchr(tests->verdict, '\n') + 1, -1);
    plot_set_note(view->residuals, "%s", fisher);
    return g_steal_pointer(&view->residuals);
}

static void build(Plot *plot, const Evaluation *e, Aspect aspect, FitLaw law)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Plot) made = plot_of(e, aspect, law, &error);
    if (made == NULL) {
        g_autofree char *reason = g_markup_escape_text(error->message, -1);
        plot_set_notice(plot, "%s", reason);
        return;
    }
    const Plot empty = *plot;
    char *own_title = made->title;
    *plot = *made;
    *made = empty;
    plot->title = empty.title;
    made->title = own_title;
    /* Its axes are not the operation's, so no measurement of the project belongs on it. */
    plot->x.quantity = plot->y.quantity = Q_NONE;
}

void build_experiment_plan(Plot *plot, const Evaluation *e)
{
    build(plot, e, ASPECT_MAIN, FIT_AUTO);
}

void build_experiment_effects(Plot *plot, const Evaluation *e)
{
    build(plot, e, ASPECT_TESTS, FIT_QUADRATIC);
}

void build_experiment_residuals(Plot *plot, const Evaluation *e)
{
    build(plot, e, ASPECT_FIT, FIT_LINEAR);
}

void build_experiment_contours(Plot *plot, const Evaluation *e)
{
    build(plot, e, ASPECT_CONTOURS, FIT_QUADRATIC);
}
