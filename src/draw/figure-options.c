#include "draw/figure-options.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#define AT(member) offsetof(FigureOptions, member)

static const Field fields[N_FIGURE_OPTIONS] = {
    [FIGURE_WIDTH] = {"width", FIELD_NUMBER, AT(width), N_("Width"), .unit = UNIT_MM, .min = 1, .max = 2000},
    [FIGURE_HEIGHT] = {"height", FIELD_NUMBER, AT(height), N_("Height"), .unit = UNIT_MM, .min = 1,
                       .max = 2000},
    [FIGURE_FONT_SIZE] = {"font-size", FIELD_NUMBER, AT(font_size), N_("Font size, pt"), .min = 4, .max = 96},
    [FIGURE_DPI] = {"dpi", FIELD_INTEGER, AT(dpi), N_("PNG resolution, dpi"), .min = 36, .max = 2400},
    [FIGURE_MONO] = {"mono", FIELD_CHOICE, AT(mono), N_("Black and white"), .choices = &yes_no_choices},
    [FIGURE_TITLE] = {"title", FIELD_CHOICE, AT(title), N_("Title"), .choices = &yes_no_choices},
};

const Field *figure_option(FigureOption option)
{
    return &fields[option];
}

FigureOptions figure_preset(FigurePreset preset)
{
    static const FigureOptions presets[] = {
        [PRESET_PLAIN] = {NULL, 640 / POINTS_PER_MM, 420 / POINTS_PER_MM, 13, 216, NO, YES},
        [PRESET_SLIDE] = {NULL, 254, 143, 16, 192, NO, YES},
        [PRESET_COLUMN] = {NULL, 85, 60, 8, 600, YES, NO},
        [PRESET_PAGE] = {NULL, 170, 100, 10, 600, NO, NO},
    };
    return presets[preset];
}

gboolean figure_parse_size(FigureOptions *options, const char *text, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) sides = g_regex_split_simple("[xX×хХ*]", valid, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT);
    if (g_strv_length(sides) != 2)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("“%s” is not a size. Write the width and the height in mm, such as 85x60."),
                      text_excerpt(text).text);
    return field_parse(&fields[FIGURE_WIDTH], options, sides[0], COMMA_DECIMAL, error) &&
           field_parse(&fields[FIGURE_HEIGHT], options, sides[1], COMMA_DECIMAL, error);
}
