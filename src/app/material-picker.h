/* The selected operation's material, chosen from a grouped list with search. The user's own come first. */
#pragma once

#include "app/document.h"

GtkWidget *material_picker_new(SverloDocument *document, gboolean whole_part);
