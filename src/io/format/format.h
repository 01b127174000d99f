/* The kinds of file that people bring. A file's content decides, and not its name. */
#pragma once

#include <glib.h>

enum {
    FILE_MEGABYTES_MOST = 200
};

typedef enum {
    FILE_PROJECT,
    FILE_XLSX,
    FILE_ODS,
    FILE_FUSION_ARCHIVE,
    FILE_DXF,
    FILE_JSON_TOOLS, /* FreeCAD's or Fusion's */
    FILE_LINUXCNC_TOOLS,
    FILE_TEXT_TABLE, /* whatever is none of the others */
} FileFormat;

typedef enum {
    HOLDS_PROJECT,
    HOLDS_TABLE,
    HOLDS_DRAWING,
    HOLDS_TOOLS
} Holding;

/* For a file chooser. */
#define TABLE_SUFFIXES "csv tsv txt xlsx xlsm ods"
#define TOOL_SUFFIXES "tbl fctb fctl json tools"

/* A format that is known but not read is refused, with what to save the file as instead. */
gboolean format_detect(GBytes *content, FileFormat *format, GError **error);
Holding format_holding(FileFormat format);
/* Refuses a file that holds something else, and says what. */
gboolean format_expect(FileFormat format, Holding holding, GError **error);
/* Whether its start is like a project's, or it cannot be read: either way it is for the project reader. */
gboolean file_seems_project(const char *path);
