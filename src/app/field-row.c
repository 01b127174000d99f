#include "app/field-row.h"

#include "app/document.h"
#include "app/patch.h"
#include "app/slider-scale.h"
#include "study/base/language.h"

enum {
    ENTRY_LETTERS = 6
};

struct _SverloFieldRow {
    GtkWidget parent;
    GtkWidget *content, *line, *frame, *control, *slider;
    GtkLabel *label, *unit, *hint, *error;
    GtkToggleButton *automatic;
    GtkEditable *entry;

    const Field *field;
    RowWriter write;
    gpointer data;
    GDestroyNotify free_data;
    GArray *offered; /* the QuantityIds in the list, for a field of a quantity */

    /* What is on show, to tell the user's changes from our own and to go back to. */
    char *shown, *exact;
    double number;
    ValueState state;
    gboolean showing;

    guint gesture;
    gboolean held;
    gint64 moved_at;
};

G_DEFINE_FINAL_TYPE(SverloFieldRow, sverlo_field_row, GTK_TYPE_WIDGET)

static void show_error(SverloFieldRow *self, const GError *error)
{
    label_show_error(self->error, error);
    widget_set_style(self->frame, "error", error != NULL);
}

static guint list_position(SverloFieldRow *self)
{
    const int index = isnan(self->number) ? BLANK_INDEX : (int)self->number;
    if (self->offered == NULL)
        return (guint)MAX(0, index + (self->field->blank == BLANK_UNSET));
    for (guint i = 0; i < self->offered->len; i++)
        if (g_array_index(self->offered, QuantityId, i) == index)
            return i;
    return GTK_INVALID_LIST_POSITION;
}

/* A number that is cut reads as another one, so a long one widens its entry. */
static void fit_entry(SverloFieldRow *self)
{
    const int letters = (int)g_utf8_strlen(self->shown, -1);
    const int width = field_is_numeric(self->field) ? MAX(letters, ENTRY_LETTERS) : ENTRY_LETTERS;
    gtk_editable_set_width_chars(self->entry, width);
    gtk_editable_set_max_width_chars(self->entry, width);
}

static void show_value(SverloFieldRow *self)
{
    self->showing = TRUE;
    fit_entry(self);
    if (!g_str_equal(gtk_editable_get_text(self->entry), self->shown))
        gtk_editable_set_text(self->entry, self->shown);
    if (GTK_IS_DROP_DOWN(self->control))
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->control), list_position(self));
    if (GTK_IS_SWITCH(self->control))
        gtk_switch_set_active(GTK_SWITCH(self->control), self->number == YES);
    if (self->slider != NULL) {
        gtk_range_set_value(GTK_RANGE(self->slider), slider_position(self->field, self->number));
        gtk_accessible_update_property(GTK_ACCESSIBLE(self->slider), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                       self->shown, -1);
    }
    gtk_toggle_button_set_active(self->automatic, self->state == VALUE_AUTO);
    widget_set_style(self->content, "follows", self->state != VALUE_TYPED);
    self->showing = FALSE;
}

void field_row_forget_error(SverloFieldRow *self)
{
    show_value(self);
    show_error(self, NULL);
}

static gboolean submit(SverloFieldRow *self, const char *text, guint gesture)
{
    g_autoptr(GtkWidget) kept = g_object_ref(GTK_WIDGET(self)); /* the edit may rebuild what holds the row */
    g_autofree char *copy = g_strdup(text);
    g_autoptr(GError) error = NULL;
    const gboolean taken = self->write(self, copy, gesture, &error);
    if (gtk_widget_get_root(kept) != NULL) {
        /* A long text or list with one slip in it stays, to be mended. Escape brings the last good one back.
         */
        if (taken || (self->field->kind != FIELD_LIST && self->field->kind != FIELD_TEXT))
            show_value(self);
        show_error(self, error);
    }
    return taken;
}

static gboolean commit_typing(SverloFieldRow *self)
{
    const char *text = gtk_editable_get_text(self->entry);
    return g_str_equal(text, self->shown) || submit(self, text, 0);
}

static void on_activate(SverloFieldRow *self)
{
    if (commit_typing(self) || field_is_numeric(self->field))
        gtk_editable_select_region(self->entry, 0, -1);
}

static void on_leave(SverloFieldRow *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    gtk_editable_select_region(self->entry, 0, 0);
    commit_typing(self);
}

