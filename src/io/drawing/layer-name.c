#include "io/drawing/layer-name.h"

#include "study/base/text.h"
#include "study/quantities/quantity.h"

#include <string.h>

#define DEPTH "(\\d+)(?:[_.,p](\\d+))?"

static gboolean matches(const char *pattern, const char *name)
{
    return g_regex_match_simple(pattern, name, G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT);
}

static double depth_in(const char *name)
{
    static const char *const patterns[] = {
        "(?:DEPTH|TIEFE|ГЛУБИНА)[ _=-]?" DEPTH,
        "^V_(?:Bohr|Drill)[^_]*_" DEPTH,
        "^(?:Werkstk|ProcPart)_" DEPTH,
        "(?:^|[ _]|drill|bore)z-?(\\d+)(?:[p.](\\d+))?(?![a-z\\d])",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
        g_autoptr(GRegex) regex = g_regex_new(patterns[i], G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        if (g_regex_match(regex, name, G_REGEX_MATCH_DEFAULT, &match)) {
            g_auto(GStrv) parts = g_match_info_fetch_all(match);
            g_autofree char *number = g_strconcat(parts[1], ".", parts[2], NULL);
            return g_ascii_strtod(number, NULL);
        }
    }
    return NAN;
}

static const char *face_id(Face face)
{
    return field_choice(quantity_field(Q_OPERATION_FACE), (int)face).id;
}

LayerMeaning layer_meaning(const char *name)
{
    LayerMeaning meaning = {
        .depth = depth_in(name),
        .through = matches("(?<![a-zа-я])(?:thru|through|сквозн\\w*|насквозь)(?![a-zа-я])", name),
        .outline = matches("outline|^board|^panel|werkstk|procpart|contour|kontur|контур", name),
        .elsewhere = matches("^(?:H_(?:Bohr|Drill)|hbore|back ?(?:drill|bore))", name),
    };
    const char *ending = matches("^OP\\d+_D\\d", name) ? strrchr(name, '_') + 1 : "";
    for (int face = 0; face < quantity_field(Q_OPERATION_FACE)->choices->count; face++)
        if (g_ascii_strcasecmp(ending, face_id((Face)face)) == 0)
            meaning.face = (Face)face;
    return meaning;
}

/* 12.5 as 12_5, and 8 as 8_0. */
static Text figure(double length)
{
    Text text = number_exact(round(1e4 * length) / 1e4);
    if (strchr(text.text, '.') == NULL)
        g_strlcat(text.text, ".0", sizeof text.text);
    g_strdelimit(text.text, ".", '_');
    return text;
}

char *layer_name_for(guint number, const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    g_autofree char *name = g_strdup_printf(
        "OP%u_D%s_DEPTH%s%s%s%s", number, figure(hole_size(evaluation)).text, figure(in->hole.depth).text,
        in->hole.through ? "_THRU" : "", in->operation.face != FACE_TOP ? "_" : "",
        in->operation.face != FACE_TOP ? face_id(in->operation.face) : "");
    return g_ascii_strup(name, -1);
}

char *layer_name_for_outline(double thickness)
{
    return thickness > 0 ? g_strconcat("OUTLINE_DEPTH", figure(thickness).text, NULL) : g_strdup("OUTLINE");
}

Point fold_out(Face face, const Stock *stock, Point position)
{
    const double beyond = face == FACE_BACK    ? stock->width + position.y
                          : face == FACE_RIGHT ? stock->length + position.y
                                               : -position.y;
    return face == FACE_FRONT || face == FACE_BACK ? (Point){position.x, beyond}
           : face_is_edge(face)                    ? (Point){beyond, position.x}
                                                   : position;
}

Point fold_in(Face face, const Stock *stock, Point drawn)
{
    if (face == FACE_FRONT || face == FACE_BACK)
        return (Point){drawn.x, face == FACE_BACK ? drawn.y - stock->width : -drawn.y};
    return face_is_edge(face) ? (Point){drawn.y, face == FACE_RIGHT ? drawn.x - stock->length : -drawn.x}
                              : drawn;
}
