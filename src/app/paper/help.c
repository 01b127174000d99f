#include "app/paper/help.h"

#include "app/paper/reader.h"
#include "io/manual/manual.h"

/* A ghelp address names the folder, so it also finds pages that are not installed, and in the chosen
 * language. */
static gboolean show_in_viewer(GtkWindow *parent, const char *page)
{
    g_autoptr(GAppInfo) viewer = g_app_info_get_default_for_uri_scheme("ghelp");
    if (viewer == NULL)
        return FALSE;
    g_autofree char *folder = manual_folder();
    g_autofree char *escaped = g_uri_escape_string(folder, "/", FALSE);
    g_autofree char *address = g_strdup_printf("ghelp:%s/%s.page", escaped, page);
    g_autoptr(GdkAppLaunchContext) context =
        gdk_display_get_app_launch_context(gtk_widget_get_display(GTK_WIDGET(parent)));
    return g_app_info_launch_uris(viewer, &(GList){address}, G_APP_LAUNCH_CONTEXT(context), NULL);
}

void help_show(GtkWindow *parent, const char *page)
{
    if (!show_in_viewer(parent, page))
        reader_show(parent, page);
}
