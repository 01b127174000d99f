/* The controls that a page's panel is made of. */
#pragma once

#include "app/explore/page.h"

typedef void (*Picked)(SverloStudyPage *page, guint position);

/* A list whose items change. Only the user's own choice is passed on. */
GtkWidget *picker_new(SverloStudyPage *page, const char *name, Picked picked);
void picker_show(GtkWidget *picker, const GPtrArray *items, guint selected);
/* The headings, and then the last item unless it is NULL. */
void picker_show_columns(GtkWidget *picker, const Measurements *table, const char *last, guint selected);
/* The control after its label, as in a field's row. */
GtkWidget *labelled(const char *label, GtkWidget *control);
GtkWidget *action_button_new(const char *label, const char *action);
GtkWidget *button_pair_new(const char *label, const char *action, const char *other_label,
                           const char *other_action);
/* A dim line of advice. */
GtkWidget *advice_new(const char *text);

/* A row for a field of the study in view. One that holds a value of a quantity takes that quantity's unit and
 * range, and on auto shows what is taken. */
GtkWidget *study_row_new(SverloStudyPage *page, const char *key, RowFlags flags);
