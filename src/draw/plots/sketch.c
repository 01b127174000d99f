#include "draw/plots/sketch.h"

#include "draw/plots/silhouette.h"

static Plot *sketch_new(const Silhouette *tool)
{
    Plot *plot = plot_new(NULL);
    plot->drawing = TRUE;
    silhouette_draw(plot, tool);
    return plot;
}

Plot *sketch_drill_type(DrillTypeId type)
{
    Operation typical = *operation_default();
    typical.drill.type = type;
    typical.drill.diameter = drill_types[type].load == LOAD_RING    ? 6
                             : drill_types[type].diameter_max <= 16 ? 8
                                                                    : 25;
    typical.drill.flute_length = 150;
    typical.hole.grain = drill_types[type].head == HEAD_SPOON ? GRAIN_ALONG : GRAIN_ACROSS;
    typical.angle.helix = has_lead_screw(&drill_types[type]) ? HELIX_MOST : 36;

    Evaluation evaluation;
    evaluate_inputs(&typical, &evaluation);
    Silhouette tool = silhouette_of(&evaluation, 3.6);
    tool.cut_at = 0;
    return sketch_new(&tool);
}

Plot *sketch_tool(const Evaluation *evaluation)
{
    const Silhouette tool = silhouette_of(evaluation, 5);
    Plot *plot = sketch_new(&tool);
    silhouette_dimension(plot, &tool, evaluation);
    return plot;
}
