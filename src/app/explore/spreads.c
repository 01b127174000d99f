/* The list of inputs that have a spread. */
#include "app/explore/controls.h"

#include "app/explore/page-parts.h"
#include "study/base/language.h"
#include "study/explore/uncertainty.h"

typedef struct {
    Field field; /* of the size in a Spread */
    SverloStudyPage *page;
    size_t index;
} SpreadRow;

static Spreads spreads_of(SverloStudyPage *page)
{
    Spreads spreads;
    spreads_parse(page_study(page)->spreads, &spreads, NULL);
    return spreads;
}

static gboolean write_spreads(SverloStudyPage *page, const char *text, guint gesture, GError **error)
{
    Study study = *page_study(page);
    return field_parse(study_field("study.spreads"), &study, text, COMMA_DECIMAL, error) &&
           page_write(page, &study, gesture, error);
}

/* A bare number keeps the unit that the row shows. */
static gboolean write_size(SverloFieldRow *widget, const char *text, guint gesture, GError **error)
{
    const SpreadRow *row = field_row_data(widget);
    Spreads spreads = spreads_of(row->page);
    if (row->index >= spreads.count)
        return TRUE;
    Spread *spread = &spreads.items[row->index];
    const gboolean bare = text[strspn(text, "0123456789.,eE+- ")] == '\0';
    g_autofree char *size = g_strconcat(text, bare && spread->relative ? "%" : "", NULL);
    if (!spread_parse_size(spread, size, comma_rule_of_locale(), error))
        return FALSE;
    g_autofree char *all = spreads_format(&spreads);
    return write_spreads(row->page, all, gesture, error);
}

static void on_remove(GSimpleAction *action, GVariant *index, gpointer page)
{
    Spreads spreads = spreads_of(page);
    size_t kept = 0;
    for (size_t i = 0; i < spreads.count; i++)
        if (i != (size_t)g_variant_get_int32(index))
            spreads.items[kept++] = spreads.items[i];
    spreads.count = kept;
    g_autofree char *all = spreads_format(&spreads);
    write_spreads(page, all, 0, NULL);
}

/* "%" is always a share of the value, so a spread of a percentage in its own steps is in points. */
static Unit unit_of(const Spread *spread)
{
    const Unit own = quantity_field(spread->input)->unit;
    return spread->relative ? UNIT_PERCENT : own == UNIT_PERCENT ? UNIT_POINTS : own;
}

static GtkWidget *line_new(SverloStudyPage *page, const Spread *spread, size_t index)
{
    const Field *input = quantity_field(spread->input);
    const SpreadRow row = {{input->key, FIELD_NUMBER, offsetof(Spread, size), input->label, input->help,
                            input->symbol, unit_of(spread), 0,
                            spread->relative ? 100 : input->max - input->min},
                           page,
                           index};
    SpreadRow *kept = g_memdup2(&row, sizeof row);
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *entry = field_row_new(&kept->field, ROW_PLAIN, write_size, kept, g_free);
    g_autofree char *action = g_strdup_printf("study.remove-spread(%d)", (int)index);
    g_autofree char *name = g_strdup_printf(_("Remove the spread of “%s”"), quantity_label(spread->input));
    gtk_widget_set_hexpand(entry, TRUE);
    gtk_box_append(GTK_BOX(line), entry);
    gtk_box_append(GTK_BOX(line), icon_button_new("list-remove-symbolic", name, action));
    return line;
}

static SverloFieldRow *row_in(GtkWidget *line)
{
    return SVERLO_FIELD_ROW(gtk_widget_get_first_child(line));
}

static gboolean still_fits(GtkWidget *line, const Spread *spread)
{
    const Field *field = field_row_field(row_in(line));
    return field->key == quantity_key(spread->input) && field->unit == unit_of(spread);
}

static void show_spreads(GtkWidget *list, SverloStudyPage *page)
{
    const Spreads spreads = spreads_of(page);
    GtkWidget *line = gtk_widget_get_first_child(list);
    size_t kept = 0;
    for (; line != NULL && kept < spreads.count && still_fits(line, &spreads.items[kept]); kept++)
        line = gtk_widget_get_next_sibling(line);
    while (line != NULL) {
        GtkWidget *next = gtk_widget_get_next_sibling(line);
        gtk_box_remove(GTK_BOX(list), line);
        line = next;
    }
    for (; kept < spreads.count; kept++)
        gtk_box_append(GTK_BOX(list), line_new(page, &spreads.items[kept], kept));

    line = gtk_widget_get_first_child(list);
    for (size_t i = 0; i < spreads.count; i++, line = gtk_widget_get_next_sibling(line))
        field_row_show(row_in(line), &spreads.items[i], VALUE_TYPED);
}

/* A share of nothing would be no spread, and a share of a percentage would puzzle. */
static gboolean add_spread(SverloFieldRow *row, const char *key, guint gesture, GError **error)
{
    SverloStudyPage *page = field_row_data(row);
    const QuantityId input = quantity_find(key);
    if (input == Q_NONE)
        return TRUE;
    const Field *field = quantity_field(input);
    const gboolean relative = field->unit != UNIT_PERCENT &&
                              quantity_value(input, document_evaluation(page->document, SCOPE_QUICK)) != 0;
    const double span = field_usual_range(field).most - field_usual_range(field).least;
    const char *earlier = page_study(page)->spreads;
    g_autofree char *all =
        g_strdup_printf("%s%s%s=%s", earlier != NULL ? earlier : "", earlier != NULL ? "; " : "", key,
                        relative ? "5%" : number_exact(number_round(span / 20, 1)).text);
    return write_spreads(page, all, 0, error);
}

GtkWidget *spreads_editor_new(SverloStudyPage *page)
{
    static const Field further = {"study.spreads", FIELD_QUANTITY, 0, N_("Add an input"),
                                  .blank = BLANK_UNSET};
    g_action_map_add_action_entries(G_ACTION_MAP(page->actions),
                                    &(GActionEntry){"remove-spread", on_remove, "i"}, 1, page);
    GtkWidget *editor =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 6, NULL);
    GtkWidget *adder = field_row_new(&further, ROW_NUMERIC_INPUTS, add_spread, page, NULL);
    field_row_show(SVERLO_FIELD_ROW(adder), &(QuantityId){Q_NONE}, VALUE_TYPED);
    gtk_box_append(GTK_BOX(editor),
                   advice_new(_("Standard deviations, in per cent (5 %) or with a unit (0.1 mm):")));
    gtk_box_append(GTK_BOX(editor),
                   page_follow(page, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), show_spreads));
    gtk_box_append(GTK_BOX(editor), adder);
    return editor;
}
