#include "cli/shop/commands.h"

#include "io/import/incoming.h"
#include "io/library/library.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/part/tool-edit.h"

static char *keep, *series, *imported, *units, **taken, *forget[N_LIBRARY_SECTIONS];

static const GOptionEntry options[] = {
    {"keep", 0, 0, G_OPTION_ARG_STRING, &keep,
     N_("Keep the operation’s machine, material or tool, under its name"), "machine|material|tool"},
    {"series", 0, 0, G_OPTION_ARG_STRING, &series,
     N_("Make the tool that is kept a standard twist drill of this series"), "short|medium|long"},
    {"import", 0, 0, G_OPTION_ARG_FILENAME, &imported,
     N_("Add the drills of a LinuxCNC, FreeCAD or Fusion tool library"), N_("FILE")},
    {"units", 0, 0, G_OPTION_ARG_FILENAME, &units, N_("The unit of lengths in a file that does not say"),
     "mm|inch"},
    {"take", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &taken,
     N_("Import the tool of this number as a drill; repeat it for each"), "N"},
    {"forget-machine", 0, 0, G_OPTION_ARG_STRING, &forget[LIBRARY_MACHINES],
     N_("Remove a machine of your own"), N_("NAME")},
    {"forget-material", 0, 0, G_OPTION_ARG_STRING, &forget[LIBRARY_MATERIALS],
     N_("Remove a material of your own"), N_("NAME")},
    {"forget-tool", 0, 0, G_OPTION_ARG_STRING, &forget[LIBRARY_TOOLS], N_("Remove a tool of your own"),
     N_("NAME")},
    {NULL},
};

static void print_section(LibrarySection section, Format format)
{
    g_autofree char *problem = NULL;
    g_autoptr(GArray) entries = library_list(section, &problem);
    if (problem != NULL)
        warn("%s", problem);
    if (format == FORMAT_TEXT && entries->len > 0)
        print("%s\n", library_section_title(section));

    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        g_autofree char *name = text_one_line(entry->name),
                        *summary = library_section_summary(section, &entry->values);
        if (format == FORMAT_TSV) {
            print("%s\t%s\t%s", library_section_id(section), entry->id != NULL ? entry->id : name,
                  entry->id != NULL ? "built-in" : "own");
            if (section == LIBRARY_TOOLS)
                print("\t%s", number_plain(entry->values.drill.diameter).text);
            print("\n");
            continue;
        }
        print("  ");
        print_padded(entry->id != NULL ? entry->id : _("your own"), 16);
        print_padded(name, 42);
        print(" %s\n", summary);
    }
}

/* A name that was given stays. */
static gboolean take_series(Operation *operation, GError **error)
{
    const char *name = operation->drill.name;
    for (LengthSeries which = 0; which < N_LENGTH_SERIES; which++) {
        if (g_ascii_strcasecmp(series, length_series_choices.items[which].id) != 0)
            continue;
        if (!tool_from_series(operation, which, error))
            return FALSE;
        operation->drill.name = name != NULL ? name : operation->drill.name;
        return TRUE;
    }
    return misuse(error, _("--series takes short, medium or long, not “%s”."), text_excerpt(series).text);
}

static gboolean keep_section(const Request *request, GError **error)
{
    Operation operation = *project_selected(request->project);
    for (LibrarySection section = 0; section < N_LIBRARY_SECTIONS; section++)
        if (g_ascii_strcasecmp(keep, library_section_id(section)) == 0)
            return (series == NULL || take_series(&operation, error)) &&
                   library_store(section, &operation, error);
    return misuse(error, _("--keep takes machine, material or tool, not “%s”."), text_excerpt(keep).text);
}

static gboolean forget_entry(const Request *request, LibrarySection section, GError **error)
{
    if (!library_remove(section, forget[section], error))
        return FALSE;
    for (guint i = 0; section == LIBRARY_TOOLS && i < project_count(request->project, LIST_OPERATIONS); i++) {
        const char *name = project_operation(request->project, i)->drill.name;
        if (name != NULL && names_match(name, forget[section]))
            warn(_("Operation %u uses this tool, and keeps its own copy of it."), i + 1);
    }
    return TRUE;
}

static gboolean choose_tools(const GArray *tools, gboolean *chosen, GError **error)
{
    for (char **number = taken; *number != NULL; number++) {
        gboolean found = FALSE;
        for (guint i = 0; i < tools->len; i++)
            if (g_str_equal(number_plain(g_array_index(tools, ForeignTool, i).number).text,
                            *number + (g_ascii_toupper(**number) == 'T')))
                found = chosen[i] = TRUE;
        if (!found)
            return refuse(error, SVERLO_ERROR_VALUE, _("The file has no tool with the number %s."),
                          text_excerpt(*number).text);
    }
    return TRUE;
}

static gboolean import_tools(GError **error)
{
    double unit;
    g_autoptr(Incoming) source =
        parse_units(units, &unit, error) ? incoming_open(imported, NULL, NULL, NULL, error) : NULL;
    if (source == NULL)
        return FALSE;
    g_autoptr(GArray) tools = incoming_tools(source, unit, error);
    g_autofree gboolean *chosen = tools != NULL && taken != NULL ? g_new0(gboolean, tools->len) : NULL;
    if (tools == NULL || (chosen != NULL && !choose_tools(tools, chosen, error))) {
        prefix_file(imported, error);
        return FALSE;
    }
    g_autoptr(GPtrArray) notes = foreign_tools_keep(tools, chosen, error);
    if (notes != NULL)
        warn_each(notes);
    return notes != NULL;
}

static gboolean run(Request *request, GError **error)
{
    int n_asked = (keep != NULL) + (imported != NULL);
    for (LibrarySection section = 0; section < N_LIBRARY_SECTIONS; section++)
        n_asked += forget[section] != NULL;
    if (n_asked > 1)
        return misuse(error, _("Save or remove one entry at a time."));
    if (series != NULL && (keep == NULL || g_ascii_strcasecmp(keep, library_section_id(LIBRARY_TOOLS)) != 0))
        return misuse(error, _("--series goes with --keep tool."));
    if (imported == NULL && (units != NULL || taken != NULL))
        return misuse(error, _("--units and --take go with --import."));
    if (imported != NULL)
        return import_tools(error);
    if (keep != NULL)
        return keep_section(request, error);
    for (LibrarySection section = 0; section < N_LIBRARY_SECTIONS; section++) {
        if (n_asked == 0)
            print_section(section, request->format);
        else if (forget[section] != NULL)
            return forget_entry(request, section, error);
    }
    return TRUE;
}

const Command library_command = {
    .name = "library",
    .usage =
        "[--keep machine|material|tool | --import FILE | --forget-machine NAME | --forget-material NAME | --forget-tool NAME] [--format text|tsv]",
    .summary = N_("List the machines, materials and tools, or keep one of your own"),
    .takes = TAKES_PROJECT | TAKES_FORMAT,
    .run = run,
    .options = options,
};
