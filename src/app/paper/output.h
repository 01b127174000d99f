/* Sending a paper to a printer or to a PDF file. The pages are laid out off the main thread. */
#pragma once

#include "app/workspace.h"
#include "draw/paper/papers.h"

/* What to make, with a project of its own, so that the user may go on editing. */
typedef struct {
    PaperKind kind;
    Project *project;
    PaperOptions options;
} PaperRequest;

/* Of the project in the owner's window. */
PaperRequest paper_request_of(GtkWidget *owner, PaperKind kind, const PaperOptions *options);
void paper_request_clear(PaperRequest *request);

/* Asks for a name, and writes the file. */
void output_export(GtkWidget *owner, PaperKind kind, const PaperOptions *options);
/* Opens the print dialog. The paper is laid out for the page that is chosen there. */
void output_print(GtkWidget *owner, PaperKind kind, const PaperOptions *options);
/* The operation that output_print runs. */
GtkPrintOperation *output_print_operation(GtkWidget *owner, PaperKind kind, const PaperOptions *options);
