/* One operation's whole working, for coursework: what is given, each step with its source, and the figures.
 */
#include "draw/paper/parts.h"
#include "study/operation/working.h"
#include "study/teach/steps.h"

#define FIGURE_HEIGHT 205.0

typedef struct {
    const char *title;
    const char *groups[3];   /* of keys: its quantities, with all that they are worked from */
    const char *plots[2][3]; /* two rows, each ending with NULL */
    gboolean aside;          /* no part of drilling: shown only if one of its inputs was changed */
} Chapter;

static const Chapter chapters[] = {
    {N_("Tool and travel"), {"drill", "hole"}, {{"side"}}},
    {N_("Regime and kinematics"), {"regime", "cut"}},
    {N_("Forces and power"), {"force"}, {{"specific-work", "torque-depth"}}},
    {N_("Angles, section and strength"), {"angle", "section", "strength"}, {{"angles", "section"}}},
    {N_("Chip flow and cycle"),
     {"chip", "peck", "cycle"},
     {{"chip-balance", "critical-depth"}, {"pecks", "regime-map"}}},
    {N_("Lip runout and axis drift"), {"runout", "drift"}, {{"lip-forces", "drift"}}},
    {N_("Breakthrough"), {"exit"}, {{"exit"}}},
    {N_("Cutting edge"), {"edge"}, {{"edge-force"}}, TRUE},
    {N_("Milling and wear"), {"mill", "life"}, {{"cusps"}}, TRUE},
};

typedef struct {
    Paper *paper;
    const Project *project;
    Evaluation evaluation;
    guint chapter;
    GArray *corrections; /* of Correction, as they are met */
    gboolean cited[N_SOURCES];
} Report;

static gboolean belongs(QuantityId id, const Chapter *chapter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(chapter->groups) && chapter->groups[i] != NULL; i++)
        if (quantity_in_group(id, chapter->groups[i]))
            return TRUE;
    return FALSE;
}

static gboolean is_wanted(const Chapter *chapter, const Evaluation *e)
{
    for (QuantityId id = 0; id < N_INPUTS; id++)
        if (belongs(id, chapter) && !field_equal(quantity_field(id), e->typed, operation_default()))
            return TRUE;
    return !chapter->aside && (e->in.hole.through || !belongs(Q_EXIT_FEED, chapter));
}

static GArray *steps_of(const Chapter *chapter, const Evaluation *e, Steps *walk)
{
    const guint start = walk->worked->len;
    for (QuantityId id = 0; is_wanted(chapter, e) && id < N_QUANTITIES; id++) {
        /* A drill that buckles is worth a step that says so; a method for another material is not. */
        const Absence absence = quantity_is_input(id) ? ABSENT_NOT : e->absent[id];
        const gboolean telling = absence == ABSENT_NOT
                                     ? quantity_absence(id, e) == NULL
                                     : absence == ABSENT_BUCKLED || absence == ABSENT_TOO_MANY_PECKS ||
                                           absence == ABSENT_NO_EXIT_FEED;
        const gboolean worked = !quantity_is_input(id) || working_rule(id, e) != NULL;
        if (belongs(id, chapter) && quantity_applies(id, e) && !quantity(id)->minor && telling && worked)
            steps_reach(walk, id, e);
    }
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    for (guint i = start; i < walk->worked->len; i++)
        g_array_append_val(steps, g_array_index(walk->worked, QuantityId, i));
    return steps;
}

static guint correction_number(Report *report, Correction correction)
{
    for (guint i = 0; i < report->corrections->len; i++)
        if (g_array_index(report->corrections, Correction, i) == correction)
            return i + 1;
    return g_array_append_val(report->corrections, correction)->len;
}

static void add_step(Report *report, guint index, QuantityId id)
{
    const Evaluation *e = &report->evaluation;
    const Rule *rule = working_rule(id, e);
    g_auto(Working) working = working_for(id, e, AS_MARKUP);
    g_autofree char *number = g_strdup_printf("%u.%u", report->chapter, index + 1);
    g_autoptr(GString) remark = g_string_new(NULL);

    g_string_append_printf(remark, "<i>%s%s%s.</i>", basis_label(working.basis),
                           working.source != NULL ? ": " : "", working.source != NULL ? working.source : "");
    if (rule != NULL)
        report->cited[rule->source] = TRUE;
    if (rule != NULL && rule->correction != CORRECTION_NONE) {
        g_string_append_c(remark, ' ');
        g_string_append_printf(remark, _("See correction %u."), correction_number(report, rule->correction));
    }

    Block *block = paper_block(report->paper), *small = block_new(block->width - STEP_INDENT);
    block_step(block, number, id, e, remark->str);
    if (working.note != NULL)
        block_markup(small, TYPE_SMALL, working.note);
    block_place(block, small, STEP_INDENT, block->height);
    paper_add(report->paper, block);
}

static void add_chapter_heading(Report *report, const char *title)
{
    g_autofree char *heading = g_strdup_printf("%u. %s", ++report->chapter, title);
    add_heading(report->paper, heading);
}

/* A plot that has only a notice to show is left out. */
static void add_figures(Report *report, const char *const *names)
{
    const Operation *operation = report->evaluation.typed;
    const char *drawn[3] = {NULL};
    for (size_t count = 0; *names != NULL; names++) {
        const PlotKind *kind = plot_kind_find(*names, NULL);
        g_autoptr(Plot) plot = kind != NULL ? plot_build(kind, operation, NULL) : NULL;
        if (plot == NULL || plot->notice == NULL)
            drawn[count++] = *names;
    }
    Block *block = paper_block(report->paper);
    block_plots(block, drawn, operation, report->project, FIGURE_HEIGHT);
    paper_add(report->paper, block);
}

