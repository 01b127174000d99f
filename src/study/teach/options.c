#include "study/teach/options.h"

#include "study/base/language.h"

#include "study/base/platform.h"

#define AT(member) offsetof(PaperOptions, member)

static const Field fields[N_PAPER_OPTIONS] = {
    [OPTION_FORMAT] = {"paper", FIELD_CHOICE, AT(format), N_("Paper size"),
                       .choices = CHOICES({"a4", "A4"}, {"letter", "Letter"})},
    [OPTION_OWN_PAGES] = {"pages", FIELD_CHOICE, AT(own_pages), N_("A page for each operation"),
                          N_("After the table, a full regime sheet for each."), .choices = &yes_no_choices},
    [OPTION_DIAMETERS] = {"diameters", FIELD_LIST, AT(diameters), N_("Diameters"),
                          N_("Separated by spaces. If they are not set, the usual sizes of this drill type."),
                          .unit = UNIT_MM, .min = 0.5, .max = 150, .blank = BLANK_UNSET},
    [OPTION_TOPIC] = {"topic", FIELD_CHOICE, AT(topic), N_("Topic"), .initial = TOPIC_MIXED,
                      .choices =
                          CHOICES({"kinematics", N_("Kinematics")}, {"forces", N_("Forces and power")},
                                  {"geometry", N_("Drill geometry")}, {"chips", N_("Chip flow")},
                                  {"runout", N_("Lip runout")}, {"drift", N_("Axis drift")},
                                  {"milling", N_("Finish in milling")}, {"mixed", N_("All topics in turn")},
                                  {"experiment", N_("Planned experiment")})},
    [OPTION_COUNT] = {"count", FIELD_INTEGER, AT(count), N_("Variants"), N_("One for each student."),
                      .min = 1, .max = VARIANTS_MOST, .initial = 25},
    [OPTION_SEED] = {"seed", FIELD_INTEGER, AT(seed), N_("Seed"),
                     N_("The same seed gives the same problems."), .min = 0, .max = G_MAXINT, .initial = 1,
                     .digits = 10},
};

const RecordType paper_options_type = {"paper", sizeof(PaperOptions), N_PAPER_OPTIONS, fields, NULL};

const Field *paper_option(PaperOption option)
{
    return &fields[option];
}

PaperOptions paper_options_default(void)
{
    PaperOptions options;
    record_init(&paper_options_type, &options);
    options.format = platform_uses_letter_paper() ? PAGE_LETTER : PAGE_A4;
    return options;
}
