/* The ways to see a study of measurements or a log. */
#include "app/explore/page-parts.h"

#include "study/base/language.h"

static const struct {
    StudyKind kind;
    Aspect aspect;
    const char *id, *label;
} aspects[] = {
    {STUDY_MEASUREMENTS, ASPECT_MAIN, "table", NC_("aspect", "Table and model")},
    {STUDY_MEASUREMENTS, ASPECT_FIT, "fit", NC_("aspect", "Fit")},
    {STUDY_MEASUREMENTS, ASPECT_TESTS, "tests", NC_("aspect", "Tests")},
    {STUDY_MEASUREMENTS, ASPECT_CONTOURS, "contours", NC_("aspect", "Contours")},
    {STUDY_LOG, ASPECT_MAIN, "table", NC_("aspect", "One interval")},
    {STUDY_LOG, ASPECT_HOLES, "holes", NC_("aspect", "Every hole")},
    {STUDY_LOG, ASPECT_DEPTH, "depth", NC_("aspect", "Against depth")},
};

static void change_aspect(GSimpleAction *action, GVariant *state, gpointer data)
{
    SverloStudyPage *page = data;
    for (size_t i = 0; i < G_N_ELEMENTS(aspects); i++)
        if (aspects[i].kind == page->draft.kind &&
            g_str_equal(aspects[i].id, g_variant_get_string(state, NULL)))
            page->aspect = aspects[i].aspect;
    g_simple_action_set_state(action, state);
    page_refresh(page);
}

void page_add_aspects(SverloStudyPage *self)
{
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions),
                                    &(GActionEntry){"aspect", NULL, "s", "'table'", change_aspect}, 1, self);
    for (size_t i = 0; i < G_N_ELEMENTS(aspects); i++) {
        if (aspects[i].kind != self->draft.kind)
            continue;
        GtkWidget *button =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", language_text_in("aspect", aspects[i].label),
                         "has-frame", FALSE, NULL);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", aspects[i].id);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "study.aspect");
        gtk_box_append(GTK_BOX(self->aspects), button);
        gtk_widget_show(self->aspects);
    }
}
