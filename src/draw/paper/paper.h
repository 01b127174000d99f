/* A paper: blocks flowed onto numbered pages, in black and white, to be drawn on any Cairo surface. */
#pragma once

#include "draw/paper/block.h"
#include "study/base/progress.h"

typedef struct {
    double width, height; /* points, of the whole sheet */
} PageSize;

typedef struct Paper Paper;

/* The title is plain text, and stands at the foot of every page. */
Paper *paper_new(PageSize size, const char *title);
void paper_free(Paper *paper);

/* An empty block as wide as the text. */
Block *paper_block(const Paper *paper);
/* The height left on this page. */
double paper_room(const Paper *paper);

/* Takes the block, and turns the page if it does not fit. One that is taller than a page is scaled down. */
void paper_add(Paper *paper, Block *block);
/* The same for a block that must be on one page with the next, such as a heading. */
void paper_add_leading(Paper *paper, Block *block);
/* Takes a table's head, which leads the next block and tops each further page. NULL ends the table. */
void paper_repeat(Paper *paper, Block *head);
/* What follows begins a page, whose foot names this subject, in plain text; NULL keeps the present one. */
void paper_turn(Paper *paper, const char *subject);

guint paper_page_count(const Paper *paper);
/* In points, from the sheet's top left corner. Pages count from 0. */
void paper_draw_page(const Paper *paper, guint page, cairo_t *cr);
GBytes *paper_to_pdf(const Paper *paper, Progress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Paper, paper_free)
