/* A window on a part of one's choosing. */
#pragma once

#include "driver.h"
#include "parts.h"

static const Project *project_in(SverloWindow *window)
{
    return document_project(window_document(window));
}

/* An operation for each text of assignments, up to NULL. */
static SverloWindow *open_part(const char *const *operations)
{
    SverloWindow *window = open_window();
    document_load(window_document(window), part_with((Stock){0}, operations));
    g_action_group_change_action_state(G_ACTION_GROUP(window), "sidebar", g_variant_new_boolean(TRUE));
    settle();
    return window;
}
