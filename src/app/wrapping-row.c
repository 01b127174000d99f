#include "app/wrapping-row.h"

#include "app/widgets.h"

enum {
    GAP = 8
};

#define FOR_SHOWN(child, row)                                                                                \
    for (GtkWidget *child = gtk_widget_get_first_child(row); (child) != NULL;                                \
         (child) = gtk_widget_get_next_sibling(child))                                                       \
        if (gtk_widget_should_layout(child))

/* The child that expands can do with less than its natural width. */
static int own_width(GtkWidget *child, gboolean squeezed)
{
    int least, natural;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
    return squeezed && gtk_widget_get_hexpand(child) ? least : natural;
}

static int row_width(GtkWidget *row, gboolean squeezed)
{
    int width = -GAP;
    FOR_SHOWN(child, row)
    {
        width += own_width(child, squeezed) + GAP;
    }
    return MAX(width, 0);
}

static int width_of(GtkWidget *child, int spare)
{
    return own_width(child, TRUE) + (gtk_widget_get_hexpand(child) ? MAX(spare, 0) : 0);
}

static void measure(GtkWidget *row, GtkOrientation orientation, int width, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
    *least = orientation == GTK_ORIENTATION_HORIZONTAL ? row_width(row, TRUE) : 0;
    *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? row_width(row, FALSE) : 0;
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        return;
    const int spare = width - row_width(row, TRUE);
    FOR_SHOWN(child, row)
    {
        int height;
        gtk_widget_measure(child, orientation, width >= 0 ? width_of(child, spare) : -1, &height, NULL, NULL,
                           NULL);
        *least = *natural = MAX(*least, height);
    }
}

static void allocate(GtkWidget *row, int width, int height, int baseline)
{
    const int spare = width - row_width(row, TRUE);
    GtkAllocation box = {0, 0, 0, height};
    FOR_SHOWN(child, row)
    {
        box.width = width_of(child, spare);
        gtk_widget_size_allocate(child, &box, -1);
        box.x += box.width + GAP;
    }
}

void wrapping_row_apply(GtkWidget *box)
{
    gtk_widget_set_layout_manager(box, gtk_custom_layout_new(height_for_width, measure, allocate));
}
