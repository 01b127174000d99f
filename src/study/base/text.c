#include "study/base/text.h"

#include <string.h>

static const char *append_subscript(GString *out, const char *start, TextForm form)
{
    const char *end = start;
    while (g_unichar_isalnum(g_utf8_get_char(end)) &&
           g_unichar_type(g_utf8_get_char(end)) != G_UNICODE_OTHER_NUMBER)
        end = g_utf8_next_char(end);
    g_string_append_printf(out, form == AS_MARKUP ? "<sub>%.*s</sub>" : "%.*s", (int)(end - start), start);
    return end;
}

void text_append_notation(GString *out, const char *notation, TextForm form)
{
    const gboolean markup = form == AS_MARKUP;
    gboolean raised = FALSE;
    for (const char *at = notation; *at != '\0';) {
        if (*at == '_') {
            at = append_subscript(out, at + 1, form);
        } else if (!raised && g_str_has_prefix(at, "^[") && strchr(at, ']') != NULL) {
            g_string_append(out, markup ? "<sup>" : "^(");
            raised = TRUE;
            at += 2;
        } else if (raised && *at == ']') {
            g_string_append(out, markup ? "</sup>" : ")");
            raised = FALSE;
            at++;
        } else if (markup && strchr("<>&", *at) != NULL) {
            g_string_append_printf(out, "&#%d;", *at++);
        } else {
            g_string_append_c(out, *at++);
        }
    }
}

char *text_notation(const char *notation, TextForm form)
{
    GString *out = g_string_new(NULL);
    text_append_notation(out, notation, form);
    return g_string_free(out, FALSE);
}

char *text_one_line(const char *text)
{
    char *line = g_utf8_make_valid(text, -1);
    for (char *at = line; *at != '\0'; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return line;
}

Text text_excerpt(const char *text)
{
    Text out;
    const size_t room = sizeof out.text - sizeof "…" - 16;
    g_autofree char *start = g_strndup(text, 2 * room);
    g_autofree char *line = g_strstrip(text_one_line(start));
    const char *end = line;
    while (*end != '\0' && (size_t)(end - line) < room)
        end = g_utf8_next_char(end);
    g_snprintf(out.text, sizeof out.text, "%.*s%s", (int)(end - line), line, *end != '\0' ? "…" : "");
    return out;
}

void text_add_sentence(char **text, const char *sentence)
{
    if (sentence == NULL)
        return;
    g_autofree char *earlier = *text;
    *text = earlier != NULL ? g_strconcat(earlier, " ", sentence, NULL) : g_strdup(sentence);
}

gboolean text_is_space(gunichar letter)
{
    return g_unichar_isspace(letter) || letter == 0xFEFF || letter == 0x200B;
}

gboolean text_looks_like_formula(const char *text)
{
    const char first = text[strspn(text, " \t\r\n")];
    return first != '\0' && strchr("=+-@", first) != NULL;
}

void text_append_csv_cell(GString *out, const char *text)
{
    const gboolean quoted = strpbrk(text, ",;\"\t\r\n") != NULL;

    g_string_append(out, quoted ? "\"" : "");
    g_string_append(out, text_looks_like_formula(text) ? "'" : "");
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *at);
    }
    g_string_append(out, quoted ? "\"" : "");
}
