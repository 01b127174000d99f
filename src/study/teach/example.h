/* The hole that the window opens on. */
#pragma once

#include "study/quantities/inputs.h"

/* Each of the four main plots has something to show for it, and it has no error or warning. */
Operation example_operation(void);
