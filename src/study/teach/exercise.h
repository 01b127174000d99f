/* Problems for a class: each a different operation that can really be run, with what to find. */
#pragma once

#include "study/teach/options.h"
#include "study/teach/steps.h"

typedef struct {
    Topic topic; /* never TOPIC_MIXED */
    Operation operation;
} Exercise;

/* Of Exercise. The same seed gives the same ones, and a greater count only adds to them. */
GArray *exercises_draw(Topic topic, guint count, guint32 seed, GError **error);

/* One of the materials that are meant for this use. */
MaterialId exercise_material(MaterialUse use, GRand *random);

const char *exercise_task(const Exercise *exercise);        /* translated */
const QuantityId *exercise_asked(const Exercise *exercise); /* ends with Q_NONE */
/* Its solution. Every step has a formula, so the problem can be solved from what these give. */
Steps exercise_steps(const Exercise *exercise, const Evaluation *evaluation);
/* "key=value key=value", as the command line takes them. */
char *exercise_assignments(const Exercise *exercise);
