/* The pieces that the papers of an experiment share. */
#pragma once

#include "draw/explore/view.h"
#include "draw/paper/parts.h"
#include "study/explore/experiment.h"

/* A table under a head that repeats on each page. Columns that are empty throughout are left out. */
void add_summary(Paper *paper, const Summary *summary);
/* Plain text. */
void add_paragraph(Paper *paper, const char *text);
/* The inputs that the experiment holds. */
void block_held_inputs(Block *block, const Experiment *experiment);
/* The mean and the variance of the results at each point. */
Summary *summary_of_points(const Fit *fit, const Measurements *table);
