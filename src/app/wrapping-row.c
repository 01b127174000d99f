#include "app/wrapping-row.h"

#include "app/widgets.h"

enum {
    GAP = 8
};

static GtkWidget *shown_from(GtkWidget *child)
{
    while (child != NULL && !gtk_widget_should_layout(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static GtkWidget *first_shown(GtkWidget *row)
{
    return shown_from(gtk_widget_get_first_child(row));
}

static GtkWidget *next_shown(GtkWidget *child)
{
    return shown_from(gtk_widget_get_next_sibling(child));
}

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
    for (GtkWidget *child = first_shown(row); child != NULL; child = next_shown(child)) {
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
    for (GtkWidget *child = first_shown(row); child != NULL; child = next_shown(child)) {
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
    for (GtkWidget *child = first_shown(row); child != NULL; child = next_shown(child)) {
        box.width = width_of(child, spare);
        gtk_widget_size_allocate(child, &box, -1);
        box.x += box.width + GAP;
    }
}

void wrapping_row_apply(GtkWidget *box)
{
    gtk_widget_set_layout_manager(box, gtk_custom_layout_new(height_for_width, measure, allocate));
}
