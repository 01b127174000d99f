#include "app/paper/paper-dialog.h"

#include "app/dialogs.h"
#include "app/paper/preview.h"
#include "app/rows.h"
#include "study/base/language.h"

typedef struct {
    PaperKind kind;
    PaperOptions *options;
    SverloPreview *preview;
} Desk;

static const struct {
    const char *about;
    gboolean titled; /* it has the title block */
    guint options;   /* bits of PaperOption, besides the format */
} papers[N_PAPERS] = {
    [PAPER_REGIME_SHEET] =
        {N_("The selected operation, for the worker at the machine. The title block is saved with the project, and is used on all its sheets."),
         TRUE},
    [PAPER_PROCESS_SHEET] = {N_("All operations of the part in one table, with their totals."), TRUE,
                             1 << OPTION_OWN_PAGES},
    [PAPER_WALL_CHART] = {N_("For the machine, drill type, grain and roughness of the selected operation."),
                          FALSE, 1 << OPTION_DIAMETERS},
    [PAPER_REPORT] =
        {N_("The whole calculation of the selected operation, step by step, with figures and sources."),
         TRUE},
    [PAPER_HANDOUT] = {N_("The lesson’s slides, two to a page.")},
    [PAPER_EXERCISES] =
        {N_("A different problem for each student, and a separate key with worked solutions. The same seed gives the same problems."),
         FALSE, 1 << OPTION_TOPIC | 1 << OPTION_COUNT | 1 << OPTION_SEED},
    [PAPER_FORM] = {N_("The runs in their order, with a column to fill in at the machine."), TRUE},
    [PAPER_FIT_REPORT] = {N_("The fit step by step, with its tests and its figures."), TRUE},
};

static Desk *desk_of(gpointer dialog)
{
    return g_object_get_data(dialog, "desk");
}

static void refresh(GtkWidget *dialog)
{
    const Desk *desk = desk_of(dialog);
    preview_show(desk->preview, paper_request_of(dialog, desk->kind, desk->options));
}

static void project_changed(GtkWidget *dialog)
{
    if (gtk_widget_get_visible(dialog))
        refresh(dialog);
}

static void send(GSimpleAction *action, GVariant *parameter, gpointer dialog)
{
    const Desk *desk = desk_of(dialog);
    const gboolean printing = g_str_equal(g_action_get_name(G_ACTION(action)), "print");
    if (field_row_commit_focused(dialog))
        (printing ? output_print : output_export)(dialog, desk->kind, desk->options);
}

static void change_side(GSimpleAction *action, GVariant *side, gpointer dialog)
{
    g_simple_action_set_state(action, side);
    desk_of(dialog)->kind =
        g_str_equal(g_variant_get_string(side, NULL), "key") ? PAPER_KEY : PAPER_EXERCISES;
    refresh(dialog);
}

static void add_rows(GtkBox *rows, GtkWindow *dialog, SverloDocument *document)
{
    const Desk *desk = desk_of(dialog);
    for (size_t i = 0; papers[desk->kind].titled && i < title_block_type.n_fields; i++)
        if (record_field(&title_block_type, i)->kind == FIELD_TEXT)
            gtk_box_append(rows, title_row_new(document, record_field(&title_block_type, i)));
    for (PaperOption option = 0; option < N_PAPER_OPTIONS; option++)
        if (papers[desk->kind].options & (1U << option))
            gtk_box_append(rows, record_row_new(desk->options, paper_option(option), ROW_PLAIN, refresh,
                                                GTK_WIDGET(dialog)));
    gtk_box_append(rows, record_row_new(desk->options, paper_option(OPTION_FORMAT), ROW_PLAIN, refresh,
                                        GTK_WIDGET(dialog)));
}

static void add_actions(GtkWindow *dialog)
{
    static const GActionEntry entries[] = {
        {"print", send}, {"export", send}, {"side", NULL, "s", "'problems'", change_side}};
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), dialog);
    gtk_widget_insert_action_group(GTK_WIDGET(dialog), "paper", G_ACTION_GROUP(actions));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(dialog_add_button(dialog, _("_Print…"))), "paper.print");
    gtk_actionable_set_action_name(GTK_ACTIONABLE(dialog_add_button(dialog, _("_Export PDF…"))),
                                   "paper.export");
}

void paper_dialog_show(SverloWorkspace *workspace, PaperKind kind, PaperOptions *options)
{
    SverloDocument *document = workspace_document(workspace);
    g_autoptr(GError) error = NULL;
    if (!paper_check(kind, document_project(document), &error)) {
        dialog_show_error(GTK_WIDGET(workspace), _("There Is Nothing to Show"), error);
        return;
    }

    g_type_ensure(SVERLO_TYPE_PREVIEW);
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "paper/paper-dialog.ui");
    GtkWindow *dialog = dialog_new(
        GTK_WIDGET(workspace), paper_kind_title(kind), GTK_WIDGET(gtk_builder_get_object(builder, "content")),
        paper_kind_is_landscape(kind) ? 1300 : 1020, paper_kind_is_landscape(kind) ? 780 : 1000);
    const Desk desk = {kind, options, SVERLO_PREVIEW(gtk_builder_get_object(builder, "preview"))};
    g_object_set_data_full(G_OBJECT(dialog), "desk", g_memdup2(&desk, sizeof desk), g_free);

    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "about")), _(papers[kind].about));
    gtk_widget_set_visible(GTK_WIDGET(gtk_builder_get_object(builder, "sides")), kind == PAPER_EXERCISES);
    add_rows(GTK_BOX(gtk_builder_get_object(builder, "rows")), dialog, document);
    add_actions(dialog);
    g_signal_connect_object(document, "changed", G_CALLBACK(project_changed), dialog, G_CONNECT_SWAPPED);
    gtk_window_present(dialog);
    refresh(GTK_WIDGET(dialog));
}
