#include "study/quantities/quantity.h"

#include "study/base/language.h"

#include <string.h>

const char *quantity_key(QuantityId id)
{
    return quantity_field(id)->key;
}

const char *quantity_label(QuantityId id)
{
    return _(quantity_field(id)->label);
}

gboolean quantity_in_group(QuantityId id, const char *group)
{
    return g_str_has_prefix(quantity_key(id), group) && quantity_key(id)[strlen(group)] == '.';
}

const char *quantity_group_label(QuantityId id)
{
    static const Choice groups[] = {
        {"operation", N_("Operation")},
        {"material", N_("Material")},
        {"hole", N_("Hole")},
        {"drill", N_("Tool")},
        {"angle", N_("Tool")},
        {"regime", N_("Regime")},
        {"cut", N_("Regime")},
        {"machine", N_("Machine")},
        {"force", N_("Loads")},
        {"section", N_("Section and strength")},
        {"strength", N_("Section and strength")},
        {"chip", N_("Chip flow")},
        {"peck", N_("Peck plan")},
        {"cycle", N_("Peck plan")},
        {"runout", N_("Lip runout")},
        {"drift", N_("Axis drift")},
        {"exit", N_("Breakthrough")},
        {"edge", N_("Cutting edge")},
        {"mill", N_("Milling")},
        {"life", N_("Wear and tolerance")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(groups); i++)
        if (quantity_in_group(id, groups[i].id))
            return _(groups[i].label);
    return _("View");
}

gboolean quantity_is_input(QuantityId id)
{
    return id < N_INPUTS;
}

gboolean quantity_applies(QuantityId id, const Evaluation *evaluation)
{
    return quantity(id)->only == NULL || quantity(id)->only(evaluation);
}

Scope quantity_scope(QuantityId id)
{
    if (id == Q_EXIT_SURGE || id == Q_EXIT_FEED)
        return SCOPE_ALL;
    return id == Q_CYCLE_TIME || id == Q_CYCLE_RATE ? SCOPE_PLAN : SCOPE_QUICK;
}

QuantityId quantity_find(const char *key)
{
    for (QuantityId id = 0; id < N_QUANTITIES; id++)
        if (g_ascii_strcasecmp(quantity_key(id), key) == 0)
            return id;
    return Q_NONE;
}

static void add_name(GHashTable *names, const char *name, QuantityId id)
{
    g_autofree char *folded = language_fold(name);
    if (!g_hash_table_contains(names, folded))
        g_hash_table_insert(names, g_steal_pointer(&folded), GINT_TO_POINTER(id + 1));
}

static gpointer collect_names(gpointer unused)
{
    static const struct {
        QuantityId id;
        const char *names;
    } usual[] = {
        {Q_OPERATION_NAME, "operation|hole|наименование|description|имя|операция|отверстие|назначение"},
        {Q_OPERATION_COUNT, "holes|quantity|qty|number|number of holes|no. of holes|pcs|"
                            "кол|кол-во|шт|число отверстий|количество отверстий"},
        {Q_OPERATION_X,
         "x loc|xloc|xdim|x dim|x location|x position|position x|pos x|x coordinate|координата x|координата х|х"},
        {Q_OPERATION_Y,
         "y loc|yloc|ydim|y dim|y location|y position|position y|pos y|y coordinate|координата y|координата у|у"},
        {Q_MATERIAL_ID, "species|wood|порода"},
        {Q_MATERIAL_MOISTURE, "w|moisture content"},
        {Q_DRILL_DIAMETER, "d|ø|⌀|dia|drill diameter|hole diameter|диам|диаметр сверла|диаметр отверстия"},
        {Q_DRILL_PITCH, "pitch|шаг"},
        {Q_DRILL_TYPE, "drill|tool|type|инструмент|тип|тип сверла"},
        {Q_HOLE_DEPTH, "hole depth|глубина отверстия|глубина сверления"},
        {Q_HOLE_THROUGH, "through hole"},
        {Q_HOLE_STOCK, "thickness|толщина"},
        {Q_OPERATION_FACE, "side|сторона"},
        {Q_HOLE_PILOT, "pilot|pilot diameter|предварительное отверстие"},
        {Q_REGIME_SPEED, "n|rpm|spindle speed|обороты"},
        {Q_REGIME_FEED, "so|feed per revolution|подача на оборот"},
        {Q_CUT_FEED_PER_TOOTH, "sz"},
        {Q_CUT_FEED_RATE, "vs"},
        {Q_FORCE_WORK, "k|specific force|удельная работа|удельная сила резания"},
        {Q_FORCE_TORQUE, "момент"},
    };

    GHashTable *names = g_hash_table_new(g_str_hash, g_str_equal);
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        add_name(names, quantity_key(id), id);
        add_name(names, quantity_field(id)->label, id);
        add_name(names, language_russian(quantity_field(id)->label), id);
        for (const OtherName *former = former_names; former->label != NULL; former++)
            if (g_str_equal(former->label, quantity_field(id)->label))
                add_name(names, former->other, id);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++) {
        g_auto(GStrv) words = g_strsplit(usual[i].names, "|", -1);
        for (char **word = words; *word != NULL; word++)
            add_name(names, *word, usual[i].id);
    }
    return names;
}

