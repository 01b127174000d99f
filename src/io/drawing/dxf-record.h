/* A DXF is pairs of lines: a group code and its value. Code 0 begins a record. */
#pragma once

#include "model/maths.h"

#include <glib.h>

typedef struct {
    Point at;
    double bulge; /* of the edge that follows; 0 for a straight one */
} Vertex;

enum {
    NAME_BYTES_MOST = 512
};

/* One record, with the groups that holes and outlines need. What it lacks has the format's default. */
typedef struct {
    char type[32];
    guint line;
    char name[NAME_BYTES_MOST], layer[NAME_BYTES_MOST]; /* 2 and 8, as they are in the file */
    Point at, to;                                       /* 10 and 11 */
    double size[6];                                     /* 40 to 45 */
    double angle[2];                                    /* 50 and 51 */
    double colour, paper_space, flags, rows;            /* 62, 67, 70 and 71 */
    double extrusion[3];
    GArray *vertices; /* of Vertex: each 10, 20 and 42 */
} DxfRecord;

typedef struct {
    const char *at, *end;
    guint line;
    int code; /* of the pair that was read last; −1 at the end */
    char value[NAME_BYTES_MOST];
    double units;      /* $INSUNITS, or 0 */
    char codepage[16]; /* $DWGCODEPAGE, or "" */
} DxfScanner;

/* At its first record. */
DxfScanner dxf_scanner_start(GBytes *text);
/* At the end of the text, the record's type is "". */
gboolean dxf_read_record(DxfScanner *scanner, DxfRecord *record, GError **error);
/* A name of the file as valid UTF-8. */
char *dxf_decode(const DxfScanner *scanner, const char *name);
