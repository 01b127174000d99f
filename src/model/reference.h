/* The published tables, compiled from data/tables. An empty cell is NAN. */
#pragma once

#include "reference-ids.h"

#include <stdbool.h>

typedef enum {
    CLASS_NONE, /* not wood */
    CLASS_SOFT,
    CLASS_HARD
} MaterialClass;
typedef enum {
    KIND_SOLID_WOOD,
    KIND_BOARD,
    KIND_METAL,
    KIND_PLASTIC,
    N_MATERIAL_KINDS
} MaterialKind;
typedef enum {
    LAW_WOOD, /* the method chooses among the laws for wood */
    LAW_STEEL,
    LAW_KIENZLE
} MaterialLaw;
typedef enum {
    TRAIT_FACED = 1, /* its facing chips where a drill leaves it */
    TRAIT_GRABS = 2, /* it pulls a standard drill in */
    TRAIT_FLUID = 4  /* its speed assumes a cutting fluid */
} MaterialTrait;
typedef enum {
    MAKER_NONE = -1,
    MAKER_COATED,
    MAKER_RAW,
    MAKER_MDF,
    MAKER_SOFT,
    MAKER_HARD,
    N_MAKER_COLUMNS
} MakerColumn;
typedef enum {
    KC_NONE,
    KC_ISCAR,
    KC_TABELLENBUCH,
    KC_ESTIMATE
} KienzleSource;
typedef enum {
    SPEEDS_CHART,
    SPEEDS_BOARD, /* the chart, or in small sizes a board's own speed */
    SPEEDS_MAKER
} DrillSpeeds;
typedef enum {
    USE_CHART = 1,
    USE_EXERCISES = 2,
    USE_PACKING_EXERCISES = 4
} MaterialUse;
typedef enum {
    GRAIN_ACROSS,
    GRAIN_ALONG,
    GRAIN_ANY
} Grain;
typedef enum {
    CHART_TWIST,
    CHART_BRAD_POINT,
    CHART_SPADE,
    CHART_SPADE_SPUR,
    CHART_AUGER
} SpeedChart;
typedef enum {
    LOAD_FLUTES,
    LOAD_SHANK,
    LOAD_RING
} LoadPath;
typedef enum {
    OUTCOME_FREE,
    OUTCOME_BRIQUETTE,
    OUTCOME_JAM
} Outcome;
typedef enum {
    RUNOUT_GENERAL,
    RUNOUT_PRECISE
} RunoutClass;
typedef enum {
    LIP_MAX,
    LIP_MIN,
    LIP_SYM
} LipForce;

typedef enum {
    PROFILE_TWIST,
    PROFILE_BRAD_POINT,
    PROFILE_CARBIDE,
    PROFILE_MILL,
    PROFILE_BLADE,
    PROFILE_SPUR_BLADE,
    PROFILE_SPOON,
    PROFILE_STRIP,
    PROFILE_CORED,
    PROFILE_CORELESS,
    PROFILE_RIM,
    PROFILE_WINGS,
} Profile;
typedef enum {
    HEAD_CONE,
    HEAD_CARBIDE,  /* a cone with brazed plates */
    HEAD_SLOTTING, /* a cone, and then straight edges that cut sideways */
    HEAD_BRAD_POINT,
    HEAD_SPADE,
    HEAD_SPUR_SPADE,
    HEAD_SPOON,
    HEAD_SCREW,
    HEAD_SPUR_SCREW,
    HEAD_RIM,
    HEAD_WINGS,
    HEAD_DOWEL,
    HEAD_THROUGH,
    HEAD_HINGE,
    HEAD_END_MILL,
    HEAD_FLY_CUTTER,
    HEAD_PLUG_CUTTER,
} DrillHead;

typedef struct {
    const char *id, *name_en, *name_ru;
    const char *also_called; /* parted by semicolons */
    MaterialKind kind;
    MaterialLaw law;
    MaterialUse uses;     /* as flags */
    MaterialTrait traits; /* likewise */
    /* Of wood and boards. */
    MaterialClass hardness;
    double factor; /* specific force relative to pine */
    bool factor_estimated;
    double knee;      /* diameters; torque grows faster past this depth */
    double thin_chip; /* mm; the thin-chip law holds below it */
    double speed;     /* 1/min; replaces the speed chart */
    double density;   /* kg/m³ */
    MakerColumn maker;
    /* Of metals and plastics. */
    double kc, mc; /* Kienzle's constants; kc in MPa, at a chip of 1 mm */
    KienzleSource kc_from;
    double cutting_speed; /* m/min */
    double feed_factor;   /* on steel's feed */
    double point_angle;
} Material;

