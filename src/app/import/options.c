/* The panel beside the preview: the sheet, the layers, and what the file does not say. */
#include "app/import/importer.h"

#include "app/rows.h"
#include "study/base/language.h"

enum {
    LAYERS_SHOWN = 200
};

static Choice material_choice(int index)
{
    return field_choice(quantity_field(Q_MATERIAL_ID), index);
}

#define OPTION(member, kind, label, help, ...)                                                               \
    {                                                                                                        \
        "import." #member, kind, offsetof(ImportOptions, member), label, help, "", __VA_ARGS__               \
    }

/* clang-format off */
static const Field fields[] = {
    OPTION(as, FIELD_CHOICE, N_("Import as"), N_("What the table holds."),
           .choices = CHOICES({"holes", N_("Holes")}, {"measurements", N_("Measurements")}, {"log", N_("Force log")})),
    OPTION(units, FIELD_CHOICE, N_("Units"), N_("The unit of lengths in a file that does not say"),
           .choices = CHOICES({"mm", N_("Millimetres")}, {"inch", N_("Inches")}), .blank = BLANK_UNSET),
    OPTION(material, FIELD_CHOICE, N_("Material"), N_("For holes whose material the file does not give."),
           .choices = &(const Choices){N_MATERIALS, NULL, material_choice}, .blank = BLANK_UNSET),
    OPTION(depth, FIELD_NUMBER, N_("Depth"), N_("For holes whose depth the file does not give."),
           .unit = UNIT_MM, .min = 0.1, .max = 3000, .blank = BLANK_UNSET),
    OPTION(thickness, FIELD_NUMBER, N_("Thickness"), N_("The thickness of the stock, which is also the depth of through holes."),
           .unit = UNIT_MM, .min = 0.5, .max = 1000, .blank = BLANK_UNSET),
    OPTION(join, FIELD_CHOICE, N_("Join equal holes"), N_("Join rows that differ only in position into one operation"),
           .choices = &yes_no_choices),
    OPTION(replace, FIELD_CHOICE, N_("Replace the present operations"), N_("Otherwise the imported ones are added after them."),
           .choices = &yes_no_choices),
};
/* clang-format on */

static const RecordType options_type = {"import", sizeof(ImportOptions), G_N_ELEMENTS(fields), fields, NULL};

ImportOptions import_options_new(ImportAs as)
{
    ImportOptions options;
    record_init(&options_type, &options);
    options.as = as;
    return options;
}

static void on_edited(GtkWidget *content)
{
    importer_of(content)->read_again(importer_of(content));
}

static void on_kind_chosen(GtkWidget *content)
{
    importer_of(content)->read_otherwise(importer_of(content));
}

static void add_option(Importer *self, const char *key, RecordEdited edited)
{
    gtk_box_append(self->panel, record_row_new(&self->options, record_find_field(&options_type, key),
                                               ROW_PLAIN, edited, self->content));
}

static void add_heading(Importer *self, const char *text)
{
    GtkWidget *label = label_new(text, "heading");
    g_object_set(label, "margin-top", 12, "margin-bottom", 4, NULL);
    gtk_box_append(self->panel, label);
}

typedef struct {
    Importer *importer;
    gboolean *tick;
    void (*changed)(Importer *self);
} Tick;

static void on_ticked(GtkCheckButton *check, const Tick *tick)
{
    *tick->tick = gtk_check_button_get_active(check);
    if (tick->changed != NULL)
        tick->changed(tick->importer);
}

GtkWidget *tick_new(Importer *importer, const char *label, gboolean *tick, void (*changed)(Importer *self))
{
    GtkWidget *check =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "child", label_new(label, NULL), "active", *tick, NULL);
    Tick *binding = g_new(Tick, 1);
    binding->importer = importer;
    binding->tick = tick;
    binding->changed = changed;
    widget_set_name(check, label);
    g_object_set_data_full(G_OBJECT(check), "tick", binding, g_free);
    g_signal_connect(check, "toggled", G_CALLBACK(on_ticked), binding);
    return check;
}

static void add_layers(Importer *self, const Drawing *drawing)
{
    add_heading(self, _("Layers with circles"));
    for (guint i = 0, shown = 0; i < drawing->layers->len && shown < LAYERS_SHOWN; i++) {
        const Layer *layer = drawing_layer(drawing, i);
        if (layer->circles == 0)
            continue;
        g_autofree char *label = g_strdup_printf("%s (%u)", text_excerpt(layer->name).text, layer->circles);
        gtk_box_append(self->panel, tick_new(self, label, &self->ticks[i], self->read_again));
        shown++;
    }
}

static void on_sheet_picked(GtkDropDown *list, GParamSpec *property, Importer *self)
{
    if (gtk_drop_down_get_selected(list) != GTK_INVALID_LIST_POSITION)
        self->turn_to_sheet(self, gtk_drop_down_get_selected(list));
}

static void add_sheets(Importer *self, const Table *table)
{
    GtkStringList *names = gtk_string_list_new(NULL);
    for (guint i = 0; i < table->sheets->len; i++)
        gtk_string_list_append(names, text_excerpt(table->sheets->pdata[i]).text);
    GtkWidget *list = drop_down_new(names);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(list), table->sheet);
    widget_set_name(list, _("Worksheet"));
    gtk_widget_set_name(list, "import.sheet");
    g_signal_connect(list, "notify::selected", G_CALLBACK(on_sheet_picked), self);
    add_heading(self, _("Worksheet"));
    gtk_box_append(self->panel, list);
}

void import_options_fill(Importer *self)
{
    const Incoming *file = self->file;
    const gboolean holes = self->options.as == AS_HOLES;
    const gboolean asks_units = file->drawing != NULL ? !drawing_unit_is_sure(file->drawing)
                                                      : holes || file->format == FILE_LINUXCNC_TOOLS;
    widget_clear(GTK_WIDGET(self->panel));
    if (file->table != NULL)
        add_option(self, "import.as", on_kind_chosen);
    if (file->table != NULL && file->table->sheets->len > 1)
        add_sheets(self, file->table);
    if (holes || asks_units)
        add_heading(self, _("If the file does not give them"));
    if (asks_units)
        add_option(self, "import.units", on_edited);
    if (holes) {
        add_option(self, "import.material", on_edited);
        add_option(self, "import.depth", on_edited);
        add_option(self, "import.thickness", on_edited);
        add_heading(self, _("Operations"));
        if (file->table != NULL)
            add_option(self, "import.join", on_edited);
        add_option(self, "import.replace", NULL);
    }
    if (file->drawing != NULL)
        add_layers(self, file->drawing);
    gtk_widget_set_visible(gtk_widget_get_ancestor(GTK_WIDGET(self->panel), GTK_TYPE_SCROLLED_WINDOW),
                           gtk_widget_get_first_child(GTK_WIDGET(self->panel)) != NULL);
}
