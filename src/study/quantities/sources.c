#include "study/quantities/sources.h"

#include "study/base/language.h"

const char *basis_label(Basis basis)
{
    static const char *const labels[] = {
        [BASIS_NONE] = N_("Default value"),
        [BASIS_PUBLISHED] = N_("Published"),
        [BASIS_CORRECTED] = N_("Published and corrected"),
        [BASIS_FITTED] = N_("Fitted to published measurements"),
        [BASIS_ESTIMATE] = N_("Estimate"),
        [BASIS_DEFINITION] = N_("By definition"),
        [BASIS_TYPED] = N_("Given"),
        [BASIS_CALIBRATED] = N_("Your own calibration"),
    };
    return _(labels[basis]);
}

const char *source_label(Source source)
{
    static const char *const labels[N_SOURCES] = {
        [SOURCE_GM] = N_("Glebov & Martinon 2016"),
        [SOURCE_G] = N_("Glebov, “The development of the science of cutting wood”"),
        [SOURCE_KK] = N_("Kovalenko & Kolesov 2010"),
        [SOURCE_KZF] = N_("Kliaus, Zholobov & Fedorenko 2021"),
        [SOURCE_BM] = N_("Belyaeva & Moseichuk"),
        [SOURCE_MW] = N_("McMillin & Woodson 1972"),
        [SOURCE_ISO] = N_("ISO 286-1, GOST 25346"),
        [SOURCE_LEITZ] = N_("Leitz Lexicon, edition 7, chapter 6 (read second-hand)"),
        [SOURCE_ISCAR] = N_("ISCAR’s catalogue, by VDI 3323 group (read second-hand)"),
        [SOURCE_TABELLENBUCH] = N_("Tabellenbuch Zerspantechnik (read second-hand)"),
        [SOURCE_CURTI] = N_("Curti 2021"),
    };
    return source == SOURCE_NONE ? "" : _(labels[source]);
}

const char *correction_text(Correction correction)
{
    static const char *const texts[N_CORRECTIONS] = {
        [CORRECTION_WORK] =
            N_("Printed as K = (k + α_ρ p)/S_z. The units and table 1 call for k + α_ρ p/S_z."),
        [CORRECTION_TABLE] = N_(
            "Table 1 prints k = 15.3 for pine at 5 mm and p = 16.9 for oak at 15 mm. In every other cell k/p is about 2.5, so 153 and 18.7 are used."),
        [CORRECTION_AMALITSKY] = N_(
            "Only the exponents of depth are taken from Amalitsky’s formulas: no unit makes their scale credible, and they jump at 3 D."),
        [CORRECTION_GOODCHILD] = N_(
            "Only the shape of Goodchild’s curve is used: its conversion of kW·h drops a factor of 1000, and its values are over ten times under table 1’s."),
        [CORRECTION_SHARES] =
            N_("The text swaps the shares of the centre and the spurs. Its own table 2 is followed."),
        [CORRECTION_PLYWOOD] = N_(
            "The conclusions call 6.7 D free for S_z under 0.1 mm, but table 3 shows a briquette there. The table is followed."),
        [CORRECTION_EDGE_RADIUS] =
            N_("The worked example prints 15.7 µm, but its own figures give 20/1.477 + 5 = 18.5 µm."),
        [CORRECTION_SHEAR_ANGLE] = N_(
            "Printed with θ capped at 45°, which would make the force least at the centre, not greatest. Capping the lip’s inclination μ at 30° gives the paper’s table."),
        [CORRECTION_PLAY] = N_(
            "Printed with the clearances subtracted, so that drift would fall with clearance and be negative under 86 mm. They are added."),
        [CORRECTION_CANTILEVER] =
            N_("Printed with l² and E = 2·10⁷ MPa. A steel cantilever has l³ and 2·10⁵ MPa."),
        [CORRECTION_STEP] = N_(
            "The printed formula gives 7.9 mm for equal lips, where the paper states 0. Here τ is a further shift of one lip."),
        [CORRECTION_RESULTANT] = N_(
            "Printed as a difference of squares, without its coefficients. A resultant is a sum, taken here from K."),
    };
    return correction == CORRECTION_NONE ? NULL : _(texts[correction]);
}

const char *correction_caveat(void)
{
    return _("The copies used were damaged transcriptions, so the fault may not be the authors’.");
}
