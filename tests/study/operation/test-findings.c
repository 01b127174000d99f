#include "engine.h"

#include "study/operation/findings.h"

#define HINGE "material.id=particleboard drill.diameter=35 hole.depth=12.5 hole.stock=18"
#define THIN "drill.type=twist drill.diameter=5 "

static FindingSet findings_of(const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    return findings_present(&e);
}

static gboolean fix_clears(const Operation *operation, const Finding *finding)
{
    Operation fixed = *operation;
    g_autofree char *notice = NULL;
    return operation_edit(&fixed, finding->fix, finding->n_fix, COMMA_DECIMAL, &notice, NULL) &&
           (findings_of(&fixed) & FINDING_BIT(finding->id)) == 0;
}

static void test_sound_operations_have_none(void)
{
    const char *const sound[] = {"", HINGE, "material.id=oak drill.diameter=8 hole.depth=60",
                                 "material.id=steel",
                                 "drill.type=end-mill hole.diameter=800 hole.through=yes"};
    for (size_t i = 0; i < G_N_ELEMENTS(sound); i++) {
        const Operation operation = operation_by_handbook(sound[i]);
        g_assert_cmpint(worst_severity(findings_of(&operation)), <=, SEVERITY_NOTE);
    }
    g_assert_cmphex(findings_of(operation_default()), ==, 0);
    g_assert_cmpfloat(value_with(HINGE, Q_DRILL_TYPE), ==, DRILL_FORSTNER);
}

/* A case follows the handbook's method unless it begins with this. */
#define WORKSHOP "regime.force_law=fitted "

typedef struct {
    const char *inputs, *id, *severity, *words;
    gboolean has_fix;
} Case;

static const Case cases[] = {
    {"material.id=steel drill.type=spade", "wrong-drill", "error", "Use a twist drill", TRUE},
    {HINGE " drill.type=brad-point", "breaks-through", "error", "19.5 mm", TRUE},
    {"hole.stock=32", "breaks-through", "error", "no deeper than 28.4 mm", TRUE},
    {"drill.flute_length=36", "flute-length", "error", "at least 37 mm", TRUE},
    {"drill.overhang=31", "flute-length", "error", "chuck", TRUE},
    {"regime.feed=3.5 regime.speed=1000", "clearance", "error", "Lower the feed to 3.06 mm/rev", TRUE},
    {"material.id=steel drill.shear_limit=300", "drill-strength", "error", "9.03 N·m", TRUE},
    {"material.id=steel drill.overhang=450", "drill-buckling", "error", "2104 N", TRUE},
    {"regime.speed=15000", "machine-speed", "error", "Use 12000 1/min", TRUE},
    {"machine.speeds='500 1000' regime.speed=900", "machine-speed", "error", "Use 500 1/min", TRUE},
    {"machine.speeds='500 1000' machine.speed_min=2000", "machine-speed", "error", "Correct the range",
     FALSE},
    {"cut.feed_rate=9000", "machine-feed", "error", "3.33 mm/rev", TRUE},
    {"machine.feeds='0.2 0.4' regime.feed=0.3", "machine-feed", "error", "0.2 mm/rev", TRUE},
    {"machine.power=0.105", "machine-power", "error", "Lower the speed to 899 1/min", TRUE},
    {"machine.thrust_max=300", "machine-thrust", "error", "339 N", TRUE},
    {WORKSHOP "drill.diameter=68 hole.depth=16 regime.speed=2880", "overspeed", "error", "2420 1/min", TRUE},
    {WORKSHOP "drill.type=hinge drill.diameter=35 hole.depth=13 regime.speed=7100", "overspeed", "error",
     "7000 1/min", TRUE},
    {WORKSHOP "drill.type=forstner drill.diameter=35 machine.speed_min=6000", "overspeed", "error",
     "slower machine", FALSE},
    {"material.id=laminated hole.through=yes drill.diameter=8", "exit-chipping", "warning",
     "through-hole drill", TRUE},
    {"material.id=laminated hole.through=yes drill.diameter=20", "exit-chipping", "warning", "backing board",
     FALSE},
    {"material.id=brass hole.through=yes", "grabbing", "note", "zero rake", FALSE},
    {"material.id=acrylic hole.pilot=3", "grabbing", "note", "pilot hole", FALSE},
    {WORKSHOP "material.id=aluminium", "fluid", "note", "cutting fluid", FALSE},
    {"material.id=aluminium drill.type=spade", "wrong-drill", "error", "tool for wood", TRUE},
    {"drill.type=brad-point hole.pilot=2.1", "wrong-drill", "error", "pilot hole of 2.1 mm", TRUE},
    {"material.id=acrylic regime.speed=5000", "burn", "warning", "melt", TRUE},
    {"hole.depth=200 peck.next=0.05", "too-many-pecks", "error", "1000", TRUE},
    {"drill.type=end-mill hole.depth=200 hole.step_down=0.1", "too-many-pecks", "error", "With layers", TRUE},
    {"hole.depth=95 peck.allowed=no", "chip-jam", "error", "Withdraw at 45.6 mm", TRUE},
    {"hole.depth=50 peck.first=52", "chip-packing", "warning", "too little margin", TRUE},
    {"hole.depth=200 peck.ratio=1.3", "chip-packing", "warning", "Withdraw at", TRUE},
    {"regime.speed=2500", "burn", "warning", "Lower the speed to 1800 1/min", TRUE},
    {"machine.speed_min=8000", "burn", "warning", "no slower than 8000 1/min", FALSE},
    {"regime.feed=1.5", "roughness", "warning", "0.93 mm/rev", TRUE},
    {"regime.feed=0.03", "thin-chip", "warning", "0.04 mm/rev", TRUE},
    {"machine.feeds='0.03 0.1' regime.feed=0.03", "thin-chip", "warning", "0.1 mm/rev", TRUE},
    {"drift.guide=bush hole.depth=100 drift.tolerance=0.2", "drift-tolerance", "warning", "0.415 mm", FALSE},
    {"material.id=steel hole.through=yes exit.stiffness=1000", "exit-surge", "warning", "Slow the exit",
     TRUE},
    {"hole.through=yes exit.stiffness=20 exit.slow=yes regime.feed=0.05", "exit-surge", "warning",
     "backing board", FALSE},
    {"material.id=steel", "one-lip", "note", "0.15 mm", FALSE},
    {"runout.value=0.5", "one-lip", "note", "one lip cuts alone", FALSE},
    {"drill.diameter=100", "large-hole", "note", "end mill", TRUE},
    {"hole.depth=150", "deep-hole", "note", "15 diameters", FALSE},
    {"drill.diameter=30", "outside-data", "note", "5 to 25 mm", FALSE},
    {"drill.type=forstner", "outside-data", "note", "from 15 mm to 55 mm", FALSE},
    {THIN "hole.depth=26 hole.grain=along", "outside-data", "note", "5 diameters", FALSE},
    {"drill.type=twist", "outside-data", "note", "along the grain", FALSE},
    {"material.moisture=60", "outside-data", "note", "60 %", FALSE},
    {"hole.depth=49", "outside-data", "note", "trial hole", FALSE},
    {"drill.type=fly-cutter", "outside-data", "note", "not checked", FALSE},
};

