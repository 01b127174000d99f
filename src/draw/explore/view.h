/* What a study shows: its figures, its table, and its answer in words. */
#pragma once

#include "draw/explore/summary.h"
#include "draw/plot.h"
#include "study/base/progress.h"
#include "study/explore/fit.h"
#include "study/project/project.h"

/* Measurements are seen against the model, or with their own fit. Other studies have only the first. */
typedef enum {
    ASPECT_MAIN,
    ASPECT_FIT
} Aspect;

typedef struct {
    Plot *plot;
    Plot *residuals;  /* of a fit; else NULL */
    Summary *summary; /* NULL for a sweep or a map */
    char *verdict;    /* plain sentences, or NULL */
    gboolean usable;  /* study_apply has something to apply */
} StudyView;

/* For the project's selected operation. It touches nothing else, so any thread may call it. */
StudyView *study_view(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                      GError **error);
/* Of a fit that is in no study. The title is plain text. */
StudyView *study_view_of_fit(const Fit *fit, const Measurements *table, const char *title);
void study_view_free(StudyView *view);

/* Every point of a sweep or a map, or else the study's table. */
GBytes *study_csv(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(StudyView, study_view_free)
