#include "io/table/lvm-header.h"

#include <math.h>
#include <string.h>

double lvm_number(const char *cell)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE * 2], *end;
    if (g_strlcpy(text, cell, sizeof text) >= sizeof text)
        return NAN;
    const double value = g_ascii_strtod(g_strdelimit(text, ",", '.'), &end);
    return end > text && *end == '\0' && isfinite(value) ? value : (double)NAN;
}

char *lvm_unescape(const char *cell)
{
    GString *text = g_string_new(NULL);
    for (const char *at = cell; *at != '\0'; at++) {
        const int high = *at == '\\' ? g_ascii_xdigit_value(at[1]) : -1;
        const int low = high >= 0 && high < 8 ? g_ascii_xdigit_value(at[2]) : -1;
        const gboolean escape = low >= 0 && high + low > 0;
        g_string_append_c(text, escape ? (char)(16 * high + low) : *at);
        at += escape ? 2 : 0;
    }
    return g_string_free(text, FALSE);
}

void lvm_header_read(LvmHeader *header, const Scanner *row)
{
    static const char *const tags[N_TAGS] = {[TAG_Y_UNIT] = "Y_Unit_Label",
                                             [TAG_X_UNIT] = "X_Unit_Label",
                                             [TAG_X_DIMENSION] = "X_Dimension",
                                             [TAG_X_START] = "X0",
                                             [TAG_X_STEP] = "Delta_X",
                                             [TAG_DATE] = "Date",
                                             [TAG_TIME] = "Time"};
    for (LvmTag tag = 0; tag < N_TAGS; tag++) {
        if (!g_str_equal(scanner_cell(row, 0), tags[tag]))
            continue;
        g_strfreev(header->values[tag]);
        header->values[tag] = g_new0(char *, row->extent + 1);
        for (guint i = 0; i < row->extent; i++)
            header->values[tag][i] = lvm_unescape(scanner_cell(row, i));
    }
}

void lvm_header_clear(LvmHeader *header)
{
    for (LvmTag tag = 0; tag < N_TAGS; tag++)
        g_clear_pointer(&header->values[tag], g_strfreev);
}

const char *lvm_header_text(const LvmHeader *header, LvmTag tag, guint column)
{
    GStrv values = header->values[tag];
    return values != NULL && column < g_strv_length(values) ? values[column] : "";
}

double lvm_header_number(const LvmHeader *header, LvmTag tag, guint column)
{
    return lvm_number(lvm_header_text(header, tag, column));
}

/* The date is written as 2020/08/07, and the time as 09:47:02.101. */
double lvm_header_clock(const LvmHeader *header, guint column)
{
    g_auto(GStrv) date = g_strsplit(lvm_header_text(header, TAG_DATE, column), "/", 3);
    g_auto(GStrv) time = g_strsplit(lvm_header_text(header, TAG_TIME, column), ":", 3);
    if (g_strv_length(time) != 3)
        return NAN;
    guint64 year, month, day;
    GDate calendar = {0};
    if (g_strv_length(date) == 3 && g_ascii_string_to_unsigned(date[0], 10, 1, 9999, &year, NULL) &&
        g_ascii_string_to_unsigned(date[1], 10, 1, 12, &month, NULL) &&
        g_ascii_string_to_unsigned(date[2], 10, 1,
                                   g_date_get_days_in_month((GDateMonth)month, (GDateYear)year), &day, NULL))
        g_date_set_dmy(&calendar, (GDateDay)day, (GDateMonth)month, (GDateYear)year);
    /* Days count from the year 2000, which leaves a double room for microseconds. */
    const double days = g_date_valid(&calendar) ? g_date_get_julian(&calendar) - 730120.0 : 0;
    return 86400 * days + 3600 * lvm_number(time[0]) + 60 * lvm_number(time[1]) + lvm_number(time[2]);
}
