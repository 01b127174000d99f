/* What can be chosen about a printed paper. It is a record, so the command line and the dialogs read it
 * alike. */
#pragma once

#include "study/quantities/field.h"

enum {
    VARIANTS_MOST = 500
};

typedef enum {
    PAGE_A4,
    PAGE_LETTER
} PageFormat;

typedef enum {
    TOPIC_KINEMATICS,
    TOPIC_FORCES,
    TOPIC_GEOMETRY,
    TOPIC_CHIPS,
    TOPIC_RUNOUT,
    TOPIC_DRIFT,
    TOPIC_MILLING,
    N_TOPICS,
    TOPIC_MIXED = N_TOPICS, /* each of those in turn */
    TOPIC_EXPERIMENT,       /* laboratory work, which is too long to be mixed with them */
} Topic;

typedef struct {
    const char *unknown;
    PageFormat format;
    YesNo own_pages;             /* the process sheet has a page for each operation */
    const NumberList *diameters; /* of the wall chart; NULL for the usual ones */
    Topic topic;
    int count, seed; /* of the exercises */
    guint study;     /* the index of the plan or the measurements that the paper is of */
} PaperOptions;

typedef enum {
    OPTION_FORMAT,
    OPTION_OWN_PAGES,
    OPTION_DIAMETERS,
    OPTION_TOPIC,
    OPTION_COUNT,
    OPTION_SEED,
    N_PAPER_OPTIONS,
} PaperOption;

extern const RecordType paper_options_type;

const Field *paper_option(PaperOption option);
/* With the locale's page format. */
PaperOptions paper_options_default(void);
