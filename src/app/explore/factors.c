/* Choosing the measured column, and those that it depends on. */
#include "app/explore/controls.h"

#include "app/explore/page-parts.h"
#include "study/base/language.h"

/* A study whose columns are gone shows what auto would take, so that it can be mended. */
static gboolean plan_of(SverloStudyPage *page, FitPlan *plan)
{
    Study study = *page_study(page);
    const Operation *operation = document_operation(page->document);
    if (page->table == NULL || fit_plan(plan, &study, page->table, operation, NULL))
        return page->table != NULL;
    study.response = study.factors = NULL;
    return fit_plan(plan, &study, page->table, operation, NULL);
}

static void write_plan(SverloStudyPage *page, const FitPlan *plan)
{
    Study study = *page_study(page);
    fit_plan_store(plan, page->table, &study);
    study.law = page_study(page)->law;
    page_write(page, &study, 0, NULL);
}

static gboolean drop_factor(FitPlan *plan, guint column)
{
    const guint before = plan->n_factors;
    plan->n_factors = 0;
    for (guint i = 0; i < before; i++)
        if (plan->factors[i] != column)
            plan->factors[plan->n_factors++] = plan->factors[i];
    return plan->n_factors < before;
}

static void choose_response(SverloStudyPage *page, guint column)
{
    FitPlan plan;
    if (!plan_of(page, &plan))
        return;
    plan.response = column;
    if (drop_factor(&plan, column) || page_study(page)->factors == NULL)
        plan.n_factors = 0;
    write_plan(page, &plan);
}

/* The first factor is the one that the plot has across. The item past the last column is auto. */
static void choose_across(SverloStudyPage *page, guint column)
{
    FitPlan plan;
    if (!plan_of(page, &plan))
        return;
    const gboolean keeps_others =
        page->aspect == ASPECT_MAIN && plan.law != FIT_HYPERBOLA && drop_factor(&plan, column);
    if (keeps_others)
        plan.factors[plan.n_factors++] = plan.factors[0];
    else
        plan.n_factors = column < page->table->n_columns;
    plan.factors[0] = column;
    write_plan(page, &plan);
}

static void toggle_factor(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const guint column = (guint)g_variant_get_int32(parameter);
    FitPlan plan;
    if (!plan_of(page, &plan) || column >= SVERLO_STUDY_PAGE(page)->table->n_columns)
        return;
    if (!drop_factor(&plan, column) && plan.n_factors < FACTORS_MOST)
        plan.factors[plan.n_factors++] = column;
    write_plan(page, &plan);
    /* The box that was ticked may have to be cleared again, though the project is as it was. */
    page_refresh(page);
}

static void on_ticked(GtkWidget *check, gpointer column)
{
    if (g_object_get_data(G_OBJECT(gtk_widget_get_parent(check)), "showing") == NULL)
        gtk_widget_activate_action(check, "study.factor", "i", GPOINTER_TO_INT(column));
}

static void show_factor(GtkWidget *check, const MeasuredColumn *column, gboolean offered, gboolean ticked)
{
    gtk_label_set_text(GTK_LABEL(gtk_check_button_get_child(GTK_CHECK_BUTTON(check))), column->heading);
    widget_set_name(check, column->heading);
    gtk_widget_set_visible(
        check, offered && (column->quantity == Q_NONE || field_is_numeric(quantity_field(column->quantity))));
    gtk_check_button_set_active(GTK_CHECK_BUTTON(check), ticked);
}

static void show_factors(GtkWidget *list, const Measurements *table, FitPlan plan)
{
    g_object_set_data(G_OBJECT(list), "showing", list);
    GtkWidget *check = gtk_widget_get_first_child(list);
    for (guint i = 0; i < table->n_columns; i++, check = gtk_widget_get_next_sibling(check)) {
        if (check == NULL) {
            check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", label_new("", NULL), NULL);
            g_signal_connect(check, "toggled", G_CALLBACK(on_ticked), GINT_TO_POINTER((int)i));
            gtk_box_append(GTK_BOX(list), check);
        }
        show_factor(check, &table->columns[i], i != plan.response, drop_factor(&plan, i));
    }
    for (; check != NULL; check = gtk_widget_get_next_sibling(check))
        gtk_widget_hide(check);
    g_object_set_data(G_OBJECT(list), "showing", NULL);
}

