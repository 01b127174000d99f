#include "study/base/byte-order.h"

#include <glib.h>
#include <string.h>

const char *byte_order_mark(const void *data, size_t size, size_t *length)
{
    /* UTF-32 comes first, as one of its marks starts with one of UTF-16's. */
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        *length = marks[i].length;
        if (size >= *length && memcmp(data, marks[i].mark, *length) == 0)
            return marks[i].encoding;
    }
    *length = 0;
    return NULL;
}
