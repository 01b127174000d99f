/* What the tests share. */
#pragma once

#include "config.h"
#include "study/operation/edit.h"
#include "study/quantities/kept.h"
#include <gio/gio.h>

#define CLI_PATH BUILD_DIR "/src/cli/sverlo-cli"

/* Call first in main: the C locale, a private home, and warnings fatal. */
void support_init(int *argc, char ***argv);

/* Within this share of the expected value. */
#define assert_near(value, expected, share)                                                                  \
    g_assert_cmpfloat_with_epsilon(value, expected, (share)*fabs((double)(expected)) + 1e-300)
#define assert_contains(text, part)                                                                          \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        const char *whole_ = (text);                                                                         \
        if (whole_ == NULL || strstr(whole_, part) == NULL)                                                  \
            g_error("%s: “%s” is not in “%s”", G_STRLOC, part, whole_);                                      \
    }                                                                                                        \
    G_STMT_END

/* The default operation with "key=value key=value" applied. Quote as in a shell. */
Operation operation_with(const char *assignments);
/* The same, starting from the handbook's method. */
Operation operation_by_handbook(const char *assignments);
/* A possible operation. A wild one draws on every input's whole range; a tame one keeps to the sliders'. */
Operation random_operation(GRand *random, gboolean wild);

typedef struct {
    int status;
    char *out, *err;
} Run;

typedef enum {
    IN_C,
    IN_RUSSIAN
} Locale;

/* Runs sverlo-cli in the scratch folder. The arguments are a printf format, quoted as in a shell. */
Run run_cli(Locale locale, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same, but it is a crash to take more memory or processor time than this. */
Run run_cli_capped(int megabytes, int seconds, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Any program, likewise. */
Run run_program(Locale locale, const char *format, ...) G_GNUC_PRINTF(2, 3);
void run_clear(Run *run);
/* The value on a key's line of TSV output; NAN if it is empty. The line must be there. */
double tsv_value(const char *tsv, const char *key);

/* These paths are interned: do not free them. The scratch folder is removed when the program ends. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *content);
/* The content, and then zeros up to this size. */
const char *scratch_large_file(const char *name, const char *content, goffset size);
void scratch_link(const char *name, const char *target, gboolean hard);
const char *source_path(const char *relative);

char *read_text(const char *path);
char *pdf_text(const char *path);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)
