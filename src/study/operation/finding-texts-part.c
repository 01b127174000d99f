/* What the rest of the part has against an operation. */
#include "study/operation/finding-texts.h"

#include "study/operation/positions.h"

void describe_outside_part(const Evaluation *e, Finding *f)
{
    const Operation *in = &e->in;
    const char *face = field_choice_label(quantity_field(Q_OPERATION_FACE), in->operation.face);
    if (face_lacks_stock(in)) {
        finding_say(
            f, Q_OPERATION_FACE,
            _("%s: these holes cannot be placed until the stock’s length, width and thickness are set."),
            face);
        return;
    }

    g_autoptr(GArray) holes = hole_positions(e);
    const Point size = face_size(&in->part.stock, in->operation.face);
    guint count = 0;
    Point first = {0, 0};
    for (guint i = 0; i < holes->len; i++)
        if (hole_leaves_face(in, g_array_index(holes, Point, i), hole_size(e)) && count++ == 0)
            first = g_array_index(holes, Point, i);
    finding_say(f, Q_OPERATION_X,
                _("The hole of %s at %s, %s does not lie within its face, which is %s by %s."),
                quantity_amount(Q_DRILL_DIAMETER, hole_size(e)).text, size_show(first.x).text,
                size_show(first.y).text, size_show(size.x > 0 ? size.x : (double)NAN).text,
                quantity_amount(Q_HOLE_DEPTH, size.y > 0 ? size.y : (double)NAN).text);
    if (count > 1)
        finding_say(f, Q_OPERATION_X, _("Such holes in this operation: %u."), count);
    finding_say(f, Q_OPERATION_X, _("Move the holes, or enlarge the stock."));
}

void describe_tool_clash(const Evaluation *e, Finding *f)
{
    finding_say(
        f, Q_DRILL_NUMBER,
        _("Operation %d has the number T%d too, for another drill. Give one of them a number of its own."),
        e->in.part.clash, e->in.drill.number);
    /* It is the part that clears this, so the edit cannot be tried on the operation alone. */
    finding_offer(f, Q_DRILL_NUMBER, NAN);
    f->sure = TRUE;
}

void describe_overlap(const Evaluation *e, Finding *f)
{
    const Surroundings *part = &e->in.part;
    finding_say(f, Q_OPERATION_X, _("The hole at %s, %s runs into one of operation %d."),
                size_show(part->overlap_at.x).text, size_show(part->overlap_at.y).text, part->overlap);
}
