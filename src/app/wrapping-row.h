/* The layout of a row in which one child, the one that expands, wraps its text in the width that the others
 * leave.
 *
 * GtkBox asks such a child what width suits each height, and lays a new sentence out a hundred times to
 * answer. With baselines, its heights also disagree with one another, which GTK warns of. */
#pragma once

#include <gtk/gtk.h>

void wrapping_row_apply(GtkWidget *box);
