#include "app/paper/output.h"

#include "app/dialogs.h"
#include "study/base/language.h"

typedef struct {
    PaperRequest request;
    GtkWidget *owner; /* weak */
    PageSize size;
    Progress progress;
    GThread *composer;
    GAsyncQueue
        *finished; /* the composer puts something in when it is done; the rest is its own until then */
    Paper *paper;
    GError *error;
} Printing;

/* The printer and its options are kept until the program ends. */
static GtkPrintSettings *last_settings;

static void stop_composing(Printing *printing)
{
    g_cancellable_cancel(printing->progress.cancellable);
    if (printing->composer != NULL)
        g_thread_join(g_steal_pointer(&printing->composer));
}

static void printing_free(gpointer data)
{
    Printing *printing = data;
    stop_composing(printing);
    paper_request_clear(&printing->request);
    g_clear_weak_pointer(&printing->owner);
    g_object_unref(printing->progress.cancellable);
    g_async_queue_unref(printing->finished);
    g_clear_pointer(&printing->paper, paper_free);
    g_clear_error(&printing->error);
    g_free(printing);
}

static gpointer compose(gpointer data)
{
    Printing *printing = data;
    const PaperRequest *what = &printing->request;
    printing->paper = paper_compose(what->kind, what->project, &what->options, printing->size,
                                    &printing->progress, &printing->error);
    g_async_queue_push(printing->finished, printing);
    return NULL;
}

static void begin(GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
    printing->size = (PageSize){gtk_print_context_get_width(context), gtk_print_context_get_height(context)};
    printing->composer = g_thread_new("compose", compose, printing);
}

/* GTK calls this whenever it is idle, and meanwhile shows its own progress dialog with Cancel. */
static gboolean paginate(GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
    if (printing->composer != NULL &&
        g_async_queue_timeout_pop(printing->finished, 10 * G_TIME_SPAN_MILLISECOND) == NULL)
        return FALSE;
    stop_composing(printing);
    if (printing->paper == NULL)
        gtk_print_operation_cancel(operation);
    else
        gtk_print_operation_set_n_pages(operation, (int)paper_page_count(printing->paper));
    return printing->paper != NULL;
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                      const Printing *printing)
{
    paper_draw_page(printing->paper, (guint)page, gtk_print_context_get_cairo_context(context));
}

static void done(GtkPrintOperation *operation, GtkPrintOperationResult result, Printing *printing)
{
    stop_composing(printing);
    if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
        g_set_object(&last_settings, gtk_print_operation_get_print_settings(operation));
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR && printing->error == NULL)
        gtk_print_operation_get_error(operation, &printing->error);
    if (printing->error != NULL && printing->owner != NULL)
        dialog_show_error(printing->owner, _("Nothing Was Printed"), printing->error);
}

static void set_up_page(GtkPrintOperation *operation, PaperKind kind, const PaperOptions *options)
{
    const GtkPageOrientation orientation =
        paper_kind_is_landscape(kind) ? GTK_PAGE_ORIENTATION_LANDSCAPE : GTK_PAGE_ORIENTATION_PORTRAIT;
    g_autoptr(GtkPaperSize) size =
        gtk_paper_size_new(options->format == PAGE_LETTER ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    g_autoptr(GtkPrintSettings) settings =
        last_settings != NULL ? gtk_print_settings_copy(last_settings) : gtk_print_settings_new();

    gtk_page_setup_set_paper_size(setup, size);
    gtk_page_setup_set_orientation(setup, orientation);
    gtk_print_operation_set_default_page_setup(operation, setup);

    /* The last paper's pages, copies and file are not this one's. */
    gtk_print_settings_set_print_pages(settings, GTK_PRINT_PAGES_ALL);
    gtk_print_settings_set_n_copies(settings, 1);
    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_OUTPUT_URI);
    gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, paper_kind_title(kind));
    gtk_print_settings_set_paper_size(settings, size);
    gtk_print_settings_set_orientation(settings, orientation);
    gtk_print_operation_set_print_settings(operation, settings);
}

GtkPrintOperation *output_print_operation(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    GtkPrintOperation *operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "job-name", paper_kind_title(kind), "unit", GTK_UNIT_POINTS,
                     "use-full-page", TRUE, "embed-page-setup", TRUE, "show-progress", TRUE, NULL);
    Printing *printing = g_new(Printing, 1);
    *printing = (Printing){paper_request_of(owner, kind, options), .progress = {g_cancellable_new()},
                           .finished = g_async_queue_new()};
    g_set_weak_pointer(&printing->owner, owner);
    g_object_set_data_full(G_OBJECT(operation), "printing", printing, printing_free);

    set_up_page(operation, kind, options);
    g_signal_connect(operation, "begin-print", G_CALLBACK(begin), printing);
    g_signal_connect(operation, "paginate", G_CALLBACK(paginate), printing);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), printing);
    g_signal_connect(operation, "done", G_CALLBACK(done), printing);
    return operation;
}

void output_print(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    g_autoptr(GtkPrintOperation) operation = output_print_operation(owner, kind, options);
    gtk_print_operation_set_allow_async(operation, TRUE);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                            GTK_WINDOW(gtk_widget_get_root(owner)), NULL);
}
