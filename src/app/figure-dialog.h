/* Exporting a plot as a figure: a preview beside its size and its look, which are remembered. */
#pragma once

#include "draw/plot.h"

#include <gtk/gtk.h>

/* The plot is read from its place, which the owner holds, each time that it is needed. */
void figure_dialog_show(GtkWidget *owner, Plot *const *plot, const char *name);
