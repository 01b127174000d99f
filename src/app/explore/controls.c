#include "app/explore/controls.h"

#include "study/explore/sweep.h"

#include <string.h>

typedef struct {
    SverloStudyPage *page;
    Picked picked;
    gboolean showing;
} Picker;

static void on_picked(GtkDropDown *list, GParamSpec *property, const Picker *picker)
{
    if (!picker->showing && gtk_drop_down_get_selected(list) != GTK_INVALID_LIST_POSITION)
        picker->picked(picker->page, gtk_drop_down_get_selected(list));
}

GtkWidget *picker_new(SverloStudyPage *page, const char *name, Picked picked)
{
    GtkWidget *list = drop_down_new(gtk_string_list_new(NULL));
    Picker *picker = g_memdup2(&(Picker){page, picked}, sizeof(Picker));
    g_object_set_data_full(G_OBJECT(list), "picker", picker, g_free);
    g_signal_connect(list, "notify::selected", G_CALLBACK(on_picked), picker);
    gtk_widget_add_css_class(list, "compact");
    widget_set_name(list, name);
    return list;
}

void picker_show(GtkWidget *widget, const GPtrArray *items, guint selected)
{
    Picker *picker = g_object_get_data(G_OBJECT(widget), "picker");
    GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(widget)));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    const guint count = g_list_model_get_n_items(G_LIST_MODEL(list));
    gboolean same = count == items->len;
    for (guint i = 0; i < items->len; i++) {
        const Text item = text_excerpt(items->pdata[i]);
        same = same && g_str_equal(item.text, gtk_string_list_get_string(list, i));
        g_strv_builder_add(builder, item.text);
    }
    g_auto(GStrv) texts = g_strv_builder_end(builder);
    picker->showing = TRUE;
    if (!same)
        gtk_string_list_splice(list, 0, count, (const char *const *)texts);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(widget), selected);
    picker->showing = FALSE;
}

void picker_show_columns(GtkWidget *picker, const Measurements *table, const char *last, guint selected)
{
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < table->n_columns; i++)
        g_ptr_array_add(headings, g_strdup(table->columns[i].heading));
    if (last != NULL)
        g_ptr_array_add(headings, g_strdup(last));
    picker_show(picker, headings, selected);
}

GtkWidget *labelled(const char *label, GtkWidget *control)
{
    GtkWidget *line = g_object_new(GTK_TYPE_BOX, "spacing", 5, "margin-top", 2, "margin-bottom", 2, NULL);
    GtkWidget *name = label_new(label, NULL);
    g_object_set(name, "hexpand", TRUE, "wrap-mode", PANGO_WRAP_WORD, NULL);
    gtk_box_append(GTK_BOX(line), name);
    gtk_box_append(GTK_BOX(line), control);
    return line;
}

GtkWidget *action_button_new(const char *label, const char *action)
{
    GtkWidget *text =
        g_object_new(GTK_TYPE_LABEL, "label", label, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", text, "action-name", action, "margin-top", 3,
                                     "margin-bottom", 3, NULL);
    widget_set_name(button, label);
    return button;
}

GtkWidget *button_pair_new(const char *label, const char *action, const char *other_label,
                           const char *other_action)
{
    GtkWidget *line = g_object_new(GTK_TYPE_BOX, "spacing", 6, "homogeneous", TRUE, NULL);
    gtk_box_append(GTK_BOX(line), action_button_new(label, action));
    gtk_box_append(GTK_BOX(line), action_button_new(other_label, other_action));
    return line;
}

GtkWidget *advice_new(const char *text)
{
    GtkWidget *label = label_new(text, "name");
    g_object_set(label, "margin-top", 6, "margin-bottom", 6, NULL);
    return label;
}

/* A row in a bin, which gets another row when the field's quantity changes. */
typedef struct {
    const Field *field;
    RowFlags flags;
    QuantityId of;
} Slot;

typedef struct {
    Field field;
    SverloStudyPage *page;
} Binding;

#define IS(field, member) ((field)->offset == offsetof(Study, member))

static QuantityId quantity_of(const Field *field, const Study *study)
{
    if (IS(field, from) || IS(field, to))
        return study->kind != STUDY_LOG ? study->input : Q_NONE;
    if (IS(field, second_from) || IS(field, second_to) || IS(field, values))
        return study->second;
    return IS(field, target) ? study->result : Q_NONE;
}

/* Numbers that were of one quantity mean nothing for the next. */
static void follow_quantities(Study *study, const Study *before, const Evaluation *present)
{
    if (study->input != before->input)
        study->from = study->to = NAN;
    if (study->second != before->second) {
        study->second_from = study->second_to = NAN;
        study->values = NULL;
    }
    const double value = quantity_value(study->result, present);
    if (study->kind == STUDY_SOLVE && study->result != before->result &&
        fabs(value) < study_field("study.target")->max)
        study->target = number_round(value, 2);
}

