/* Colours by role. The series' colours are Okabe and Ito's, which colour-blind readers can tell apart. */
#pragma once

#include <cairo.h>

typedef enum {
    PALETTE_LIGHT,
    PALETTE_DARK,
    PALETTE_PRINT /* black and white */
} Palette;

typedef enum {
    INK_TEXT,
    INK_DIM,
    INK_GRID,
    INK_PAPER,
    INK_BLUE,
    INK_ORANGE,
    INK_GREEN,
    INK_PURPLE,
    INK_SKY,
    INK_RED,
    INK_METAL,
    INK_METAL_DARK,
    INK_WOOD,
    INK_CHIP,
    INK_METAL_LIGHT,
    INK_PLASTIC,
    N_INKS,
} Ink;

typedef struct {
    double red, green, blue;
} Colour;

Colour palette_colour(Palette palette, Ink ink);
/* The heat maps' scale, from 0 to 1. Lightness changes steadily along it, and text stays legible on all of
 * it. */
Colour palette_heat(Palette palette, double share);
void palette_use(cairo_t *cr, Palette palette, Ink ink, double opacity);