typedef struct {
    const char *id, *name_en, *name_ru, *also_called;
    const char *purpose_en, *purpose_ru;
    DrillHead head;
    bool wood_only;
    int lips;
    double centre; /* length of the spike in diameters; NAN for a cone */
    Grain grain;
    double diameter_min, diameter_max; /* mm */
    SpeedChart chart;
    double force_factor;
    double pass_depth; /* diameters; NAN where the fitted law holds */
    bool pass_estimated;
    const char *standard;
    Profile profile;
    LoadPath load;
    DrillSpeeds speeds;
    double point_angle; /* NAN where the material decides */
} DrillType;

typedef struct {
    DrillTypeId type;
    double diameter_min, diameter_max; /* mm */
    double speed, speed_most;          /* 1/min */
    double feed, feed_most;            /* mm/rev */
    double factor[N_MAKER_COLUMNS];    /* on both feeds */
} MakerRow;

typedef enum {
    LENGTH_SHORT,
    LENGTH_MEDIUM,
    LENGTH_LONG,
    N_LENGTH_SERIES
} LengthSeries;

typedef struct {
    LengthSeries series;
    double up_to, overall, flute; /* mm */
} LengthRow;

typedef struct {
    const char *name; /* "#7", "F", or "M6" for that thread's tap drill */
    double diameter;  /* mm */
} NamedSize;

typedef struct {
    const char *wood_en, *wood_ru, *by;
    double density; /* kg/m³ */
    MaterialId taken_as;
    double diameter, feed, depth; /* mm, mm/rev, mm */
    double torque, thrust;        /* N·m, N */
} BoringTrial;

typedef struct {
    MaterialId material;
    double diameter, k, p; /* mm, MPa, N/mm */
} ForceRow;

typedef struct {
    SpeedChart chart;
    double up_to, soft, hard; /* mm, 1/min, 1/min */
} SpeedRow;

enum {
    FINEST_GRADE = 7,
    COARSEST_GRADE = 17
};

typedef struct {
    double up_to;                                        /* mm */
    double tolerance[COARSEST_GRADE - FINEST_GRADE + 1]; /* µm */
} ToleranceRow;

typedef struct {
    MaterialId material;
    double moisture, diameter, speed, feed_rate, critical_depth; /* %, mm, 1/min, mm/min, mm */
} DepthTrial;

typedef struct {
    double speed, feed_rate, depth; /* 1/min, mm/min, mm */
    Outcome outcome;
    double briquette; /* mm */
} PlywoodTrial;

/* Three rows to a wood: the centre alone, with the spurs, and with the lips too. */
typedef struct {
    const char *wood;
    double torque, thrust; /* N·cm, N */
} ElementTrial;

enum {
    N_LIP_RADII = 9
};

typedef struct {
    char name;   /* the case, A to E */
    double feed; /* mm/rev */
    RunoutClass precision;
    LipForce which;
    double force[N_LIP_RADII]; /* N, at the relative radii 0.2, 0.3 … 1 */
} LipTrial;

static inline bool material_is_wood(const Material *material)
{
    return material->kind == KIND_SOLID_WOOD || material->kind == KIND_BOARD;
}

extern const Material materials[N_MATERIALS];
extern const DrillType drill_types[N_DRILL_TYPES];
extern const MakerRow maker_rows[N_MAKER_ROWS];
extern const BoringTrial boring_trials[N_BORING_TRIALS];
extern const LengthRow length_rows[N_LENGTH_ROWS];
extern const NamedSize named_sizes[N_NAMED_SIZES];
extern const ForceRow force_rows[N_FORCE_ROWS];
extern const SpeedRow speed_rows[N_SPEED_ROWS];
extern const ToleranceRow tolerance_rows[N_TOLERANCE_ROWS];
extern const DepthTrial depth_trials[N_DEPTH_TRIALS];
extern const PlywoodTrial plywood_trials[N_PLYWOOD_TRIALS];
extern const ElementTrial element_trials[N_ELEMENT_TRIALS];
extern const LipTrial lip_trials[N_LIP_TRIALS];
