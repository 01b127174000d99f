#include "app/shop/shop.h"

#include "app/shop/parts.h"

void label_show_sentences(GtkLabel *label, const GPtrArray *sentences, const char *last)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; sentences != NULL && i < sentences->len; i++)
        g_string_append_printf(text, "%s\n", (const char *)sentences->pdata[i]);
    g_autofree char *valid = message_for_window(g_string_append(text, last != NULL ? last : "")->str);
    gtk_label_set_text(label, g_strchomp(valid));
    gtk_widget_set_visible(GTK_WIDGET(label), *valid != '\0');
}

static void import_holes(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    import_dialog_show(window, FALSE);
}

static void paste_holes(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    import_dialog_show(window, TRUE);
}

static void gcode(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gcode_dialog_show(window);
}

static void machines(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    library_dialog_show(window, SHELF_MACHINES);
}

static void own_materials(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    library_dialog_show(window, SHELF_MATERIALS);
}

static void positions(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    positions_dialog_show(window);
}

void shop_attach(SverloWindow *window)
{
    static const GActionEntry actions[] = {
        {"import-holes", import_holes}, {"paste-holes", paste_holes}, {"gcode", gcode},
        {"machines", machines},         {"materials", own_materials}, {"positions", positions},
    };
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
    operation_actions_attach(window);
    part_actions_attach(window);
}
