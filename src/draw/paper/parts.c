#include "draw/paper/parts.h"

#include "study/operation/findings.h"
#include "study/operation/working.h"

char *users_markup(const char *text)
{
    g_autofree char *line = text_one_line(text != NULL ? text : "");
    return g_markup_escape_text(line, -1);
}

static void add_captioned(GPtrArray *cells, const char *caption, const char *text)
{
    g_autofree char *line = text_one_line(text != NULL ? text : " ");
    cells_add(cells, "<span size='75%%'>%s</span>\n%s", caption, line);
}

void add_title_block(Paper *paper, const Order *order, gboolean to_sign)
{
    static const Column entries[] = {{4}, {3}, {3}, {2}}, signatures[] = {{4}, {4}, {4}};
    const TitleBlock *title = &order->project->title;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    /* Translators: a date, as g_date_time_format takes it: in Russian, %d.%m.%Y. */
    /* xgettext:no-c-format */
    g_autofree char *today = g_date_time_format(now, C_("date on a sheet", "%Y-%m-%d"));
    g_autoptr(GPtrArray) cells = cells_new();

    Block *block = paper_block(paper);
    block_text(block, TYPE_TITLE, "<b>%s</b>", order->title);
    add_captioned(cells, _("Part"), title->part);
    add_captioned(cells, _("Drawing number"), title->drawing);
    add_captioned(cells, _("Author"), title->author);
    add_captioned(cells, _("Date"), title->date != NULL ? title->date : today);
    block_row(block, entries, cells, TYPE_BODY, ROW_BOXED);
    if (to_sign) {
        add_captioned(cells, _("Prepared by (signature)"), NULL);
        add_captioned(cells, _("Checked by (signature)"), NULL);
        add_captioned(cells, _("Approved by (signature)"), NULL);
        block_row(block, signatures, cells, TYPE_BODY, ROW_BOXED);
    }
    block_skip(block, 7);
    paper_turn(paper, title->drawing != NULL ? title->drawing : title->part);
    paper_add(paper, block);
}

void add_operation_name(Paper *paper, const Operation *operation)
{
    g_autofree char *title = operation_title(operation);
    g_autofree char *line = text_one_line(title);
    Block *block = paper_block(paper);
    block_text(block, 12, "<b>%s</b>", line);
    paper_add_leading(paper, block);
}

void add_heading(Paper *paper, const char *text)
{
    Block *block = paper_block(paper);
    block_heading(block, text);
    paper_add_leading(paper, block);
}

void add_findings(Paper *paper, const Evaluation *evaluation)
{
    g_autoptr(GArray) findings = findings_for(evaluation);
    for (guint i = findings->len; i-- > 0;)
        if (g_array_index(findings, Finding, i).assumed)
            g_array_remove_index(findings, i);
    if (findings->len > 0)
        add_heading(paper, _("Findings"));
    for (guint i = 0; i < findings->len; i++) {
        const Finding *finding = &g_array_index(findings, Finding, i);
        const Severity severity = finding_severity(finding->id);
        Block *block = paper_block(paper);
        block_text(block, TYPE_BODY, severity == SEVERITY_NOTE ? "<i>%s.</i> %s" : "<b>%s.</b> %s",
                   severity_label(severity), finding->text);
        paper_add(paper, block);
    }
}

void block_plots(Block *block, const char *const *names, const Operation *operation, const Project *project,
                 double height)
{
    g_autoptr(GArray) figures = g_array_new(FALSE, FALSE, sizeof(Figure));
    for (; *names != NULL; names++) {
        const Figure figure = {plot_kind_find(*names, NULL), operation, project};
        if (figure.kind != NULL)
            g_array_append_val(figures, figure);
        else
            block_text(block, TYPE_BODY, _("This release has no plot “%s”."), text_excerpt(*names).text);
    }
    if (figures->len > 0)
        block_figures(block, &g_array_index(figures, Figure, 0), figures->len, height);
}

static double width_of(const char *markup)
{
    g_autoptr(PangoLayout) layout = typeset(markup, (Setting){TYPE_BODY});
    return typeset_width(layout) + 5;
}

