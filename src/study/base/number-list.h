/* Lists of numbers, such as a machine's steps, and lists of positions. A space always separates. */
#pragma once

#include "study/base/number.h"

/* Both append doubles. */
gboolean number_list_parse(const char *text, const NumberRule *rule, size_t longest, GArray *numbers,
                           GError **error);
/* A semicolon or a new line ends a hole, and a hole is two numbers. Text with neither may hold several holes,
 * as files and exports write them: "0 0 32 0". */
gboolean position_list_parse(const char *text, const NumberRule *rule, size_t longest, GArray *numbers,
                             GError **error);
