/* What a command of sverlo-cli is, and what it is given. */
#pragma once

#include "draw/figure-options.h"
#include "study/operation/edit.h"
#include "study/project/project.h"

typedef enum {
    STATUS_DONE,
    STATUS_BAD_INPUT,
    STATUS_USAGE,
    STATUS_NO_REGIME
} Status;
typedef enum {
    FORMAT_TEXT,
    FORMAT_TSV
} Format;

/* What a command takes besides its own options. */
typedef enum {
    TAKES_PROJECT = 1 << 0, /* [PROJECT.sverlo] [KEY=VALUE…] [--operation N] */
    TAKES_FORMAT = 1 << 1,  /* --format text|tsv */
    TAKES_OUTPUT = 1 << 2,  /* -o FILE */
    NEEDS_OUTPUT = 1 << 3 | TAKES_OUTPUT,
    TAKES_OPERAND = 1 << 4,    /* one word besides the project: a plot's name, or a table */
    TAKES_ADD = 1 << 5,        /* --add: the assignments go to a new, last operation */
    SAVES_PROJECT = 1 << 6,    /* its output is the project, whatever the file's name */
    MAY_SAVE_PROJECT = 1 << 7, /* it is if its name ends in .sverlo */
    TAKES_FIGURE = 1 << 8,     /* --size, --font-size, --dpi, --mono, --no-title */
} Takes;

typedef struct {
    Project *project;   /* as opened, or new, with the assignments applied to its selected operation */
    Project *original;  /* before the assignments */
    gboolean from_file; /* a project was named */
    gboolean picked;    /* --operation was given */
    const char *project_path, *operand, *output; /* or NULL */
    Format format;
    FigureOptions figure;
    GArray *assignments; /* of Assignment, those to the operation */
    GPtrArray *settings; /* of "KEY=VALUE", for the command's own record type */
    char *help;          /* if --help was given, its text; nothing else is then set */
    GPtrArray *texts;    /* owns what the members above point to */
} Request;

typedef struct {
    const char *name;
    const char *usage;   /* what follows the name */
    const char *summary; /* untranslated */
    Takes takes;
    /* An error of G_OPTION_ERROR is wrong usage, and SVERLO_ERROR_NO_REGIME has its own status. */
    gboolean (*run)(Request *request, GError **error);
    const GOptionEntry *options;
    const RecordType *settings; /* whose keys it takes as well, such as a study's */
} Command;

/* Each ends with NULL. */
extern const Command *const regime_commands[];
extern const Command *const paper_commands[];
extern const Command *const shop_commands[];
extern const Command *const explore_commands[];

/* Sets an error of wrong usage and gives FALSE. */
#define misuse(error, ...) (g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, __VA_ARGS__), FALSE)

/* Refuses a key that does not exist, and suggests the one that may be meant. */
gboolean refuse_key(const char *key, GError **error);

/* The index of the operation or study that the option names by its number, counted from 1. */
gboolean parse_ordinal(const char *option, const char *text, const Project *project, RecordList list,
                       guint *index, GError **error);

/* Reads the arguments that follow the command's name. */
gboolean request_parse(Request *request, const Command *command, char **arguments, GError **error);
void request_clear(Request *request);
/* Refuses to write over a file that is being read. Either path may be NULL. */
gboolean check_not_input(const char *output, const char *input, GError **error);
/* Whether -o names a project. */
gboolean request_saves_project(const Request *request);
/* Applies the request's settings to a record of the command's own type. */
gboolean request_apply_settings(const Request *request, const RecordType *type, gpointer record,
                                GError **error);

/* To standard output, as UTF-8 in every locale. A failed write is reported when the command ends. */
void print(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The text, then spaces up to this many characters. */
void print_padded(const char *text, int width);
void print_bytes(GBytes *text);
/* The cells, row by row, in columns as wide as they need. */
void print_table(const GPtrArray *cells, guint n_columns);
/* The text, broken into lines that fit a terminal, each after this many spaces. */
void print_wrapped(const char *text, int indent);
/* Flushes standard output, and tells whether all of it was written. */
gboolean print_finish(GError **error);
/* To standard error, after the program's name. */
void warn(const char *format, ...) G_GNUC_PRINTF(1, 2);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)
