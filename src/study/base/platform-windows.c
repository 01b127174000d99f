#include "study/base/platform.h"

#include <fcntl.h>
#include <io.h>
#include <libintl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum {
    PATH_LETTERS_MOST = 32768
};

static UINT console_page;

/* Pango is told to use the fonts that come with the program, so that a sheet is laid out as on any other
 * system. */
static void use_own_fonts(void)
{
    g_autofree char *program = platform_program_path();
    g_autofree char *folder = g_path_get_dirname(program != NULL ? program : ".");
    g_autofree char *settings = g_build_filename(folder, "..", "etc", "fonts", "fonts.conf", NULL);
    /* Fontconfig opens files by names in the system's code page, so this may be the short form of the path.
     */
    g_autofree char *narrow = g_win32_locale_filename_from_utf8(settings);
    g_autofree char *usable = narrow != NULL ? g_locale_to_utf8(narrow, -1, NULL, NULL, NULL) : NULL;
    if (usable != NULL && g_file_test(settings, G_FILE_TEST_EXISTS))
        g_setenv("FONTCONFIG_FILE", usable, FALSE);
    if (g_getenv("FONTCONFIG_FILE") != NULL)
        g_setenv("PANGOCAIRO_BACKEND", "fontconfig", FALSE);
}

/* main's own arguments are in the system's code page, which may lack their letters. */
GStrv platform_start(char **argv)
{
    use_own_fonts();
    return g_win32_get_command_line();
}

static void restore_console(void)
{
    (void)fflush(stdout);
    SetConsoleOutputCP(console_page);
}

/* Lines end as they do elsewhere, so that output for programs is the same everywhere. */
void platform_start_terminal(void)
{
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    console_page = GetConsoleOutputCP();
    if (console_page != 0 && SetConsoleOutputCP(CP_UTF8))
        (void)atexit(restore_console);
    /* The console shows a letter only if all its bytes come in one write. */
    (void)setvbuf(stdout, NULL, _IOFBF, BUFSIZ * 64);
    (void)setvbuf(stderr, NULL, _IOFBF, BUFSIZ * 64);
}

char *platform_program_path(void)
{
    g_autofree wchar_t *path = g_new(wchar_t, PATH_LETTERS_MOST);
    return GetModuleFileNameW(NULL, path, PATH_LETTERS_MOST) > 0 ? g_utf16_to_utf8(path, -1, NULL, NULL, NULL)
                                                                 : NULL;
}

/* gettext ignores LANGUAGE where it takes the locale of messages for the C locale. */
void platform_allow_language(void)
{
    g_unsetenv("LC_ALL");
    g_setenv("LC_MESSAGES", "en_US", TRUE);
}

/* Not wbindtextdomain, after which gettext 0.21 finds the catalogue on some runs and not on others. */
void platform_bind_catalogue(const char *domain, const char *folder)
{
    g_autofree char *narrow = g_win32_locale_filename_from_utf8(folder);
    if (narrow != NULL)
        bindtextdomain(domain, narrow);
}

gboolean platform_uses_letter_paper(void)
{
    DWORD paper = 0;
    GetLocaleInfoW(LOCALE_USER_DEFAULT, LOCALE_IPAPERSIZE | LOCALE_RETURN_NUMBER, (LPWSTR)&paper,
                   sizeof paper / sizeof(WCHAR));
    return paper == DMPAPER_LETTER;
}

/* Drivers on old classroom computers often claim an OpenGL that they do badly, and nothing tells them apart.
 */
gboolean platform_has_gpu(void)
{
    return FALSE;
}

const char *platform_window_font(void)
{
    return "DejaVu Sans 10";
}

struct FileLock {
    HANDLE file;
};

/* Others may read it or remove it, but not open it for writing as this does. */
FileLock *file_lock_take(const char *path)
{
    g_autofree wchar_t *wide = g_utf8_to_utf16(path, -1, NULL, NULL, NULL);
    const FileLock lock = {CreateFileW(wide, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, NULL,
                                       OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, NULL)};
    return lock.file != INVALID_HANDLE_VALUE ? g_memdup2(&lock, sizeof lock) : NULL;
}

gboolean file_lock_note(FileLock *lock, const char *text)
{
    DWORD written;
    return WriteFile(lock->file, text, (DWORD)strlen(text) + 1, &written, &(OVERLAPPED){0});
}

void file_lock_release(FileLock *lock)
{
    CloseHandle(lock->file);
    g_free(lock);
}
