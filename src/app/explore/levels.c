/* An experiment's factors, each with its low and high level. */
#include "app/explore/controls.h"

#include "app/explore/page-parts.h"
#include "app/workspace.h"
#include "study/base/language.h"
#include "study/explore/experiment.h"
#include "study/operation/vary.h"

typedef struct {
    Field field; /* of a PlanFactor */
    SverloStudyPage *page;
    guint index;
} LevelRow;

static Levels levels_of(SverloStudyPage *page)
{
    return experiment_levels(page_study(page), document_operation(page->document));
}

static gboolean write_levels(SverloStudyPage *page, const Levels *levels, guint gesture, GError **error)
{
    Study study = *page_study(page);
    g_autofree char *text = levels_format(levels);
    return levels_parse(text, COMMA_DECIMAL, &(Levels){0}, error) &&
           field_parse(study_field("study.levels"), &study, text, COMMA_DECIMAL, error) &&
           page_write(page, &study, gesture, error);
}

static gboolean write_row(SverloFieldRow *widget, const char *text, guint gesture, GError **error)
{
    const LevelRow *row = field_row_data(widget);
    Levels levels = levels_of(row->page);
    PlanFactor *factor = &levels.items[row->index];
    if (row->index >= levels.count)
        return TRUE;
    if (!field_parse(&row->field, factor, text, comma_rule_of_locale(), error))
        return FALSE;
    if (row->field.kind == FIELD_QUANTITY)
        factor->range = experiment_usual_range(factor->input, document_operation(row->page->document));
    /* A level that is typed past the other takes that one along, so that they can be typed in either order.
     */
    if (factor->range.least >= factor->range.most && row->field.offset == offsetof(PlanFactor, range.least))
        factor->range.most = fmin(fmax(2 * factor->range.least, factor->range.least + 1e-3), row->field.max);
    else if (factor->range.least >= factor->range.most)
        factor->range.least = fmax(factor->range.most / 2, row->field.min);
    return write_levels(row->page, &levels, gesture, error);
}

static void change_count(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    static const QuantityId usual[] = {Q_REGIME_FEED,       Q_DRILL_DIAMETER, Q_REGIME_SPEED,
                                       Q_MATERIAL_MOISTURE, Q_HOLE_DEPTH,     Q_DRILL_BLUNTING};
    Levels levels = levels_of(page);
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "remove-factor")) {
        levels.count--;
        write_levels(page, &levels, 0, NULL);
        return;
    }
    /* The first that is not yet a factor, in any of its forms. */
    levels.count++;
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++) {
        levels.items[levels.count - 1] = (PlanFactor){
            usual[i],
            experiment_usual_range(usual[i], document_operation(SVERLO_STUDY_PAGE(page)->document))};
        if (write_levels(page, &levels, 0, NULL))
            return;
    }
}

static GtkWidget *row_new(SverloStudyPage *page, guint index, Field field, RowFlags flags)
{
    LevelRow *row = g_memdup2(&(LevelRow){field, page, index}, sizeof(LevelRow));
    return field_row_new(&row->field, flags, write_row, row, g_free);
}

static void show_factor(GtkWidget *box, SverloStudyPage *page, guint index, const PlanFactor *factor)
{
    GtkWidget *picker = gtk_widget_get_first_child(box);
    if (GPOINTER_TO_INT(g_object_get_data(G_OBJECT(box), "input")) != (int)factor->input + 1) {
        const Field *of = quantity_field(factor->input);
        while (gtk_widget_get_last_child(box) != picker)
            gtk_box_remove(GTK_BOX(box), gtk_widget_get_last_child(box));
        gtk_box_append(GTK_BOX(box),
                       row_new(page, index,
                               (Field){"level.low", FIELD_NUMBER, offsetof(PlanFactor, range.least),
                                       N_("Low level"), .unit = of->unit, .min = of->min, .max = of->max},
                               ROW_PLAIN));
        gtk_box_append(GTK_BOX(box),
                       row_new(page, index,
                               (Field){"level.high", FIELD_NUMBER, offsetof(PlanFactor, range.most),
                                       N_("High level"), .unit = of->unit, .min = of->min, .max = of->max},
                               ROW_PLAIN));
        g_object_set_data(G_OBJECT(box), "input", GINT_TO_POINTER((int)factor->input + 1));
    }
    for (GtkWidget *row = picker; row != NULL; row = gtk_widget_get_next_sibling(row))
        field_row_show(SVERLO_FIELD_ROW(row), factor, VALUE_TYPED);
}

static void show_levels(GtkWidget *list, SverloStudyPage *page)
{
    const Levels levels = levels_of(page);
    GtkWidget *box = gtk_widget_get_first_child(list);
    for (guint i = 0; i < levels.count; i++, box = gtk_widget_get_next_sibling(box)) {
        if (box == NULL) {
            box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 8, NULL);
            gtk_box_append(GTK_BOX(box), row_new(page, i,
                                                 (Field){"level.input", FIELD_QUANTITY,
                                                         offsetof(PlanFactor, input), N_("Factor")},
                                                 ROW_NUMERIC_INPUTS));
            gtk_box_append(GTK_BOX(list), box);
        }
        gtk_widget_show(box);
        show_factor(box, page, i, &levels.items[i]);
    }
    for (; box != NULL; box = gtk_widget_get_next_sibling(box))
        gtk_widget_hide(box);
    page_enable(page, "add-factor", levels.count < PLAN_FACTORS_MOST);
    page_enable(page, "remove-factor", levels.count > 2);
}

GtkWidget *levels_editor_new(SverloStudyPage *page)
{
    static const GActionEntry actions[] = {{"add-factor", change_count}, {"remove-factor", change_count}};
    g_action_map_add_action_entries(G_ACTION_MAP(page->actions), actions, G_N_ELEMENTS(actions), page);
    GtkWidget *editor = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    gtk_box_append(GTK_BOX(editor), page_follow(page, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), show_levels));
    gtk_box_append(GTK_BOX(editor), button_pair_new(_("Add a Factor"), "study.add-factor", _("Remove"),
                                                    "study.remove-factor"));
    return editor;
}
