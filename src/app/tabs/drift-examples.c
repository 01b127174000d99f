/* Families of drift curves, and the set-up and four families of Kliaus, Zholobov and Fedorenko 2021. */
#include "app/dialogs.h"
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"

static const struct {
    QuantityId input;
    const char *values;
} families[] = {
    {Q_DRIFT_ASYMMETRY, "0.2 0.6 1 1.4 1.8"},
    {Q_REGIME_FEED, "0.24 0.27 0.3 0.33 0.36"},
    {Q_DRIFT_CLEARANCE, "0.052 0.048 0.044 0.04 0.036"},
    {Q_DRIFT_BUSH_LENGTH, "33 35 37 39 41"},
};

void drift_load_example(SverloWorkspace *workspace, const char *family)
{
    const char *values = "";
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++)
        if (families[i].input == quantity_find(family))
            values = families[i].values;
    const Assignment setup[] = {{Q_MATERIAL_ID, "steel"}, {Q_DRILL_TYPE, "twist"},
                                {Q_DRILL_DIAMETER, "10"}, {Q_DRILL_POINT_ANGLE, "135"},
                                {Q_HOLE_DEPTH, "100"},    {Q_DRIFT_GUIDE, "bush"},
                                {Q_VIEW_FAMILY, family},  {Q_VIEW_FAMILY_VALUES, values}};

    SverloDocument *document = workspace_document(workspace);
    Operation example = *operation_default();
    g_autoptr(GError) error = NULL;
    example.unknown = document_operation(document)->unknown;
    example.operation = document_operation(document)->operation;
    example.machine = document_operation(document)->machine;
    if (!operation_edit(&example, setup, G_N_ELEMENTS(setup), COMMA_DECIMAL, NULL, &error)) {
        workspace_toast(workspace, error->message);
    } else if (!record_equal(&operation_type, &example, document_operation(document))) {
        document_replace_operation(document, &example);
        workspace_toast_with_undo(
            workspace,
            _("The operation is now the published example: a 10 mm twist drill in a bush, 100 mm deep in steel."));
    }
}

GtkWidget *drift_examples_new(SverloDocument *document)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6),
              *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *load = gtk_button_new_with_label(_("Load the Published Example")),
              *caption = label_new(_("Published families of curves"), NULL);
    gtk_widget_add_css_class(box, "padded");
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(load), "win.drift-example('')");
    gtk_widget_set_hexpand(caption, TRUE);
    gtk_box_append(GTK_BOX(line), caption);
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        const QuantityId input = families[i].input;
        g_autofree char *symbol = text_notation(quantity_field(input)->symbol, AS_MARKUP);
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", symbol, "use-markup", TRUE, NULL);
        GtkWidget *button =
            g_object_new(GTK_TYPE_BUTTON, "child", label, "tooltip-text", quantity_label(input),
                         "action-name", "win.drift-example", "action-target",
                         g_variant_new_string(quantity_key(input)), "valign", GTK_ALIGN_CENTER, NULL);
        widget_set_name(button, quantity_label(input));
        gtk_box_append(GTK_BOX(line), button);
    }
    gtk_box_append(GTK_BOX(box), load);
    gtk_box_append(GTK_BOX(box), line);
    gtk_box_append(
        GTK_BOX(box),
        label_new(_("This model has not been checked against measurements. Use it to compare set-ups."),
                  "name"));
    return box;
}

/* One input's values mean nothing for another. */
static gboolean write_family(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Assignment edits[] = {{Q_VIEW_FAMILY, text}, {Q_VIEW_FAMILY_VALUES, ""}};
    return document_edit(field_row_data(row), edits, G_N_ELEMENTS(edits), gesture, error);
}

static void show_family(GtkWidget *box, SverloDocument *document)
{
    field_row_show(SVERLO_FIELD_ROW(gtk_widget_get_first_child(box)), document_operation(document),
                   VALUE_TYPED);
    gtk_widget_set_visible(gtk_widget_get_last_child(box),
                           document_operation(document)->view.family != Q_NONE);
}

GtkWidget *drift_family_new(SverloDocument *document)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), field_row_new(quantity_field(Q_VIEW_FAMILY), ROW_NUMERIC_INPUTS,
                                               write_family, document, NULL));
    gtk_box_append(GTK_BOX(box), input_row_new(document, Q_VIEW_FAMILY_VALUES, ROW_PLAIN));
    document_follow(document, box, show_family);
    return box;
}
