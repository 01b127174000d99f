/* The peck plan and the moves that drill it. Depths are the tip's travel below the surface, in mm. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum {
    PECKS_MOST = 1000,
    CYCLE_MOVES_MOST = 4 * PECKS_MOST + 1
};

#define PECK_LEAST 0.05
#define CHANGE_HEIGHT 50.0 /* above the stock, where a tool is usually changed */
#define SPIN_UP 3.0        /* s: what a spindle usually takes to reach its speed */

typedef struct {
    int count; /* 0: there is no plan, as it would take over PECKS_MOST */
    double first, next, travel;
    double shrink; /* each peck after the second is this share of the one before */
} PeckPlan;

typedef struct {
    PeckPlan plan;
    double retract;          /* the plane above the surface where feed begins */
    double reentry;          /* above the last bottom, where feed resumes */
    double dwell;            /* s */
    double feed_rate, rapid; /* mm/min */
    double slow_from;        /* the depth where the exit's feed takes over; INFINITY without one */
    double slow_rate;        /* mm/min */
    double break_every;      /* the drill lifts by the re-entry gap after each such advance; 0 for never */
} Cycle;

typedef enum {
    MOVE_FEED,
    MOVE_RAPID,
    MOVE_LIFT, /* a rapid that only breaks the chip */
    MOVE_DWELL
} MoveKind;

typedef struct {
    MoveKind kind;
    int peck; /* from 0 */
    double from, to;
    double rate;     /* mm/min */
    double duration; /* s */
} Move;

/* The fewest pecks that reach the travel: all shortened alike to end at the bottom, or else with the last
 * cut short. Shrinking pecks stop shrinking at a quarter of the first. */
PeckPlan plan_pecks(double travel, double first, double next, double shrink, bool evened);
PeckPlan plan_one_pass(double travel);
double peck_depth(const PeckPlan *plan, int peck);
double longest_advance(const PeckPlan *plan);

/* How often the chip is broken. */
double cycle_breaks(const Cycle *cycle);
/* Fills up to CYCLE_MOVES_MOST moves, from the retract plane back to it, and returns their count. Pecks and
 * breaks together must not be over PECKS_MOST. */
size_t cycle_moves(const Cycle *cycle, Move *moves);
double cycle_time(const Cycle *cycle); /* s */
