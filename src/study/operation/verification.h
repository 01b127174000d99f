/* The model beside the figures that it must give: worked examples, and the published tables of trials. */
#pragma once

#include "study/quantities/quantity.h"

typedef struct {
    const char *inputs; /* "key=value key=value"; all else is at its default */
    QuantityId result;
    const char *expected; /* as printed: one number, a list, or nothing where there is no value */
    Source source;        /* SOURCE_NONE where it was worked from the formulas apart from this program */
} Example;

/* Ends with NULL inputs. */
extern const Example worked_examples[];

/* Whether the result is as expected, to the last digit printed. */
gboolean example_agrees(const Example *example, char **computed);

typedef struct {
    double published, computed;
} Pairing;

#define LIP_FORCE_TOLERANCE 1.5 /* N */

/* One figure of Kovalenko & Kolesov's table, N, at the relative radius 0.2 + 0.1 · place. */
Pairing lip_trial_force(const LipTrial *trial, int place);

/* The loads that this method gives for one of the published borings. */
Loads boring_trial_prediction(const BoringTrial *trial, Method method);

typedef struct {
    double critical, safe; /* mm */
} TrialDepths;

TrialDepths depth_trial_prediction(const DepthTrial *trial);
TrialDepths plywood_trial_prediction(const PlywoodTrial *trial);

typedef struct {
    int lip_forces, lip_forces_agreeing;
    double lip_error_most; /* N */

    double depth_error_mean, depth_error_most; /* shares of the measured depth */
    int safe_depths_under;                     /* trials in which chips packed deeper than the safe depth */
    int usual_rule_over;                       /* trials in which they packed before 10 diameters */

    double workshop_error_most, handbook_error_most; /* shares of the measured loads */

    int plywood_right;  /* trials that the law calls packed or free as they were */
    int plywood_unsafe; /* trials that packed within the safe depth */
} TrialErrors;

TrialErrors trial_errors(void);
/* Whether they are within what the manual claims for the laws. */
gboolean trial_errors_as_claimed(const TrialErrors *errors);
