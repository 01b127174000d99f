/* What a study shows: its figures, its table, and its answer in words. */
#pragma once

#include "draw/explore/summary.h"
#include "draw/plot.h"
#include "study/base/progress.h"
#include "study/explore/fit.h"
#include "study/project/project.h"

/* The ways to see a study. Measurements and logs have several, and other studies only the first. */
typedef enum {
    ASPECT_MAIN,
    ASPECT_FIT,
    ASPECT_TESTS, /* of a polynomial: its effects, and the table of variance */
    ASPECT_CONTOURS,
    ASPECT_HOLES, /* of a log */
    ASPECT_DEPTH, /* one of those holes, over the model's curve */
} Aspect;

static inline gboolean aspect_is_of_fit(Aspect aspect)
{
    return aspect == ASPECT_FIT || aspect == ASPECT_TESTS || aspect == ASPECT_CONTOURS;
}

typedef struct {
    Plot *plot;
    Plot *residuals;  /* of a fit; else NULL */
    Summary *summary; /* NULL for a sweep, a map or contours */
    char *verdict;    /* plain sentences, or NULL */
    gboolean usable;  /* study_apply has something to apply */
} StudyView;

/* For the project's selected operation. It touches nothing else, so any thread may call it. */
StudyView *study_view(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                      GError **error);
/* Of a fit that is already made. The study gives the title and the contours' factors. */
StudyView *study_view_of_fit(const Fit *fit, const Measurements *table, const Study *study, Aspect aspect,
                             GError **error);
void study_view_free(StudyView *view);

/* Every point of a sweep or a map, or else the study's table. */
GBytes *study_csv(const Study *study, const Project *project, Aspect aspect, Progress *progress,
                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(StudyView, study_view_free)
