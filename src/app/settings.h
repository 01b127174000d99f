/* What is remembered between runs. Losing it is harmless, so a file that cannot be read or written is let be.
 */
#pragma once

#include <glib.h>

typedef struct {
    int width, height;
    gboolean maximized;
    char *tab, *folder;
    char *language; /* "en" or "ru"; NULL for the system's */
    char *style;    /* "light" or "dark"; NULL for the system's */
    char *figure;   /* the last export's format and options */
    GStrv recent;   /* paths, the latest first */
} Settings;

/* Read when first asked for. */
Settings *settings(void);
void settings_save(void);
/* Replaces one of the texts by a copy of this, which may be NULL. */
void settings_set(char **text, const char *value);
/* Puts the file first among the recent ones, or with keep FALSE takes it out. */
void settings_note_recent(const char *path, gboolean keep);
