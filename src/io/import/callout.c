#include "io/import/callout.h"

#include "study/base/drill-size.h"
#include "study/base/text.h"

#include <math.h>
#include <string.h>

enum {
    CALLOUT_LONGEST = 300 /* bytes */
};

#define DECIMAL "(?:\\d+(?:[.,]\\d+)?|[.,]\\d+)"
#define LENGTH "(?:(?:\\d+[ -])?\\d+/\\d+|" DECIMAL ")(?: ?(?:mm|мм|cm|см|in\\b|\"|”))?"
#define TIMES "[xх×*]"
#define SIGN "(?:<MOD-DIAM>|%%c|[Øø⌀∅ф]|dia\\b\\.?)"
#define THROUGH "(?:thru|through)(?: all)?|насквозь|сквозн\\w*\\.?|скв\\.?|на проход"
#define DOWN "(?:<HOLE-DEPTH>|[↧↓▼▽⊽⤓]|depth|deep|dp|(?:на )?глуб\\w*\\.?|гл\\.?)"
#define TOLERANCE "(?: ?(?:±|[+]) ?" DECIMAL "(?: ?/ ?[-−+]?" DECIMAL ")?)?"
#define FURTHER                                                                                              \
    "<HOLE-|[⌴⌵⊔∨]|c'?-?bore|c'?-?sink|csk|counter|spot|цек|зенк|фаск|[MМ]\\d|[#\\d/]+-\\d+ ?UN|tap"

static const char pattern[] =
    "^(?:(?<count>\\d+) ?(?:" TIMES " ?(?=" SIGN "|[MМ]\\d)|отв\\w*\\.? ?|holes ?))?" SIGN "? ?"
    "(?<size>(?<thread>[MМ]" DECIMAL ")(?: ?" TIMES " ?(?<pitch>" DECIMAL "))?(?: ?[-–] ?\\d[HGН])?"
    "|[#№] ?\\d+|(?-i:[A-Z]\\b)|" LENGTH "(?-i: ?(?:[HFGKNPН]|JS)\\d\\d?)?)"
    "(?: dia\\b\\.?)?" TOLERANCE "[ ,;]*"
    "(?:(?<through>" TIMES "? ?(?:" THROUGH "))"
    "|(?:" TIMES " ?" DOWN "?|" DOWN "|[-–]) ?(?<depth>" LENGTH ")(?: ?" DOWN ")?"
    "|(?<deep>" LENGTH ") ?" DOWN ")?"
    "[ ,;]*(?<far>far side)?[ ,;]*(?<rest>(?:" FURTHER ").*)?$";

static gpointer compile(gpointer unused)
{
    static GRegex *compiled[2];
    compiled[0] = g_regex_new(pattern, G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT, NULL);
    compiled[1] = g_regex_new("^(?:" THROUGH ")$", G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT, NULL);
    return compiled;
}

static GRegex *const *patterns(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, compile, NULL);
}

static gboolean may_be_note(const char *cell)
{
    return cell[strspn(cell, "0123456789.,")] != '\0' && strlen(cell) <= CALLOUT_LONGEST;
}

gboolean cell_says_through(const char *cell)
{
    return may_be_note(cell) && g_regex_match(patterns()[1], cell, G_REGEX_MATCH_DEFAULT, NULL);
}

static Text piece(const GMatchInfo *match, const char *name)
{
    g_autofree char *text = g_match_info_fetch_named(match, name);
    return text_excerpt(text != NULL ? text : "");
}

/* On one line, with single spaces. */
static char *tidied(const char *cell)
{
    GString *line = g_string_new(NULL);
    for (const char *at = cell; *at != '\0'; at = g_utf8_next_char(at)) {
        if (!text_is_space(g_utf8_get_char(at)))
            g_string_append_unichar(line, g_utf8_get_char(at));
        else if (line->len > 0 && line->str[line->len - 1] != ' ')
            g_string_append_c(line, ' ');
    }
    return g_string_free(line, FALSE);
}

gboolean callout_parse(const char *cell, Callout *callout)
{
    if (!may_be_note(cell))
        return FALSE;
    g_autofree char *line = tidied(cell);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(patterns()[0], line, G_REGEX_MATCH_DEFAULT, &match))
        return FALSE;
    *callout = (Callout){piece(match, "count"),
                         piece(match, "size"),
                         piece(match, "depth"),
                         *piece(match, "through").text != '\0',
                         *piece(match, "far").text != '\0',
                         piece(match, "rest")};
    if (*callout->depth.text == '\0')
        callout->depth = piece(match, "deep");

    /* In M8x1 the figure is a pitch, and in M8x20 a depth. */
    const Text thread = piece(match, "thread"), figure = piece(match, "pitch");
    double length = 0;
    if (*callout->depth.text == '\0' && !callout->through &&
        number_parse(figure.text, &(NumberRule){.max = INFINITY, .comma = COMMA_DECIMAL}, &length, NULL) &&
        length > 2 * thread_coarse_pitch(thread.text)) {
        callout->size = thread;
        callout->depth = figure;
    }
    return TRUE;
}
