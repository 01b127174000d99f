#include "support.h"

#include "study/base/error.h"
#include "study/base/files.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    NOBODY = 65534
};

/* A folder with one file in it, "part", which holds "old". */
static const char *folder_with_file(const char *name, int folder_mode, int file_mode)
{
    const char *folder = scratch_path(name);
    g_autofree char *path = g_build_filename(folder, "part", NULL);
    g_assert_no_errno(g_mkdir(folder, 0700));
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_assert_no_errno(g_chmod(path, (mode_t)file_mode));
    g_assert_no_errno(g_chmod(folder, (mode_t)folder_mode));
    return folder;
}

/* Modes do not bind root. GIO makes a path absolute, so the folders above must let anyone through. */
static bool drop_root(void)
{
    for (char *folder = g_get_current_dir(); geteuid() == 0 && strlen(folder) > strlen(g_get_tmp_dir());) {
        *strrchr(folder, '/') = '\0';
        if (strlen(folder) > strlen(g_get_tmp_dir()))
            g_chmod(folder, 0755);
    }
    return geteuid() != 0 || setuid(NOBODY) == 0;
}

/* To a program, a limit on the size of its files is a disk that fills part of the way through a write. */
static bool kill_in_mid_write(void)
{
    return setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0 &&
           setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000}) == 0 && signal(SIGXFSZ, SIG_DFL) != SIG_ERR;
}

static bool fill_disk(void)
{
    return kill_in_mid_write() && signal(SIGXFSZ, SIG_IGN) != SIG_ERR;
}

/* The obstacle cannot be undone, so a child meets it. The child ends with 0 if the error gives this cause. */
static int write_against(bool (*obstacle)(void), const char *folder, const char *cause)
{
    const pid_t child = fork();
    if (child == 0) {
        static const char content[5000];
        GError *error = NULL;
        const bool refused =
            chdir(folder) == 0 && obstacle() && !file_write("part", content, sizeof content, &error);
        _exit(refused && g_error_matches(error, SVERLO_ERROR, SVERLO_ERROR_WRITE) &&
                      strstr(error->message, "“part”") != NULL && strstr(error->message, cause) != NULL
                  ? 0
                  : 1);
    }
    int status;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_no_errno(g_chmod(folder, 0700));

    g_autofree char *path = g_build_filename(folder, "part", NULL);
    g_autofree char *kept = read_text(path);
    g_assert_cmpstr(kept, ==, "old");
    return status;
}

static void test_full_disk(void)
{
    const char *folder = folder_with_file("full", 0700, 0600);
    g_assert_cmpint(write_against(fill_disk, folder, "too large"), ==, 0);

    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(entries), ==, "part");
    g_assert_null(g_dir_read_name(entries));
}

static void test_kill_in_mid_write(void)
{
    const int status = write_against(kill_in_mid_write, folder_with_file("killed", 0700, 0600), "");
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGXFSZ);
}

static void test_read_only(void)
{
    g_assert_cmpint(
        write_against(drop_root, folder_with_file("closed-file", 0777, 0444), "Permission denied"), ==, 0);
}

static void assert_holds(const char *folder, const char *name, const char *expected)
{
    g_autofree char *path = g_build_filename(folder, name, NULL), *content = read_text(path);
    g_assert_cmpstr(content, ==, expected);
}

static void write_as_another_user(const char *folder)
{
    const pid_t child = fork();
    if (child == 0)
        _exit(chdir(folder) == 0 && drop_root() && file_write("part", "new", 3, NULL) ? 0 : 1);
    int status;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_no_errno(g_chmod(folder, 0700));
    g_assert_cmpint(status, ==, 0);
    assert_holds(folder, "part", "new");
}

static void test_writable_file_in_closed_folder(void)
{
    write_as_another_user(folder_with_file("closed-folder", 0555, 0666));
}

static void test_owner_is_kept(void)
{
    GStatBuf status;
    write_as_another_user(folder_with_file("colleagues", 0777, 0666));
    g_assert_no_errno(g_stat(scratch_path("colleagues/part"), &status));
    g_assert_cmpuint(status.st_uid, ==, geteuid());
}

/* Such a file is written over, and a failure puts the old content back. */
static void test_hard_link(void)
{
    const char *folder = folder_with_file("linked", 0700, 0600);
    g_assert_no_errno(link(scratch_path("linked/part"), scratch_path("linked/twin")));
    g_assert_cmpint(write_against(fill_disk, folder, "too large"), ==, 0);
    g_assert_true(file_write(scratch_path("linked/part"), "new", 3, NULL));
    assert_holds(folder, "twin", "new");
}

static void test_link_and_mode_are_kept(void)
{
    const char *target = scratch_file("target", "old"), *link = scratch_path("link");
    g_assert_no_errno(g_chmod(target, 0640));
    g_assert_no_errno(symlink("target", link));
    g_assert_true(file_write(link, "new", 3, NULL));

    GStatBuf status;
    g_autofree char *content = read_text(target);
    g_assert_cmpstr(content, ==, "new");
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(g_stat(target, &status));
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/files/full-disk", test_full_disk);
    g_test_add_func("/files/kill-in-mid-write", test_kill_in_mid_write);
    g_test_add_func("/files/read-only", test_read_only);
    g_test_add_func("/files/link-and-mode-are-kept", test_link_and_mode_are_kept);
    g_test_add_func("/files/writable-file-in-closed-folder", test_writable_file_in_closed_folder);
    g_test_add_func("/files/owner-is-kept", test_owner_is_kept);
    g_test_add_func("/files/hard-link", test_hard_link);
    return g_test_run();
}