static void add_chapter(Report *report, const Chapter *chapter, const GArray *steps)
{
    static const char *const ring[] = {"ring-path", NULL};
    if (steps->len == 0)
        return;
    add_chapter_heading(report, _(chapter->title));
    for (guint i = 0; i < steps->len; i++)
        add_step(report, i, g_array_index(steps, QuantityId, i));
    if (is_ring_tool(&report->evaluation) && belongs(Q_HOLE_PATH_RADIUS, chapter))
        add_figures(report, ring);
    for (size_t row = 0; row < G_N_ELEMENTS(chapter->plots); row++)
        add_figures(report, chapter->plots[row]);
}

/* These choose a rule, time the plan or bound the findings, and so may stand in no formula. */
static void give_conditions(Steps *walk, const Evaluation *e)
{
    static const QuantityId conditions[] = {
        Q_HOLE_DEPTH_TO,      Q_HOLE_THROUGH, Q_HOLE_GRAIN,   Q_MACHINE_RAPID, Q_MACHINE_POWER,
        Q_MACHINE_THRUST_MAX, Q_PECK_RETRACT, Q_PECK_REENTRY, Q_RUNOUT_CLASS,  Q_DRIFT_GUIDE};
    for (size_t i = 0; i < G_N_ELEMENTS(conditions); i++)
        if (quantity_applies(conditions[i], e))
            steps_reach(walk, conditions[i], e);
    if (e->in.hole.through && !is_ring_tool(e)) {
        steps_reach(walk, Q_EXIT_MASS, e);
        steps_reach(walk, Q_EXIT_DAMPING, e);
    }
}

static void add_given(Report *report, const Steps *walk)
{
    const Evaluation *e = &report->evaluation;
    g_autoptr(GArray) given = steps_given(walk, e);

    Block *block = paper_block(report->paper);
    add_operation_name(report->paper, e->typed);
    add_chapter_heading(report, _("Given"));
    block_quantity_columns(block, given, e);
    block_skip(block, 3);
    block_text(
        block, TYPE_SMALL, "%s",
        _("In the formulas each quantity is in the unit that it is given or found in, and angles are in degrees."));
    paper_add(report->paper, block);
}

static void add_listed(Paper *paper, guint number, const char *markup)
{
    static const Column columns[] = {{1}, {25}};
    g_autoptr(GPtrArray) cells = cells_new();
    Block *block = paper_block(paper);
    cells_add(cells, "%u.", number);
    g_ptr_array_add(cells, g_strdup(markup));
    block_row(block, columns, cells, TYPE_BODY, ROW_BARE);
    paper_add(paper, block);
}

static void add_corrections(const Report *report)
{
    if (report->corrections->len == 0)
        return;
    add_heading(report->paper, _("Corrections to the sources"));
    Block *caveat = paper_block(report->paper);
    block_text(caveat, TYPE_BODY, "%s", correction_caveat());
    paper_add_leading(report->paper, caveat);
    for (guint i = 0; i < report->corrections->len; i++) {
        g_autofree char *text =
            text_notation(correction_text(g_array_index(report->corrections, Correction, i)), AS_MARKUP);
        add_listed(report->paper, i + 1, text);
    }
}

static void add_sources(const Report *report)
{
    static const char *const citations[N_SOURCES] = {
        [SOURCE_GM] =
            N_("Glebov I. T., Martinon A. Drilling of wood. Yekaterinburg: UGLTU, 2016. 54 pp. In Russian."),
        [SOURCE_G] = N_(
            "Glebov I. T. The development of the science of cutting wood. Yekaterinburg: UGLTU. In Russian."),
        [SOURCE_KK] = N_(
            "Kovalenko V. I., Kolesov A. P. On calculating the tangential cutting force in drilling. Donetsk: DonNTU, 2010. In Russian."),
        [SOURCE_KZF] = N_(
            "Kliaus O. N., Zholobov A. A., Fedorenko A. M. On the displacement of spiral drill axes in the formation of relatively long holes. 2021. DOI 10.53078/20778481_2021_3_14. In Russian."),
        [SOURCE_BM] = N_(
            "Belyaeva G. I., Moseichuk O. O. An analysis of how a drill works as it leaves the hole. Belarusian National Technical University. In Russian."),
        [SOURCE_MW] = N_("McMillin, Woodson. Forest Products Journal 22(11), 1972."),
    };
    guint number = 0;
    for (Source source = SOURCE_NONE + 1; source < N_SOURCES; source++) {
        if (!report->cited[source])
            continue;
        if (number == 0)
            add_heading(report->paper, _("Sources"));
        g_autofree char *citation =
            users_markup(citations[source] != NULL ? _(citations[source]) : source_label(source));
        add_listed(report->paper, ++number, citation);
    }
}

gboolean compose_report(Paper *paper, const Order *order, GError **error)
{
    g_autoptr(GArray) corrections = g_array_new(FALSE, FALSE, sizeof(Correction));
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_auto(Steps) walk = steps_start(GIVEN_UNRULED);
    Report report = {paper, order->project, .corrections = corrections};
    evaluate(project_selected(order->project), SCOPE_ALL, &report.evaluation);
    give_conditions(&walk, &report.evaluation);
    for (size_t i = 0; i < G_N_ELEMENTS(chapters); i++)
        g_ptr_array_add(steps, steps_of(&chapters[i], &report.evaluation, &walk));

    add_title_block(paper, order, FALSE);
    add_given(&report, &walk);
    for (size_t i = 0; i < G_N_ELEMENTS(chapters); i++)
        add_chapter(&report, &chapters[i], steps->pdata[i]);
    add_findings(paper, &report.evaluation);
    add_corrections(&report);
    add_sources(&report);
    return TRUE;
}
