/* What pages are made of. */
#pragma once

#include "app/tabs/page.h"
#include "app/workspace.h"

GtkWidget *inputs_panel_new(SverloDocument *document, const Page *page);
GtkWidget *tiles_new(SverloDocument *document, const Tile *tiles);
GtkWidget *result_list_new(SverloDocument *document, const char *groups);
GtkWidget *findings_strip_new(SverloDocument *document, FindingSet first);

GtkWidget *plot_grid_new(SverloDocument *document, const Cell *cells);
GtkWidget *plot_card_new(SverloDocument *document, const Cell *cell);
/* The name of the plot in view; NULL for any other widget. */
const char *plot_card_name(GtkWidget *card);
/* Sets the inputs that a plot's axes measure, as far as it lets the pointer do so. */
void plot_drag_inputs(GtkWidget *view, double x, double y, guint gesture, SverloDocument *document);

Remedy remedy_for_ring(const Evaluation *e);
Remedy remedy_for_lips(const Evaluation *e);
Remedy remedy_for_drift(const Evaluation *e);
void remedy_use_twist_drill(SverloWorkspace *workspace);
void remedy_use_bush(SverloWorkspace *workspace);
GtkWidget *no_answer_new(void);
void no_answer_say(GtkWidget *box, const char *markup, const char *label, const char *detailed_action);
/* The reason is the one that the page's first plot gives. */
void no_answer_show(GtkWidget *box, SverloDocument *document, const Page *page, Remedy remedy);

/* Where a number comes from. Its terms lead to their own working. */
GtkWidget *working_view_new(SverloDocument *document, QuantityId id, gboolean brief);

GtkWidget *type_row_new(SverloDocument *document);
void type_chooser_show(SverloWorkspace *workspace);

GtkWidget *player_new(SverloDocument *document);
GtkWidget *peck_table_new(SverloDocument *document);

GtkWidget *drift_examples_new(SverloDocument *document);
GtkWidget *drift_family_new(SverloDocument *document);
/* The paper's set-up; with the key of an input, its family of curves too. */
void drift_load_example(SverloWorkspace *workspace, const char *family);
