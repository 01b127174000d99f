/* Every input and result of every operation, as a table headed by keys. It reads back as a hole list. */
#pragma once

#include "study/base/progress.h"
#include "study/project/project.h"

#define RESULTS_FINDINGS_HEADING "findings"

typedef enum {
    RESULTS_CSV,
    RESULTS_TSV,
    RESULTS_XLSX
} ResultsForm;

/* A text form fails only if it is cancelled. */
GBytes *results_table(const Project *project, ResultsForm form, Progress *progress, GError **error);
