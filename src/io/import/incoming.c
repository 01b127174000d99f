#include "io/import/incoming.h"

#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static void incoming_clear(gpointer data)
{
    Incoming *source = data;
    g_free(source->path);
    g_bytes_unref(source->content);
    table_free(source->table);
    g_clear_pointer(&source->drawing, drawing_free);
}

Incoming *incoming_ref(Incoming *source)
{
    return g_atomic_rc_box_acquire(source);
}

void incoming_unref(Incoming *source)
{
    g_atomic_rc_box_release_full(source, incoming_clear);
}

static gboolean parse(Incoming *source, const char *sheet, Progress *progress, GError **error)
{
    if (!format_detect(source->content, &source->format, error))
        return FALSE;
    if (format_holding(source->format) == HOLDS_TOOLS)
        return TRUE;
    if (format_holding(source->format) == HOLDS_DRAWING)
        source->drawing = drawing_parse(source->content, progress, error);
    else
        source->table = table_parse_sheet(source->content, sheet, progress, error);
    return source->drawing != NULL || source->table != NULL;
}

Incoming *incoming_open(const char *path, GBytes *content, const char *sheet, Progress *progress,
                        GError **error)
{
    g_autoptr(Incoming) source = g_atomic_rc_box_new0(Incoming);
    source->path = g_strdup(path);
    source->content = content != NULL ? g_bytes_ref(content) : file_read(path, FILE_MEGABYTES_MOST, error);
    if (source->content == NULL)
        return NULL;
    if (parse(source, sheet, progress, error))
        return g_steal_pointer(&source);
    g_autofree char *name = path != NULL ? g_filename_display_name(path) : NULL;
    if (name != NULL)
        g_prefix_error(error, "%s: ", name);
    return NULL;
}

HoleList *incoming_holes(const Incoming *source, const HoleColumn *columns, const gboolean *layers,
                         const HoleDefaults *defaults, Progress *progress, GError **error)
{
    if (source->drawing != NULL) {
        g_autofree gboolean *usual = layers == NULL ? drawing_usual_layers(source->drawing) : NULL;
        return drawing_holes(source->drawing, layers != NULL ? layers : usual, defaults, error);
    }
    if (!format_expect(source->format, HOLDS_TABLE, error))
        return NULL;
    g_autofree HoleColumn *guessed = columns == NULL ? hole_columns_guess(source->table) : NULL;
    return hole_list_read(source->table, columns != NULL ? columns : guessed, defaults, progress, error);
}

GArray *incoming_tools(const Incoming *source, double length_unit, GError **error)
{
    return format_expect(source->format, HOLDS_TOOLS, error)
               ? foreign_tools_read(source->content, source->format, source->path, length_unit, error)
               : NULL;
}
