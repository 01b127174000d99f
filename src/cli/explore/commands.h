/* The commands that explore, and what they share. */
#pragma once

#include "cli/command.h"
#include "draw/explore/view.h"

extern const Command sweep_command, plan_command, fit_command, study_command, compare_command;

/* A sink for sweep_write. It stops the sweep once standard output takes no more. */
gboolean print_piece(const GString *text, gpointer unused, GError **error);
/* Its verdict and table for people, or its table alone as TSV. */
void print_view(const StudyView *view, Format format);
/* To the request's output, by its suffix: the plot, or the study as CSV. */
gboolean write_study(const Request *request, const Study *study, Aspect aspect, gboolean residuals,
                     GError **error);
/* Keeps the study at this index, applies it if asked to, and saves the project to the request's output. */
gboolean save_study(Request *request, const Study *study, guint index, Aspect aspect, gboolean apply,
                    GError **error);
/* The form of a plan, or the report of a fit, as PDF to the request's output. */
gboolean write_study_paper(Request *request, const Study *study, GError **error);
/* Reads a table into the study, and names the study after the file if it has no name. */
gboolean import_file(Study *study, const char *path, const char *sheet, const Operation *operation,
                     GError **error);
