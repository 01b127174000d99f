/* Choosing the drill's type from pictures. */
#include "app/dialogs.h"
#include "app/gallery.h"
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "draw/plots/sketch.h"
#include "study/base/language.h"

static char *facts_of(const DrillType *type)
{
    static const char *const grains[] = {[GRAIN_ACROSS] = N_("Across the grain"),
                                         [GRAIN_ALONG] = N_("Along the grain"),
                                         [GRAIN_ANY] = N_("Any grain")};
    GString *facts = g_string_new(_(grains[type->grain]));
    if (!isnan(type->diameter_min))
        g_string_append_printf(facts, " · %s–%s", number_show(type->diameter_min, 3).text,
                               quantity_amount(Q_DRILL_DIAMETER, type->diameter_max).text);
    if (type->standard != NULL && *type->standard != '\0')
        g_string_append_printf(facts, " · %s", type->standard);
    if (language_is_russian()) {
        g_string_replace(facts, "GOST", "ГОСТ", 1);
        g_string_replace(facts, "TU", "ТУ", 1);
    }
    return g_string_free(facts, FALSE);
}

static void on_chosen(GtkFlowBox *gallery, GtkFlowBoxChild *card, SverloDocument *document)
{
    g_autoptr(GError) error = NULL;
    GtkWidget *dialog = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(gallery)));
    if (document_edit(document, &(Assignment){Q_DRILL_TYPE, .number = gtk_flow_box_child_get_index(card)}, 1,
                      0, &error))
        gtk_window_close(GTK_WINDOW(dialog));
    else
        dialog_show_error(dialog, _("This Tool Does Not Fit"), error);
}

void type_chooser_show(SverloWorkspace *workspace)
{
    SverloDocument *document = workspace_document(workspace);
    GtkFlowBox *gallery = gallery_new();
    for (DrillTypeId type = 0; type < N_DRILL_TYPES; type++) {
        g_autofree char *facts = facts_of(&drill_types[type]);
        gallery_add(gallery, &(GalleryCard){sketch_drill_type(type), 64,
                                            field_choice_label(quantity_field(Q_DRILL_TYPE), (int)type),
                                            choice_label((Choice){.label = drill_types[type].purpose_en,
                                                                  .russian = drill_types[type].purpose_ru}),
                                            facts});
    }
    g_signal_connect_object(gallery, "child-activated", G_CALLBACK(on_chosen), document, 0);
    gallery_present(gallery, GTK_WIDGET(workspace), _("Drill type"),
                    (int)document_evaluation(document, SCOPE_QUICK)->in.drill.type);
}

static void show_type(GtkWidget *button, SverloDocument *document)
{
    g_autofree char *name = quantity_describe(Q_DRILL_TYPE, document_evaluation(document, SCOPE_QUICK));
    label_show_text(GTK_LABEL(gtk_widget_get_first_child(gtk_button_get_child(GTK_BUTTON(button)))), name);
}

GtkWidget *type_row_new(SverloDocument *document)
{
    GtkWidget *row = input_row_new(document, Q_DRILL_TYPE, ROW_PLAIN),
              *face = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", face, "action-name", "win.choose-type",
                                     "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "picker");
    gtk_box_append(GTK_BOX(face),
                   g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "max-width-chars", 18, NULL));
    gtk_box_append(GTK_BOX(face), gtk_image_new_from_icon_name("view-grid-symbolic"));
    field_row_set_control(SVERLO_FIELD_ROW(row), button);
    document_follow(document, button, show_type);
    return row;
}
