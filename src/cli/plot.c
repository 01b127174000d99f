#include "cli/commands.h"

#include "draw/catalogue.h"
#include "draw/export.h"
#include "draw/typeset.h"
#include "study/base/language.h"

static gboolean list;

static gboolean run_plot(Request *request, GError **error)
{
    if (list) {
        for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++)
            print("%-15s %s\n", kind->name, _(kind->title));
        return TRUE;
    }
    if (request->operand == NULL)
        return misuse(error, _("Name a plot. --list shows the names."));
    if (request->output == NULL)
        return misuse(error, _("Name the file to write, with -o FILE."));

    const PlotKind *kind = plot_kind_find(request->operand, error);
    if (kind == NULL)
        return FALSE;
    g_autoptr(Plot) plot = plot_build(kind, project_selected(request->project), request->project);
    /* A picture says this itself, but a table would be empty without a word. */
    if (plot->notice != NULL) {
        g_autofree char *notice = markup_to_plain(plot->notice);
        warn("%s", notice);
    }
    return export_plot_to_file(plot, request->output, &request->figure, error);
}

const Command plot_command = {
    .name = "plot",
    .usage = "NAME [PROJECT.sverlo] [KEY=VALUE…] -o FILE.svg|.pdf|.png|.csv",
    .summary = N_("Draw a plot, or write its points as CSV"),
    .takes = TAKES_PROJECT | TAKES_OUTPUT | TAKES_OPERAND | TAKES_FIGURE,
    .run = run_plot,
    .options = (const GOptionEntry[]){{"list", 0, 0, G_OPTION_ARG_NONE, &list, N_("List the plots")}, {NULL}},
};
