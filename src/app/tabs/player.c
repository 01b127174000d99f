/* Runs the drilling cycle in the plots, by moving the operation's moment of the cycle. */
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"

#define SVERLO_TYPE_PLAYER (sverlo_player_get_type())
G_DECLARE_FINAL_TYPE(SverloPlayer, sverlo_player, SVERLO, PLAYER, GtkBox)

struct _SverloPlayer {
    GtkBox parent;
    SverloDocument *document;
    GtkWidget *button;
    guint ticker, gesture;
    gint64 last_frame; /* µs */
    gboolean moving;   /* the change is our own */
};

G_DEFINE_FINAL_TYPE(SverloPlayer, sverlo_player, GTK_TYPE_BOX)

static void show_state(SverloPlayer *self)
{
    const char *name = self->ticker != 0 ? _("Pause") : _("Play the cycle");
    g_object_set(self->button, "icon-name",
                 self->ticker != 0 ? "media-playback-pause-symbolic" : "media-playback-start-symbolic",
                 "tooltip-text", name, NULL);
    widget_set_name(self->button, name);
}

static void stop(SverloPlayer *self)
{
    if (self->ticker == 0 || self->moving)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->ticker);
    self->ticker = 0;
    show_state(self);
}

/* Past the end the moment is auto again, and so a whole run leaves the project as it was. */
static gboolean advance(SverloPlayer *self, double percent)
{
    const double from = document_operation(self->document)->view.progress;
    const double to = (isnan(from) || from >= 100 ? 0 : from) + percent;
    self->moving = TRUE;
    document_edit(self->document,
                  &(Assignment){Q_VIEW_PROGRESS, .number = to < 100 ? round(to * 100) / 100 : (double)NAN}, 1,
                  self->gesture, NULL);
    self->moving = FALSE;
    return to < 100;
}

/* In real time, unless that is too quick to follow or too slow to wait for. */
static gboolean tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    SverloPlayer *self = SVERLO_PLAYER(widget);
    const double cycle = document_evaluation(self->document, SCOPE_QUICK)->cycle.time;
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds = self->last_frame > 0 ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
    self->last_frame = now;
    if (!advance(self, 100 * seconds / (isnan(cycle) ? 5 : clamp(cycle, 5, 15))))
        stop(self);
    return G_SOURCE_CONTINUE;
}

static void play(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPlayer *self = SVERLO_PLAYER(widget);
    self->gesture = document_new_gesture();
    if (self->ticker != 0) {
        stop(self);
    } else if (!adw_get_enable_animations(widget)) {
        advance(self, 10);
    } else {
        self->last_frame = 0;
        self->ticker = gtk_widget_add_tick_callback(widget, tick, NULL, NULL);
        show_state(self);
    }
}

static void sverlo_player_class_init(SverloPlayerClass *class)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "player.play", NULL, play);
}

static void sverlo_player_init(SverloPlayer *self)
{
    self->button = icon_button_new("media-playback-start-symbolic", _("Play the cycle"), "player.play");
    gtk_button_set_has_frame(GTK_BUTTON(self->button), TRUE);
    gtk_widget_set_css_classes(self->button, (const char *[]){"circular", "suggested-action", "play", NULL});
    gtk_box_append(GTK_BOX(self), self->button);
    g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}

GtkWidget *player_new(SverloDocument *document)
{
    SverloPlayer *self = g_object_new(SVERLO_TYPE_PLAYER, "name", "player", NULL);
    GtkWidget *row = input_row_new(document, Q_VIEW_PROGRESS, ROW_SLIDER | ROW_INLINE);
    self->document = document;
    gtk_widget_set_hexpand(row, TRUE);
    gtk_box_append(GTK_BOX(self), row);
    g_signal_connect_object(document, "changed", G_CALLBACK(stop), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
