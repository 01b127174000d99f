/* Reordering and editing the slides of a lesson. */
#include "app/dialogs.h"
#include "app/plot-view.h"
#include "app/rows.h"
#include "app/teach/teach.h"
#include "study/base/language.h"

#define SVERLO_TYPE_SLIDES (sverlo_slides_get_type())
G_DECLARE_FINAL_TYPE(SverloSlides, sverlo_slides, SVERLO, SLIDES, GtkBox)

struct _SverloSlides {
    GtkBox parent;
    GtkStringList *titles;
    GtkSingleSelection *selection;
    GtkStack *stack;
    GtkBox *previews, *pickers, *texts, *sliders, *results;
    SverloDocument *document;
    guint index;
    gboolean showing;
};

G_DEFINE_FINAL_TYPE(SverloSlides, sverlo_slides, GTK_TYPE_BOX)

static guint count_of(SverloSlides *self)
{
    return project_count(document_project(self->document), LIST_SLIDES);
}

static void list_titles(SverloSlides *self)
{
    const guint listed = g_list_model_get_n_items(G_LIST_MODEL(self->titles));
    if (listed > count_of(self))
        gtk_string_list_splice(self->titles, count_of(self), listed - count_of(self), NULL);
    for (guint i = 0; i < count_of(self); i++) {
        const char *title = project_slide(document_project(self->document), i)->title;
        g_autofree char *line = text_one_line(title != NULL ? title : "");
        g_autofree char *entry = g_strdup_printf("%u. %s", i + 1, line);
        if (g_strcmp0(gtk_string_list_get_string(self->titles, i), entry) != 0)
            gtk_string_list_splice(self->titles, i, i < listed ? 1 : 0, (const char *[]){entry, NULL});
    }
    gtk_single_selection_set_selected(self->selection, self->index);
}

static void show_plots(SverloSlides *self, const Slide *slide)
{
    GtkWidget *view = gtk_widget_get_first_child(GTK_WIDGET(self->previews)),
              *picker = gtk_widget_get_first_child(GTK_WIDGET(self->pickers));
    for (size_t i = 0; i < SLIDE_PLOTS_MOST;
         i++, view = gtk_widget_get_next_sibling(view), picker = gtk_widget_get_next_sibling(picker)) {
        const char *name = slide->plots[i];
        const PlotKind *kind = name != NULL ? plot_kind_find(name, NULL) : NULL;
        plot_view_set_plot(SVERLO_PLOT_VIEW(view),
                           name != NULL ? plot_named(name, &slide->operation, NULL) : NULL, name);
        gtk_drop_down_set_selected(GTK_DROP_DOWN(picker), kind != NULL ? (guint)(kind - plot_kinds) + 1 : 0);
    }
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloSlides *self = SVERLO_SLIDES(widget);
    const guint count = count_of(self);
    self->index = MIN(self->index, MAX(count, 1) - 1);
    self->showing = TRUE;
    list_titles(self);
    gtk_stack_set_visible_child_name(self->stack, count > 0 ? "slide" : "empty");
    if (count > 0)
        show_plots(self, project_slide(document_project(document), self->index));
    GtkBox *const boxes[] = {self->texts, self->sliders, self->results};
    for (size_t i = 0; i < G_N_ELEMENTS(boxes); i++)
        for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(boxes[i])); row != NULL;
             row = gtk_widget_get_next_sibling(row))
            part_row_refresh(row);
    self->showing = FALSE;

    gtk_widget_action_set_enabled(widget, "slides.up", self->index > 0);
    gtk_widget_action_set_enabled(widget, "slides.down", self->index + 1 < count);
    gtk_widget_action_set_enabled(widget, "slides.delete", count > 0);
    gtk_widget_action_set_enabled(widget, "slides.present", count > 0);
}

