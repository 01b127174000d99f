/* Records that were read from a file of an earlier format, made to mean what they meant then. */
#pragma once

#include "study/project/project.h"

void upgrade_operation(Operation *operation, int version);
void upgrade_study(Study *study, int version);
