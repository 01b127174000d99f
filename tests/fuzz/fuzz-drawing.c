/* Any bytes are refused with a reason, or give operations that can be written as a drawing again. */
#include "fuzz.h"

#include "io/import/drawing-holes.h"

/* An array may lawfully hold a million holes, which is too slow to try at each step. */
#define CIRCLES_TRIED 2000

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = drawing_parse(content, NULL, &error);
    if (drawing != NULL && drawing->circles->len > CIRCLES_TRIED)
        return 0;
    HoleDefaults defaults = {*operation_default(), .length_unit = 1};
    defaults.asked_for[Q_HOLE_DEPTH] = TRUE;
    g_autofree gboolean *layers = drawing != NULL ? drawing_usual_layers(drawing) : NULL;
    g_autoptr(HoleList) list = drawing != NULL ? drawing_holes(drawing, layers, &defaults, &error) : NULL;
    g_autofree char *remark = NULL;
    g_autoptr(GBytes) written = list != NULL ? drawing_write(list->project, &remark, &error) : NULL;
    if (written == NULL) {
        assert_explained(error);
        return 0;
    }
    g_autoptr(Drawing) again = drawing_parse(written, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(again->circles->len, <=, drawing->circles->len);
    return 0;
}
