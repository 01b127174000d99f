/* The settings of each kind of study. */
#include "app/explore/controls.h"

#include "app/explore/page-parts.h"
#include "app/rows.h"
#include "study/base/language.h"

typedef struct {
    const char *key; /* of a field; NULL ends the list */
    RowFlags flags;
    gboolean apart; /* it begins a group */
} PanelRow;

#define RESULT                                                                                               \
    {                                                                                                        \
        "study.result", ROW_RESULTS                                                                          \
    }
#define RANGE                                                                                                \
    {"study.input", ROW_NUMERIC_INPUTS, TRUE}, {"study.from"},                                               \
    {                                                                                                        \
        "study.to"                                                                                           \
    }
#define NAME                                                                                                 \
    {                                                                                                        \
        "study.name", .apart = TRUE                                                                          \
    }
#define ROWS(...)                                                                                            \
    (const PanelRow[])                                                                                       \
    {                                                                                                        \
        __VA_ARGS__,                                                                                         \
        {                                                                                                    \
            NULL                                                                                             \
        }                                                                                                    \
    }

static void add(SverloStudyPage *page, GtkWidget *widget)
{
    gtk_box_append(page->panel, widget);
}

static void add_rows(SverloStudyPage *page, const PanelRow *rows)
{
    for (; rows->key != NULL; rows++) {
        GtkWidget *row = study_row_new(page, rows->key, rows->flags);
        gtk_widget_set_margin_top(row, rows->apart ? 10 : 0);
        add(page, row);
    }
}

static void pin_other(SverloStudyPage *page, guint position)
{
    if (position > 0)
        document_pin(page->document, project_operation(document_project(page->document), position - 1));
}

static void show_operations(GtkWidget *line, SverloStudyPage *page)
{
    const Project *project = document_project(page->document);
    const Operation *pinned = project_pinned(project);
    g_autoptr(GPtrArray) titles = g_ptr_array_new_with_free_func(g_free);
    guint same = 0;
    g_ptr_array_add(titles, g_strdup("—"));
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        g_autofree char *title = operation_title(project_operation(project, i));
        g_ptr_array_add(titles, g_strdup_printf("%u. %s", i + 1, title));
        if (same == 0 && pinned != NULL &&
            record_equal(&operation_type, pinned, project_operation(project, i)))
            same = i + 1;
    }
    picker_show(gtk_widget_get_last_child(line), titles, same);
    gtk_widget_set_visible(line, titles->len > 2);
    page_enable(page, "restore", pinned != NULL);
}

/* A few inputs are here too, so that a difference can be made without leaving the page. */
static void fill_compare(SverloStudyPage *page)
{
    static const QuantityId inputs[] = {Q_MATERIAL_ID, Q_DRILL_DIAMETER, Q_HOLE_DEPTH, Q_REGIME_SPEED,
                                        Q_REGIME_FEED};
    GtkWidget *picker = picker_new(page, _("Pin an operation"), pin_other);
    gtk_widget_set_name(picker, "pin-operation");
    add(page, action_button_new(_("Pin This State"), "win.pin"));
    add(page, page_follow(page, labelled(_("Pin an operation"), picker), show_operations));
    add(page, action_button_new(_("Go Back to the Pinned State"), "study.restore"));
    add(page, action_button_new(_("Unpin"), "win.unpin"));
    add(page, advice_new(_("Change the present operation here, or on any other tab.")));
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++)
        add(page, input_row_new(page->document, inputs[i], ROW_SLIDER));
}

static void add_sources(SverloStudyPage *page)
{
    add(page, button_pair_new(_("Import…"), "study.import", _("Paste"), "study.paste"));
}

static void show_with_fit(GtkWidget *widget, SverloStudyPage *page)
{
    gtk_widget_set_visible(widget, aspect_is_of_fit(page->aspect));
}

static void show_with_stretch(GtkWidget *widget, SverloStudyPage *page)
{
    gtk_widget_set_visible(widget, page->aspect == ASPECT_MAIN);
}

