#include "study/part/grouping.h"

#include "study/operation/positions.h"

typedef struct {
    guint operation, tool;
    GArray *followers; /* of guint: the jobs that must wait for this one */
    guint waiting;     /* for this many jobs */
    guint foreign;     /* of which this many have another tool */
    gboolean done;
} Job;

static void must_precede(Job *jobs, guint first, guint second)
{
    GArray *followers = jobs[first].followers;
    if (first == second ||
        (followers->len > 0 && g_array_index(followers, guint, followers->len - 1) == second))
        return;
    g_array_append_val(followers, second);
    jobs[second].waiting++;
    jobs[second].foreign += jobs[first].tool != jobs[second].tool;
}

/* The table holds the last job that had each key. */
static void follow_last(GHashTable *last, gint64 key, Job *jobs, guint job)
{
    gpointer earlier;
    if (g_hash_table_lookup_extended(last, &key, NULL, &earlier))
        must_precede(jobs, GPOINTER_TO_UINT(earlier), job);
}

static void note_last(GHashTable *last, gint64 key, guint job)
{
    g_hash_table_insert(last, g_memdup2(&key, sizeof key), GUINT_TO_POINTER(job));
}

/* To a fiftieth of a millimetre. The odd factor spreads the rows of a grid over the hash table. */
static gint64 place_key(Point at)
{
    return llround(50 * at.x) * 20000003 + llround(50 * at.y);
}

/* Where either has no positions, a pilot is known by its size alone. */
static void find_precedence(Job *jobs, guint count, const Project *project)
{
    g_autoptr(GHashTable) at_place = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GHashTable) of_size = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (guint job = 0; job < count; job++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, jobs[job].operation), &e);
        g_autoptr(GArray) holes = hole_positions(&e);
        for (guint i = 0; i < holes->len; i++) {
            follow_last(at_place, place_key(g_array_index(holes, Point, i)), jobs, job);
            note_last(at_place, place_key(g_array_index(holes, Point, i)), job);
        }
        if (e.in.hole.pilot > 0 && jobs[job].waiting == 0)
            follow_last(of_size, llround(100 * e.in.hole.pilot), jobs, job);
        note_last(of_size, llround(100 * hole_size(&e)), job);
    }
}

/* Best is a tool that can do all of its work now. Else it is that of the first job left, which waits for
 * none. */
static guint next_tool(const Job *jobs, guint count, guint first_left)
{
    g_autoptr(GHashTable) held_up = g_hash_table_new(NULL, NULL);
    for (guint job = first_left; job < count; job++)
        if (jobs[job].foreign > 0)
            g_hash_table_add(held_up, GUINT_TO_POINTER(jobs[job].tool));
    for (guint job = first_left; job < count; job++)
        if (!jobs[job].done && !g_hash_table_contains(held_up, GUINT_TO_POINTER(jobs[job].tool)))
            return jobs[job].tool;
    return jobs[first_left].tool;
}

static void finish(Job *jobs, Job *job)
{
    job->done = TRUE;
    for (guint i = 0; i < job->followers->len; i++) {
        Job *follower = &jobs[g_array_index(job->followers, guint, i)];
        follower->waiting--;
        follower->foreign -= follower->tool != job->tool;
    }
}

void group_by_tool(GArray *operations, const Project *project, const ToolList *tools)
{
    const guint count = operations->len;
    g_autofree Job *jobs = g_new(Job, count);
    for (guint i = 0; i < count; i++) {
        const guint operation = g_array_index(operations, guint, i);
        jobs[i] =
            (Job){operation, tool_list_number_of(tools, operation), g_array_new(FALSE, FALSE, sizeof(guint))};
    }
    find_precedence(jobs, count, project);

    g_array_set_size(operations, 0);
    for (guint first_left = 0; first_left < count;) {
        const guint tool = next_tool(jobs, count, first_left);
        for (guint job = first_left; job < count; job++) {
            if (!jobs[job].done && jobs[job].tool == tool && jobs[job].waiting == 0) {
                finish(jobs, &jobs[job]);
                g_array_append_val(operations, jobs[job].operation);
            }
        }
        while (first_left < count && jobs[first_left].done)
            first_left++;
    }
    for (guint i = 0; i < count; i++)
        g_array_unref(jobs[i].followers);
}
