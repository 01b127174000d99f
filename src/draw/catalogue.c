#include "draw/catalogue.h"

#include "draw/explore/overlay.h"
#include "study/base/error.h"
#include "study/base/language.h"

const PlotKind *plot_kind_find(const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++) {
        if (g_ascii_strcasecmp(kind->name, name) == 0)
            return kind;
        g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", kind->name);
    }
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("There is no plot “%s”. The plots are: %s."),
                text_excerpt(name).text, names->str);
    return NULL;
}

static Plot *build(const PlotKind *kind, const Operation *operation, Evaluation *evaluation)
{
    Plot *plot = plot_new(_(kind->title));
    evaluate(operation, kind->scope, evaluation);
    kind->build(plot, evaluation);
    return plot;
}

/* An operation that is in no project is a part by itself. */
static Plot *build_of_part(const PlotKind *kind, const Operation *operation, const Project *project)
{
    Plot *plot = plot_new(_(kind->title));
    g_autoptr(Project) alone = project_new_empty();
    project_insert(alone, LIST_OPERATIONS, 0, operation, NULL);
    alone->title.stock = operation->part.stock;
    kind->build_of_part(plot, project != NULL ? project : alone);
    return plot;
}

Plot *plot_build(const PlotKind *kind, const Operation *operation, const Project *project)
{
    if (kind->build_of_part != NULL)
        return build_of_part(kind, operation, project);

    Evaluation evaluation;
    Plot *plot = build(kind, operation, &evaluation);
    if (project == NULL || plot->notice != NULL)
        return plot;

    overlay_measurements(plot, &evaluation, project);
    if (project_pinned(project) != NULL) {
        Operation pinned = *project_pinned(project);
        pinned.view = operation->view;
        g_autoptr(Plot) other = build(kind, &pinned, &evaluation);
        plot_add_ghost(plot, other, _("Pinned"));
    }
    return plot;
}