QuantityId quantity_find_by_name(const char *name)
{
    static GOnce once = G_ONCE_INIT;
    g_autofree char *folded = language_fold(name);
    return GPOINTER_TO_INT(g_hash_table_lookup(g_once(&once, collect_names, NULL), folded)) - 1;
}

static gconstpointer record_of(QuantityId id, const Evaluation *evaluation)
{
    return quantity_is_input(id) ? (gconstpointer)&evaluation->in : (gconstpointer)evaluation;
}

double quantity_value(QuantityId id, const Evaluation *evaluation)
{
    return field_number(quantity_field(id), record_of(id, evaluation));
}

char *quantity_format(QuantityId id, const Evaluation *evaluation, FieldStyle style)
{
    if (id != Q_PECK_DEPTHS)
        return field_format(quantity_field(id), record_of(id, evaluation), style);

    GString *depths = g_string_new(NULL);
    for (int peck = 0; peck < evaluation->motion.plan.count; peck++) {
        const double depth = peck_depth(&evaluation->motion.plan, peck);
        g_string_append(depths, peck == 0 ? "" : style == STYLE_SHOWN ? "; " : " ");
        g_string_append(depths, style == STYLE_SHOWN ? size_show(depth).text : number_plain(depth).text);
    }
    return g_string_free(depths, FALSE);
}

int quantity_digits(QuantityId id, double value, int usual)
{
    const gboolean size = quantity_is_input(id) ? quantity_field(id)->unit == UNIT_MM
                                                : id == Q_HOLE_TRAVEL || id == Q_HOLE_SHOULDER;
    return size || id == Q_REGIME_SPEED || id == Q_REGIME_FEED ? number_digits_to_keep(value, usual) : usual;
}

Text quantity_amount(QuantityId id, double value)
{
    const Field *field = quantity_field(id);
    return number_show_with_unit(value, quantity_digits(id, value, field_digits(field)), field->unit);
}

char *quantity_describe(QuantityId id, const Evaluation *evaluation)
{
    const Field *field = quantity_field(id);
    if (field_is_numeric(field))
        return g_strdup(quantity_amount(id, quantity_value(id, evaluation)).text);
    if (id == Q_MATERIAL_ID && evaluation->in.material.name != NULL)
        return g_strdup(evaluation->in.material.name);
    if (id == Q_MATERIAL_ID && operation_has_own_material(evaluation->typed))
        return g_strdup_printf(_("%s, own coefficients"),
                               field_choice_label(field, (int)evaluation->in.material.id));

    g_autofree char *text = quantity_format(id, evaluation, STYLE_SHOWN);
    if (*text == '\0')
        return g_strdup("—");
    return g_strconcat(text, field->unit != UNIT_NONE ? " " : "", unit_label(field->unit), NULL);
}

Text quantity_aside(QuantityId id, const Evaluation *evaluation)
{
    const double value = quantity_value(id, evaluation);
    if (id == Q_CUT_FEED_RATE)
        return number_show_with_unit(value / 1000, 3, UNIT_M_PER_MIN);
    if ((id == Q_CUT_SPEED || id == Q_CUT_SPEED_MEAN) && !is_wood(evaluation) && !isnan(value))
        return number_show_with_unit(60 * value, 3, UNIT_M_PER_MIN);
    Text caveat = {""};
    if (id == Q_HOLE_STOCK && isnan(evaluation->typed->hole.stock) && !isnan(value))
        g_strlcpy(caveat.text, _("from the part’s stock"), sizeof caveat.text);
    if ((id == Q_FORCE_THRUST || id == Q_FORCE_THRUST_PEAK) && is_screw_fed(evaluation))
        g_strlcpy(caveat.text, _("by the lead screw"), sizeof caveat.text);
    if (id == Q_DRIFT_TOTAL && evaluation->material->kind == KIND_SOLID_WOOD && !isnan(value))
        g_strlcpy(caveat.text, _("grain not counted"), sizeof caveat.text);
    return caveat;
}

char *quantity_title(QuantityId id, TextForm form)
{
    const Field *field = quantity_field(id);
    g_autofree char *title = g_strconcat(quantity_label(id), *field->symbol != '\0' ? " " : "", field->symbol,
                                         field->unit != UNIT_NONE ? ", " : "", unit_label(field->unit), NULL);
    return text_notation(title, form);
}

