/* All that must differ between systems. Each has one file that implements this, and no other file asks which
 * system it is on. */
#pragma once

#include <glib.h>

/* Call first in main, before any text is drawn. Gives the arguments as GLib takes file names, for g_strfreev.
 */
GStrv platform_start(char **argv);
/* Readies standard output and the locale for a command-line program, whose text is UTF-8. */
void platform_start_terminal(void);
/* With forward slashes or the system's own; NULL if it is not known. */
char *platform_program_path(void);

/* Lets gettext follow LANGUAGE even where the user has no locale. */
void platform_allow_language(void);
void platform_bind_catalogue(const char *domain, const char *folder);
gboolean platform_uses_letter_paper(void);

/* Whether OpenGL is known to be done by hardware. */
gboolean platform_has_gpu(void);
/* The window's font, where the desktop's own cannot be used; else NULL. */
const char *platform_window_font(void);

/* A file that one process holds. The system lets go of it when the process ends, however it ends. */
typedef struct FileLock FileLock;

/* It makes the file if need be. NULL if another holds it. */
FileLock *file_lock_take(const char *path);
/* Writes the text and its ending zero at the file's start. Others can read it while the lock is held. */
gboolean file_lock_note(FileLock *lock, const char *text);
void file_lock_release(FileLock *lock);
