/* Standard output and standard error. g_print is not used: it converts to the locale's character set. */
#include "cli/command.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <errno.h>
#include <stdio.h>

enum {
    TERMINAL_WIDTH = 100
};

static int failure; /* errno of the first write that failed */

void print(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (vfprintf(stdout, format, arguments) < 0 && failure == 0)
        failure = errno;
    va_end(arguments);
}

void print_padded(const char *text, int width)
{
    print("%s%*s", text, (int)MAX(width - g_utf8_strlen(text, -1), 0), "");
}

void print_bytes(GBytes *text)
{
    print("%.*s", (int)g_bytes_get_size(text), (const char *)g_bytes_get_data(text, NULL));
}

void print_table(const GPtrArray *cells, guint n_columns)
{
    g_autofree int *widths = g_new0(int, n_columns);
    for (guint i = 0; i < cells->len; i++)
        widths[i % n_columns] = MAX(widths[i % n_columns], (int)g_utf8_strlen(cells->pdata[i], -1));
    for (guint i = 0; i < cells->len; i++) {
        if (i % n_columns == n_columns - 1)
            print("%s\n", (const char *)cells->pdata[i]);
        else
            print_padded(cells->pdata[i], widths[i % n_columns] + 2);
    }
}

void print_wrapped(const char *text, int indent)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    glong column = 0;
    for (char **word = words; *word != NULL; word++) {
        const glong length = g_utf8_strlen(*word, -1);
        if (column > 0 && column + 1 + length > TERMINAL_WIDTH) {
            print("\n");
            column = 0;
        }
        const int gap = column == 0 ? indent : 1;
        print("%*s%s", gap, "", *word);
        column += gap + length;
    }
    print("\n");
}

gboolean print_finish(GError **error)
{
    if ((fflush(stdout) != 0 || ferror(stdout)) && failure == 0)
        failure = errno != 0 ? errno : EIO;
    return failure == 0 ||
           refuse(error, SVERLO_ERROR_WRITE, _("Cannot write the output: %s."), g_strerror(failure));
}

void warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "sverlo-cli: %s\n", message);
    (void)fflush(stderr);
}
