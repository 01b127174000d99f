/* The project's measurements on the plots that they match. */
#pragma once

#include "draw/plot.h"
#include "study/project/project.h"

void overlay_measurements(Plot *plot, const Evaluation *evaluation, const Project *project);
/* The same for a plot with a curve for each of these operations. */
void overlay_on_family(Plot *plot, const Operation *members, size_t count, const Project *project);
