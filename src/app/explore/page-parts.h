/* The parts that a page is built from, each in a file of its own. They know the page, and it does not know
 * them. */
#pragma once

#include "app/explore/page.h"

GtkWidget *study_page_new(SverloDocument *document, StudyKind kind);

void page_attach_actions(SverloStudyPage *self);
void page_fill_panel(SverloStudyPage *self);
void page_work_out(SverloStudyPage *self);
GtkWidget *spreads_editor_new(SverloStudyPage *page);
GtkWidget *column_editor_new(SverloStudyPage *page);
GtkWidget *fit_editor_new(SverloStudyPage *page);
GtkWidget *contour_editor_new(SverloStudyPage *page);
GtkWidget *cells_editor_new(SverloStudyPage *page);
GtkWidget *levels_editor_new(SverloStudyPage *page);
GtkWidget *holes_editor_new(SverloStudyPage *page);
/* Makes this stretch a hole of the log in view, in place of any that it overlaps. */
void holes_editor_mark(SverloStudyPage *page, Range stretch);
/* The buttons over the plot, and the action study.aspect. */
void page_add_aspects(SverloStudyPage *self);
