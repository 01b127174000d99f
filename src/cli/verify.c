/* verify: the worked examples and the published trials beside what the program computes. */
#include "cli/commands.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/verification.h"

static const char *verdict(gboolean agrees)
{
    return agrees ? _("agrees") : _("DIFFERS");
}

/* Numbers as programs write them, for people: a list is rounded number by number. */
static void print_figures(const char *plain, gboolean rounded)
{
    g_auto(GStrv) numbers = g_strsplit(plain, " ", -1);
    for (char **number = numbers; rounded && *number != NULL; number++) {
        g_autofree char *whole = *number;
        *number = g_strdup(number_show(g_ascii_strtod(whole, NULL), 6).text);
    }
    g_autofree char *text = *plain != '\0' ? g_strjoinv(" ", numbers) : g_strdup("—");
    number_localize(text);
    print_padded(text, 15);
}

static void print_columns(const char *const *cells, int width)
{
    print("    ");
    for (; cells[1] != NULL; cells++)
        print_padded(*cells, width);
    print("%s\n", *cells);
}

static void print_example(const Example *example, const char *computed, gboolean agrees)
{
    if (example == worked_examples || !g_str_equal(example->inputs, example[-1].inputs))
        print("  %s\n", *example->inputs != '\0' ? example->inputs : _("The default operation"));
    print("    %-26s", quantity_key(example->result));
    print_figures(example->expected, FALSE);
    print_figures(computed, TRUE);
    print_padded(unit_label(quantity_field(example->result)->unit), 8);
    print("%s%s%s\n", verdict(agrees), example->source != SOURCE_NONE ? " · " : "",
          source_label(example->source));
}

static guint verify_examples(Format format)
{
    if (format == FORMAT_TEXT) {
        print("%s\n", _("Worked examples"));
        print_wrapped(
            _("The expected value, then ours. One that names no source was worked from the formulas, apart from this program."),
            2);
    }
    guint mismatches = 0;
    for (const Example *example = worked_examples; example->inputs != NULL; example++) {
        g_autofree char *computed = NULL;
        const gboolean agrees = example_agrees(example, &computed);
        mismatches += !agrees;
        if (format == FORMAT_TEXT)
            print_example(example, computed, agrees);
        else
            print("example\t%s\t%s\t%s\t%s\n", example->inputs, quantity_key(example->result),
                  example->expected, computed);
    }
    return mismatches;
}

static const char *const lip_keys[] = {
    [LIP_MAX] = "runout.force_max", [LIP_MIN] = "runout.force_min", [LIP_SYM] = "runout.force_sym"};

static void print_lip_forces(const TrialErrors *errors)
{
    print("\n%s\n", _("Lip forces, N, at relative radii from 0.2 to 1 (Kovalenko & Kolesov 2010)"));
    for (const LipTrial *trial = lip_trials; trial < lip_trials + N_LIP_TRIALS; trial++) {
        for (int ours = 0; ours < 2; ours++) {
            print("  %c %-17s", ours ? ' ' : trial->name, ours ? "" : lip_keys[trial->which]);
            print_padded(ours ? _("ours") : _("published"), 10);
            for (int place = 0; place < N_LIP_RADII; place++) {
                const Pairing force = lip_trial_force(trial, place);
                print("%7.0f", ours ? force.computed : force.published);
            }
            print("\n");
        }
    }
    g_autofree char *summary = g_strdup_printf(_("Within %s: %d of %d. The greatest error is %s."),
                                               number_show_with_unit(LIP_FORCE_TOLERANCE, 2, UNIT_N).text,
                                               errors->lip_forces_agreeing, errors->lip_forces,
                                               number_show_with_unit(errors->lip_error_most, 2, UNIT_N).text);
    print_wrapped(summary, 2);
}

static void print_depth_trials(const TrialErrors *errors)
{
    print("\n%s\n", _("Critical depth in solid wood, mm (Glebov & Martinon 2016, table 4)"));
    print_columns(
        (const char *[]){_("Material"), "W, %", "D", "n", _("measured"), _("ours"), _("safe"), NULL}, 11);
    for (const DepthTrial *trial = depth_trials; trial < depth_trials + N_DEPTH_TRIALS; trial++) {
        const TrialDepths law = depth_trial_prediction(trial);
        print_columns(
            (const char *[]){field_choice_label(quantity_field(Q_MATERIAL_ID), (int)trial->material),
                             number_show(trial->moisture, 3).text, number_show(trial->diameter, 3).text,
                             number_show(trial->speed, 4).text, number_show(trial->critical_depth, 3).text,
                             number_show(law.critical, 3).text, number_show(law.safe, 3).text, NULL},
            11);
    }
    g_autofree char *summary = g_strdup_printf(
        _("The law is fitted to these trials. Its mean error is %s, and its greatest %s. The safe depth is under %d of %d; the usual rule of 10 D is over %d."),
        number_show_with_unit(100 * errors->depth_error_mean, 3, UNIT_PERCENT).text,
        number_show_with_unit(100 * errors->depth_error_most, 3, UNIT_PERCENT).text,
        errors->safe_depths_under, N_DEPTH_TRIALS, errors->usual_rule_over);
    print_wrapped(summary, 2);
}

