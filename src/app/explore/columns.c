/* Saying what a table's columns mean. */
#include "app/explore/controls.h"

#include "app/dialogs.h"
#include "app/explore/page-parts.h"
#include "study/base/language.h"
#include "study/explore/force-log.h"

static const Field meaning_field = {"column.quantity",
                                    FIELD_QUANTITY,
                                    offsetof(MeasuredColumn, quantity),
                                    N_("Quantity"),
                                    N_("The quantity that the column holds."),
                                    .blank = BLANK_UNSET};
static const Field unit_field = {"column.unit",
                                 FIELD_TEXT,
                                 offsetof(MeasuredColumn, unit),
                                 N_("Unit"),
                                 N_("Such as N·cm or kN. Leave it empty for the quantity’s usual unit."),
                                 .blank = BLANK_UNSET};

static gboolean is_log(const SverloStudyPage *page)
{
    return page->draft.kind == STUDY_LOG;
}

/* The columns that can be given a meaning: of a log, only its channels. */
static Measurements own_columns(const SverloStudyPage *page)
{
    return is_log(page) ? force_log_channels(page->table) : *page->table;
}

/* In a log the column in hand is the channel on the plot, which is part of the study. */
static guint place_in_hand(SverloStudyPage *page)
{
    guint channel = 0;
    if (is_log(page))
        return force_log_channel(page->table, page_study(page), &channel, NULL) ? channel : 0;
    return page->column;
}

static void take_column(SverloStudyPage *page, guint position)
{
    Study study = *page_study(page);
    page->column = position;
    study.response = text_keep(own_columns(page).columns[position].heading);
    if (is_log(page))
        page_write(page, &study, 0, NULL);
    else
        page_refresh(page);
}

static void show_columns(GtkWidget *picker, SverloStudyPage *page)
{
    const Measurements columns = page->table != NULL ? own_columns(page) : (Measurements){0};
    if (columns.n_columns > 0)
        picker_show_columns(picker, &columns, NULL, place_in_hand(page));
}

static gboolean write_meaning(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    SverloStudyPage *page = field_row_data(row);
    Study study = *page_study(page);
    g_autoptr(Measurements) table = measurements_of_study(&study, error);
    if (table == NULL)
        return FALSE;
    const guint index = place_in_hand(page) + (is_log(page) ? LOG_FIRST_CHANNEL : 0);
    const MeasuredColumn before = table->columns[index];
    MeasuredColumn column = before;
    if (!field_parse(field_row_field(row), &column, text, COMMA_DECIMAL, error))
        return FALSE;

    const gboolean remapped = column.quantity != before.quantity && column.quantity != Q_NONE;
    const gboolean unit_lapses =
        remapped && !unit_factor(column.unit, quantity_field(column.quantity)->unit, &(double){1});
    /* A column that was headed only by its meaning follows it. */
    if (remapped && before.quantity != Q_NONE &&
        g_str_equal(before.heading, quantity_label(before.quantity))) {
        measurements_name(table, index, quantity_label(column.quantity));
        study.response = study.factors = NULL;
    }
    if (is_log(page))
        study.response = text_keep(table->columns[index].heading);
    return measurements_map(table, index, column.quantity,
                            column.unit == NULL || unit_lapses ? "" : column.unit, error) &&
           page_write_table(page, study, table, gesture, error);
}

static void show_meaning(GtkWidget *widget, SverloStudyPage *page)
{
    SverloFieldRow *row = SVERLO_FIELD_ROW(widget);
    const Measurements columns = page->table != NULL ? own_columns(page) : (Measurements){0};
    const MeasuredColumn *column = columns.n_columns > 0 ? &columns.columns[place_in_hand(page)] : NULL;
    const Unit unit =
        column != NULL && column->quantity != Q_NONE ? quantity_field(column->quantity)->unit : UNIT_NONE;
    MeasuredColumn shown = column != NULL ? *column : (MeasuredColumn){0};
    if (column != NULL && *column->unit == '\0')
        shown.unit = unit_label(unit);
    field_row_show(
        row, column != NULL && (field_row_field(row) == &meaning_field || unit != UNIT_NONE) ? &shown : NULL,
        VALUE_TYPED);
}

static void change_columns(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    static const QuantityId usual[] = {Q_FORCE_THRUST,      Q_DRILL_DIAMETER, Q_REGIME_SPEED,
                                       Q_MATERIAL_MOISTURE, Q_HOLE_DEPTH,     Q_FORCE_TORQUE,
                                       Q_FORCE_POWER,       Q_DRIFT_TOTAL,    Q_CYCLE_TIME};
    SverloStudyPage *page = data;
    Study study = *page_study(page);
    g_autoptr(GError) error = NULL;
    g_autoptr(Measurements) table = measurements_of_study(&study, &error);
    if (table != NULL && g_str_equal(g_action_get_name(G_ACTION(action)), "remove-column")) {
        measurements_remove_column(table, page->column);
        study.response = study.factors = NULL;
    } else if (table != NULL) {
        QuantityId id = Q_NONE;
        for (size_t i = G_N_ELEMENTS(usual); i-- > 0;)
            id = measurements_column_of(table, usual[i]) < 0 ? usual[i] : id;
        page->column = table->n_columns;
        measurements_add_column(table, id);
    }
    if (table == NULL || !page_write_table(page, study, table, 0, &error))
        dialog_show_error(data, _("Could Not Change the Table"), error);
}

static void show_editor(GtkWidget *editor, SverloStudyPage *page)
{
    gtk_widget_set_visible(editor, page->table != NULL && !aspect_is_of_fit(page->aspect));
    if (!is_log(page))
        page_enable(page, "remove-column", page->table != NULL && page->table->n_columns > 2);
}

GtkWidget *column_editor_new(SverloStudyPage *page)
{
    static const GActionEntry actions[] = {{"add-column", change_columns}, {"remove-column", change_columns}};
    g_action_map_add_action_entries(G_ACTION_MAP(page->actions), actions, is_log(page) ? 0 : 2, page);
    const char *label = is_log(page) ? _("Channel") : _("Column");
    GtkWidget *editor =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 10, NULL);
    GtkWidget *picker = page_follow(page, picker_new(page, label, take_column), show_columns);
    GtkWidget *line = labelled(label, picker);
    gtk_widget_set_name(picker, "column");
    if (!is_log(page)) {
        gtk_box_append(GTK_BOX(line),
                       icon_button_new("list-add-symbolic", _("Add a Column"), "study.add-column"));
        gtk_box_append(GTK_BOX(line), icon_button_new("list-remove-symbolic", _("Remove This Column"),
                                                      "study.remove-column"));
    }
    gtk_box_append(GTK_BOX(editor), line);
    const RowFlags offered = ROW_NUMERIC_INPUTS | ROW_RESULTS | (is_log(page) ? 0 : ROW_CHOICE_INPUTS);
    gtk_box_append(
        GTK_BOX(editor),
        page_follow(page, field_row_new(&meaning_field, offered, write_meaning, page, NULL), show_meaning));
    gtk_box_append(
        GTK_BOX(editor),
        page_follow(page, field_row_new(&unit_field, ROW_PLAIN, write_meaning, page, NULL), show_meaning));
    return page_follow(page, editor, show_editor);
}
