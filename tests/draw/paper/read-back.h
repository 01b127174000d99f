/* Reading a paper's text back from its PDF. */
#pragma once

#include "draw/paper/papers.h"
#include "study/base/files.h"
#include "support.h"

/* With each run of spaces and line ends as one space. Form feeds part the pages. */
static inline char *words_of_pdf(const char *path)
{
    g_autofree char *text = pdf_text(path);
    g_autoptr(GRegex) gaps = g_regex_new("[ \\n\\x{a0}]+", 0, 0, NULL);
    return g_regex_replace_literal(gaps, text, -1, 0, " ", 0, NULL);
}

static inline char *words_of_paper(const Paper *paper)
{
    g_autoptr(GBytes) pdf = paper_to_pdf(paper, NULL, NULL);
    g_assert_true(file_write_bytes(scratch_path("paper.pdf"), pdf, NULL));
    return words_of_pdf(scratch_path("paper.pdf"));
}

static inline guint occurrences(const char *text, const char *part)
{
    guint count = 0;
    for (const char *at = strstr(text, part); at != NULL; at = strstr(at + 1, part))
        count++;
    return count;
}