/* Presses of a key in quick succession are one step of undo, as a drag is. */
static void move_to(SverloFieldRow *self, double value)
{
    const gint64 now = g_get_monotonic_time();
    if (!self->held && now - self->moved_at > G_USEC_PER_SEC / 2)
        self->gesture = document_new_gesture();
    self->moved_at = now;
    submit(self, number_exact(value).text, self->gesture);
}

static gboolean on_key(SverloFieldRow *self, guint key)
{
    if (key == GDK_KEY_Escape && !g_str_equal(gtk_editable_get_text(self->entry), self->shown)) {
        field_row_forget_error(self);
        return GDK_EVENT_STOP;
    }
    if ((key != GDK_KEY_Up && key != GDK_KEY_Down) || !field_is_numeric(self->field))
        return GDK_EVENT_PROPAGATE;
    if (commit_typing(self))
        move_to(self, slider_step(self->field, self->number, key == GDK_KEY_Up ? 1 : -1));
    return GDK_EVENT_STOP;
}

static gboolean on_slide(SverloFieldRow *self, GtkScrollType how, double position)
{
    double value = slider_value(self->field, position);
    const double push = position - slider_position(self->field, self->number);
    if (how != GTK_SCROLL_JUMP && value == self->number && position >= 0 && position <= 1)
        value = slider_step(self->field, value, push > 0 ? 1 : -1);
    move_to(self, value);
    return GDK_EVENT_STOP;
}

static gboolean on_slider_event(SverloFieldRow *self, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) {
        self->gesture = document_new_gesture();
        self->held = TRUE;
    } else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_KEY_PRESS) {
        self->held = FALSE;
    }
    return GDK_EVENT_PROPAGATE;
}

/* Leaving auto keeps the value that it gave. */
static void on_automatic(SverloFieldRow *self)
{
    if (self->showing)
        return;
    if (self->state != VALUE_AUTO)
        submit(self, "auto", 0);
    else if (*self->exact == '\0')
        show_value(self);
    else
        submit(self, field_is_numeric(self->field) ? self->shown : self->exact, 0);
}

static void on_switch(SverloFieldRow *self)
{
    if (!self->showing)
        submit(self, gtk_switch_get_active(GTK_SWITCH(self->control)) ? "yes" : "no", 0);
}

static void on_pick(SverloFieldRow *self)
{
    const guint position = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));
    if (self->showing || position == GTK_INVALID_LIST_POSITION)
        return;
    const int index = self->offered != NULL ? g_array_index(self->offered, QuantityId, position)
                                            : (int)position - (self->field->blank == BLANK_UNSET);
    if (index == BLANK_INDEX)
        submit(self, "", 0);
    else
        submit(self, self->offered != NULL ? quantity_key(index) : field_choice(self->field, index).id, 0);
}

static gboolean is_offered(QuantityId id, RowFlags flags)
{
    const Field *field = quantity_field(id);
    if (quantity_in_group(id, "operation") || (quantity_in_group(id, "view") && !(flags & ROW_VIEW_INPUTS)))
        return FALSE;
    if (!(flags & (ROW_NUMERIC_INPUTS | ROW_CHOICE_INPUTS | ROW_RESULTS)))
        return field_is_numeric(field);
    if (!quantity_is_input(id))
        return (flags & ROW_RESULTS) && field_is_numeric(field);
    return field->kind == FIELD_CHOICE ? (flags & ROW_CHOICE_INPUTS) != 0
                                       : (flags & ROW_NUMERIC_INPUTS) && field_is_numeric(field);
}

/* The usual ones come first. */
static GArray *offered_quantities(RowFlags flags)
{
    static const QuantityId usual[] = {
        Q_FORCE_TORQUE, Q_FORCE_THRUST,   Q_FORCE_POWER, Q_FORCE_WORK,   Q_CYCLE_TIME,  Q_CHIP_CRITICAL_DEPTH,
        Q_DRIFT_TOTAL,  Q_DRILL_DIAMETER, Q_HOLE_DEPTH,  Q_REGIME_SPEED, Q_REGIME_FEED, Q_CUT_FEED_PER_TOOTH};
    gboolean listed[N_QUANTITIES] = {FALSE};
    GArray *offered = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    for (size_t i = 0; i < G_N_ELEMENTS(usual) + N_QUANTITIES; i++) {
        const QuantityId id = i < G_N_ELEMENTS(usual) ? usual[i] : (QuantityId)(i - G_N_ELEMENTS(usual));
        if (!listed[id] && is_offered(id, flags))
            g_array_append_val(offered, id);
        listed[id] = TRUE;
    }
    return offered;
}

