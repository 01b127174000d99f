/* Exercises to cut apart and hand out, and their key with worked solutions. */
#include "draw/paper/parts.h"
#include "study/teach/exercise.h"

static void add_title(Paper *paper, const Order *order)
{
    const PaperOptions *options = order->options;
    g_autofree char *subject = g_strdup_printf(
        _("%s, seed %d"), field_choice_label(paper_option(OPTION_TOPIC), options->topic), options->seed);
    Block *block = paper_block(paper);
    block_text(block, TYPE_TITLE, "<b>%s</b>", order->title);
    block_text(block, TYPE_BODY,
               options->topic == TOPIC_EXPERIMENT
                   ? _("%s. The results are simulated by the workshop method, with random noise.")
                   : _("%s. The problems follow the handbook method, not the workshop method."),
               subject);
    paper_turn(paper, subject);
    paper_add(paper, block);
}

static char *variant_title(guint index, const Exercise *exercise)
{
    return g_strdup_printf(_("Variant %u. %s"), index + 1,
                           field_choice_label(paper_option(OPTION_TOPIC), exercise->topic));
}

static void add_problem(Paper *paper, guint index, const Exercise *exercise)
{
    static const Column columns[] = {{1}, {1}};
    Evaluation e;
    evaluate(&exercise->operation, SCOPE_PLAN, &e);
    g_auto(Steps) steps = exercise_steps(exercise, &e);
    g_autoptr(GArray) given = steps_given(&steps, &e);
    g_autoptr(GPtrArray) cells = cells_new();
    g_autofree char *title = variant_title(index, exercise);

    Block *block = paper_block(paper);
    block_skip(block, 8);
    block_heading(block, title);
    block_text(block, TYPE_BODY, "%s", exercise_task(exercise));
    block_quantity_columns(block, given, &e);
    block_skip(block, 4);
    block_text(block, TYPE_BODY, "<b>%s</b>", _("Find:"));
    for (const QuantityId *id = exercise_asked(exercise); *id != Q_NONE; id++) {
        g_autofree char *label = quantity_title(*id, AS_MARKUP);
        g_ptr_array_add(cells, g_strconcat(label, ": ________", NULL));
        if (cells->len == G_N_ELEMENTS(columns) || id[1] == Q_NONE) {
            block_row(block, columns, cells, TYPE_BODY, ROW_BARE);
            block_skip(block, 3);
        }
    }
    paper_add(paper, block);
}

/* The command that checks the answers. It wraps only between words, so that it can be copied. */
static char *command_markup(const Exercise *exercise)
{
    g_autofree char *assignments = exercise_assignments(exercise);
    g_auto(GStrv) words = g_strsplit(assignments, " ", -1);
    GString *command = g_string_new("sverlo-cli calc");
    for (char **word = words; *word != NULL; word++)
        g_string_append_printf(command, " <span allow_breaks='false'>%s</span>", *word);
    return g_string_free(command, FALSE);
}

static void add_answers(Block *block, const Exercise *exercise, const Evaluation *e)
{
    g_autoptr(GArray) asked = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    g_autofree char *command = command_markup(exercise);
    for (const QuantityId *id = exercise_asked(exercise); *id != Q_NONE; id++)
        g_array_append_vals(asked, id, 1);
    block_quantity_columns(block, asked, e);
    block_skip(block, 3);
    block_markup(block, TYPE_SMALL, command);
}

static void add_solution(Paper *paper, guint index, const Exercise *exercise)
{
    Evaluation e;
    evaluate(&exercise->operation, SCOPE_PLAN, &e);
    g_auto(Steps) steps = exercise_steps(exercise, &e);
    g_autofree char *title = variant_title(index, exercise);

    Block *block = paper_block(paper);
    block_heading(block, title);
    add_answers(block, exercise, &e);
    for (guint i = 0; i < steps.worked->len; i++) {
        g_autofree char *number = g_strdup_printf("%u.%u", index + 1, i + 1);
        block_step(block, number, g_array_index(steps.worked, QuantityId, i), &e, "");
        paper_add(paper, block);
        block = paper_block(paper);
    }
    block_free(block);
}

static gboolean compose(Paper *paper, const Order *order, void (*add)(Paper *, guint, const Exercise *),
                        GError **error)
{
    const PaperOptions *options = order->options;
    const gboolean laboratory = options->topic == TOPIC_EXPERIMENT;
    g_autoptr(GArray) exercises =
        exercises_draw(options->topic, laboratory ? 0 : (guint)options->count, (guint32)options->seed, error);
    if (exercises == NULL)
        return FALSE;
    add_title(paper, order);
    for (guint i = 0; i < (guint)options->count; i++) {
        if (!progress_report(order->progress, i, options->count, error) ||
            (laboratory && !add_laboratory_work(paper, order, i, add == add_solution, error)))
            return FALSE;
        if (!laboratory)
            add(paper, i, &g_array_index(exercises, Exercise, i));
    }
    return TRUE;
}

gboolean compose_exercises(Paper *paper, const Order *order, GError **error)
{
    return compose(paper, order, add_problem, error);
}

gboolean compose_key(Paper *paper, const Order *order, GError **error)
{
    return compose(paper, order, add_solution, error);
}
