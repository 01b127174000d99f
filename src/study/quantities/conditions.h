/* The conditions that the table of quantities names. Only quantity-table.c includes this. */
#pragma once

#include "model/regime.h"
#include "study/quantities/results.h"

#define CONDITION(name, test)                                                                                \
    static bool name(const Evaluation *e)                                                                    \
    {                                                                                                        \
        return test;                                                                                         \
    }

#define TYPED(member) (!isnan(e->typed->member))

/* clang-format off */
CONDITION(listed, e->in.operation.layout == LAYOUT_LIST)
CONDITION(unlisted, !listed(e))
CONDITION(gridded, e->in.operation.layout == LAYOUT_GRID)
CONDITION(circled, e->in.operation.layout == LAYOUT_CIRCLE)
CONDITION(stepped, e->in.operation.layout == LAYOUT_ROW || gridded(e))

CONDITION(wood, is_wood(e))
CONDITION(steel, has_strength(e))
CONDITION(not_wood, !wood(e))
CONDITION(kienzle, e->material->law == LAW_KIENZLE)
CONDITION(kc_by_iscar, e->material->kc_from == KC_ISCAR)
CONDITION(kc_by_tabellenbuch, e->material->kc_from == KC_TABELLENBUCH)
CONDITION(wants_fluid, (e->material->traits & TRAIT_FLUID) != 0)
CONDITION(workshop_steel, steel(e) && by_workshop_method(e))
CONDITION(solid_wood, e->material->kind == KIND_SOLID_WOOD)
CONDITION(workshop_solid_wood, by_workshop_law(e) && solid_wood(e))
CONDITION(board, e->material->kind == KIND_BOARD)
CONDITION(plywood, e->in.material.id == MATERIAL_PLYWOOD)
CONDITION(early_knee, e->material->knee < 3)
CONDITION(own_speed, takes_board_speed(&e->cutting))
CONDITION(estimated_factor, e->material->factor_estimated)
CONDITION(along_grain, wood(e) && e->in.hole.grain == GRAIN_ALONG)

CONDITION(own_k, TYPED(material.k) || TYPED(material.factor))
CONDITION(own_p, TYPED(material.p) || TYPED(material.factor))
CONDITION(own_factor, TYPED(material.factor))
CONDITION(own_pair, own_k(e) || own_p(e))
CONDITION(own_lip_torque, own_pair(e) || TYPED(material.torque_coefficient))
CONDITION(own_torque, TYPED(material.torque_coefficient))
CONDITION(own_thrust, TYPED(material.thrust_coefficient))
CONDITION(raised_thrust, workshop_steel(e) && !own_thrust(e))
CONDITION(own_packing, TYPED(material.depth_coefficient) || TYPED(material.depth_exponent) || TYPED(material.moisture_exponent))

CONDITION(through, e->in.hole.through == YES)
CONDITION(blind, !through(e))
CONDITION(pocketed, is_milled(e) && e->ring.circles > 1)
CONDITION(piloted, e->in.hole.pilot > 0)
CONDITION(shallow_pass, e->chip.safe_depth == e->limits.pass_most && !has_pass_depth(e))
CONDITION(to_tip, e->in.hole.depth_to == DEPTH_TO_TIP)

CONDITION(drilled, !is_ring_tool(e))
CONDITION(milled, is_milled(e))
CONDITION(round_hole, cuts_ring_about_axis(e->type))
CONDITION(coned, has_cone(e->type))
CONDITION(on_shank, e->type->load == LOAD_SHANK)
CONDITION(by_pass_depth, has_pass_depth(e))
CONDITION(by_estimated_pass_depth, by_pass_depth(e) && e->type->pass_estimated)
CONDITION(thin_drill, e->in.drill.diameter < 5)
CONDITION(screw_fed, has_lead_screw(e->type) && e->material->hardness == CLASS_HARD)
CONDITION(off_chart, !chart_covers(e->material, e->in.drill.type, e->in.drill.diameter))

CONDITION(by_maker, maker_row(&e->cutting) != NULL)
CONDITION(maker_chooses, wood(e) && e->in.machine.speed_rule == SPEED_RULE_MAKER)
CONDITION(by_roughness, wood(e) && !by_maker(e))
CONDITION(speed_rated, TYPED(drill.rated_speed))
CONDITION(feed_rated, TYPED(drill.rated_feed))
CONDITION(rated_steel, steel(e) && feed_rated(e))
CONDITION(milled_at_usual_rate, milled(e) && !feed_rated(e))
CONDITION(own_point, coned(e) && (not_wood(e) || !isnan(e->type->point_angle)) && !steel(e))
CONDITION(pitch_typed, TYPED(drill.pitch))
CONDITION(cut_speed_typed, TYPED(cut.speed))
CONDITION(cut_speed_typed_round_hole, TYPED(cut.speed) && round_hole(e))
CONDITION(tooth_feed_typed, TYPED(cut.feed_per_tooth))
CONDITION(feed_rate_typed, TYPED(cut.feed_rate))
CONDITION(geared_speed, e->in.machine.speeds != NULL)
CONDITION(geared_feed, e->in.machine.feeds != NULL)
CONDITION(production, e->in.machine.speed_rule == SPEED_RULE_PRODUCTION)

CONDITION(thin_law, wood(e) && e->in.regime.force_law == METHOD_THIN_CHIP)
CONDITION(thin, thin_law(e) && e->in.cut.feed_per_tooth < e->material->thin_chip)
CONDITION(thin_in_plywood, thin(e) && plywood(e))
CONDITION(thin_edge, e->in.edge.chip < e->cutting.edge.thin_chip)
CONDITION(thin_edge_in_plywood, thin_edge(e) && plywood(e))
CONDITION(lips_off_line, thin_law(e) || e->runout.mode == CUT_ONE_SIDED)

CONDITION(shrinking, drilled(e) && e->peck.count > 1 && e->in.peck.shrink < 1)
CONDITION(pecking, drilled(e) && e->peck.count > 1)
CONDITION(breaking, drilled(e) && TYPED(peck.break_every))
CONDITION(one_plain_pass, e->peck.count == 1 && e->peck.breaks == 0 && isinf(e->motion.slow_from))
CONDITION(guided, e->in.drift.guide == GUIDE_BUSH)
/* clang-format on */
