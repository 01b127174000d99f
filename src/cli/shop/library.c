#include "cli/shop/commands.h"

#include "io/library/library.h"
#include "study/base/language.h"

static char *keep, *forget[N_LIBRARY_SECTIONS];

static const GOptionEntry options[] = {
    {"keep", 0, 0, G_OPTION_ARG_STRING, &keep, N_("Keep the operation’s machine or material, under its name"),
     "machine|material"},
    {"forget-machine", 0, 0, G_OPTION_ARG_STRING, &forget[LIBRARY_MACHINES],
     N_("Remove a machine of your own"), N_("NAME")},
    {"forget-material", 0, 0, G_OPTION_ARG_STRING, &forget[LIBRARY_MATERIALS],
     N_("Remove a material of your own"), N_("NAME")},
    {NULL},
};

static const char *const library_section_ids[N_LIBRARY_SECTIONS] = {"machine", "material"};

static void print_section(LibrarySection section, Format format)
{
    g_autofree char *problem = NULL;
    g_autoptr(GArray) entries = library_list(section, &problem);
    if (problem != NULL)
        warn("%s", problem);
    if (format == FORMAT_TEXT && entries->len > 0)
        print("%s\n", section == LIBRARY_MACHINES ? _("Machines") : _("Materials"));

    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        g_autofree char *name = text_one_line(entry->name),
                        *summary = library_section_summary(section, &entry->values);
        if (format == FORMAT_TSV) {
            print("%s\t%s\t%s\n", library_section_ids[section], entry->id != NULL ? entry->id : name,
                  entry->id != NULL ? "built-in" : "own");
            continue;
        }
        print("  ");
        print_padded(entry->id != NULL ? entry->id : _("your own"), 16);
        print_padded(name, 42);
        print(" %s\n", summary);
    }
}

static gboolean run(Request *request, GError **error)
{
    const int n_asked =
        (keep != NULL) + (forget[LIBRARY_MACHINES] != NULL) + (forget[LIBRARY_MATERIALS] != NULL);
    if (n_asked > 1)
        return misuse(error, _("Keep or forget one thing at a time."));
    for (LibrarySection section = 0; section < N_LIBRARY_SECTIONS; section++) {
        if (n_asked == 0)
            print_section(section, request->format);
        else if (forget[section] != NULL)
            return library_remove(section, forget[section], error);
        else if (keep != NULL && g_ascii_strcasecmp(keep, library_section_ids[section]) == 0)
            return library_store(section, project_selected(request->project), error);
    }
    return n_asked == 0 ||
           misuse(error, _("--keep takes machine or material, not “%s”."), text_excerpt(keep).text);
}

const Command library_command = {
    .name = "library",
    .usage = "[--keep machine|material | --forget-machine NAME | --forget-material NAME] [--format text|tsv]",
    .summary = N_("List the machines and materials, or keep one of your own"),
    .takes = TAKES_PROJECT | TAKES_FORMAT,
    .run = run,
    .options = options,
};
