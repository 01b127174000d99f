#include "cli/explore/commands.h"

#include "study/base/language.h"
#include "study/explore/sweep.h"

static char **varied, **shown_keys;
static gboolean limits, hold;

static gboolean read_axes(Sweep *sweep, GError **error)
{
    for (char **text = varied; *text != NULL; text++) {
        g_autofree char *key = g_strndup(*text, strcspn(*text, "="));
        SweepAxis axis;
        if (quantity_find(key) == Q_NONE)
            return refuse_key(key, error);
        if (!sweep_axis_parse(&axis, *text, comma_rule_of_locale(), error) ||
            !sweep_add_axis(sweep, &axis, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_listed(const Sweep *sweep, const GArray *shown, QuantityId id)
{
    gboolean listed = FALSE;
    for (size_t i = 0; i < sweep->n_axes; i++)
        listed = listed || sweep->axes[i].input == id;
    for (guint i = 0; i < shown->len; i++)
        listed = listed || g_array_index(shown, QuantityId, i) == id;
    return listed;
}

/* No key heads two columns, so a varied input is not shown again. */
static gboolean read_shown(const Sweep *sweep, GArray *shown, GError **error)
{
    g_autofree char *joined = g_strjoinv(",", shown_keys);
    g_auto(GStrv) keys = g_strsplit(joined, ",", -1);
    for (char **key = keys; *key != NULL; key++) {
        const QuantityId id = quantity_find(g_strstrip(*key));
        if (id == Q_NONE)
            return refuse_key(*key, error);
        if (!is_listed(sweep, shown, id))
            g_array_append_val(shown, id);
    }
    return TRUE;
}

static gboolean run_sweep(Request *request, GError **error)
{
    if (varied == NULL)
        return misuse(error, _("Say what to vary, with --vary KEY=FROM:TO:COUNT."));
    if (shown_keys == NULL || **shown_keys == '\0')
        return misuse(error, _("Say what to show, with --show KEY,KEY…"));

    Sweep sweep = {.start = *project_selected(request->project)};
    if (hold)
        vary_hold_regime(&sweep.start);
    g_autoptr(GArray) shown = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    g_auto(SweepGaps) gaps = {0};
    if (!read_axes(&sweep, error) || !read_shown(&sweep, shown, error) ||
        !sweep_write(&sweep, (gconstpointer)shown->data, shown->len, limits, print_piece, NULL, &gaps, NULL,
                     error))
        return FALSE;

    g_autofree char *remark = sweep_gaps_describe(&gaps, sweep_size(&sweep));
    if (gaps.count == sweep_size(&sweep)) {
        g_propagate_error(error, g_steal_pointer(&gaps.cause));
        return FALSE;
    }
    if (remark != NULL)
        warn("%s", remark);
    return TRUE;
}

static const GOptionEntry options[] = {
    {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &varied,
     N_("An input and its range; add :log for equal ratios, or list choices as KEY=A,B. The last changes fastest"),
     "KEY=FROM:TO:COUNT"},
    {"show", 0, 0, G_OPTION_ARG_STRING_ARRAY, &shown_keys, N_("The quantities to write for each case"),
     "KEY,KEY…"},
    {"limits", 0, 0, G_OPTION_ARG_NONE, &limits,
     N_("Add a column that names the limits that each case breaks")},
    {"hold", 0, 0, G_OPTION_ARG_NONE, &hold, N_("Keep an auto speed, feed and drill type as they are now")},
    {NULL},
};

const Command sweep_command = {
    .name = "sweep",
    .usage = "[PROJECT.sverlo] [KEY=VALUE…] --vary KEY=FROM:TO:COUNT [--vary …] --show KEY,KEY…",
    .summary = N_("Write results over a grid of inputs, as CSV"),
    .takes = TAKES_PROJECT,
    .run = run_sweep,
    .options = options,
};
