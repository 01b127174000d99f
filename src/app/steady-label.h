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
    STEADY_WHOLE,   /* it asks for its text's width, if that is more than its width-request */
    STEADY_COLUMN   /* likewise, with its lines set right */
} SteadyFit;

/* The style may be NULL. */
SverloSteadyLabel *steady_label_new(SteadyFit fit, int width_request, const char *style);
void steady_label_set_markup(SverloSteadyLabel *self, const char *markup);
void steady_label_set_text(SverloSteadyLabel *self, const char *text);
PangoLayout *steady_label_layout(SverloSteadyLabel *self);
