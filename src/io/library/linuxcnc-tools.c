/* A line for each tool: "T3 P3 Z1.273 D0.201 ;#7 tap drill". Its I and J are a lathe tool's angles. */
#include "io/library/tool-files.h"

#include "io/table/decode.h"
#include "io/table/scanner.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <string.h>

static gboolean says(const char *pattern, const char *comment)
{
    return g_regex_match_simple(pattern, comment, G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT);
}

static void read_words(ForeignTool *tool, char *words, guint line, double unit)
{
    g_auto(GStrv) parts = g_strsplit_set(words, " \t", -1);
    for (char **word = parts; *word != NULL; word++) {
        const char letter = g_ascii_toupper(**word);
        if (letter != 'T' && letter != 'D')
            continue;
        char *end;
        const double value = g_ascii_strtod(*word + 1, &end);
        if (*end != '\0' || end == *word + 1 || !isfinite(value)) {
            g_free(tool->fault);
            tool->fault =
                g_strdup_printf(_("Line %u: “%s” is not a number."), line, text_excerpt(*word).text);
        } else if (letter == 'T') {
            tool->number = value;
        } else {
            tool->diameter = value * unit;
        }
    }
}

gboolean linuxcnc_tools_read(GArray *tools, GBytes *content, double unit, GError **error)
{
    const char *encoding;
    if (unit == 0)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("A LinuxCNC tool table is in its machine’s units, and does not name them. Choose its units (--units)."));
    g_autoptr(GBytes) text = text_decode(content, &encoding, error);
    if (text == NULL)
        return FALSE;
    g_auto(Scanner) line = scanner_start(text, '\n');
    line.plain = TRUE;
    while (tools->len <= FOREIGN_TOOLS_MOST && scanner_next(&line)) {
        g_auto(GStrv) halves = g_strsplit(scanner_cell(&line, 0), ";", 2);
        if (*halves[0] == '\0')
            continue;
        const char *comment = halves[1] != NULL ? g_strstrip(halves[1]) : "";
        ForeignTool *tool = foreign_tool_add(tools);
        read_words(tool, halves[0], line.number, unit);
        tool->name = text_excerpt(comment);
        if (*comment == '\0')
            g_snprintf(tool->name.text, sizeof tool->name.text, "T%s", number_plain(tool->number).text);
        tool->unsure = TRUE;
        tool->is_drill =
            says("drill|сверл|bohrer", comment) && !says("spot|cent(er|re)|mill|центров|zentrier", comment);
        tool->carbide = says("carbide|тв[её]рдоспл|\\bVHM\\b", comment);
    }
    return TRUE;
}
