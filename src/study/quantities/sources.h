/* Where the model comes from: publications, the kinds of basis, and what was corrected in the copies used. */
#pragma once

typedef enum {
    BASIS_NONE, /* ends a list of rules */
    BASIS_PUBLISHED,
    BASIS_CORRECTED,
    BASIS_FITTED,
    BASIS_ESTIMATE,
    BASIS_DEFINITION,
    BASIS_TYPED,
    BASIS_CALIBRATED,
} Basis;

typedef enum {
    SOURCE_NONE,
    SOURCE_GM,
    SOURCE_G,
    SOURCE_KK,
    SOURCE_KZF,
    SOURCE_BM,
    SOURCE_MW,
    SOURCE_ISO,
    SOURCE_LEITZ,
    SOURCE_ISCAR,
    SOURCE_TABELLENBUCH,
    SOURCE_CURTI,
    N_SOURCES,
} Source;

typedef enum {
    CORRECTION_NONE,
    CORRECTION_WORK,
    CORRECTION_TABLE,
    CORRECTION_AMALITSKY,
    CORRECTION_GOODCHILD,
    CORRECTION_SHARES,
    CORRECTION_PLYWOOD,
    CORRECTION_EDGE_RADIUS,
    CORRECTION_SHEAR_ANGLE,
    CORRECTION_PLAY,
    CORRECTION_CANTILEVER,
    CORRECTION_STEP,
    CORRECTION_RESULTANT,
    N_CORRECTIONS,
} Correction;

/* All translated. */
const char *basis_label(Basis basis);
const char *source_label(Source source);
const char *correction_text(Correction correction); /* in text.h's notation */
/* To be shown wherever a correction is. */
const char *correction_caveat(void);
