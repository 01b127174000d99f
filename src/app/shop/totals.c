#include "app/shop/parts.h"

#include "app/resting.h"
#include "study/base/language.h"
#include "study/part/recommend.h"
#include "study/part/totals.h"

typedef struct {
    GtkLabel *holes, *time, *energy;
} Panel;

typedef struct {
    Project *project;
    Totals totals;
} Summing;

static void summing_free(gpointer data)
{
    project_free(((Summing *)data)->project);
    g_free(data);
}

static gboolean sum(gpointer data, Progress *progress, GError **error)
{
    Summing *job = data;
    job->totals = project_totals(job->project);
    return TRUE;
}

static void show_sum(GtkLabel *label, Text sum, guint left_out, guint count)
{
    g_autofree char *text = g_strconcat(left_out > 0 ? "≥ " : "", sum.text, NULL);
    label_show_text(label, left_out == count ? "—" : text);
}

static void show_totals(GtkWidget *grid, gpointer data)
{
    const Panel *panel = g_object_get_data(G_OBJECT(grid), "panel");
    const Summing *job = data;
    const guint count = project_count(job->project, LIST_OPERATIONS);
    const guint left_out = MAX(job->totals.untimed, job->totals.unweighed);
    label_show_text(panel->holes, number_show(job->totals.holes, 10).text);
    show_sum(panel->time, duration_show(job->totals.time), job->totals.untimed, count);
    show_sum(panel->energy, energy_show(job->totals.energy), job->totals.unweighed, count);
    gtk_widget_set_tooltip_text(
        grid,
        left_out > 0
            ? _("The energy is not known for tools that cut a ring, nor the time for a plan of over 1000 pecks.")
            : _("For the whole part, with the moves between holes and the tool changes."));
}

GtkWidget *totals_new(SverloDocument *document)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/totals.ui");
    GtkWidget *holder = g_object_new(ADW_TYPE_BIN, "child", builder_object(builder, "grid"), NULL);
    Panel *panel = g_new(Panel, 1);
    *panel = (Panel){builder_object(builder, "holes"), builder_object(builder, "time"),
                     builder_object(builder, "energy")};
    g_object_set_data_full(G_OBJECT(holder), "panel", panel, g_free);
    static const JobKind kind = {N_("Adding up the totals…"), N_("No Totals"), sum, show_totals,
                                 .free_data = summing_free};
    job_follow(document, holder, &kind, sizeof(Summing));
    return holder;
}
