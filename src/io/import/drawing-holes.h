/* A drawing's circles as operations: one for each layer and diameter. */
#pragma once

#include "io/drawing/drawing.h"
#include "io/import/hole-list.h"

/* For each layer, whether it is read unless the user says otherwise. For g_free. */
gboolean *drawing_usual_layers(const Drawing *drawing);
/* Programs leave metres and feet in drawings that are not in them, so only mm and inches overrule the user.
 */
gboolean drawing_unit_is_sure(const Drawing *drawing);
/* A rectangular outline gives the list's stock and its origin. */
HoleList *drawing_holes(const Drawing *drawing, const gboolean *layers, const HoleDefaults *defaults,
                        GError **error);
