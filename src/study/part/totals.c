#include "study/part/totals.h"

#include "study/base/language.h"
#include "study/part/route.h"

double holes_time(const Evaluation *evaluation)
{
    return evaluation->in.operation.count * evaluation->cycle.time;
}

Totals project_totals(const Project *project)
{
    Totals totals = {0};
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate(project_operation(project, i), SCOPE_PLAN, &e);
        const int holes = e.in.operation.count;
        totals.holes += holes;
        totals.untimed += isnan(e.cycle.time) ? 1 : 0;
        if (isnan(e.cycle.energy))
            totals.unweighed++;
        else
            totals.energy += holes * e.cycle.energy;
    }
    g_autoptr(GArray) setups = setups_of(project);
    g_auto(ToolList) tools = tool_list_of(project);
    for (guint i = 0; i < setups->len; i++) {
        g_auto(Route) route = route_plan(project, &g_array_index(setups, Setup, i), &tools, ALL_OPERATIONS);
        totals.time += route_time_total(route_time(&route, project));
    }
    return totals;
}

Text duration_show(double seconds)
{
    Text out;
    const double whole = round(seconds), minutes = round(seconds / 60);
    if (!(whole >= 100))
        return number_show_with_unit(seconds, 3, UNIT_S);
    if (whole < 3600)
        g_snprintf(out.text, sizeof out.text, _("%.0f min %.0f s"), floor(whole / 60), fmod(whole, 60));
    else
        g_snprintf(out.text, sizeof out.text, _("%.0f h %.0f min"), floor(minutes / 60), fmod(minutes, 60));
    return out;
}

Text energy_show(double joules)
{
    Text out;
    if (!(joules >= 1e3))
        return number_show_with_unit(joules, 3, UNIT_J);
    const gboolean mega = joules >= 1e6;
    g_snprintf(out.text, sizeof out.text, mega ? _("%s MJ") : _("%s kJ"),
               number_show(joules / (mega ? 1e6 : 1e3), 3).text);
    return out;
}
