#include "study/part/setups.h"

#include "study/base/language.h"
#include "study/quantities/quantity.h"

/* A machine without a name is known by its spindle. Names and lists are kept once, so pointers compare. */
static gboolean same_machine(const Operation *a, const Operation *b)
{
    if (a->machine.name != NULL || b->machine.name != NULL)
        return a->machine.name == b->machine.name;
    return a->machine.speed_min == b->machine.speed_min && a->machine.speed_max == b->machine.speed_max &&
           a->machine.speeds == b->machine.speeds && a->machine.power == b->machine.power;
}

static void setup_clear(gpointer setup)
{
    g_array_unref(((Setup *)setup)->operations);
}

const Operation *setup_lead(const Setup *setup, const Project *project)
{
    return project_operation(project, g_array_index(setup->operations, guint, 0));
}

GArray *setups_of(const Project *project)
{
    GArray *setups = g_array_new(FALSE, FALSE, sizeof(Setup));
    g_array_set_clear_func(setups, setup_clear);
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        const Operation *operation = project_operation(project, i);
        guint index = 0;
        while (index < setups->len &&
               (g_array_index(setups, Setup, index).face != operation->operation.face ||
                !same_machine(setup_lead(&g_array_index(setups, Setup, index), project), operation)))
            index++;
        if (index == setups->len)
            g_array_append_vals(
                setups, &(Setup){operation->operation.face, g_array_new(FALSE, FALSE, sizeof(guint))}, 1);
        g_array_append_val(g_array_index(setups, Setup, index).operations, i);
    }
    return setups;
}

guint setups_find(const GArray *setups, guint operation)
{
    for (guint index = 0; index < setups->len; index++) {
        const GArray *operations = g_array_index(setups, Setup, index).operations;
        for (guint i = 0; i < operations->len; i++)
            if (g_array_index(operations, guint, i) == operation)
                return index;
    }
    g_assert_not_reached();
}

char *setup_title(const Setup *setup, const Project *project)
{
    const Operation *lead = setup_lead(setup, project);
    const char *face = field_choice_label(quantity_field(Q_OPERATION_FACE), setup->face);
    if (lead->machine.name != NULL)
        return g_strdup_printf("%s, %s", face, text_excerpt(lead->machine.name).text);
    return g_strdup_printf(_("%s, a machine of %s to %s and %s"), face,
                           number_show(lead->machine.speed_min, 6).text,
                           quantity_amount(Q_MACHINE_SPEED_MAX, lead->machine.speed_max).text,
                           quantity_amount(Q_MACHINE_POWER, lead->machine.power).text);
}

Point setup_place(Face face, const Stock *stock, Point position)
{
    return face == FACE_BOTTOM && stock->length > 0 ? (Point){stock->length - position.x, position.y}
                                                    : position;
}
