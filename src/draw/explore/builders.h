/* The builders of the studies' views. Each is given a view whose plot has only its title. */
#pragma once

#include "draw/explore/view.h"
#include "draw/plots/figure.h"
#include "study/base/error.h"
#include "study/explore/force-log.h"

#define STYLE_MEASURED ((Style){SERIES_POINTS, INK_ORANGE, .symbol = SYMBOL_DIAMOND})

typedef struct {
    const Study *study;
    const Project *project;
    const Operation *operation;
    Progress *progress;
    Aspect aspect;
} Inquiry;

gboolean view_sweep(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_map(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_compare(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_sensitivity(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_uncertainty(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_solve(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_measurements(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_fit(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_log(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_log_holes(StudyView *view, const Inquiry *inquiry, GError **error);
gboolean view_plan(StudyView *view, const Inquiry *inquiry, GError **error);

/* Of a polynomial. */
void show_tests(StudyView *view, const Fit *fit, const Measurements *table);
gboolean show_contours(StudyView *view, const Fit *fit, const Measurements *table, const Study *study,
                       GError **error);
/* The log's channel against time. */
void draw_log(Plot *plot, const ForceLog *log, guint channel);
Unit log_channel_unit(const ForceLog *log, guint channel);

/* With this title, which is plain text, and nothing else. */
StudyView *view_new(const char *title);
/* Adds a sentence to the verdict. NULL adds none. */
void view_say(StudyView *view, const char *sentence);
/* Puts this plain text in place of the plot, and in the verdict for those who get no picture. */
void view_lacks(StudyView *view, const char *reason);
/* Says under the title which operation this is, so that an exported figure stands alone. */
void view_note_operation(StudyView *view, const Inquiry *inquiry, QuantityId varied, QuantityId also_varied);
void axis_of_column(Axis *axis, const Measurements *table, guint column, QuantityId shown_as);
/* Lists a quantity down the y axis, and gives its place. */
int plot_add_row(Plot *plot, QuantityId id);
/* Widens both axes a little past the series, so that no point lies on an edge. */
void plot_leave_margin(Plot *plot);
