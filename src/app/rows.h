/* Field rows that are bound to something. Stack them in a box with no spacing. */
#pragma once

#include "app/document.h"
#include "app/field-row.h"

/* An input of the selected operation. It takes no room while it plays no part. */
GtkWidget *input_row_new(SverloDocument *document, QuantityId input, RowFlags flags);
/* A field of the project's record at *index, which must outlive the row and is read at each change. */
GtkWidget *listed_row_new(SverloDocument *document, RecordList list, const guint *index, const Field *field,
                          RowFlags flags);
/* Shows such a row afresh, after *index has changed. */
void part_row_refresh(GtkWidget *row);
GtkWidget *title_row_new(SverloDocument *document, const Field *field);

typedef void (*RecordEdited)(GtkWidget *owner);

/* A field of a record that is no part of the project, such as a dialog's options. The record must outlive the
 * row. The callback may be NULL. */
GtkWidget *record_row_new(gpointer record, const Field *field, RowFlags flags, RecordEdited edited,
                          GtkWidget *owner);
