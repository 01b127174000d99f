/* A box that is repainted as one rectangle when anything in it changes. GTK repaints only what has changed,
 * but gives up at 30 rectangles and repaints everything. A row of results would by itself take most of those.
 */
#pragma once

#include <gtk/gtk.h>

#define SVERLO_TYPE_PATCH (sverlo_patch_get_type())
G_DECLARE_FINAL_TYPE(SverloPatch, sverlo_patch, SVERLO, PATCH, GtkBox)
