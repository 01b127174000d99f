#include "io/table/decode.h"

#include "study/base/byte-order.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    SAMPLE_BYTES = 1 << 16,
    DOS_END_OF_FILE = 0x1A,
};

/* Digits, separators and line ends have a zero in one of their two bytes, always the same one. */
static const char *unmarked_utf16(const guchar *data, size_t size)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < MIN(size, SAMPLE_BYTES); i++)
        zeros[i % 2] += data[i] == 0;
    if (size % 2 != 0 || 20 * (zeros[0] + zeros[1]) < MIN(size, SAMPLE_BYTES))
        return NULL;
    return zeros[1] > 8 * zeros[0] ? "UTF-16LE" : zeros[0] > 8 * zeros[1] ? "UTF-16BE" : NULL;
}

/* A code page seldom makes valid sequences by chance, so many of them mean UTF-8 with a flaw. */
static gboolean is_mostly_utf8(const char *text, size_t size)
{
    size_t valid = 0, invalid = 0;
    for (size_t i = 0; i < size; i++) {
        if ((guchar)text[i] < 0x80)
            continue;
        const gboolean good = g_unichar_validate(g_utf8_get_char_validated(text + i, (gssize)(size - i)));
        valid += good ? 1 : 0;
        invalid += good ? 0 : 1;
        i += good ? (size_t)g_utf8_skip[(guchar)text[i]] - 1 : 0;
    }
    return valid >= 4 * invalid;
}

/* A Russian word is all in high bytes, while an accented letter stands among ASCII ones. */
static gboolean looks_cyrillic(const guchar *data, size_t size)
{
    size_t cyrillic = 0, latin = 0;
    for (size_t i = 0; i < size; i++) {
        const guchar before = i > 0 ? data[i - 1] : 0, after = i + 1 < size ? data[i + 1] : 0;
        if (data[i] <= 0xA0)
            continue;
        if (g_ascii_isalpha(before) || g_ascii_isalpha(after))
            latin += data[i] >= 0xC0;
        else if ((before >= 0x80 && before != 0xA0) || (after >= 0x80 && after != 0xA0))
            cyrillic++;
    }
    return cyrillic > latin;
}

static size_t count_russian_letters(const guchar *data, size_t size, const char *encoding)
{
    g_autofree char *text = g_convert((const char *)data, (gssize)size, "UTF-8", encoding, NULL, NULL, NULL);
    size_t count = 0;
    for (const char *at = text; at != NULL && *at != '\0'; at = g_utf8_next_char(at))
        count += g_utf8_get_char(at) >= 0x410 && g_utf8_get_char(at) <= 0x44F;
    return count;
}

/* Not every iconv knows it by the same name. */
static const char *macintosh_cyrillic(void)
{
    g_autofree char *tried = g_convert("a", 1, "UTF-8", "MacCyrillic", NULL, NULL, NULL);
    return tried != NULL ? "MacCyrillic" : "CP10007";
}

/* Excel's "CSV (MS-DOS)" and "CSV (Macintosh)" have Cyrillic code pages of their own. */
static const char *code_page(const guchar *data, size_t size)
{
    const char *const pages[] = {"Windows-1251", "CP866", macintosh_cyrillic()};
    if (!looks_cyrillic(data, size))
        return "Windows-1252";
    size_t best = 0, most = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        const size_t count = count_russian_letters(data, MIN(size, SAMPLE_BYTES), pages[i]);
        best = count > most ? i : best;
        most = MAX(most, count);
    }
    return pages[best];
}

static const char *unmarked_encoding(const guchar *data, size_t size)
{
    const char *wide = unmarked_utf16(data, size);
    if (wide != NULL)
        return wide;
    return is_mostly_utf8((const char *)data, size) ? "UTF-8" : code_page(data, size);
}

static gboolean check_text(const char *text, size_t size, GError **error)
{
    const char *flaw;
    if (g_utf8_validate_len(text, size, &flaw))
        return TRUE;
    if (memchr(text, '\0', size) != NULL)
        return refuse(error, SVERLO_ERROR_FORMAT, _("This is not a text file. Save the table as CSV."));
    guint line = 1;
    for (const char *at = text; at < flaw; at++)
        line += *at == '\n';
    return refuse(error, SVERLO_ERROR_FORMAT, _("Line %u is not in UTF-8, as the rest of the text is."),
                  line);
}

static GBytes *convert(const guchar *data, size_t size, const char *encoding, GError **error)
{
    gsize length;
    char *text = g_convert((const char *)data, (gssize)size, "UTF-8", encoding, NULL, &length, NULL);
    if (text != NULL)
        return g_bytes_new_take(text, length);
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                _("This is not a text file, or it is damaged: it cannot be read as %s."), encoding);
    return NULL;
}

GBytes *text_decode(GBytes *content, const char **encoding, GError **error)
{
    size_t size, mark = 0;
    const guchar *data = g_bytes_get_data(content, &size);

    *encoding = byte_order_mark(data, size, &mark);
    if (*encoding == NULL)
        *encoding = unmarked_encoding(data, size);
    g_autoptr(GBytes) decoded = g_str_equal(*encoding, "UTF-8")
                                    ? g_bytes_new_from_bytes(content, mark, size - mark)
                                    : convert(data + mark, size - mark, *encoding, error);
    if (decoded == NULL)
        return NULL;

    const char *text = g_bytes_get_data(decoded, &size);
    if (size > 0 && text[size - 1] == DOS_END_OF_FILE)
        size--;
    return size == 0 || check_text(text, size, error) ? g_bytes_new_from_bytes(decoded, 0, size) : NULL;
}
