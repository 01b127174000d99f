/* A field describes one member of a plain struct, a record: its key, kind, unit and range. Entry rows,
 * the command line, tables and project files all read and write records through their fields.
 *
 * A record's texts and lists are those of kept.h, so it is copied by assignment. */
#pragma once

#include "model/maths.h"
#include "study/base/number.h"

typedef enum {
    FIELD_NUMBER,   /* double; NAN when blank */
    FIELD_INTEGER,  /* int; BLANK_INDEX when blank */
    FIELD_CHOICE,   /* an enum; BLANK_INDEX when blank */
    FIELD_QUANTITY, /* a QuantityId, written as its key; BLANK_INDEX when blank */
    FIELD_TEXT,     /* const char *; NULL when blank */
    FIELD_LIST,     /* const NumberList *; NULL when blank */
} FieldKind;

enum {
    BLANK_INDEX = -1
};

/* What it means for a field to hold nothing. */
typedef enum {
    BLANK_NEVER,
    BLANK_AUTO,
    BLANK_UNSET
} Blank;

typedef enum {
    NO,
    YES
} YesNo;

typedef struct {
    size_t count;
    double values[];
} NumberList;

/* Its least and greatest values. */
Range number_list_range(const NumberList *list);

typedef struct {
    const char *id, *label;
    const char *russian;     /* where the label is from a table, not from the catalogue */
    const char *also_called; /* other names that are read as it, parted by semicolons; or NULL */
} Choice;

typedef struct {
    int count;
    const Choice *items;
    Choice (*item)(int index); /* in place of items */
} Choices;

#define CHOICES(...)                                                                                         \
    (&(const Choices){sizeof((Choice[]){__VA_ARGS__}) / sizeof(Choice), (const Choice[]){__VA_ARGS__}, NULL})

extern const Choices yes_no_choices;

typedef struct {
    const char *key;
    FieldKind kind;
    size_t offset;
    const char *label, *help; /* untranslated */
    const char *symbol;       /* in text.h's notation */
    Unit unit;
    double min, max; /* of a number, or of each in a list */
    double initial;  /* where it is never blank */
    Blank blank;
    int digits;   /* significant, to show; 0 for four */
    Range slider; /* the useful part of the range; empty for all of it */
    const Choices *choices;
    size_t longest;      /* bytes of a text or numbers in a list; 0 for the usual limit */
    gboolean block;      /* a text of many lines */
    gboolean pairs;      /* a list of X and Y in turn */
    gboolean drill_size; /* a number that may also be written as drill-size.h reads it */
    gboolean (*check)(const char *text, GError **error); /* of a text that has a syntax */
} Field;

/* A record's first member is "const char *unknown": the XML in it that this release does not know. */
typedef struct RecordType {
    const char *name; /* its element in a project file */
    size_t size;
    size_t n_fields;
    const Field *fields;
    const Field *(*field)(size_t index); /* in place of fields */
    const struct RecordType *inner;      /* of a record within it, such as a slide's operation; or NULL */
    size_t inner_offset;
} RecordType;

typedef enum {
    STYLE_SHOWN, /* for people: rounded and translated */
    STYLE_PLAIN, /* for programs: ids, a decimal point, nothing for a blank */
    STYLE_EXACT, /* as plain, and reading back the same */
} FieldStyle;

const Field *record_field(const RecordType *type, size_t index);
const Field *record_find_field(const RecordType *type, const char *key);
void record_init(const RecordType *type, gpointer record);
const char *record_unknown(gconstpointer record);
gconstpointer record_inner(const RecordType *type, gconstpointer record);
gboolean record_equal(const RecordType *type, gconstpointer a, gconstpointer b);

Choice field_choice(const Field *field, int index);
const char *field_choice_label(const Field *field, int index);
const char *choice_label(Choice choice);
int field_digits(const Field *field);
gboolean field_is_numeric(const Field *field);
/* Its slider's range, or else its whole one. */
Range field_usual_range(const Field *field);

gboolean field_is_blank(const Field *field, gconstpointer record);
gboolean field_equal(const Field *field, gconstpointer a, gconstpointer b);
void field_copy(const Field *field, gpointer to, gconstpointer from);
void field_reset(const Field *field, gpointer record);
/* A number, or the index of a choice or quantity; NAN for a blank, a text or a list. */
double field_number(const Field *field, gconstpointer record);
/* A text or a list; NULL for a blank, and for any other kind. */
gconstpointer field_pointer(const Field *field, gconstpointer record);
/* Unchecked: the caller keeps to the range. NAN makes any field blank. */
void field_set_number(const Field *field, gpointer record, double value);
char *field_format(const Field *field, gconstpointer record, FieldStyle style);

/* Reads and checks the text, and leaves the record alone if it is refused. The error names the field. */
gboolean field_parse(const Field *field, gpointer record, const char *text, CommaRule comma, GError **error);
/* The same for a cell under a heading with another unit: scale is as in NumberRule. */
gboolean field_parse_scaled(const Field *field, gpointer record, const char *text, CommaRule comma,
                            double scale, GError **error);
/* Puts "Diameter (drill.diameter): " before the message. */
void field_prefix_error(const Field *field, GError **error);
