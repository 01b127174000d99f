/* A log, with its steady stretch and that stretch's mean. */
#include "draw/explore/builders.h"

void draw_log(Plot *plot, const ForceLog *log, guint channel)
{
    axis_of_column(&plot->x, log->table, 0, Q_NONE);
    axis_of_column(&plot->y, log->table, LOG_FIRST_CHANNEL + channel, Q_NONE);
    plot->x.range = (Range){log->times[0].least, log->times[log->n_blocks - 1].most};
    Series *trace = plot_add(plot, plot->y.title,
                             (Style){.ink = INK_BLUE, .weight = 1, .unlisted = TRUE, .sorted = TRUE});
    for (guint block = 0; block < log->n_blocks; block++) {
        const Reading *reading = &log->readings[block * log->n_channels + channel];
        if (isnan(reading->mean))
            continue;
        series_add(trace, log->times[block].least, reading->least);
        if (reading->count > 1)
            series_add(trace, log->times[block].most, reading->most);
    }
}

Unit log_channel_unit(const ForceLog *log, guint channel)
{
    const QuantityId id = log->table->columns[LOG_FIRST_CHANNEL + channel].quantity;
    return id != Q_NONE ? quantity_field(id)->unit : UNIT_NONE;
}

static void list_channels(StudyView *view, const ForceLog *log, Range stretch)
{
    view->summary = summary_new("channel", _("Channel"), "mean", _("Mean"), "least", _("Minimum"), "greatest",
                                _("Maximum"), "unit", _("Unit"), "rows", _("Rows"), NULL);
    for (guint channel = 0; channel < log->n_channels; channel++) {
        const MeasuredColumn *column = &log->table->columns[LOG_FIRST_CHANNEL + channel];
        const Reading reading = force_log_reading(log, channel, stretch);
        summary_add(view->summary, column->heading, text_excerpt(column->heading).text);
        summary_add_number(view->summary, reading.mean, 4);
        summary_add_number(view->summary, reading.least, 4);
        summary_add_number(view->summary, reading.most, 4);
        summary_add_unit(view->summary, log_channel_unit(log, channel));
        summary_add_number(view->summary, reading.count, 9);
        view->usable = view->usable || column->quantity != Q_NONE;
    }
}

gboolean view_log(StudyView *view, const Inquiry *inquiry, GError **error)
{
    const Study *study = inquiry->study;
    g_autoptr(ForceLog) log = force_log_of_study(study, error);
    guint channel;
    if (log == NULL || !force_log_channel(log->table, study, &channel, error))
        return FALSE;

    /* The log is drawn even without a stretch, or there would be nothing to choose another on. */
    g_autoptr(GError) no_stretch = NULL;
    Range stretch;
    force_log_stretch(log, study, &stretch, &no_stretch);

    Plot *plot = view->plot;
    draw_log(plot, log, channel);
    list_channels(view, log, stretch);
    view->usable = view->usable && no_stretch == NULL;

    const double mean = force_log_reading(log, channel, stretch).mean;
    plot_mark(plot, (Mark){MARK_RULE_Y, {0, mean}, .ink = INK_RED, .dash = DASH_DASHED}, _("mean %s"),
              number_show_with_unit(mean, 4, log_channel_unit(log, channel)).text);
    plot_mark(plot, (Mark){MARK_SPAN_X, {stretch.least, 0}, {stretch.most, 0}, .ink = INK_GREEN}, "%s … %s",
              number_show(stretch.least, 4).text, number_show(stretch.most, 4).text);

    const double rows = force_log_reading(log, channel, plot->x.range).count;
    g_autofree char *blocks =
        g_strdup_printf(_("Rows read: %s. They are kept in %u blocks, each with its mean and its peaks."),
                        number_show(rows, 9).text, log->n_blocks);
    view_say(view, no_stretch != NULL ? no_stretch->message : NULL);
    view_say(view, isnan(study->from) && isnan(study->to)
                       ? _("No interval is selected yet, so the middle third is used.")
                       : NULL);
    view_say(view, force_log_is_uneven(log, stretch)
                       ? _("The time steps are uneven, so the mean is weighted by time.")
                       : NULL);
    view_say(view, rows > log->n_blocks ? blocks : NULL);
    return TRUE;
}
