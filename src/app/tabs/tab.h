/* A tab of one or more pages. */
#pragma once

#include "app/tabs/page.h"

/* With several pages, it has buttons to choose among them. The list ends with NULL. */
GtkWidget *tab_new(SverloDocument *document, const Page *const *pages);
/* Fills in the plots, sliders and results of what the tab shows. FALSE if it is not one of these tabs. */
gboolean tab_describe(GtkWidget *tab, Slide *slide);
