/* Any bytes are refused with a reason, or give entries with valid names, each a drill or refused. */
#include "fuzz.h"

#include "io/library/tool-files.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    FileFormat format;
    const gboolean known =
        format_detect(content, &format, &error) && format_expect(format, HOLDS_TOOLS, &error);
    g_autoptr(GArray) tools = known ? foreign_tools_read(content, format, NULL, 1, &error) : NULL;
    if (tools == NULL)
        assert_explained(error);
    for (guint i = 0; tools != NULL && i < tools->len; i++) {
        const ForeignTool *tool = &g_array_index(tools, ForeignTool, i);
        g_autoptr(GError) fault = NULL;
        Operation values;
        g_assert_true(g_utf8_validate(tool->name.text, -1, NULL) &&
                      g_utf8_validate(tool->kind.text, -1, NULL));
        if (!foreign_tool_convert(tool, &values, &fault))
            assert_explained(fault);
    }
    return 0;
}
