/* What each topic of the exercises gives and asks. Private to the generator. */
#pragma once

#include "model/reference.h"
#include "study/quantities/quantity-id.h"
#include "study/teach/options.h"

/* An input takes one of least, least + step … most. With no step, those are shares of its auto value. */
typedef struct {
    QuantityId input;
    double least, most, step;
    MaterialUse use; /* for the material: it is one of those with this use */
} Draw;

/* Each list ends with Q_NONE. */
typedef struct {
    const char *task; /* untranslated */
    const Draw *draws;
    const QuantityId *asked;
    const QuantityId *taken; /* given, though they have a formula: it belongs to another topic */
} TopicPlan;

extern const TopicPlan topic_plans[N_TOPICS];
