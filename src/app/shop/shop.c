#include "app/shop/shop.h"

#include "app/shop/parts.h"

static void gcode(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    gcode_dialog_show(workspace);
}

static void machines(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    library_dialog_show(workspace, LIBRARY_MACHINES);
}

static void own_materials(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    library_dialog_show(workspace, LIBRARY_MATERIALS);
}

static void tools(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    library_dialog_show(workspace, LIBRARY_TOOLS);
}

static void positions(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    positions_dialog_show(workspace);
}

void shop_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {
        {"gcode", gcode},         {"machines", machines}, {"materials", own_materials},
        {"positions", positions}, {"tools", tools},
    };
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
    operation_actions_attach(workspace);
    part_actions_attach(workspace);
}
