/* What a part takes in all. The window, the command line and the sheets all ask here. */
#pragma once

#include "study/operation/evaluation.h"
#include "study/project/project.h"

typedef struct {
    double holes, time, energy; /* s, with the moves between holes and the tool changes; J */
    guint untimed, unweighed;   /* operations left out of the time, and of the energy, as they have none */
} Totals;

/* Of all of one operation's holes, s; NAN if it has no plan. */
double holes_time(const Evaluation *evaluation);
Totals project_totals(const Project *project);

/* "42.5 s", "12 min 30 s" or "3 h 5 min". */
Text duration_show(double seconds);
/* In J, kJ or MJ. */
Text energy_show(double joules);
