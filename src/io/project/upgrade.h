/* Records that were read from a file of an earlier format, made to mean what they meant then. */
#pragma once

#include "study/project/project.h"

/* What a file of this version means by the keys that it leaves out. */
Operation operation_default_in(int version);
void upgrade_operation(Operation *operation, int version);
void upgrade_study(Study *study, int version);
