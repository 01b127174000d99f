/* What is worth knowing, but wrong in nothing. */
#include "study/operation/finding-texts.h"

#include "model/handbook.h"

void describe_one_lip(const Evaluation *e, Finding *f)
{
    f->assumed = isnan(e->typed->runout.value);
    if (f->assumed) {
        finding_say(
            f, Q_RUNOUT_VALUE,
            _("The lips’ runout is not given. If it is the assumed %s, one lip cuts alone at a feed per tooth of %s. Measure it and type it in."),
            SHOW(Q_RUNOUT_VALUE), SHOW(Q_CUT_FEED_PER_TOOTH));
        return;
    }
    finding_say(
        f, Q_RUNOUT_VALUE,
        _("The runout of %s reaches the feed per tooth of %s, so one lip cuts alone. Grind the lips more symmetrically."),
        SHOW(Q_RUNOUT_VALUE), SHOW(Q_CUT_FEED_PER_TOOTH));
}

void describe_grabbing(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_MATERIAL_ID, "%s",
                e->in.hole.pilot > 0 ? _("This material pulls a standard drill into a pilot hole.")
                                     : _("This material pulls a standard drill in as it breaks through."));
    finding_say(f, Q_MATERIAL_ID, _("Clamp the part, and grind the lips to zero rake."));
}

void describe_fluid(const Evaluation *e, Finding *f)
{
    finding_say(
        f, Q_MACHINE_COOLANT,
        _("The recommended speed assumes a cutting fluid. Turn the coolant on, apply fluid by hand, or drill more slowly."));
}

void describe_large_hole(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_DRILL_TYPE,
                _("No drill for wood is listed over %s. Cut a hole of %s with an end mill or a fly cutter."),
                MM(LARGEST_DRILL), SHOW(Q_DRILL_DIAMETER));
    finding_offer(f, Q_HOLE_DIAMETER, e->in.drill.diameter);
    finding_offer(f, Q_DRILL_DIAMETER, 12);
    finding_offer(f, Q_DRILL_TYPE, DRILL_END_MILL);
}

void describe_deep_hole(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_DRILL_TYPE, _("This hole is %s diameters deep."),
                number_show(e->in.hole.depth / e->in.drill.diameter, 3).text);
    if (is_wood(e) && !has_lead_screw(e->type))
        finding_say(f, Q_DRILL_TYPE, _("An auger at about 800 1/min clears it best."));
    finding_say(
        f, Q_DRILL_TYPE,
        _("Guide the drill, bore a thinner pilot hole first, and withdraw often with the spindle running."));
}

static void outside_calibration(const Evaluation *e, Finding *f, QuantityId input, const NumberList *measured)
{
    const Range range = number_list_range(measured);
    if (range.least == range.most)
        finding_say(f, input,
                    _("%s: the calibration was measured only at %s, so the results for %s are extrapolated."),
                    quantity_label(input), quantity_amount(input, range.most).text, SHOW(input));
    else
        finding_say(
            f, input,
            _("%s: the calibration was measured from %s to %s, so the results for %s are extrapolated."),
            quantity_label(input), quantity_amount(input, range.least).text,
            quantity_amount(input, range.most).text, SHOW(input));
}

void describe_outside_data(const Evaluation *e, Finding *f)
{
    const Extrapolation way = f->way;
    const char *type = field_choice_label(quantity_field(Q_DRILL_TYPE), e->in.drill.type);
    if (way == BEYOND_FORCE_TABLE && by_workshop_law(e))
        finding_say(
            f, Q_DRILL_DIAMETER,
            _("The force law has been checked only at 25.4 mm, so the forces for %s are extrapolated."),
            SHOW(Q_DRILL_DIAMETER));
    else if (way == BEYOND_DEPTH && by_workshop_law(e))
        finding_say(f, Q_HOLE_DEPTH,
                    _("The loads grow with depth. Beyond 5 diameters, or %s, use the peak values."),
                    MM(5 * e->in.drill.diameter));
    else if (way == BEYOND_FORCE_TABLE)
        finding_say(f, Q_DRILL_DIAMETER,
                    _("The table of forces covers 5 to 25 mm, so those for %s are extrapolated."),
                    SHOW(Q_DRILL_DIAMETER));
    else if (way == BEYOND_SIZES)
        finding_say(f, Q_DRILL_TYPE, _("“%s” is made from %s to %s, and not in %s."), type,
                    MM(e->type->diameter_min), MM(e->type->diameter_max), SHOW(Q_DRILL_DIAMETER));
    else if (way == BEYOND_DEPTH)
        finding_say(
            f, Q_HOLE_DEPTH,
            _("The table of forces is valid to 5 diameters, or %s. For a deeper hole, use the peak values."),
            MM(5 * e->in.drill.diameter));
    else if (way == BEYOND_GRAIN)
        finding_say(f, Q_DRILL_TYPE,
                    e->type->grain == GRAIN_ALONG
                        ? _("“%s” is made for drilling along the grain. Across it, expect a torn wall.")
                        : _("“%s” is made for drilling across the grain. Along it, use a twist drill."),
                    type);
    else if (way == BEYOND_MOISTURE)
        finding_say(
            f, Q_MATERIAL_MOISTURE,
            _("Chip packing was measured at a moisture of 8 to 30 per cent. For %s, the nearer of these is used."),
            SHOW(Q_MATERIAL_MOISTURE));
    else if (way == BEYOND_MEASURED_DIAMETERS)
        outside_calibration(e, f, Q_DRILL_DIAMETER, e->in.material.measured_diameters);
    else if (way == BEYOND_MEASURED_FEEDS)
        outside_calibration(e, f, Q_CUT_FEED_PER_TOOTH, e->in.material.measured_feeds);
    else if (way == BEYOND_MEASURED_MOISTURES)
        outside_calibration(e, f, Q_MATERIAL_MOISTURE, e->in.material.measured_moistures);
    else if (way == BEYOND_TRIALS)
        finding_say(
            f, Q_PECK_FIRST,
            _("Chip packing was measured with 4.5 and 6 mm drills. Check the pecks for %s on a trial hole."),
            SHOW(Q_DRILL_DIAMETER));
    else
        finding_say(f, Q_DRILL_TYPE,
                    _("No source gives the forces or the chip flow of this tool, so they are not checked."));
}
