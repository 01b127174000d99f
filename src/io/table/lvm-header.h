/* What the headers of a LabVIEW Measurement file say about each channel of a segment. */
#pragma once

#include "io/table/scanner.h"

typedef enum {
    TAG_Y_UNIT,
    TAG_X_UNIT,
    TAG_X_DIMENSION,
    TAG_X_START,
    TAG_X_STEP,
    TAG_DATE,
    TAG_TIME,
    N_TAGS
} LvmTag;

/* A segment that leaves a tag out has it from the one before. */
typedef struct {
    GStrv values[N_TAGS]; /* by the file's column */
} LvmHeader;

/* Takes the row if it is one of the tags. */
void lvm_header_read(LvmHeader *header, const Scanner *row);
void lvm_header_clear(LvmHeader *header);
/* "" or NAN where the header has none. */
const char *lvm_header_text(const LvmHeader *header, LvmTag tag, guint column);
double lvm_header_number(const LvmHeader *header, LvmTag tag, guint column);
/* When the channel's first sample was taken, in seconds from some fixed day; NAN if it is not told. */
double lvm_header_clock(const LvmHeader *header, guint column);

/* In either decimal sign; NAN for anything else. */
double lvm_number(const char *cell);
/* With each escape such as "\2C" replaced by its letter. */
char *lvm_unescape(const char *cell);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LvmHeader, lvm_header_clear)
