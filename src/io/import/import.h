/* From a table as it was read to a study's measurements or log. */
#pragma once

#include "io/table/table.h"
#include "study/explore/measurements.h"

/* What a column of measurements or of a log is taken for, by its heading. */
QuantityId import_column_meaning(const TableColumn *column);
/* Whether it is an instrument's, or runs by time and gives no diameter. */
gboolean import_seems_log(const Table *table);

/* Every row and column, with the meanings that the headings give. Rows keep their numbers in the file. */
Measurements *import_measurements(const Table *table);

/* Puts the table into a study of measurements or of a log, in place of its own, and notes the operation's
 * material and diameter as those of the trials. *remark, unless it stays NULL, tells what was passed over. */
gboolean import_into_study(Study *study, const Table *table, const Operation *operation, char **remark,
                           Progress *progress, GError **error);
/* Unless it has a name already. */
void study_name_after_file(Study *study, const char *path);
