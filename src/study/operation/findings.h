/* Findings in words: what is wrong, with the figures, and the way out. */
#pragma once

#include "study/operation/checks.h"
#include "study/operation/edit.h"

enum {
    FIX_STEPS_MOST = 4
};

typedef struct {
    FindingId id;
    QuantityId input;  /* the one to change */
    Extrapolation way; /* of FINDING_OUTSIDE_DATA, which is told once for each way */
    char *text;
    gboolean assumed; /* it rests on a guess about the tool, and so stays off paper */
    gboolean sure;    /* its fix is known to work without being tried */
    size_t n_fix;     /* 0 where no edit is known to clear it */
    Assignment fix[FIX_STEPS_MOST];
} Finding;

/* Of Finding, the gravest first. */
GArray *findings_for(const Evaluation *evaluation);
