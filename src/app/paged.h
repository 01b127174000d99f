/* A tab of several pages, with a button for each and the action tab.page. A page is built when first shown.
 */
#pragma once

#include "app/document.h"

#define SVERLO_TYPE_PAGED (sverlo_paged_get_type())
G_DECLARE_FINAL_TYPE(SverloPaged, sverlo_paged, SVERLO, PAGED, GtkBox)

/* Gives the page with this index, as a new widget. */
typedef GtkWidget *(*PageBuilder)(SverloDocument *document, guint index, gconstpointer data);

SverloPaged *paged_new(SverloDocument *document, PageBuilder build, gconstpointer data);
/* The name must outlive the tab. A lone page needs no title, and gets no button. */
void paged_add(SverloPaged *self, const char *name, const char *title);
/* The pages that are added next belong together. A switch shows the buttons of one group at a time. */
void paged_begin_group(SverloPaged *self, const char *title);
void paged_show(SverloPaged *self, guint index);
/* The page in view. */
GtkWidget *paged_page(SverloPaged *self);
