/* What the tests need of the system, which has one file for it. */
#pragma once

#include "support.h"

/* An empty folder, by a path that the programs of run_program understand too. */
char *system_make_scratch(void);
/* Runs sverlo-cli. With megabytes over 0, it is a crash to take more memory or time, where the system can
 * tell. */
Run system_run_cli(const char *folder, GStrv arguments, GStrv environment, int megabytes, int seconds);
Run system_run_program(const char *folder, GStrv words, GStrv environment);
