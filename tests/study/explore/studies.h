/* What the tests of studies share. */
#pragma once

#include "support.h"

#include "io/import/import.h"
#include "study/project/project.h"

#include <string.h>

/* The handbook's law, which the model takes for steel of 750 MPa. */
static inline double steel_torque(double diameter, double feed)
{
    return 0.345 * diameter * diameter * pow(feed, 0.8);
}

/* A study with "key=value key=value" applied. The keys go without their "study.". */
static inline Study study_with(StudyKind kind, const char *assignments)
{
    Study study = study_new(kind);
    g_auto(GStrv) words = NULL;
    g_shell_parse_argv(assignments, NULL, &words, NULL);
    for (char **word = words; word != NULL && *word != NULL; word++) {
        g_auto(GStrv) sides = g_strsplit(*word, "=", 2);
        g_autofree char *key = g_strconcat("study.", sides[0], NULL);
        g_autoptr(GError) error = NULL;
        field_parse(study_field(key), &study, sides[1], COMMA_DECIMAL, &error);
        g_assert_no_error(error);
    }
    return study;
}

/* A study that holds this table, measured under the operation's conditions. */
static inline Study study_of_table(StudyKind kind, const char *text, const Operation *operation)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(Table) table = table_parse(bytes, NULL, &error);
    g_assert_no_error(error);
    Study study = study_new(kind);
    g_autofree char *remark = NULL;
    import_into_study(&study, table, operation, &remark, NULL, &error);
    g_assert_no_error(error);
    return study;
}

static inline Project *project_of(const char *assignments)
{
    const Operation operation = operation_with(assignments);
    Project *project = project_new();
    project_replace(project, LIST_OPERATIONS, 0, &operation);
    return project;
}

#define assert_refused(call, error, part)                                                                    \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        g_assert_false(call);                                                                                \
        assert_contains((error)->message, part);                                                             \
        g_clear_error(&(error));                                                                             \
    }                                                                                                        \
    G_STMT_END
