/* The holes of a log, and one of them over the model's curve against depth. */
#include "draw/explore/builders.h"

#include "draw/catalogue.h"
#include "study/explore/log-holes.h"

enum {
    HOLES_NUMBERED_MOST = 40
};

static Summary *list_holes(const LogHoles *holes)
{
    Summary *summary = summary_new("hole", _("Hole"), "from", _("From"), "to", _("To"), "channel",
                                   _("Channel"), "mean", _("Mean"), "greatest", _("Maximum"), NULL);
    for (guint i = 0; i < holes->holes->len; i++) {
        for (guint channel = 0; channel < holes->log->n_channels; channel++) {
            const MeasuredColumn *column = &holes->log->table->columns[LOG_FIRST_CHANNEL + channel];
            const HoleLoad load = log_hole_load(holes, i, channel);
            g_autofree char *title =
                measurements_title(holes->log->table, LOG_FIRST_CHANNEL + channel, AS_PLAIN);
            summary_add_number(summary, i + 1, 9);
            summary_add_number(summary, log_hole(holes, i)->time.least, 5);
            summary_add_number(summary, log_hole(holes, i)->time.most, 5);
            summary_add(summary, column->heading, title);
            summary_add_number(summary, load.mean, 4);
            summary_add_number(summary, load.greatest, 4);
        }
    }
    return summary;
}

static void say_how(StudyView *view, const LogHoles *holes)
{
    const guint count = holes->holes->len;
    g_autofree char *found =
        g_strdup_printf(ngettext("The log has %u hole.", "The log has %u holes.", count), count);
    g_autofree char *cut = g_strdup_printf(
        ngettext("%u more is cut off by an end of the log, and is left out.",
                 "%u more are cut off by the ends of the log, and are left out.", holes->incomplete),
        holes->incomplete);
    view_say(view, found);
    view_say(view, holes->incomplete > 0 ? cut : NULL);
    view_say(view, _("Each mean is over the middle half of its hole, above the idle level."));
    for (guint channel = 0; channel < holes->log->n_channels; channel++) {
        const MeasuredColumn *column = &holes->log->table->columns[LOG_FIRST_CHANNEL + channel];
        g_autofree char *turned =
            g_strdup_printf(_("“%s” was recorded as negative, and its sign is reversed."),
                            text_excerpt(column->heading).text);
        view_say(view, holes->signs[channel] < 0 ? turned : NULL);
        view->usable = view->usable || column->quantity != Q_NONE;
    }
}

static gboolean draw_against_depth(StudyView *view, const Inquiry *inquiry, const LogHoles *holes,
                                   guint channel, GError **error)
{
    const MeasuredColumn *columns = holes->log->table->columns;
    const QuantityId load = columns[LOG_FIRST_CHANNEL + channel].quantity;
    const guint index = (guint)inquiry->study->hole - 1;
    double seconds = 1;
    if (index >= holes->holes->len)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no hole %u. The last is hole %u."), index + 1,
                      holes->holes->len);
    if (load != Q_FORCE_TORQUE && load != Q_FORCE_THRUST)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("Choose a channel that measures the torque or the thrust."));
    if (!force_log_time_unit(holes->log, &seconds))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("The log has no column of time, so the depth cannot be found."));

    Evaluation e;
    evaluate(inquiry->operation, SCOPE_QUICK, &e);
    const double rate = quantity_value(Q_CUT_FEED_RATE, &e);
    plot_free(view->plot);
    view->plot = plot_build(plot_kind_find(load == Q_FORCE_TORQUE ? "torque-depth" : "thrust-depth", NULL),
                            inquiry->operation, NULL);
    g_autofree char *name = g_strdup_printf(_("Measured, hole %u"), index + 1);
    g_autoptr(GArray) trace = log_hole_trace(holes, index, channel);
    Series *measured = plot_add(view->plot, name, (Style){.ink = INK_GREEN, .weight = 1.1, .sorted = TRUE});
    for (guint i = 0; i < trace->len; i++)
        series_add(measured, g_array_index(trace, Point, i).x * seconds * rate / 60,
                   g_array_index(trace, Point, i).y);
    view->verdict =
        g_strdup_printf(_("The depth is the time spent cutting, times this operation’s feed rate of %s."),
                        quantity_amount(Q_CUT_FEED_RATE, rate).text);
    return TRUE;
}

gboolean view_log_holes(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_autoptr(ForceLog) log = force_log_of_study(inquiry->study, error);
    g_auto(LogHoles) holes = {0};
    guint channel;
    if (log == NULL || !force_log_channel(log->table, inquiry->study, &channel, error) ||
        !log_holes(&holes, log, inquiry->study, error))
        return FALSE;
    if (inquiry->aspect == ASPECT_DEPTH)
        return log_holes_check(&holes, error) && draw_against_depth(view, inquiry, &holes, channel, error);

    /* The log is drawn even without holes, so that they can be marked on it. */
    g_autoptr(GError) none = NULL;
    draw_log(view->plot, log, channel);
    view->summary = list_holes(&holes);
    if (log_holes_check(&holes, &none))
        say_how(view, &holes);
    else
        view_say(view, none->message);
    for (guint i = 0; i < holes.holes->len; i++) {
        const Range time = log_hole(&holes, i)->time;
        const gboolean chosen = (int)i + 1 == inquiry->study->hole;
        const Mark span = {MARK_SPAN_X,
                           {time.least, 0},
                           {time.most, 0},
                           .ink = chosen ? INK_ORANGE : INK_GREEN,
                           .loose = TRUE};
        if (chosen || holes.holes->len <= HOLES_NUMBERED_MOST)
            plot_mark(view->plot, span, "%u", i + 1);
        else
            plot_mark(view->plot, span, NULL);
    }
    return TRUE;
}
