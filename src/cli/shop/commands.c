#include "cli/shop/commands.h"

#include "study/base/language.h"

const Command *const shop_commands[] = {&gcode_command, &batch_command, &library_command, NULL};

void warn_each(const GPtrArray *sentences)
{
    for (guint i = 0; i < sentences->len; i++)
        warn("%s", (const char *)sentences->pdata[i]);
}

gboolean parse_units(const char *text, double *unit, GError **error)
{
    *unit = 0;
    return text == NULL || (unit_factor(text, UNIT_MM, unit) && *unit >= 1) ||
           misuse(error, _("--units takes mm or inch, not “%s”."), text_excerpt(text).text);
}

void prefix_file(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_prefix_error(error, "%s: ", name);
}