static void print_plywood_trials(const TrialErrors *errors)
{
    const char *const outcomes[] = {
        [OUTCOME_FREE] = C_("chips", "free"), [OUTCOME_BRIQUETTE] = _("briquette"), [OUTCOME_JAM] = _("jam")};
    print("\n%s\n", _("Packing in plywood with a 6 mm drill, mm (Glebov & Martinon 2016, table 3)"));
    print_columns((const char *[]){"n", "Vs", "t", _("measured"), _("our critical depth"), NULL}, 11);
    for (const PlywoodTrial *trial = plywood_trials; trial < plywood_trials + N_PLYWOOD_TRIALS; trial++) {
        const double critical = plywood_trial_prediction(trial).critical;
        const gboolean right = (trial->outcome != OUTCOME_FREE) == (trial->depth > critical);
        g_autofree char *ours = g_strconcat(number_show(critical, 3).text, right ? "" : " *", NULL);
        print_columns(
            (const char *[]){number_show(trial->speed, 4).text, number_show(trial->feed_rate, 4).text,
                             number_show(trial->depth, 3).text, outcomes[trial->outcome], ours, NULL},
            11);
    }
    g_autofree char *summary = g_strdup_printf(
        _("The law is fitted to these trials. It tells packed from free in %d of %d; a star marks the others. Packed within the safe depth: %d."),
        errors->plywood_right, N_PLYWOOD_TRIALS, errors->plywood_unsafe);
    print_wrapped(summary, 2);
}

static void print_boring(const BoringTrial *trial, QuantityId load, Format format)
{
    const gboolean torque = load == Q_FORCE_TORQUE;
    const double measured = torque ? trial->torque : trial->thrust;
    const Loads workshop = boring_trial_prediction(trial, METHOD_WORKSHOP),
                handbook = boring_trial_prediction(trial, METHOD_HANDBOOK);
    const double ours[] = {torque ? workshop.torque : workshop.thrust,
                           torque ? handbook.torque : handbook.thrust};
    if (isnan(measured))
        return;
    if (format == FORMAT_TSV) {
        for (size_t i = 0; i < G_N_ELEMENTS(ours); i++)
            print("boring\t%td %s\t%s\t%s\t%s\n", trial - boring_trials + 1, i == 0 ? "fitted" : "handbook",
                  quantity_key(load), number_plain(measured).text, number_plain(ours[i]).text);
        return;
    }
    print_columns((const char *[]){language_is_russian() ? trial->wood_ru : trial->wood_en,
                                   number_show(trial->feed, 4).text,
                                   number_show_with_unit(measured, 3, quantity_field(load)->unit).text,
                                   number_show(ours[0], 3).text, number_show(ours[1], 3).text, NULL},
                  16);
}

static void print_borings(Format format)
{
    for (size_t i = 0; i < N_BORING_TRIALS; i++) {
        print_boring(&boring_trials[i], Q_FORCE_TORQUE, format);
        print_boring(&boring_trials[i], Q_FORCE_THRUST, format);
    }
}

static void print_boring_trials(const TrialErrors *errors)
{
    print("\n%s\n",
          _("Torque and thrust in wood, with a 25.4 mm drill (McMillin & Woodson 1972; Goodchild)"));
    print_columns((const char *[]){_("Material"), "So", _("measured"), _("Workshop"), _("Handbook"), NULL},
                  16);
    print_borings(FORMAT_TEXT);
    g_autofree char *summary = g_strdup_printf(
        _("The workshop law was fitted to these same measurements, so they do not test it, and no other diameter was measured. Its greatest error is %s, and the handbook’s is %s."),
        number_show_with_unit(100 * errors->workshop_error_most, 2, UNIT_PERCENT).text,
        number_show_with_unit(100 * errors->handbook_error_most, 2, UNIT_PERCENT).text);
    print_wrapped(summary, 2);
}

/* The same five columns as an example: the table, the case, the key, the published value and ours. */
static void print_trial_rows(void)
{
    for (const LipTrial *trial = lip_trials; trial < lip_trials + N_LIP_TRIALS; trial++) {
        for (int place = 0; place < N_LIP_RADII; place++) {
            const Pairing force = lip_trial_force(trial, place);
            print("lip-force\t%c %s\t%s\t%s\t%s\n", trial->name, number_plain(0.2 + 0.1 * place).text,
                  lip_keys[trial->which], number_plain(force.published).text,
                  number_plain(force.computed).text);
        }
    }
    for (int i = 0; i < N_DEPTH_TRIALS; i++)
        print("solid-wood\t%d\tchip.critical_depth\t%s\t%s\n", i + 1,
              number_plain(depth_trials[i].critical_depth).text,
              number_plain(depth_trial_prediction(&depth_trials[i]).critical).text);
    for (int i = 0; i < N_PLYWOOD_TRIALS; i++)
        print("plywood\t%d\tpacked\t%d\t%d\n", i + 1, plywood_trials[i].outcome != OUTCOME_FREE,
              plywood_trials[i].depth > plywood_trial_prediction(&plywood_trials[i]).critical);
}

static gboolean run_verify(Request *request, GError **error)
{
    const guint mismatches = verify_examples(request->format);
    const TrialErrors errors = trial_errors();
    if (request->format == FORMAT_TSV) {
        print_trial_rows();
        print_borings(FORMAT_TSV);
    } else {
        print_lip_forces(&errors);
        print_depth_trials(&errors);
        print_plywood_trials(&errors);
        print_boring_trials(&errors);
    }

    if (mismatches > 0)
        return refuse(error, SVERLO_ERROR_VALUE,
                      ngettext("%u worked example differs.", "%u worked examples differ.", mismatches),
                      mismatches);
    if (!trial_errors_as_claimed(&errors))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("The laws fit the published trials worse than the manual says."));
    if (request->format == FORMAT_TEXT)
        print("\n%s\n", _("Every example agrees, and the laws fit the trials as the manual says."));
    return TRUE;
}

const Command verify_command = {
    .name = "verify",
    .usage = "[--format text|tsv]",
    .summary = N_("Compare our values with the published examples and trials"),
    .takes = TAKES_FORMAT,
    .run = run_verify,
};
