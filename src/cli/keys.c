/* keys: the table of quantities, and the other keys that an assignment may have. */
#include "cli/commands.h"

#include "study/base/language.h"

static Text format_bound(double value, Format format)
{
    return format == FORMAT_TSV ? number_plain(value) : number_show(value, 6);
}

/* "0.5..150" or "across|along"; nothing for a text. */
static char *range_of(const Field *field, Format format)
{
    GString *range = g_string_new(NULL);
    for (int i = 0; field->kind == FIELD_CHOICE && i < field->choices->count; i++)
        g_string_append_printf(range, "%s%s",
                               i == 0                 ? ""
                               : format == FORMAT_TSV ? "|"
                                                      : ", ",
                               field_choice(field, i).id);
    if (field_is_numeric(field) || field->kind == FIELD_LIST)
        g_string_printf(range, format == FORMAT_TSV ? "%s..%s" : "%s … %s",
                        format_bound(field->min, format).text, format_bound(field->max, format).text);
    return g_string_free(range, FALSE);
}

/* As it would be typed. */
static const char *default_of(const Field *field, Format format, Text *room)
{
    if (field->blank != BLANK_NEVER)
        return field->blank == BLANK_AUTO ? "auto" : "";
    if (field->kind == FIELD_CHOICE)
        return field_choice(field, (int)field->initial).id;
    *room = format_bound(field->initial, format);
    return field_is_numeric(field) ? room->text : "";
}

static void print_row(const Field *field, const char *role, gboolean settable)
{
    Text room;
    g_autofree char *range = settable ? range_of(field, FORMAT_TSV) : g_strdup("");
    g_autofree char *symbol = text_notation(field->symbol != NULL ? field->symbol : "", AS_PLAIN);
    print("%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n", field->key, role, unit_name(field->unit), range,
          settable ? default_of(field, FORMAT_TSV, &room) : "", field->label, symbol,
          field->help != NULL ? field->help : field->label);
}

static void print_entry(const Field *field, gboolean settable)
{
    Text room;
    g_autofree char *range = settable ? range_of(field, FORMAT_TEXT) : g_strdup("");
    g_autofree char *symbol = text_notation(field->symbol != NULL ? field->symbol : "", AS_PLAIN);
    const char *initial = settable ? default_of(field, FORMAT_TEXT, &room) : "";

    print("  %-27s %s%s%s%s%s\n", field->key, _(field->label), *symbol != '\0' ? " " : "", symbol,
          field->unit != UNIT_NONE ? ", " : "", unit_label(field->unit));
    if (field->help != NULL)
        print_wrapped(_(field->help), 30);
    if (*range != '\0') {
        g_autofree char *values = *initial != '\0'
                                      ? g_strdup_printf(_("Values: %s. Default: %s."), range, initial)
                                      : g_strdup_printf(_("Values: %s."), range);
        print_wrapped(values, 30);
    }
}

static gboolean run_keys(Request *request, GError **error)
{
    const struct {
        const char *role, *heading;
        const RecordType *type; /* NULL for the results */
    } parts[] = {
        {"input", _("Inputs"), &operation_type},
        {"result", _("Results"), NULL},
        {"project", _("The whole project"), &title_block_type},
    };

    if (request->format == FORMAT_TSV)
        print("key\trole\tunit\trange\tdefault\tlabel\tsymbol\tmeaning\n");
    for (size_t part = 0; part < G_N_ELEMENTS(parts); part++) {
        const RecordType *type = parts[part].type;
        if (request->format == FORMAT_TEXT)
            print("%s%s\n", part > 0 ? "\n" : "", parts[part].heading);
        for (size_t i = 0; i < (type != NULL ? type->n_fields : N_QUANTITIES - N_INPUTS); i++) {
            const Field *field =
                type != NULL ? record_field(type, i) : quantity_field((QuantityId)(N_INPUTS + i));
            if (request->format == FORMAT_TSV)
                print_row(field, parts[part].role, type != NULL);
            else
                print_entry(field, type != NULL);
        }
    }
    return TRUE;
}

const Command keys_command = {
    .name = "keys",
    .usage = "[--format text|tsv]",
    .summary = N_("List every key, with its unit, range and meaning"),
    .takes = TAKES_FORMAT,
    .run = run_keys,
};