static GtkWidget *list_new(SverloFieldRow *self, RowFlags flags)
{
    GtkStringList *items = gtk_string_list_new(NULL);
    if (self->field->blank == BLANK_UNSET)
        gtk_string_list_append(items, "—");
    if (self->field->kind == FIELD_QUANTITY) {
        self->offered = offered_quantities(flags);
        for (guint i = 0; i < self->offered->len; i++)
            gtk_string_list_append(items, quantity_label(g_array_index(self->offered, QuantityId, i)));
        if (self->field->blank == BLANK_UNSET)
            g_array_prepend_vals(self->offered, &(QuantityId){Q_NONE}, 1);
    } else {
        for (int i = 0; i < self->field->choices->count; i++)
            gtk_string_list_append(items, field_choice_label(self->field, i));
    }
    GtkWidget *list = drop_down_new(items);
    g_signal_connect_object(list, "notify::selected", G_CALLBACK(on_pick), self, G_CONNECT_SWAPPED);
    return list;
}

static void add_slider(SverloFieldRow *self, gboolean inline_)
{
    self->slider = slider_new();
    widget_set_name(self->slider, _(self->field->label));
    g_signal_connect_swapped(self->slider, "change-value", G_CALLBACK(on_slide), self);
    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_slider_event), self);
    gtk_widget_add_controller(self->slider, events);
    if (!inline_) {
        gtk_box_insert_child_after(GTK_BOX(self->content), self->slider, self->line);
        return;
    }
    gtk_widget_set_hexpand(GTK_WIDGET(self->label), FALSE);
    gtk_widget_hide(GTK_WIDGET(self->automatic));
    g_object_set(self->slider, "hexpand", TRUE, "width-request", 120, NULL);
    field_row_set_control(self, self->slider);
}

static void write_labels(SverloFieldRow *self)
{
    const Field *field = self->field;
    g_autofree char *name = g_markup_escape_text(_(field->label), -1);
    g_autofree char *symbol = text_notation(field->symbol != NULL ? field->symbol : "", AS_MARKUP);
    g_autofree char *markup = g_strdup_printf("%s <span alpha='60%%'><i>%s</i></span>", name, symbol);
    gtk_label_set_markup(self->label, *symbol != '\0' ? markup : name);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->label), field->help != NULL ? _(field->help) : NULL);
    gtk_label_set_text(self->unit, unit_label(field->unit));

    g_autofree char *spoken =
        g_strconcat(_(field->label), field->unit != UNIT_NONE ? ", " : "", unit_label(field->unit), NULL);
    g_autofree char *automatic = g_strdup_printf(_("%s: auto"), _(field->label));
    widget_set_name(GTK_WIDGET(self->entry), spoken);
    widget_set_name(GTK_WIDGET(self->automatic), automatic);
}

GtkWidget *field_row_new(const Field *field, RowFlags flags, RowWriter write, gpointer data,
                         GDestroyNotify free_data)
{
    SverloFieldRow *self = g_object_new(SVERLO_TYPE_FIELD_ROW, "name", field->key, NULL);
    self->field = field;
    self->write = write;
    self->data = data;
    self->free_data = free_data;
    write_labels(self);
    gtk_widget_set_visible(GTK_WIDGET(self->automatic), field->blank == BLANK_AUTO);
    if (field->blank == BLANK_UNSET)
        gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), "—");

    if (field->choices == &yes_no_choices) {
        field_row_set_control(self, g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL));
        g_signal_connect_swapped(self->control, "notify::active", G_CALLBACK(on_switch), self);
    } else if (field->kind == FIELD_CHOICE || field->kind == FIELD_QUANTITY) {
        field_row_set_control(self, list_new(self, flags));
    } else if (!field_is_numeric(field)) {
        /* A text or a list gets a line of its own. */
        g_autoptr(GtkWidget) frame = g_object_ref(self->frame);
        gtk_box_remove(GTK_BOX(self->line), frame);
        gtk_box_insert_child_after(GTK_BOX(self->content), frame, self->line);
        gtk_widget_set_margin_top(frame, 4);
        gtk_editable_set_alignment(self->entry, 0);
        gtk_widget_set_visible(GTK_WIDGET(self->unit), field->unit != UNIT_NONE);
        gtk_widget_set_hexpand(self->frame, TRUE);
    } else if (flags & ROW_SLIDER) {
        add_slider(self, (flags & ROW_INLINE) != 0);
    }
    if (flags & ROW_LARGE) {
        gtk_widget_hide(GTK_WIDGET(self->automatic));
        g_object_set(self->frame, "can-target", FALSE, "can-focus", FALSE, NULL);

        gtk_widget_set_valign(self->content, GTK_ALIGN_END);
    }
    return GTK_WIDGET(self);
}

