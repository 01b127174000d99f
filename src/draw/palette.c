#include "draw/palette.h"

#include "model/maths.h"

static Colour from_hex(unsigned hex)
{
    return (Colour){(hex >> 16) / 255.0, ((hex >> 8) & 0xff) / 255.0, (hex & 0xff) / 255.0};
}

Colour palette_colour(Palette palette, Ink ink)
{
    /* Light, dark, print. */
    static const unsigned inks[N_INKS][3] = {
        [INK_TEXT] = {0x241f31, 0xf2f1f0, 0x000000},        [INK_DIM] = {0x6b6a72, 0xa9a8ad, 0x505050},
        [INK_GRID] = {0xe6e5e6, 0x3a3a3e, 0xdedede},        [INK_PAPER] = {0xffffff, 0x1e1e1e, 0xffffff},
        [INK_BLUE] = {0x0072b2, 0x56b4e9, 0x000000},        [INK_ORANGE] = {0xc77c00, 0xf0b030, 0x383838},
        [INK_GREEN] = {0x008a64, 0x2fc79b, 0x484848},       [INK_PURPLE] = {0xb35c90, 0xe09cc3, 0x282828},
        [INK_SKY] = {0x3b9bd4, 0x9ad3f5, 0x606060},         [INK_RED] = {0xc94f00, 0xff8347, 0x000000},
        [INK_METAL] = {0xd3d9e0, 0x7d8791, 0xe6e6e6},       [INK_METAL_DARK] = {0x8b96a3, 0x474e56, 0xa8a8a8},
        [INK_WOOD] = {0xf1ddb9, 0x54452f, 0xf0f0f0},        [INK_CHIP] = {0xa8701f, 0xe0b060, 0x606060},
        [INK_METAL_LIGHT] = {0xf7f9fb, 0xb4bcc4, 0xffffff}, [INK_PLASTIC] = {0xe0f2f7, 0x24434d, 0xfafafa},
    };
    return from_hex(inks[ink][palette]);
}

Colour palette_heat(Palette palette, double share)
{
    enum {
        STOPS = 4
    };
    static const unsigned stops[3][STOPS] = {
        [PALETTE_LIGHT] = {0xfdf6c4, 0xb9e3b4, 0x6cc0c8, 0x5f8fd0},
        [PALETTE_DARK] = {0x8a8226, 0x34795a, 0x235a7a, 0x2f2f63},
        [PALETTE_PRINT] = {0xf4f4f4, 0xd8d8d8, 0xbababa, 0x9a9a9a},
    };
    const double place = clamp(share, 0, 1) * (STOPS - 1);
    const int index = (int)fmin(place, STOPS - 2);
    const Colour from = from_hex(stops[palette][index]), to = from_hex(stops[palette][index + 1]);
    return (Colour){lerp(from.red, to.red, place - index), lerp(from.green, to.green, place - index),
                    lerp(from.blue, to.blue, place - index)};
}

void palette_use(cairo_t *cr, Palette palette, Ink ink, double opacity)
{
    const Colour colour = palette_colour(palette, ink);
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, opacity);
}
