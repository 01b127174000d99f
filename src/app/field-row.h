/* A labelled control for one field of any record: an entry, a switch or a list, with its unit, its "auto"
 * button, a slider if asked for, and its error. It holds no value. rows.h binds it to the document. */
#pragma once

#include "app/widgets.h"
#include "study/quantities/quantity.h"

#define SVERLO_TYPE_FIELD_ROW (sverlo_field_row_get_type())
G_DECLARE_FINAL_TYPE(SverloFieldRow, sverlo_field_row, SVERLO, FIELD_ROW, GtkWidget)

typedef enum {
    ROW_PLAIN = 0,
    ROW_SLIDER = 1 << 0,
    ROW_INLINE = 1 << 1, /* the slider stands in place of the entry, for want of height */
    ROW_LARGE = 1 << 2,  /* for a class: nothing is typed, so that every key is free */
    /* What a field of a quantity offers. With none of these, every input and result that is a number. */
    ROW_NUMERIC_INPUTS = 1 << 3,
    ROW_CHOICE_INPUTS = 1 << 4,
    ROW_RESULTS = 1 << 5,
    ROW_VIEW_INPUTS = 1 << 6, /* the plots' options too */
} RowFlags;

/* Makes the user's edit, given as text for field_parse, and sees to it that the row is shown afresh. The
 * edits of one drag have the same gesture. */
typedef gboolean (*RowWriter)(SverloFieldRow *row, const char *text, guint gesture, GError **error);

/* The field must outlive the row. The data is for the writer, and free_data may be NULL. */
GtkWidget *field_row_new(const Field *field, RowFlags flags, RowWriter write, gpointer data,
                         GDestroyNotify free_data);
const Field *field_row_field(SverloFieldRow *self);
gpointer field_row_data(SverloFieldRow *self);

typedef enum {
    VALUE_TYPED,
    VALUE_DERIVED, /* it follows from another form of the same input */
    VALUE_AUTO,
} ValueState;

/* Shows the field's value in this record. With no record, the row takes no room. */
void field_row_show(SverloFieldRow *self, gconstpointer record, ValueState state);
/* Drops the error, and the text that was refused. For when the row turns to another record. */
void field_row_forget_error(SverloFieldRow *self);
/* A dim line under the value, such as the same in another unit; "" for none. */
void field_row_set_hint(SverloFieldRow *self, const char *hint);
/* Puts this in place of the entry or list. */
void field_row_set_control(SverloFieldRow *self, GtkWidget *control);

/* Takes what has been typed, but not yet entered, in the row that has the window's focus. FALSE if it is
 * refused. A command that reads the project calls this first. */
gboolean field_row_commit_focused(GtkWindow *window);
