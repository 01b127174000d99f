/* Everything that is printed. */
#pragma once

#include "draw/paper/paper.h"
#include "study/teach/options.h"

typedef enum {
    PAPER_REGIME_SHEET,  /* of the selected operation */
    PAPER_PROCESS_SHEET, /* of all operations */
    PAPER_WALL_CHART,    /* for the selected operation's machine and drill type */
    PAPER_REPORT,        /* the selected operation's whole working */
    PAPER_HANDOUT,       /* the slides */
    PAPER_EXERCISES,
    PAPER_KEY,        /* to the exercises */
    PAPER_FORM,       /* of the options' study, a plan: to fill in at the machine */
    PAPER_FIT_REPORT, /* of the options' study of measurements */
    N_PAPERS,
} PaperKind;

const char *paper_kind_title(PaperKind kind); /* translated */
gboolean paper_kind_is_landscape(PaperKind kind);
/* The options' format, turned as this paper needs it. */
PageSize paper_kind_page(PaperKind kind, const PaperOptions *options);

/* Refuses a paper that would be empty or meaningless for this project. */
gboolean paper_check(PaperKind kind, const Project *project, GError **error);
/* The paper keeps nothing of the project's or the options'. */
Paper *paper_compose(PaperKind kind, const Project *project, const PaperOptions *options, PageSize size,
                     Progress *progress, GError **error);
/* Composes it, and writes it as PDF, atomically. */
gboolean paper_export(PaperKind kind, const Project *project, const PaperOptions *options, const char *path,
                      Progress *progress, GError **error);