static void on_select(SverloSlides *self)
{
    const guint index = gtk_single_selection_get_selected(self->selection);
    if (self->showing || index == GTK_INVALID_LIST_POSITION)
        return;
    self->showing = TRUE;
    field_row_commit_focused(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    self->index = index;
    refresh(GTK_WIDGET(self), self->document);
}

static void replace_slide(SverloSlides *self, const Slide *slide)
{
    Project *changed = project_copy(document_project(self->document));
    project_replace(changed, LIST_SLIDES, self->index, slide);
    document_commit(self->document, changed, 0);
}

static void on_pick(GtkWidget *picker, GParamSpec *property, SverloSlides *self)
{
    if (self->showing || count_of(self) == 0)
        return;
    Slide slide = *project_slide(document_project(self->document), self->index);
    const guint position = gtk_drop_down_get_selected(GTK_DROP_DOWN(picker));
    slide.plots[gtk_widget_get_prev_sibling(picker) != NULL] =
        position > 0 ? text_intern(plot_kinds[position - 1].name) : NULL;
    replace_slide(self, &slide);
}

static void rearrange(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloSlides *self = SVERLO_SLIDES(widget);
    Project *changed = project_copy(document_project(self->document));
    const guint from = self->index;
    if (g_str_equal(action, "slides.delete")) {
        project_remove(changed, LIST_SLIDES, from);
    } else {
        self->index = g_str_equal(action, "slides.up") ? from - 1 : from + 1;
        project_move(changed, LIST_SLIDES, from, self->index);
    }
    document_commit(self->document, changed, 0);
    refresh(widget, self->document);
}

static void add(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloSlides *self = SVERLO_SLIDES(widget);
    gtk_widget_activate_action(widget, "win.add-slide", NULL);
    self->index = count_of(self);
    refresh(widget, self->document);
}

static void take_operation(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloSlides *self = SVERLO_SLIDES(widget);
    Slide slide = *project_slide(document_project(self->document), self->index);
    slide.operation = *document_operation(self->document);
    replace_slide(self, &slide);
}

static void leave(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloSlides *self = SVERLO_SLIDES(widget);
    SverloWorkspace *workspace = workspace_of(widget);
    const guint index = self->index;
    if (!field_row_commit_focused(GTK_WINDOW(gtk_widget_get_root(widget))))
        return;
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(widget)));
    const Project *lesson = document_project(workspace_document(workspace));
    if (g_str_equal(action, "slides.present"))
        presentation_show(workspace, lesson, index);
    else
        document_replace_operation(workspace_document(workspace), &project_slide(lesson, index)->operation);
}

static void add_rows(SverloSlides *self, GtkBox *box, const char *keys, RowFlags flags)
{
    g_auto(GStrv) list = g_strsplit(keys, " ", -1);
    for (char **key = list; *key != NULL; key++)
        gtk_box_append(box, listed_row_new(self->document, LIST_SLIDES, &self->index,
                                           record_find_field(&slide_type, *key), flags));
}

static void add_plot(SverloSlides *self, const char *name)
{
    GtkStringList *titles = gtk_string_list_new((const char *[]){"—", NULL});
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++)
        gtk_string_list_take(titles, markup_to_plain(_(kind->title)));
    GtkWidget *picker = drop_down_new(titles), *view = plot_view_new(POINTER_NONE);
    widget_set_name(picker, name);
    widget_set_name(view, name);
    gtk_widget_add_css_class(view, "sheet");
    plot_view_set_look(SVERLO_PLOT_VIEW(view), (Look){.type_size = 10});
    g_signal_connect_object(picker, "notify::selected", G_CALLBACK(on_pick), self, 0);
    gtk_box_append(self->pickers, picker);
    gtk_box_append(self->previews, view);
}

void slides_dialog_show(SverloWorkspace *workspace)
{
    SverloSlides *self = g_object_new(SVERLO_TYPE_SLIDES, "name", "slides", NULL);
    self->document = workspace_document(workspace);
    add_plot(self, _("Plot"));
    add_plot(self, _("Second plot"));
    add_rows(self, self->texts, "slide.title slide.caption", ROW_PLAIN);
    add_rows(self, self->sliders, "slide.slider slide.slider2 slide.slider3",
             ROW_NUMERIC_INPUTS | ROW_CHOICE_INPUTS | ROW_VIEW_INPUTS);
    add_rows(self, self->results, "slide.result slide.result2 slide.result3",
             ROW_NUMERIC_INPUTS | ROW_RESULTS);
    g_signal_connect_object(self->selection, "notify::selected", G_CALLBACK(on_select), self,
                            G_CONNECT_SWAPPED);
    document_follow(self->document, GTK_WIDGET(self), refresh);
    gtk_window_present(dialog_new(GTK_WIDGET(workspace), _("Slides"), GTK_WIDGET(self), 980, 700));
}

static void sverlo_slides_class_init(SverloSlidesClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    gtk_widget_class_install_action(widget, "slides.add", NULL, add);
    gtk_widget_class_install_action(widget, "slides.up", NULL, rearrange);
    gtk_widget_class_install_action(widget, "slides.down", NULL, rearrange);
    gtk_widget_class_install_action(widget, "slides.delete", NULL, rearrange);
    gtk_widget_class_install_action(widget, "slides.take", NULL, take_operation);
    gtk_widget_class_install_action(widget, "slides.give", NULL, leave);
    gtk_widget_class_install_action(widget, "slides.present", NULL, leave);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "slides.ui");
    gtk_widget_class_bind_template_child(widget, SverloSlides, titles);
    gtk_widget_class_bind_template_child(widget, SverloSlides, selection);
    gtk_widget_class_bind_template_child(widget, SverloSlides, stack);
    gtk_widget_class_bind_template_child(widget, SverloSlides, previews);
    gtk_widget_class_bind_template_child(widget, SverloSlides, pickers);
    gtk_widget_class_bind_template_child(widget, SverloSlides, texts);
    gtk_widget_class_bind_template_child(widget, SverloSlides, sliders);
    gtk_widget_class_bind_template_child(widget, SverloSlides, results);
}

static void sverlo_slides_init(SverloSlides *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