static void test_each_finding(void)
{
    FindingSet seen = 0;
    for (const Case *c = cases; c < cases + G_N_ELEMENTS(cases); c++) {
        const Operation operation = operation_by_handbook(c->inputs);
        Evaluation e;
        evaluate(&operation, SCOPE_PLAN, &e);
        g_autoptr(GArray) findings = findings_for(&e);
        const Finding *found = NULL;
        for (guint i = 0; i < findings->len && found == NULL; i++)
            if (g_str_equal(finding_id(g_array_index(findings, Finding, i).id), c->id))
                found = &g_array_index(findings, Finding, i);

        if (found == NULL)
            fail_with(&operation, "there is no %s", c->id);
        g_test_message("%s: %s", c->inputs, found->text);
        assert_contains(found->text, c->words);
        g_assert_cmpstr(severity_id(finding_severity(found->id)), ==, c->severity);
        g_assert_cmpint(found->n_fix > 0, ==, c->has_fix);
        g_assert_cmpint(fix_clears(&operation, found), ==, c->has_fix);
        seen |= FINDING_BIT(found->id);
    }
    /* These need a part around the operation, and are tested with it. */
    seen |=
        FINDING_BIT(FINDING_OUTSIDE_PART) | FINDING_BIT(FINDING_TOOL_CLASH) | FINDING_BIT(FINDING_OVERLAP);
    g_assert_cmphex(seen, ==, FINDING_BIT(N_FINDINGS) - 1);
}

static void test_any_finding_is_whole_and_its_fix_clears_it(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    guint fixes = 0;
    for (int i = 0; i < 1500; i++) {
        Operation operation = random_operation_or_geared(random, i % 2);
        operation.exit.slow = NO;
        Evaluation e;
        evaluate(&operation, SCOPE_PLAN, &e);
        g_autoptr(GArray) findings = findings_for(&e);
        FindingSet told = 0;
        for (guint k = 0; k < findings->len; k++) {
            const Finding *finding = &g_array_index(findings, Finding, k);
            /* A number with no value is shown as a dash. */
            if (!quantity_is_input(finding->input) || strstr(finding->text, "—") != NULL ||
                (finding->n_fix > 0 && !fix_clears(&operation, finding)))
                fail_with(&operation, "“%s”", finding->text);
            told |= FINDING_BIT(finding->id);
            fixes += finding->n_fix > 0;
        }
        g_assert_cmphex(told, ==, findings_present(&e));
    }
    g_assert_cmpuint(fixes, >, 1000);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/findings/sound-operations-have-none", test_sound_operations_have_none);
    g_test_add_func("/findings/each-finding", test_each_finding);
    g_test_add_func("/findings/any-finding-is-whole-and-its-fix-clears-it",
                    test_any_finding_is_whole_and_its_fix_clears_it);
    return g_test_run();
}
