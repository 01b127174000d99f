#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/plot-view.h"
#include "app/rows.h"
#include "draw/shop/pictures.h"
#include "study/base/language.h"

static void show_picture(GtkWidget *view, SverloDocument *document)
{
    plot_view_set_plot(SVERLO_PLOT_VIEW(view), plot_positions(document_project(document)), "positions");
}

void positions_dialog_show(SverloWorkspace *workspace)
{
    SverloDocument *document = workspace_document(workspace);
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/positions-dialog.ui");
    for (QuantityId input = 0; input < N_INPUTS; input++)
        if (quantity_in_group(input, "operation"))
            gtk_box_append(builder_object(builder, "rows"), input_row_new(document, input, ROW_PLAIN));

    GtkWidget *view = plot_view_new(POINTER_DRAG);
    adw_bin_set_child(builder_object(builder, "picture"), view);
    document_follow(document, view, show_picture);

    GtkWindow *dialog = dialog_new(GTK_WIDGET(workspace), _("Holes and Positions"),
                                   builder_object(builder, "content"), 880, 520);
    g_signal_connect_swapped(dialog_add_button(dialog, _("_Done")), "clicked", G_CALLBACK(gtk_window_close),
                             dialog);
    gtk_window_present(dialog);
}
