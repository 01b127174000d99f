/* What each test of a polynomial shows, as plain sentences. A test that cannot be made says why. */
#pragma once

#include "study/explore/fit.h"

char *cochran_conclusion(const Fit *fit);
char *student_conclusion(const Fit *fit, const Measurements *table);
char *fisher_conclusion(const Fit *fit);
