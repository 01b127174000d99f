/* The holes in a dynamometer's log, and each one's loads above the idle level. */
#pragma once

#include "study/explore/force-log.h"

typedef struct {
    Range time;
    guint first, end; /* its blocks */
} LogHole;

typedef struct {
    const ForceLog *log;
    guint guide;                  /* the channel that tells a hole: the thrust, if the log has one */
    GArray *holes;                /* of LogHole, in order */
    guint incomplete;             /* those that the log's start or end cuts off, and that are left out */
    int signs[LOG_CHANNELS_MOST]; /* −1 for a channel whose loads were recorded as negative */
} LogHoles;

/* The study's own holes, or else those that are found. There may be none. The log must outlive the result. */
gboolean log_holes(LogHoles *out, const ForceLog *log, const Study *study, GError **error);
void log_holes_clear(LogHoles *holes);
/* Refuses a log with no hole in it. */
gboolean log_holes_check(const LogHoles *holes, GError **error);

static inline const LogHole *log_hole(const LogHoles *holes, guint index)
{
    return &g_array_index(holes->holes, LogHole, index);
}

typedef struct {
    double mean; /* over the middle half of the hole, without its withdrawals */
    double greatest;
} HoleLoad;

HoleLoad log_hole_load(const LogHoles *holes, guint hole, guint channel);
/* Of Point: the load against the time spent cutting. */
GArray *log_hole_trace(const LogHoles *holes, guint hole, guint channel);

/* Makes the holes the study's own, with this stretch in place of the hole at the index and of any that it
 * overlaps. An index past the end adds it, and a stretch of NAN removes the hole. */
void log_holes_edit(const LogHoles *holes, guint index, Range stretch, Study *study);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LogHoles, log_holes_clear)
