/* A page of the Explore tab: the project's studies of one kind, one of them in view. While the project has
 * none, it shows a draft, which the first edit puts into the project. */
#pragma once

#include "app/document.h"
#include "app/field-row.h"
#include "app/plot-view.h"
#include "draw/explore/view.h"

#define SVERLO_TYPE_STUDY_PAGE (sverlo_study_page_get_type())
G_DECLARE_FINAL_TYPE(SverloStudyPage, sverlo_study_page, SVERLO, STUDY_PAGE, GtkBox)

struct _SverloStudyPage {
    GtkBox parent;
    GtkBox *panel, *chooser, *plots;
    GtkWidget *aspects, *use, *figures, *cells;
    GtkLabel *verdict;
    GtkGrid *summary;
    SverloPlotView *plot, *residuals;
    GSimpleActionGroup *actions;

    SverloDocument *document;
    Study draft;
    guint place; /* of the study in view, among those of its kind */
    Aspect aspect;
    guint column;        /* of the table, whose meaning is being edited */
    Measurements *table; /* of a study of measurements or a log; NULL if it has none that can be read */
    Study table_source;  /* what that was read from */
    guint asked;         /* counts the requests for a view, to tell the latest */
};

/* Of guint: where the project has studies of this page's kind. */
GArray *page_indices(SverloStudyPage *self);
const Study *page_study(SverloStudyPage *self);
/* Its index in the project; one past the last for a draft. */
guint page_index(SverloStudyPage *self);
/* Commits this in place of the study in view. */
gboolean page_write(SverloStudyPage *self, const Study *study, guint gesture, GError **error);
/* The same with this table in it. */
gboolean page_write_table(SverloStudyPage *self, Study study, const Measurements *table, guint gesture,
                          GError **error);
/* Commits it as a further study, and puts it in view. */
gboolean page_add(SverloStudyPage *self, const Study *study, GError **error);
/* Puts in view the project's study with this index, which is of the page's kind. */
void page_turn_to(SverloStudyPage *self, guint index);
void page_enable(SverloStudyPage *self, const char *action, gboolean enabled);

typedef void (*PageFollower)(GtkWidget *widget, SverloStudyPage *page);

/* Gives the widget back. It is refreshed whenever the page is. */
GtkWidget *page_follow(SverloStudyPage *self, GtkWidget *widget, PageFollower refresh);
/* After a change of what is in view that is no change of the project. */
void page_refresh(SverloStudyPage *self);
