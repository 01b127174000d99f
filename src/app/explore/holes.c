/* Correcting the holes that were found in a log. */
#include "app/explore/controls.h"

#include "app/explore/page-parts.h"
#include "study/base/language.h"
#include "study/explore/log-holes.h"

static const Field ends[] = {
    {"hole.from", FIELD_NUMBER, offsetof(Range, least), N_("From"), .min = -1e12, .max = 1e12, .digits = 5},
    {"hole.to", FIELD_NUMBER, offsetof(Range, most), N_("To"), .min = -1e12, .max = 1e12, .digits = 5},
};

typedef struct {
    ForceLog *log;
    LogHoles holes;
    guint index; /* of the one in view; it may be past the last */
} Found;

static void found_clear(Found *found)
{
    log_holes_clear(&found->holes);
    g_clear_pointer(&found->log, force_log_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Found, found_clear)

static gboolean find(Found *found, SverloStudyPage *page, GError **error)
{
    const Study *study = page_study(page);
    found->log = force_log_of_study(study, error);
    found->index = (guint)study->hole - 1;
    return found->log != NULL && log_holes(&found->holes, found->log, study, error);
}

static gboolean change(SverloStudyPage *page, const Found *found, guint index, Range stretch, GError **error)
{
    Study study = *page_study(page);
    g_auto(LogHoles) checked = {0};
    log_holes_edit(&found->holes, index, stretch, &study);
    return log_holes(&checked, found->log, &study, error) && page_write(page, &study, 0, error);
}

void holes_editor_mark(SverloStudyPage *page, Range stretch)
{
    g_auto(Found) found = {0};
    if (find(&found, page, NULL))
        change(page, &found, G_MAXUINT, stretch, NULL);
}

static gboolean write_end(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    SverloStudyPage *page = field_row_data(row);
    g_auto(Found) found = {0};
    if (!find(&found, page, error))
        return FALSE;
    if (found.index >= found.holes.holes->len)
        return TRUE;
    Range stretch = log_hole(&found.holes, found.index)->time;
    return field_parse(field_row_field(row), &stretch, text, comma_rule_of_locale(), error) &&
           change(page, &found, found.index, stretch, error);
}

static void remove_hole(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    g_auto(Found) found = {0};
    if (find(&found, page, NULL))
        change(page, &found, found.index, (Range){NAN, NAN}, NULL);
}

static void find_again(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    Study study = *page_study(page);
    study.holes = NULL;
    study.hole = 1;
    page_write(page, &study, 0, NULL);
}

static void show_hole(GtkWidget *editor, SverloStudyPage *page)
{
    g_auto(Found) found = {0};
    gtk_widget_set_visible(editor, page->aspect == ASPECT_HOLES && page->table != NULL);
    const gboolean exists =
        gtk_widget_get_visible(editor) && find(&found, page, NULL) && found.index < found.holes.holes->len;
    GtkWidget *row = gtk_widget_get_first_child(editor);
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++, row = gtk_widget_get_next_sibling(row))
        field_row_show(SVERLO_FIELD_ROW(row), exists ? &log_hole(&found.holes, found.index)->time : NULL,
                       VALUE_TYPED);
    page_enable(page, "remove-hole", exists && found.holes.holes->len > 1);
    page_enable(page, "find-holes", page_study(page)->holes != NULL);
}

GtkWidget *holes_editor_new(SverloStudyPage *page)
{
    static const GActionEntry actions[] = {{"remove-hole", remove_hole}, {"find-holes", find_again}};
    g_action_map_add_action_entries(G_ACTION_MAP(page->actions), actions, G_N_ELEMENTS(actions), page);
    GtkBox *editor = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        gtk_box_append(editor, field_row_new(&ends[i], ROW_PLAIN, write_end, page, NULL));
    gtk_box_append(editor,
                   button_pair_new(_("Remove"), "study.remove-hole", _("Find Again"), "study.find-holes"));
    gtk_box_append(editor, study_row_new(page, "study.pause", ROW_PLAIN));
    gtk_box_append(editor, advice_new(_("Drag across the plot to correct a hole, or to add one.")));
    return page_follow(page, GTK_WIDGET(editor), show_hole);
}
