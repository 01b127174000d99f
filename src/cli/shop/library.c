#include "cli/shop/commands.h"

#include "io/library/library.h"
#include "study/base/language.h"

static char *keep, *forget[N_SHELVES];

static const GOptionEntry options[] = {
    {"keep", 0, 0, G_OPTION_ARG_STRING, &keep, N_("Keep the operation’s machine or material, under its name"),
     "machine|material"},
    {"forget-machine", 0, 0, G_OPTION_ARG_STRING, &forget[SHELF_MACHINES], N_("Remove a machine of your own"),
     N_("NAME")},
    {"forget-material", 0, 0, G_OPTION_ARG_STRING, &forget[SHELF_MATERIALS],
     N_("Remove a material of your own"), N_("NAME")},
    {NULL},
};

static const char *const shelf_ids[N_SHELVES] = {"machine", "material"};

static void print_shelf(Shelf shelf, Format format)
{
    g_autofree char *problem = NULL;
    g_autoptr(GArray) entries = library_list(shelf, &problem);
    if (problem != NULL)
        warn("%s", problem);
    if (format == FORMAT_TEXT && entries->len > 0)
        print("%s\n", shelf == SHELF_MACHINES ? _("Machines") : _("Materials"));

    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        g_autofree char *name = text_one_line(entry->name), *summary = shelf_summary(shelf, &entry->values);
        if (format == FORMAT_TSV) {
            print("%s\t%s\t%s\n", shelf_ids[shelf], entry->id != NULL ? entry->id : name,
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
    const int n_asked = (keep != NULL) + (forget[SHELF_MACHINES] != NULL) + (forget[SHELF_MATERIALS] != NULL);
    if (n_asked > 1)
        return misuse(error, _("Keep or forget one thing at a time."));
    for (Shelf shelf = 0; shelf < N_SHELVES; shelf++) {
        if (n_asked == 0)
            print_shelf(shelf, request->format);
        else if (forget[shelf] != NULL)
            return library_remove(shelf, forget[shelf], error);
        else if (keep != NULL && g_ascii_strcasecmp(keep, shelf_ids[shelf]) == 0)
            return library_store(shelf, project_selected(request->project), error);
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
