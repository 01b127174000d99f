#include "study/operation/absence.h"

#include "study/quantities/quantity.h"

/* The results that one reason leaves without a value. */
typedef struct {
    size_t count;
    QuantityId ids[N_QUANTITIES - N_INPUTS];
} Affected;

static gpointer list_affected(gpointer lists)
{
    for (QuantityId id = N_INPUTS; id < N_QUANTITIES; id++) {
        for (size_t i = 0; i < ABSENCES_MOST && quantity(id)->may_be[i] != ABSENT_NOT; i++) {
            Affected *affected = (Affected *)lists + quantity(id)->may_be[i];
            affected->ids[affected->count++] = id;
        }
    }
    return lists;
}

void leave_one_absent(Evaluation *e, QuantityId id, Absence reason)
{
    const Field *field = quantity_field(id);
    if (field->kind != FIELD_LIST)
        field_set_number(field, e, NAN);
    e->absent[id] = (guint8)reason;
}

void leave_absent(Evaluation *e, Absence reason)
{
    static GOnce once = G_ONCE_INIT;
    static Affected lists[N_ABSENCES];
    const Affected *affected = (const Affected *)g_once(&once, list_affected, lists) + reason;
    for (size_t i = 0; i < affected->count; i++)
        leave_one_absent(e, affected->ids[i], reason);
}