void field_row_set_control(SverloFieldRow *self, GtkWidget *control)
{
    if (self->control != NULL)
        gtk_box_remove(GTK_BOX(self->line), self->control);
    self->control = control;
    gtk_widget_hide(self->frame);
    /* A control can give way, so the label's words stay whole. */
    gtk_label_set_wrap_mode(self->label, PANGO_WRAP_WORD);
    gtk_box_append(GTK_BOX(self->line), control);
    widget_set_name(control, _(self->field->label));
}

const Field *field_row_field(SverloFieldRow *self)
{
    return self->field;
}

gpointer field_row_data(SverloFieldRow *self)
{
    return self->data;
}

void field_row_show(SverloFieldRow *self, gconstpointer record, ValueState state)
{
    gtk_widget_set_visible(self->content, record != NULL);
    if (record == NULL)
        return;
    g_autofree char *exact = field_format(self->field, record, STYLE_EXACT);
    if (self->exact != NULL && state == self->state && g_str_equal(exact, self->exact))
        return;

    g_free(self->exact);
    g_free(self->shown);
    self->exact = g_steal_pointer(&exact);
    self->number = field_number(self->field, record);
    self->state = state;
    /* What was typed is shown whole. */
    const gboolean whole = state == VALUE_TYPED && self->field->kind == FIELD_NUMBER;
    self->shown = field_format(self->field, record, whole ? STYLE_PLAIN : STYLE_SHOWN);
    if (whole)
        number_localize(self->shown);
    field_row_forget_error(self);
}

void field_row_set_hint(SverloFieldRow *self, const char *hint)
{
    label_show_text(self->hint, hint);
    gtk_widget_set_visible(GTK_WIDGET(self->hint), *hint != '\0');
}

gboolean field_row_commit_focused(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *row = focus != NULL ? gtk_widget_get_ancestor(focus, SVERLO_TYPE_FIELD_ROW) : NULL;
    return row == NULL || commit_typing(SVERLO_FIELD_ROW(row));
}

/* Tab comes here too, and must pass over a row that does not apply. */
static gboolean grab_focus(GtkWidget *widget)
{
    SverloFieldRow *self = SVERLO_FIELD_ROW(widget);
    return gtk_widget_get_visible(self->content) &&
           gtk_widget_grab_focus(self->control != NULL ? self->control : GTK_WIDGET(self->entry));
}

static void dispose(GObject *object)
{
    widget_clear(GTK_WIDGET(object));
    G_OBJECT_CLASS(sverlo_field_row_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    SverloFieldRow *self = SVERLO_FIELD_ROW(object);
    if (self->free_data != NULL)
        self->free_data(self->data);
    g_clear_pointer(&self->offered, g_array_unref);
    g_free(self->shown);
    g_free(self->exact);
    G_OBJECT_CLASS(sverlo_field_row_parent_class)->finalize(object);
}

static void sverlo_field_row_class_init(SverloFieldRowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->grab_focus = grab_focus;
    g_type_ensure(SVERLO_TYPE_PATCH);
    gtk_widget_class_set_layout_manager_type(widget, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_css_name(widget, "fieldrow");
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "field-row.ui");
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, content);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, line);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, label);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, automatic);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, frame);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, entry);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, unit);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, hint);
    gtk_widget_class_bind_template_child(widget, SverloFieldRow, error);
    gtk_widget_class_bind_template_callback(widget, on_activate);
    gtk_widget_class_bind_template_callback(widget, on_leave);
    gtk_widget_class_bind_template_callback(widget, on_key);
    gtk_widget_class_bind_template_callback(widget, on_automatic);
}

static void sverlo_field_row_init(SverloFieldRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->shown = g_strdup("");
}
