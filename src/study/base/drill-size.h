/* A drill's size as a drawing or a catalogue writes it: Ø8, #7, F, 13/64, 8H7 or M6. */
#pragma once

#include "study/base/number.h"

/* As number_parse. A bare fraction is in inches, and a thread stands for its tap drill. */
gboolean drill_size_parse(const char *text, const NumberRule *rule, double *value, GError **error);
/* The sentence that tells the user that a thread was read as its tap drill; NULL for any other text. */
char *drill_size_remark(const char *text);
/* Of the coarse thread of this size, such as "M6", in mm; NAN if there is no such thread. */
double thread_coarse_pitch(const char *text);
