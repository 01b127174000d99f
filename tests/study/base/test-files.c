/* What holds of files on every system. */
#include "support.h"

#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/platform.h"

#include <glib/gstdio.h>

enum {
    LARGE = 8 << 20
};

static void test_bytes_are_kept(void)
{
    static const char content[] = "a\r\nb\n\x1a\0c";
    const char *path = scratch_path("Полка № 1.sverlo");
    g_assert_true(file_write(path, "an older and longer file", 24, NULL));
    g_assert_true(file_write(path, content, sizeof content, NULL));
    g_autoptr(GBytes) read = file_read(path, 1, NULL);
    g_assert_true(g_bytes_get_size(read) == sizeof content &&
                  memcmp(g_bytes_get_data(read, NULL), content, sizeof content) == 0);
}

static void test_bad_paths(void)
{
    const char *const paths[] = {scratch_path("missing/part"), scratch_path(".")};
    const char *const causes[] = {"No such file", "Is a directory"};
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(GError) writing = NULL;
        g_autoptr(GError) reading = NULL;
        g_assert_false(file_write(paths[i], "new", 3, &writing));
        g_assert_null(file_read(paths[i], 1, &reading));
        assert_contains(writing->message, causes[i]);
        assert_contains(reading->message, causes[i]);
    }
}

static void test_limit_of_size(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) whole = file_read(scratch_large_file("large", "", 1 << 20), 1, NULL);
    g_assert_cmpuint(g_bytes_get_size(whole), ==, 1 << 20);
    g_assert_null(file_read(scratch_large_file("large", "", (1 << 20) + 1), 1, &error));
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT);
}

static const char *program;

/* The child holds a lock, as a draft does, and saves again and again. */
static int save_for_ever(const char *path)
{
    g_autofree char *content = g_strnfill(LARGE, 'n'), *lock_path = g_strconcat(path, ".lock", NULL);
    FileLock *lock = file_lock_take(lock_path);
    while (lock != NULL && file_lock_note(lock, "held"))
        file_write(path, content, LARGE, NULL);
    return 1;
}

static goffset size_of(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 ? status.st_size : -1;
}

static void test_killed_while_saving(void)
{
    for (int round = 0; round < 3; round++) {
        const char *path = scratch_file("saved", "old"), *lock_path = scratch_path("saved.lock");
        g_autoptr(GSubprocess) child =
            g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, program, "save-for-ever", path, NULL);
        while (size_of(path) == 3)
            g_usleep(1000);
        g_autofree char *note = read_text(lock_path);
        g_assert_cmpstr(note, ==, "held");
        g_assert_null(file_lock_take(lock_path));
        g_usleep(3000 * (gulong)round);
        g_subprocess_force_exit(child);
        g_assert_true(g_subprocess_wait(child, NULL, NULL));

        g_assert_cmpint(size_of(path), ==, LARGE);
        FileLock *lock = file_lock_take(lock_path);
        g_assert_nonnull(lock);
        g_assert_no_errno(g_unlink(lock_path));
        file_lock_release(lock);
    }
}

int main(int argc, char **argv)
{
    if (argc == 3 && g_str_equal(argv[1], "save-for-ever"))
        return save_for_ever(argv[2]);
    program = argv[0];
    support_init(&argc, &argv);
    g_test_add_func("/files/bytes-are-kept", test_bytes_are_kept);
    g_test_add_func("/files/bad-paths", test_bad_paths);
    g_test_add_func("/files/limit-of-size", test_limit_of_size);
    g_test_add_func("/files/killed-while-saving", test_killed_while_saving);
    return g_test_run();
}
