/* Pictures of a part's holes and of the tool's way between them. */
#pragma once

#include "draw/plot.h"
#include "study/part/program.h"

/* From above: the selected operation's holes, numbered, among those of the others that have positions. */
Plot *plot_positions(const Project *project);
/* From above: every hole, the rapids between them, and an end mill's path with its tabs. */
Plot *plot_program_plan(const Program *program);
/* Z against time, through the first hole of each of the first few operations. */
Plot *plot_program_timeline(const Program *program);
