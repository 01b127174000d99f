/* The marks with which a file says which form of Unicode it is in. */
#pragma once

#include <stddef.h>

/* The encoding that the data's mark names, and the mark's length; NULL and 0 if it has none. */
const char *byte_order_mark(const void *data, size_t size, size_t *length);
