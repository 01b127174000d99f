/* The part's set-ups with their times, and its tools, side by side. */
#pragma once

#include "app/workspace.h"

GtkWidget *part_summary_new(SverloDocument *document);
