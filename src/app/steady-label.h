/* A label for a text that changes in every frame of a drag. A GtkLabel would have the whole window laid out
 * again each time, and would typeset its text four times over. This one asks for a new size only when it
 * needs one. */
#pragma once

#include <gtk/gtk.h>

#define SVERLO_TYPE_STEADY_LABEL (sverlo_steady_label_get_type())
G_DECLARE_FINAL_TYPE(SverloSteadyLabel, sverlo_steady_label, SVERLO, STEADY_LABEL, GtkWidget)

typedef enum {
    STEADY_CUT,     /* it takes the width that it is given, and ends in an ellipsis if it must */
    STEADY_WRAPPED, /* likewise, on as many lines as it needs */
    STEADY_WHOLE    /* it asks for its text's width, if that is more than its width-request */
} SteadyFit;

/* The style may be NULL. */
SverloSteadyLabel *steady_label_new(SteadyFit fit, int width_request, const char *style);
/* A table's cells, a line each. It is whole, and set right. */
SverloSteadyLabel *steady_column_new(int width_request);
/* To the left or the right, for a label that is whole. */
void steady_label_align(SverloSteadyLabel *self, PangoAlignment alignment);
void steady_label_set_markup(SverloSteadyLabel *self, const char *markup);
void steady_label_set_text(SverloSteadyLabel *self, const char *text);
PangoLayout *steady_label_layout(SverloSteadyLabel *self);
