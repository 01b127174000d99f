/* Every plot of one operation, and the drawing of the part, by name. */
#pragma once

#include "draw/plot.h"
#include "study/project/project.h"

typedef struct {
    const char *name;  /* public: for the command line and for slides */
    const char *title; /* untranslated */
    void (*build)(Plot *plot, const Evaluation *evaluation);
    Scope scope;
    void (*build_of_part)(Plot *plot, const Project *project); /* in place of build */
} PlotKind;

/* Ends with an entry without a name. */
extern const PlotKind plot_kinds[];

/* The error lists the names. */
const PlotKind *plot_kind_find(const char *name, GError **error);
/* With a project, its pinned operation and its measurements are drawn too. */
Plot *plot_build(const PlotKind *kind, const Operation *operation, const Project *project);
