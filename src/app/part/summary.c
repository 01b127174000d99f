#include "app/part/summary.h"

#include "app/resting.h"
#include "study/base/language.h"
#include "study/part/route.h"
#include "study/part/totals.h"

enum {
    LINES_MOST = 60
};

typedef struct {
    Project *project;
    GString *setups, *tools; /* markup, with a link to an operation on each line */
} Listing;

static void listing_free(gpointer data)
{
    Listing *listing = data;
    project_free(listing->project);
    if (listing->setups != NULL) {
        g_string_free(listing->setups, TRUE);
        g_string_free(listing->tools, TRUE);
    }
    g_free(listing);
}

static void add_line(GString *lines, guint operation, const char *mark, const char *title, const char *aside)
{
    g_autofree char *plain = text_one_line(title);
    g_autofree char *line =
        g_markup_printf_escaped("%s<a href='%u'>%s</a>  %s <span alpha='65%%'>· %s</span>",
                                lines->len > 0 ? "\n" : "", operation, mark, plain, aside);
    g_string_append(lines, line);
}

static gboolean list_all(gpointer data, Progress *progress, GError **error)
{
    Listing *listing = data;
    g_autoptr(GArray) setups = setups_of(listing->project);
    g_auto(ToolList) tools = tool_list_of(listing->project);
    listing->setups = g_string_new(NULL);
    listing->tools = g_string_new(NULL);
    for (guint i = 0; i < MIN(setups->len, LINES_MOST); i++) {
        const Setup *setup = &g_array_index(setups, Setup, i);
        g_auto(Route) route = route_plan(listing->project, setup, &tools, ALL_OPERATIONS);
        g_autofree char *title = setup_title(setup, listing->project);
        add_line(listing->setups, g_array_index(setup->operations, guint, 0), number_plain(i + 1).text, title,
                 duration_show(route_time_total(route_time(&route, listing->project))).text);
    }
    for (guint i = 0; i < MIN(tools.tools->len, LINES_MOST); i++) {
        const NumberedTool *tool = &g_array_index(tools.tools, NumberedTool, i);
        g_autofree char *mark = g_strdup_printf("T%u", tool->number), *title = tool_title(tool);
        g_autofree char *users = tool_list_users(&tools, tool->number),
                        *aside = g_strdup_printf(_("in %s"), users);
        add_line(listing->tools, tool->first, mark, title, aside);
    }
    g_string_append(listing->setups, setups->len > LINES_MOST ? "\n…" : "");
    g_string_append(listing->tools, tools.tools->len > LINES_MOST ? "\n…" : "");
    return TRUE;
}

static void show_all(GtkWidget *summary, gpointer data)
{
    const Listing *listing = data;
    label_show_markup(g_object_get_data(G_OBJECT(summary), "setups"), listing->setups->str);
    label_show_markup(g_object_get_data(G_OBJECT(summary), "tools"), listing->tools->str);
}

static gboolean follow_link(GtkLabel *label, const char *operation, SverloDocument *document)
{
    document_select(document, (guint)g_ascii_strtoull(operation, NULL, 10));
    return TRUE;
}

GtkWidget *part_summary_new(SverloDocument *document)
{
    static const JobKind kind = {N_("Adding up the totals…"), N_("No Totals"), list_all, show_all,
                                 .free_data = listing_free};
    static const char *const lists[] = {"setups", "tools"};
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/part-summary.ui");
    GtkWidget *summary = g_object_new(ADW_TYPE_BIN, "child", gtk_builder_get_object(builder, "cards"), "name",
                                      "part-summary", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        g_object_set_data(G_OBJECT(summary), lists[i], gtk_builder_get_object(builder, lists[i]));
        g_signal_connect_object(gtk_builder_get_object(builder, lists[i]), "activate-link",
                                G_CALLBACK(follow_link), document, 0);
    }
    job_follow(document, summary, &kind, sizeof(Listing));
    return summary;
}
