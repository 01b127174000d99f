#include "draw/explore/builders.h"

#include "draw/export.h"
#include "study/explore/sweep.h"

StudyView *view_new(const char *title)
{
    g_autofree char *line = text_one_line(title);
    g_autofree char *markup = g_markup_escape_text(line, -1);
    StudyView *view = g_new0(StudyView, 1);
    view->plot = plot_new(markup);
    return view;
}

void study_view_free(StudyView *view)
{
    g_clear_pointer(&view->plot, plot_free);
    g_clear_pointer(&view->residuals, plot_free);
    g_clear_pointer(&view->summary, summary_free);
    g_free(view->verdict);
    g_free(view);
}

StudyView *study_view(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                      GError **error)
{
    static gboolean (*const builders[N_STUDY_KINDS])(StudyView *, const Inquiry *, GError **) = {
        [STUDY_SWEEP] = view_sweep,
        [STUDY_MAP] = view_map,
        [STUDY_COMPARE] = view_compare,
        [STUDY_SENSITIVITY] = view_sensitivity,
        [STUDY_UNCERTAINTY] = view_uncertainty,
        [STUDY_SOLVE] = view_solve,
        [STUDY_MEASUREMENTS] = view_measurements,
        [STUDY_LOG] = view_log,
        [STUDY_PLAN] = view_plan,
    };
    g_autofree char *title = study_title(study);
    g_autoptr(StudyView) view = view_new(title);
    const Inquiry inquiry = {study, project, project_selected(project), progress, aspect};
    const gboolean fit = study->kind == STUDY_MEASUREMENTS && aspect_is_of_fit(aspect);
    const gboolean holes = study->kind == STUDY_LOG && (aspect == ASPECT_HOLES || aspect == ASPECT_DEPTH);
    return (fit     ? view_fit
            : holes ? view_log_holes
                    : builders[study->kind])(view, &inquiry, error)
               ? g_steal_pointer(&view)
               : NULL;
}

static gboolean collect(const GString *text, gpointer csv, GError **error)
{
    g_string_append_len(csv, text->str, (gssize)text->len);
    return TRUE;
}

GBytes *study_csv(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                  GError **error)
{
    g_autoptr(GString) csv = g_string_new(NULL);
    if (study->kind == STUDY_SWEEP || study->kind == STUDY_MAP) {
        Sweep sweep;
        g_auto(SweepGaps) gaps = {0};
        if (!sweep_of_study(&sweep, study, project_selected(project), error) ||
            !sweep_write(&sweep, &study->result, 1, TRUE, collect, csv, &gaps, progress, error))
            return NULL;
    } else {
        g_autoptr(StudyView) view = study_view(study, project, aspect, progress, error);
        if (view == NULL)
            return NULL;
        if (view->summary == NULL)
            return export_plot(view->plot, EXPORT_CSV, NULL, error);
        summary_write(view->summary, ',', csv);
    }
    return g_string_free_to_bytes(g_steal_pointer(&csv));
}

void view_say(StudyView *view, const char *sentence)
{
    text_add_sentence(&view->verdict, sentence);
}

void view_lacks(StudyView *view, const char *reason)
{
    g_autofree char *markup = g_markup_escape_text(reason, -1);
    plot_set_notice(view->plot, "%s", markup);
    view_say(view, reason);
}

static gboolean is_form_of(QuantityId id, QuantityId other)
{
    return other != Q_NONE && !vary_check_distinct(id, other, NULL);
}

void view_note_operation(StudyView *view, const Inquiry *inquiry, QuantityId varied, QuantityId also_varied)
{
    static const QuantityId main_inputs[] = {Q_MATERIAL_ID, Q_DRILL_TYPE,   Q_DRILL_DIAMETER,
                                             Q_HOLE_DEPTH,  Q_REGIME_SPEED, Q_REGIME_FEED};
    const Operation start = study_start(inquiry->study, inquiry->operation);
    Evaluation present;
    evaluate(&start, SCOPE_QUICK, &present);

    g_autoptr(GString) note = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(main_inputs); i++) {
        const QuantityId id = main_inputs[i];
        const gboolean follows = varied != Q_NONE && quantity_is_auto(id, &start);
        if (is_form_of(id, varied) || is_form_of(id, also_varied) || (follows && id == Q_DRILL_TYPE))
            continue;
        g_autofree char *name = quantity_describe(id, &present);
        g_autofree char *words =
            g_markup_escape_text(id == Q_MATERIAL_ID ? text_excerpt(name).text : name, -1);
        g_string_append(note, note->len > 0 ? "; " : "");
        if (follows) {
            text_append_notation(note, quantity_field(id)->symbol, AS_MARKUP);
            g_string_append_printf(note, " = %s", _("auto"));
        } else {
            g_string_append(note,
                            field_is_numeric(quantity_field(id)) ? figure_of(id, &present).text : words);
        }
    }
    plot_set_note(view->plot, "%s", note->str);
}

void axis_of_column(Axis *axis, const Measurements *table, guint column, QuantityId shown_as)
{
    if (shown_as != Q_NONE) {
        axis_measure(axis, shown_as);
        return;
    }
    g_free(axis->title);
    axis->title = measurements_title(table, column, AS_MARKUP);
}

int plot_add_row(Plot *plot, QuantityId id)
{
    g_autofree char *name = g_markup_escape_text(quantity_label(id), -1);
    axis_add_category(&plot->y, name);
    plot->y.inverted = TRUE;
    return (int)plot->y.categories->len - 1;
}

void plot_leave_margin(Plot *plot)
{
    Range x = {NAN, NAN}, y = x;
    for (guint i = 0; i < plot->series->len; i++) {
        const GArray *points = ((const Series *)plot->series->pdata[i])->points;
        for (guint k = 0; k < points->len; k++) {
            const Point at = g_array_index(points, Point, k);
            x = (Range){fmin(x.least, at.x), fmax(x.most, at.x)};
            y = (Range){fmin(y.least, at.y), fmax(y.most, at.y)};
        }
    }
    axis_cover(&plot->x, fmax(lerp(x.least, x.most, -0.02), x.least >= 0 ? 0 : -HUGE_VAL));
    axis_cover(&plot->x, lerp(x.least, x.most, 1.02));
    axis_cover(&plot->y, fmax(lerp(y.least, y.most, -0.02), y.least >= 0 ? 0 : -HUGE_VAL));
}
