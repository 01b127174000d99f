/* What the two steps of request_parse share. */
#pragma once

#include "cli/command.h"

/* The arguments, sorted but not yet acted on. */
typedef struct {
    char *operation, *machine, *material, *tool, *format, *output;
    char *size, *font_size, *dpi;
    gboolean add, help, mono, no_title;
    const char *project;
    GPtrArray *titles; /* of "KEY=VALUE", for the title block */
} Words;

gboolean request_make_project(Request *request, const Words *words, GError **error);

static inline char *assignment_key(const char *assignment)
{
    return g_strstrip(g_strndup(assignment, strcspn(assignment, "=")));
}
