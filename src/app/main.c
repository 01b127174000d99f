#include "app/application.h"
#include "study/base/platform.h"

int main(int argc, char **argv)
{
    g_auto(GStrv) arguments = platform_start(argv);
    g_autoptr(GtkApplication) application = application_new();
    return g_application_run(G_APPLICATION(application), (int)g_strv_length(arguments), arguments);
}
