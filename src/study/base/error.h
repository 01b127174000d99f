/* The one error domain. A message is translated, names the cause, and is fit to show as it is. */
#pragma once

#include <glib.h>

#define SVERLO_ERROR (g_quark_from_static_string("sverlo-error"))

typedef enum {
    SVERLO_ERROR_VALUE,     /* something typed, or a cell, is refused */
    SVERLO_ERROR_FORMAT,    /* a file is damaged, foreign or newer */
    SVERLO_ERROR_LIMIT,     /* the job is too large */
    SVERLO_ERROR_WRITE,     /* the output could not be made */
    SVERLO_ERROR_NO_REGIME, /* the limits clash */
} SverloError;

/* Sets the error and gives FALSE, for "return refuse(…)". */
#define refuse(error, code, ...) (g_set_error(error, SVERLO_ERROR, code, __VA_ARGS__), FALSE)
