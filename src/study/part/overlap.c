/* Holes are sorted into square cells, with a grid for each power of two in size. A hole then looks only in
 * the nine cells around it, in its own grid and in the coarser ones. */
#include "study/part/overlap.h"

#include "study/base/language.h"
#include "study/operation/positions.h"

#define CONCENTRIC_WITHIN 0.005 /* mm */

enum {
    N_GRIDS = 13,        /* cells of 1 to 4096 mm */
    HOLES_MOST = 2000000 /* more than a program may have */
};

typedef struct {
    Point at;
    double size;
    guint operation;
    Face face;
    guint next; /* in its cell's chain, from 1 */
} Hole;

typedef struct {
    GArray *holes;
    guint *chains; /* by a cell's hash: the first hole, from 1 */
    guint n_chains;
    gboolean used[N_GRIDS];
} Grids;

static int grid_of(const Hole *hole)
{
    return (int)clamp(ceil(log2(hole->size)), 0, N_GRIDS - 1);
}

static guint *chain_of(const Grids *grids, int grid, Point at, int right, int up)
{
    const gint64 column = (gint64)floor(ldexp(at.x, -grid)) + right,
                 row = (gint64)floor(ldexp(at.y, -grid)) + up;
    return &grids->chains[(guint64)(column + row * 1000003 + grid * 7919LL) % grids->n_chains];
}

static gboolean run_together(const Hole *a, const Hole *b)
{
    if (a->face != b->face || fabs(a->at.x - b->at.x) > a->size + b->size)
        return FALSE;
    const double distance = point_distance(a->at, b->at);
    return exceeds((a->size + b->size) / 2, distance) && (distance > CONCENTRIC_WITHIN || a->size == b->size);
}

static const Hole *find_neighbour(const Grids *grids, const Hole *hole)
{
    for (int grid = grid_of(hole); grid < N_GRIDS; grid++) {
        for (int cell = 0; grids->used[grid] && cell < 9; cell++) {
            for (guint i = *chain_of(grids, grid, hole->at, cell % 3 - 1, cell / 3 - 1); i != 0;) {
                const Hole *other = &g_array_index(grids->holes, Hole, i - 1);
                if (other != hole && run_together(hole, other))
                    return other;
                i = other->next;
            }
        }
    }
    return NULL;
}

static GArray *placed_holes(const Project *project)
{
    GArray *holes = g_array_new(FALSE, FALSE, sizeof(Hole));
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS) && holes->len < HOLES_MOST; i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        g_autoptr(GArray) centres = hole_positions(&e);
        for (guint k = 0; e.operation.placed && k < centres->len; k++)
            g_array_append_vals(
                holes, &(Hole){g_array_index(centres, Point, k), hole_size(&e), i, e.in.operation.face}, 1);
    }
    return holes;
}

GArray *overlaps_find(const Project *project)
{
    g_autoptr(GArray) holes = placed_holes(project);
    const guint n_chains = g_spaced_primes_closest(2 * holes->len);
    g_autofree guint *chains = g_new0(guint, n_chains);
    Grids grids = {holes, chains, n_chains};
    for (guint i = holes->len; i-- > 0;) {
        Hole *hole = &g_array_index(holes, Hole, i);
        guint *chain = chain_of(&grids, grid_of(hole), hole->at, 0, 0);
        grids.used[grid_of(hole)] = TRUE;
        hole->next = *chain;
        *chain = i + 1;
    }

    GArray *overlaps = g_array_new(FALSE, FALSE, sizeof(Overlap));
    guint reported = G_MAXUINT;
    for (guint i = 0; i < holes->len; i++) {
        const Hole *hole = &g_array_index(holes, Hole, i);
        const Hole *other = hole->operation != reported ? find_neighbour(&grids, hole) : NULL;
        if (other != NULL) {
            g_array_append_vals(overlaps, &(Overlap){hole->operation, other->operation, hole->at, other->at},
                                1);
            reported = hole->operation;
        }
    }
    return overlaps;
}

char *overlap_describe(const Overlap *overlap)
{
    const Text x = size_show(overlap->at.x), y = size_show(overlap->at.y);
    if (overlap->other == overlap->operation)
        return g_strdup_printf(_("Its holes overlap, at X%s Y%s."), x.text, y.text);
    return g_strdup_printf(_("Its holes overlap those of operation %u, at X%s Y%s."), overlap->other + 1,
                           x.text, y.text);
}