static void show_plan(GtkWidget *editor, SverloStudyPage *page)
{
    GtkWidget *response = gtk_widget_get_first_child(editor), *across = gtk_widget_get_next_sibling(response);
    GtkWidget *advice = gtk_widget_get_next_sibling(across), *factors = gtk_widget_get_next_sibling(advice);
    FitPlan plan;
    const gboolean planned = plan_of(page, &plan);
    gtk_widget_set_visible(editor, planned);
    if (!planned)
        return;

    const gboolean fits = aspect_is_of_fit(page->aspect),
                   several = fits && (plan.law == FIT_POWER || law_is_polynomial(plan.law));
    picker_show_columns(gtk_widget_get_last_child(response), page->table, NULL, plan.response);
    picker_show_columns(gtk_widget_get_last_child(across), page->table, _("auto"),
                        page_study(page)->factors != NULL ? plan.factors[0] : page->table->n_columns);
    gtk_widget_set_visible(across, !fits || plan.law == FIT_HYPERBOLA);
    gtk_widget_set_visible(advice, fits && plan.law != FIT_HYPERBOLA);
    label_show_text(
        GTK_LABEL(advice),
        several ? _("It depends on:")
                : _("The flute load λ and the moisture W are calculated from the columns of each row."));
    gtk_widget_set_visible(factors, several);
    show_factors(factors, page->table, plan);
}

/* Choosing the other axis's factor swaps the two. */
static void choose_contour(SverloStudyPage *page, int factor, gboolean across)
{
    Study study = *page_study(page);
    int *own = across ? &study.contour_x : &study.contour_y,
        *other = across ? &study.contour_y : &study.contour_x;
    *other = *other == factor ? *own : *other;
    *own = factor;
    if (factor <= POLYNOMIAL_FACTORS_MOST)
        page_write(page, &study, 0, NULL);
}

static void choose_contour_x(SverloStudyPage *page, guint position)
{
    choose_contour(page, (int)position + 1, TRUE);
}

static void choose_contour_y(SverloStudyPage *page, guint position)
{
    choose_contour(page, (int)position + 1, FALSE);
}

static void show_contour_axes(GtkWidget *editor, SverloStudyPage *page)
{
    FitPlan plan = {0};
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_set_visible(editor, page->aspect == ASPECT_CONTOURS && plan_of(page, &plan));
    for (guint k = 0; k < plan.n_factors; k++)
        g_ptr_array_add(headings, g_strdup(page->table->columns[plan.factors[k]].heading));
    picker_show(gtk_widget_get_last_child(gtk_widget_get_first_child(editor)), headings,
                (guint)page_study(page)->contour_x - 1);
    picker_show(gtk_widget_get_last_child(gtk_widget_get_last_child(editor)), headings,
                (guint)page_study(page)->contour_y - 1);
}

GtkWidget *contour_editor_new(SverloStudyPage *page)
{
    GtkWidget *editor =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 8, NULL);
    gtk_box_append(GTK_BOX(editor), labelled(_("X axis"), picker_new(page, _("X axis"), choose_contour_x)));
    gtk_box_append(GTK_BOX(editor), labelled(_("Y axis"), picker_new(page, _("Y axis"), choose_contour_y)));
    return page_follow(page, editor, show_contour_axes);
}

GtkWidget *fit_editor_new(SverloStudyPage *page)
{
    g_action_map_add_action_entries(G_ACTION_MAP(page->actions),
                                    &(GActionEntry){"factor", toggle_factor, "i"}, 1, page);
    GtkWidget *editor = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *response = picker_new(page, _("Measured column"), choose_response);
    GtkWidget *across = picker_new(page, C_("plot", "Against"), choose_across);
    gtk_widget_set_name(response, "study.response");
    gtk_widget_set_name(across, "study.factors");
    gtk_box_append(GTK_BOX(editor), labelled(_("Measured column"), response));
    gtk_box_append(GTK_BOX(editor), labelled(C_("plot", "Against"), across));
    gtk_box_append(GTK_BOX(editor), advice_new(""));
    gtk_box_append(GTK_BOX(editor), gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    return page_follow(page, editor, show_plan);
}