QuantityId quantity_twin(QuantityId id)
{
    static const QuantityId rings[][2] = {
        {Q_REGIME_SPEED, Q_CUT_SPEED},         {Q_CUT_SPEED, Q_REGIME_SPEED},
        {Q_DRILL_PITCH, Q_ANGLE_HELIX},        {Q_ANGLE_HELIX, Q_DRILL_PITCH},
        {Q_REGIME_FEED, Q_CUT_FEED_PER_TOOTH}, {Q_CUT_FEED_PER_TOOTH, Q_CUT_FEED_RATE},
        {Q_CUT_FEED_RATE, Q_REGIME_FEED},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rings); i++)
        if (rings[i][0] == id)
            return rings[i][1];
    return id;
}

gboolean quantity_is_auto(QuantityId id, const Operation *operation)
{
    if (!quantity_is_input(id) || quantity_field(id)->blank != BLANK_AUTO)
        return FALSE;
    QuantityId form = id;
    do {
        if (!field_is_blank(quantity_field(form), operation))
            return FALSE;
        form = quantity_twin(form);
    } while (form != id);
    return TRUE;
}

const char *quantity_absence(QuantityId id, const Evaluation *evaluation)
{
    static const char *const reasons[N_ABSENCES] = {
        [ABSENT_NOT_ASKED] =
            N_("It is calculated only when the breakthrough is shown, or the exit is slowed."),
        [ABSENT_RING_TOOL] = N_("No source gives this for an end mill, a fly cutter or a plug cutter."),
        [ABSENT_NOT_RING_TOOL] = N_("This tool follows no such path."),
        [ABSENT_NOT_WOOD] = N_("This applies only to wood."),
        [ABSENT_NO_STRENGTH] = N_("This applies only to steel."),
        [ABSENT_NOT_METAL] = N_("This applies only to metals and plastics."),
        [ABSENT_NOT_KIENZLE] = N_("This applies only to Kienzle’s law, which is not used for this material."),
        [ABSENT_NOT_WORKSHOP_LAW] = N_("This applies only to the workshop law for wood."),
        [ABSENT_MAKER] = N_("The tool maker’s table gives the feed, whatever the roughness."),
        [ABSENT_NO_PAIR] = N_("There is no published k and p for this case. Type both."),
        [ABSENT_TOO_MANY_PECKS] = N_("The plan would take over 1000 pecks."),
        [ABSENT_NOT_TWO_LIPS] = N_("The model is for drills with two lips."),
        [ABSENT_SHEAR_ANGLE] = N_("The shear angle is under 5°, where the formula does not hold."),
        [ABSENT_BUCKLED] = N_("The thrust buckles the drill."),
        [ABSENT_NO_TOLERANCE] = N_("No tolerance is set."),
        [ABSENT_WITHIN_TOLERANCE] = N_("The drift stays within its tolerance."),
        [ABSENT_NO_CONE] = N_("The point has no length, so the thrust vanishes at once."),
        [ABSENT_STIFF_MACHINE] = N_(
            "The balance is negative: it leaves out the feed drive’s work, and so fails on a stiff machine."),
        [ABSENT_NO_EXIT_FEED] = N_("No available feed is slow enough. Use a backing board."),
        [ABSENT_UNSOLVED] = N_("The equation of motion could not be solved for these values."),
        [ABSENT_NO_FORCE] = N_("No force is given."),
        [ABSENT_SMALL_FORCE] = N_("Even the thinnest chip needs more than the given force."),
        [ABSENT_CUTTER_TOO_SMALL] = N_("The cutter is too small for this feed, error or limit."),
        [ABSENT_ERROR_OVER_LIMIT] =
            N_("The radius error is over the cusp limit, so the short tooth cannot help."),
        [ABSENT_ONE_TOOTH_HOLDS] =
            N_("At this feed one tooth alone stays within the limit, whatever the error."),
        [ABSENT_NOTHING_HOLDS] = N_("At this feed even equal teeth leave higher cusps than the limit."),
        [ABSENT_WEDGE_AND_RAKE] = N_("The wedge and rake angles must add up to under 90°."),
        [ABSENT_SCATTER] = N_("The machine’s scatter is wider than the tolerance."),
        [ABSENT_NO_RECESSION] = N_("With these angles wear does not change the size."),
    };
    if (quantity_is_input(id))
        return field_is_blank(quantity_field(id), &evaluation->in) ? _("It is not set.") : NULL;
    return evaluation->absent[id] != ABSENT_NOT ? _(reasons[evaluation->absent[id]]) : NULL;
}
