/* The analysis of variance behind a polynomial's tests. */
#pragma once

#include "study/explore/polynomial.h"

/* Given its terms and its residual variation, fills in the other variations and the tests. */
void polynomial_test(Polynomial *polynomial, const Observations *data);
