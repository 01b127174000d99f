/* Runs a fuzz target on its kept inputs, as ordinary tests: each whole, and then cut short at many places. */
#include "fuzz.h"

#include "study/base/files.h"
#include "support.h"

static void test_input(gconstpointer path)
{
    g_autoptr(GBytes) content = file_read(path, 1, NULL);
    g_assert_nonnull(content);
    gsize size;
    const uint8_t *data = g_bytes_get_data(content, &size);
    LLVMFuzzerTestOneInput(data, size);
    for (gsize cut = 0; cut < size; cut += 1 + size / 200)
        LLVMFuzzerTestOneInput(data, cut);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    const char *target = g_getenv("FUZZ_TARGET");
    g_assert_nonnull(target);
    g_autofree char *folder = g_build_filename(source_path("tests/fuzz/inputs"), target, NULL);
    g_autoptr(GDir) inputs = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(inputs);
    for (const char *name = g_dir_read_name(inputs); name != NULL; name = g_dir_read_name(inputs)) {
        g_autofree char *test = g_strdup_printf("/fuzz/%s/%s", target, name);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), test_input, g_free);
    }
    return g_test_run();
}
