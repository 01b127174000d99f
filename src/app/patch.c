#include "app/patch.h"

struct _SverloPatch {
    GtkBox parent;
    guint8 turn;
};

G_DEFINE_FINAL_TYPE(SverloPatch, sverlo_patch, GTK_TYPE_BOX)

/* It lies on a clear colour that differs from the last frame's. */
static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const GdkRGBA clear = {.red = (float)SVERLO_PATCH(widget)->turn++ / G_MAXUINT8};
    gtk_snapshot_append_color(
        snapshot, &clear,
        &GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget), (float)gtk_widget_get_height(widget)));
    GTK_WIDGET_CLASS(sverlo_patch_parent_class)->snapshot(widget, snapshot);
}

static void sverlo_patch_class_init(SverloPatchClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
}

static void sverlo_patch_init(SverloPatch *self)
{
}