/* The value gets the room that it needs, so that it is the label that wraps. */
void block_fact(Block *block, const char *label, const char *value)
{
    const double most = fmax(block->width - width_of(label), 0.6 * block->width);
    const double room = fmin(width_of(value), most);
    const Column columns[] = {{block->width - room}, {room, PANGO_ALIGN_RIGHT}};
    g_autoptr(GPtrArray) cells = cells_new();
    g_ptr_array_add(cells, g_strdup(label));
    g_ptr_array_add(cells, g_strdup(value));
    block_row(block, columns, cells, TYPE_BODY, ROW_RULED);
}

char *label_with_symbol(QuantityId id)
{
    const char *symbol = quantity_field(id)->symbol;
    g_autofree char *label = g_strconcat(quantity_label(id), *symbol != '\0' ? "\u00a0" : "", symbol, NULL);
    return text_notation(label, AS_MARKUP);
}

char *value_markup(QuantityId id, const Evaluation *evaluation)
{
    const Field *field = quantity_field(id);
    const double value = quantity_value(id, evaluation);
    if (quantity_is_input(id) && field->kind == FIELD_NUMBER && !field_is_blank(field, evaluation->typed))
        return users_markup(number_show_with_unit(value, number_digits_to_keep(value, 6), field->unit).text);
    g_autofree char *text = quantity_describe(id, evaluation);
    return users_markup(text);
}

static void add_quantity(Block *block, QuantityId id, const Evaluation *evaluation)
{
    g_autofree char *label = label_with_symbol(id);
    g_autofree char *value = value_markup(id, evaluation);
    const Text second = quantity_aside(id, evaluation);
    g_autofree char *both = g_strdup_printf(*second.text != '\0' ? "%s (%s)" : "%s%s", value, second.text);
    block_fact(block, label, both);
}

void block_quantities(Block *block, const QuantityId *ids, size_t count, const Evaluation *evaluation)
{
    for (size_t i = 0; i < count; i++)
        if (quantity_applies(ids[i], evaluation) && quantity_absence(ids[i], evaluation) == NULL)
            add_quantity(block, ids[i], evaluation);
}

void block_quantity_columns(Block *block, const GArray *ids, const Evaluation *evaluation)
{
    const double top = block->height, width = (block->width - COLUMN_GAP) / 2;
    Block *left = block_new(width), *right = block_new(width);
    for (guint i = 0; i < ids->len; i++)
        add_quantity(2 * i < ids->len ? left : right, g_array_index(ids, QuantityId, i), evaluation);
    block_place(block, left, 0, top);
    block_place(block, right, width + COLUMN_GAP, top);
}

/* "a = x · y" and "a = 2 · 3 = 6 mm" make "a = x · y = 2 · 3 = 6 mm", with the answer in bold. */
static char *equation_of(const Working *working, double width)
{
    g_autoptr(GString) line = g_string_new(working->formula);
    if (working->numbers == NULL)
        return g_strdup(line->str);

    const char *numbers = working->numbers, *sign = strstr(numbers, " = ");
    const char *last = g_strrstr(numbers, " = "), *answer = last != NULL ? last + strlen(" = ") : numbers;
    if (working->formula != NULL && sign != NULL) {
        const gboolean long_one = width_of(working->formula) + width_of(sign) > width;
        g_string_append(line, long_one ? " =\n    " : " ");
        numbers = sign + 1;
    }
    return g_strdup_printf("%s%.*s<b>%s</b>", line->str, (int)(answer - numbers), numbers, answer);
}

void block_step(Block *block, const char *number, QuantityId id, const Evaluation *evaluation,
                const char *aside)
{
    g_auto(Working) working = working_for(id, evaluation, AS_MARKUP);
    Block *margin = block_new(STEP_INDENT), *step = block_new(block->width - STEP_INDENT);
    g_autofree char *equation = equation_of(&working, step->width);
    g_autofree char *label = users_markup(quantity_label(id));
    g_autofree char *heading = g_strconcat(label, "  <span size='80%'>", aside, "</span>", NULL);

    block_text(margin, TYPE_BODY, "%s", number);
    block_markup(step, TYPE_BODY, heading);
    if (*equation != '\0')
        block_markup(step, TYPE_BODY, equation);

    const double top = block->height + 3;
    block_place(block, margin, 0, top);
    block_place(block, step, STEP_INDENT, top);
}
