#include "study/base/platform.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <langinfo.h>
#include <libintl.h>
#include <locale.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

GStrv platform_start(char **argv)
{
    /* A limit on the size of files then fails the write, which is reported and tidied up. */
    (void)signal(SIGXFSZ, SIG_IGN);
    return g_strdupv(argv);
}

/* Scripts often run in the C locale, where GOption would refuse every argument that is not ASCII. */
void platform_start_terminal(void)
{
    if (!g_get_charset(NULL))
        (void)setlocale(LC_CTYPE, "C.UTF-8");
}

char *platform_program_path(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}

/* gettext ignores LANGUAGE in the C locale, so a chosen language needs some other locale under it. Newer
 * glibc counts every name that begins with "C." as that locale. The last name here is the same data by its
 * path among the locales, and is there even on a system that has no others. */
void platform_allow_language(void)
{
    const char *present = setlocale(LC_MESSAGES, NULL);
    if (!g_str_equal(present, "C") && !g_str_equal(present, "POSIX") && !g_str_has_prefix(present, "C."))
        return;
    static const char *const others[] = {"ru_RU.UTF-8", "en_US.UTF-8", "/C.utf8"};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
        if (setlocale(LC_MESSAGES, others[i]) != NULL) {
            /* GTK sets the locale again from the environment, where LC_ALL would undo this. */
            const char *all = g_getenv("LC_ALL");
            if (all != NULL && *all != '\0')
                g_setenv("LC_ALL", others[i], TRUE);
            g_setenv("LC_MESSAGES", others[i], TRUE);
            return;
        }
    }
}

void platform_bind_catalogue(const char *domain, const char *folder)
{
    bindtextdomain(domain, folder);
}

gboolean platform_uses_letter_paper(void)
{
#ifdef __GLIBC__
    /* glibc gives this number, the width in mm, in place of the pointer. */
    const union {
        const char *pointer;
        unsigned width;
    } paper = {nl_langinfo(_NL_PAPER_WIDTH)};
    return paper.width == 216;
#else
    return FALSE;
#endif
}

gboolean platform_has_gpu(void)
{
    return g_file_test("/dev/dri/renderD128", G_FILE_TEST_EXISTS) ||
           g_file_test("/dev/nvidiactl", G_FILE_TEST_EXISTS);
}

const char *platform_window_font(void)
{
    return NULL;
}

struct FileLock {
    int file;
};

FileLock *file_lock_take(const char *path)
{
    const FileLock lock = {g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600)};
    if (lock.file < 0)
        return NULL;
    if (flock(lock.file, LOCK_EX | LOCK_NB) == 0)
        return g_memdup2(&lock, sizeof lock);
    close(lock.file);
    return NULL;
}

gboolean file_lock_note(FileLock *lock, const char *text)
{
    return pwrite(lock->file, text, strlen(text) + 1, 0) >= 0;
}

void file_lock_release(FileLock *lock)
{
    close(lock->file);
    g_free(lock);
}
