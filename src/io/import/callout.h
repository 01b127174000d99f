/* A hole as a drawing's note gives it: "Ø8x12", "4X Ø8 THRU", "Ø35 -12.5 DEEP", "<MOD-DIAM>8.00 THRU ALL". */
#pragma once

#include "study/base/number.h"

/* Its pieces, each as it is written, or "". */
typedef struct {
    Text count, size, depth;
    gboolean through, far_side;
    Text rest; /* a counterbore, a countersink or a thread that follows */
} Callout;

/* FALSE if the cell is no such note, as a plain number is not. */
gboolean callout_parse(const char *cell, Callout *callout);
/* "THRU", "насквозь" and their like, alone. */
gboolean cell_says_through(const char *cell);
