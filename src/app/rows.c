#include "app/rows.h"

#include "app/material-picker.h"
#include "study/base/language.h"
#include "study/operation/positions.h"

static gboolean parse(SverloFieldRow *row, gpointer record, const char *text, GError **error)
{
    return field_parse(field_row_field(row), record, text, comma_rule_of_locale(), error);
}

static void show_record(GtkWidget *widget, gconstpointer record)
{
    SverloFieldRow *row = SVERLO_FIELD_ROW(widget);
    const Field *field = field_row_field(row);
    const gboolean automatic = record != NULL && field->blank == BLANK_AUTO && field_is_blank(field, record);
    field_row_show(row, record, automatic ? VALUE_AUTO : VALUE_TYPED);
}

/* Where in the document a row's value is. */
typedef struct {
    SverloDocument *document;
    QuantityId input;
    RecordList list;
    const guint *index;
    guint subject; /* tells when the row has turned to another record */
} Place;

static Place *place_of(GtkWidget *row)
{
    return field_row_data(SVERLO_FIELD_ROW(row));
}

static GtkWidget *bound_row_new(Place place, const Field *field, RowFlags flags, RowWriter write,
                                Refresh refresh)
{
    GtkWidget *row = field_row_new(field, flags, write, g_memdup2(&place, sizeof place), g_free);
    document_follow(place.document, row, refresh);
    return row;
}

static void turn_to(GtkWidget *row, guint subject)
{
    if (place_of(row)->subject != subject)
        field_row_forget_error(SVERLO_FIELD_ROW(row));
    place_of(row)->subject = subject;
}

static gboolean write_input(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Place *place = field_row_data(row);
    const QuantityId input = operation_input_in_force(document_operation(place->document), place->input);
    return document_edit(place->document, &(Assignment){input, text}, 1, gesture, error);
}

static void show_input(GtkWidget *row, SverloDocument *document)
{
    const QuantityId input = place_of(row)->input;
    const Evaluation *e = document_evaluation(document, SCOPE_QUICK);
    const Field *field = quantity_field(input);
    ValueState state =
        field_is_blank(field, e->typed) && field->blank == BLANK_AUTO ? VALUE_DERIVED : VALUE_TYPED;
    if (quantity_is_auto(input, e->typed))
        state = VALUE_AUTO;
    /* What is not set stays empty, even where the model has a value of its own for it. */
    const Operation *shown = field->blank == BLANK_UNSET ? e->typed : &e->in;
    field_row_show(SVERLO_FIELD_ROW(row), quantity_applies(input, e) ? shown : NULL, state);
    field_row_set_hint(SVERLO_FIELD_ROW(row), operation_input_in_force(e->typed, input) != input
                                                  ? _("through the stock")
                                                  : quantity_aside(input, e).text);
    turn_to(row, document_view_serial(document));
}

static void on_focus(GtkEventControllerFocus *focus, GParamSpec *property, GtkWidget *row)
{
    const Place *place = place_of(row);
    if (gtk_event_controller_focus_contains_focus(focus))
        document_point_at(place->document, place->input);
    else if (gtk_widget_get_mapped(row) && document_pointed(place->document) == place->input)
        document_point_at(place->document, 0);
}

GtkWidget *input_row_new(SverloDocument *document, QuantityId input, RowFlags flags)
{
    GtkWidget *row =
        bound_row_new((Place){document, input}, quantity_field(input), flags, write_input, show_input);
    if (input == Q_MATERIAL_ID)
        field_row_set_control(SVERLO_FIELD_ROW(row), material_picker_new(document, FALSE));
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_object(focus, "notify::contains-focus", G_CALLBACK(on_focus), row, 0);
    gtk_widget_add_controller(row, focus);
    return row;
}

static gconstpointer record_at(const Place *place)
{
    const Project *project = document_project(place->document);
    return *place->index < project_count(project, place->list)
               ? project_record(project, place->list, *place->index)
               : NULL;
}

static gboolean write_listed(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Place *place = field_row_data(row);
    if (record_at(place) == NULL)
        return TRUE;
    g_autofree gpointer record = g_memdup2(record_at(place), record_list_type(place->list)->size);
    if (!parse(row, record, text, error))
        return FALSE;
    Project *changed = project_copy(document_project(place->document));
    project_replace(changed, place->list, *place->index, record);
    document_commit(place->document, changed, gesture);
    return TRUE;
}

void part_row_refresh(GtkWidget *row)
{
    show_record(row, record_at(place_of(row)));
    turn_to(row, *place_of(row)->index);
}

static void show_part(GtkWidget *row, SverloDocument *document)
{
    part_row_refresh(row);
}

GtkWidget *listed_row_new(SverloDocument *document, RecordList list, const guint *index, const Field *field,
                          RowFlags flags)
{
    return bound_row_new((Place){document, .list = list, .index = index}, field, flags, write_listed,
                         show_part);
}

static guint count_leaving(const Project *project)
{
    guint count = 0;
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        count += holes_leave_face(&e) ? 1 : 0;
    }
    return count;
}

static gboolean write_title(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Place *place = field_row_data(row);
    g_autoptr(Project) changed = project_copy(document_project(place->document));
    if (!parse(row, &changed->title, text, error))
        return FALSE;
    const guint before = count_leaving(document_project(place->document));
    document_commit(place->document, g_steal_pointer(&changed), gesture);
    const guint leaving = count_leaving(document_project(place->document));
    g_autofree char *warning = g_strdup_printf(
        ngettext("The holes of %u operation no longer fit on the stock. They are kept, and drawn in red.",
                 "The holes of %u operations no longer fit on the stock. They are kept, and drawn in red.",
                 leaving),
        leaving);
    if (leaving > before)
        document_notify(place->document, warning);
    return TRUE;
}

static void show_title(GtkWidget *row, SverloDocument *document)
{
    show_record(row, &document_project(document)->title);
}

GtkWidget *title_row_new(SverloDocument *document, const Field *field)
{
    return bound_row_new((Place){document}, field, ROW_PLAIN, write_title, show_title);
}

typedef struct {
    gpointer record;
    RecordEdited edited;
    GtkWidget *owner;
} Loose;

static gboolean write_record(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Loose *loose = field_row_data(row);
    if (!parse(row, loose->record, text, error))
        return FALSE;
    show_record(GTK_WIDGET(row), loose->record);
    if (loose->edited != NULL)
        loose->edited(loose->owner);
    return TRUE;
}

GtkWidget *record_row_new(gpointer record, const Field *field, RowFlags flags, RecordEdited edited,
                          GtkWidget *owner)
{
    const Loose loose = {record, edited, owner};
    GtkWidget *row = field_row_new(field, flags, write_record, g_memdup2(&loose, sizeof loose), g_free);
    show_record(row, record);
    return row;
}
