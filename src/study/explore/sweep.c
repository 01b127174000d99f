#include "study/explore/sweep.h"

#include "study/base/language.h"
#include "study/operation/checks.h"

size_t sweep_size(const Sweep *sweep)
{
    size_t size = 1;
    for (size_t i = 0; i < sweep->n_axes; i++)
        size *= (size_t)sweep->axes[i].count;
    return size;
}

SweepPoint sweep_point(const Sweep *sweep, size_t index, Scope scope, SweepRoom *room, SweepGaps *gaps)
{
    SweepPoint point = {index};
    /* From the start each time, as a change of material drops inputs. */
    room->operation = sweep->start;
    for (size_t i = sweep->n_axes; i-- > 0; index /= (size_t)sweep->axes[i].count) {
        point.at[i] = sweep_axis_value(&sweep->axes[i], (int)(index % (size_t)sweep->axes[i].count));
        if (sweep->axes[i].input == Q_MATERIAL_ID)
            vary_put(&room->operation, Q_MATERIAL_ID, point.at[i]);
    }
    for (size_t i = 0; i < sweep->n_axes; i++)
        operation_put(&room->operation, sweep->axes[i].input, point.at[i]);

    if (!operation_check_into(&room->operation, &room->evaluation, gaps->count == 0 ? &gaps->cause : NULL)) {
        gaps->count++;
        return point;
    }
    (room->main_only ? evaluate_main_results : evaluate_results)(&room->evaluation, scope);
    point.evaluation = &room->evaluation;
    return point;
}

gboolean sweep_run(const Sweep *sweep, Scope scope, SweepVisit visit, gpointer data, SweepGaps *gaps,
                   Progress *progress, GError **error)
{
    const size_t size = sweep_size(sweep);
    SweepRoom room = {.main_only = FALSE};
    for (size_t index = 0; index < size; index++) {
        const SweepPoint point = sweep_point(sweep, index, scope, &room, gaps);
        if (!visit(&point, data, error) || !progress_report(progress, (double)index, (double)size, error))
            return FALSE;
    }
    return TRUE;
}

FindingSet sweep_limits(const Evaluation *evaluation)
{
    return limits_broken(evaluation) | errors_present(evaluation);
}

char *sweep_gaps_describe(const SweepGaps *gaps, size_t total)
{
    if (gaps->count == 0)
        return NULL;
    return g_strdup_printf(_("Impossible cases, left without values: %s of %s. %s"),
                           number_show((double)gaps->count, 6).text, number_show((double)total, 6).text,
                           gaps->cause->message);
}

void sweep_gaps_clear(SweepGaps *gaps)
{
    g_clear_error(&gaps->cause);
}