static gboolean write_field(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    const Binding *binding = field_row_data(row);
    SverloStudyPage *page = binding->page;
    Study study = *page_study(page);
    if (!field_parse(&binding->field, &study, text, comma_rule_of_locale(), error))
        return FALSE;
    follow_quantities(&study, page_study(page), document_evaluation(page->document, SCOPE_QUICK));
    return page_write(page, &study, gesture, error);
}

static GtkWidget *row_new(SverloStudyPage *page, const Slot *slot)
{
    Binding *binding = g_memdup2(&(Binding){*slot->field, page}, sizeof(Binding));
    if (slot->of != Q_NONE)
        binding->field.unit = quantity_field(slot->of)->unit;
    if (slot->of != Q_NONE && !IS(slot->field, target) && can_vary(slot->of, FALSE)) {
        binding->field.min = quantity_field(slot->of)->min;
        binding->field.max = quantity_field(slot->of)->max;
    }
    return field_row_new(&binding->field, slot->flags, write_field, binding, g_free);
}

static void resolve_sweep(Study *study, const Operation *operation, NumberList *values)
{
    Sweep sweep;
    if (!sweep_of_study(&sweep, study, operation, NULL))
        return;
    const SweepAxis *across = &sweep.axes[sweep.n_axes - 1], *second = &sweep.axes[0];
    study->from = across->range.least;
    study->to = across->range.most;
    study->second_from = second->range.least;
    study->second_to = second->range.most;
    values->count = second->listed ? (size_t)second->count : 0;
    memcpy(values->values, second->values, values->count * sizeof(double));
    study->values = values;
}

/* The study with what its auto values come to. */
static Study resolved(SverloStudyPage *page, NumberList *values)
{
    Study study = *page_study(page);
    const Operation *operation = document_operation(page->document);
    const Operation conditions = trial_conditions(&study, operation);
    FitPlan plan;
    if (study.kind == STUDY_SWEEP || study.kind == STUDY_MAP)
        resolve_sweep(&study, operation, values);
    if (study.kind == STUDY_SOLVE) {
        study.from = quantity_field(study.input)->min;
        study.to = quantity_field(study.input)->max;
    }
    if (study.kind == STUDY_MEASUREMENTS && page->table != NULL &&
        fit_plan(&plan, &study, page->table, operation, NULL))
        study.law = plan.law;
    study.material = (int)conditions.material.id;
    study.diameter = conditions.drill.diameter;
    return study;
}

static gboolean plays_part(const Field *field, SverloStudyPage *page)
{
    if (IS(field, values))
        return can_vary(page_study(page)->second, FALSE);
    if (IS(field, material) || IS(field, diameter))
        return page->table != NULL && page->aspect == ASPECT_MAIN &&
               !trial_is_given(page->table, IS(field, material) ? Q_MATERIAL_ID : Q_DRILL_DIAMETER);
    if (IS(field, law))
        return aspect_is_of_fit(page->aspect);
    if (IS(field, prune))
        return aspect_is_of_fit(page->aspect) && law_is_polynomial(page_study(page)->law);
    if (IS(field, hole))
        return page->table != NULL && page->aspect != ASPECT_MAIN;
    if (IS(field, pause))
        return page_study(page)->holes == NULL;
    if (page->draft.kind == STUDY_LOG && (IS(field, from) || IS(field, to)))
        return page->table != NULL && page->aspect == ASPECT_MAIN;
    return page->draft.kind != STUDY_LOG || page->table != NULL;
}

static void show_slot(GtkWidget *bin, SverloStudyPage *page)
{
    Slot *slot = g_object_get_data(G_OBJECT(bin), "slot");
    const Study *study = page_study(page);
    if (adw_bin_get_child(ADW_BIN(bin)) == NULL || slot->of != quantity_of(slot->field, study)) {
        slot->of = quantity_of(slot->field, study);
        adw_bin_set_child(ADW_BIN(bin), row_new(page, slot));
    }

    const gboolean automatic = slot->field->blank == BLANK_AUTO && field_is_blank(slot->field, study);
    g_autofree NumberList *values = g_malloc(sizeof(NumberList) + SWEEP_LIST_MOST * sizeof(double));
    const Study shown = automatic ? resolved(page, values) : *study;
    field_row_show(SVERLO_FIELD_ROW(adw_bin_get_child(ADW_BIN(bin))),
                   plays_part(slot->field, page) ? &shown : NULL, automatic ? VALUE_AUTO : VALUE_TYPED);
}

GtkWidget *study_row_new(SverloStudyPage *page, const char *key, RowFlags flags)
{
    GtkWidget *bin = adw_bin_new();
    g_object_set_data_full(G_OBJECT(bin), "slot", g_memdup2(&(Slot){study_field(key), flags}, sizeof(Slot)),
                           g_free);
    return page_follow(page, bin, show_slot);
}
