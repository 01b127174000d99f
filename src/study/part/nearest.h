/* Which points are nearest to a place: a k-d tree, from which points can be taken out. */
#pragma once

#include "model/maths.h"

#include <glib.h>

enum {
    NEAREST_MOST = 8
};

typedef struct PointTree PointTree;

/* It sorts the points in place, and names them by their new indexes. They must outlive it. */
PointTree *point_tree_new(Point *points, guint count);
void point_tree_free(PointTree *tree);
void point_tree_remove(PointTree *tree, guint point);
/* Finds up to this many, at most NEAREST_MOST, the nearest first, and returns their count. Of two that are
 * equally near, the one in the same row wins. */
guint point_tree_nearest(const PointTree *tree, Point to, guint wanted, guint *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PointTree, point_tree_free)
