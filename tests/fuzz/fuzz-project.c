/* Any bytes are refused with a reason, or give a project that can be worked out, saved, and opened as the
 * same. */
#include "fuzz.h"

#include "io/project/file.h"
#include "study/operation/findings.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) xml = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autofree char *unknown = NULL;
    g_autoptr(Project) project = project_parse(xml, &unknown, NULL, &error);
    if (project == NULL) {
        assert_explained(error);
        return 0;
    }
    g_assert_true(unknown == NULL || g_utf8_validate(unknown, -1, NULL));

    Evaluation evaluation;
    evaluate(project_selected(project), SCOPE_PLAN, &evaluation);
    g_array_unref(findings_for(&evaluation));

    g_autoptr(GBytes) saved = project_serialize(project, &error);
    g_assert_no_error(error);
    g_autoptr(Project) reopened = project_parse(saved, NULL, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(project_equal(project, reopened));
    return 0;
}