static void fill_plan(SverloStudyPage *page)
{
    add_rows(page, ROWS({"study.design"}, {"study.repeats"}, RESULT));
    add(page, levels_editor_new(page));
    add_rows(page, ROWS({"study.noise", .apart = TRUE}, {"study.seed"}, {"study.name"}));
    add(page,
        advice_new(_(
            "The other inputs are the operation’s. Its speed, feed and drill type are held unless they are factors.")));
}

static void show_keep(GtkWidget *button, SverloStudyPage *page)
{
    gtk_widget_set_visible(button, page->aspect == ASPECT_FIT &&
                                       document_operation(page->document)->material.name != NULL);
}

static void fill_measurements(SverloStudyPage *page)
{
    add_sources(page);
    add_rows(page, ROWS({"study.name"}, {"study.material"}, {"study.diameter"}));
    add(page, column_editor_new(page));
    add_rows(page, ROWS({"study.law", .apart = TRUE}, {"study.prune"}));
    add(page, fit_editor_new(page));
    add(page, contour_editor_new(page));
    add(page, page_follow(page, action_button_new(_("Regression Report…"), "study.paper"), show_with_fit));
    add(page,
        page_follow(page, action_button_new(_("Save the Material in the Library"), "study.keep"), show_keep));
}

static void fill_log(SverloStudyPage *page)
{
    add_sources(page);
    add_rows(page, ROWS({"study.name"}));
    add(page, column_editor_new(page));
    add(page,
        page_follow(
            page,
            advice_new(_(
                "Drag across the plot to select the steady interval. Its mean is recorded with the regime below.")),
            show_with_stretch));
    add_rows(page, ROWS({"study.from"}, {"study.to"}, {"study.hole"}));
    add(page, holes_editor_new(page));
    static const QuantityId inputs[] = {Q_MATERIAL_ID, Q_DRILL_DIAMETER, Q_REGIME_SPEED, Q_REGIME_FEED};
    add(page, g_object_new(GTK_TYPE_SEPARATOR, "margin-top", 8, "margin-bottom", 8, NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++)
        add(page, input_row_new(page->document, inputs[i], ROW_PLAIN));
}

void page_fill_panel(SverloStudyPage *self)
{
    switch (self->draft.kind) {
    case STUDY_SWEEP:
        add_rows(self, ROWS(RESULT, RANGE, {"study.second", ROW_NUMERIC_INPUTS | ROW_CHOICE_INPUTS, TRUE},
                            {"study.values"}, {"study.log_x", .apart = TRUE}, {"study.log_y"}, {"study.hold"},
                            {"study.points"}, NAME));
        add(self,
            advice_new(_(
                "Drag the plot to pan, and hold Ctrl and scroll to zoom. Double-click to see the whole plot.")));
        break;
    case STUDY_MAP:
        add_rows(self, ROWS(RESULT, RANGE, {"study.second", ROW_NUMERIC_INPUTS, TRUE}, {"study.second_from"},
                            {"study.second_to"}, {"study.log_x", .apart = TRUE}, {"study.log_y"},
                            {"study.hold"}, {"study.points"}, NAME));
        break;
    case STUDY_COMPARE:
        fill_compare(self);
        break;
    case STUDY_SENSITIVITY:
        add_rows(self, ROWS(RESULT, {"study.change", ROW_SLIDER}, {"study.hold"}, NAME));
        break;
    case STUDY_UNCERTAINTY:
        add_rows(self, ROWS(RESULT));
        add(self, spreads_editor_new(self));
        add_rows(self, ROWS({"study.scatter", .apart = TRUE}, {"study.samples"}, {"study.seed"}, NAME));
        add(self, advice_new(
                      _("The drill, the regime and the pecks stay as planned, as they would on a machine.")));
        break;
    case STUDY_SOLVE:
        add_rows(self, ROWS(RESULT, {"study.target"}, RANGE, {"study.hold", .apart = TRUE}, NAME));
        break;
    case STUDY_MEASUREMENTS:
        fill_measurements(self);
        break;
    case STUDY_PLAN:
        fill_plan(self);
        break;
    case STUDY_LOG:
    case N_STUDY_KINDS:
        fill_log(self);
        break;
    }
}
