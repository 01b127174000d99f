#include "draw/paper/paper.h"

#include "config.h"
#include "draw/export.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <cairo-pdf.h>

/* The left margin has room for a binder's holes. */
#define MARGIN_LEFT 50.0
#define MARGIN_RIGHT 34.0
#define MARGIN_TOP 34.0
#define MARGIN_BOTTOM 48.0
#define FOOT_GAP 6.0
/* A smaller sheet gets the layout of one this size, scaled down. */
#define SIDE_LEAST 590.0

typedef struct {
    Block *content;
    Text subject;
} Page;

struct Paper {
    PageSize sheet;
    double scale, width, height; /* of the text, before scaling */
    char *title;
    Text subject;
    GArray *pages;
    gboolean turned; /* the next block begins a page */
    Block *leading, *head;
    gboolean head_shown;
};

static void page_clear(gpointer page)
{
    block_free(((Page *)page)->content);
}

Paper *paper_new(PageSize size, const char *title)
{
    Paper *paper = g_new0(Paper, 1);
    paper->sheet = size;
    paper->scale = fmin(1, fmin(size.width, size.height) / SIDE_LEAST);
    paper->width = size.width / paper->scale - MARGIN_LEFT - MARGIN_RIGHT;
    paper->height = size.height / paper->scale - MARGIN_TOP - MARGIN_BOTTOM;
    paper->title = g_strdup(title);
    paper->pages = g_array_new(FALSE, FALSE, sizeof(Page));
    g_array_set_clear_func(paper->pages, page_clear);
    paper->turned = TRUE;
    paper->leading = paper_block(paper);
    return paper;
}

void paper_free(Paper *paper)
{
    g_clear_pointer(&paper->head, block_free);
    block_free(paper->leading);
    g_array_unref(paper->pages);
    g_free(paper->title);
    g_free(paper);
}

Block *paper_block(const Paper *paper)
{
    return block_new(paper->width);
}

static Block *last_page(const Paper *paper)
{
    return g_array_index(paper->pages, Page, paper->pages->len - 1).content;
}

double paper_room(const Paper *paper)
{
    return paper->height - (paper->turned ? 0 : last_page(paper)->height) - paper->leading->height;
}

void paper_add_leading(Paper *paper, Block *block)
{
    block_place(paper->leading, block, 0, paper->leading->height);
}

static void begin_page(Paper *paper)
{
    const Page page = {paper_block(paper), paper->subject};
    if (paper->head != NULL && paper->head_shown)
        block_append(page.content, paper->head);
    g_array_append_val(paper->pages, page);
    paper->turned = FALSE;
}

void paper_add(Paper *paper, Block *block)
{
    paper_add_leading(paper, block);
    if (paper->turned || paper_room(paper) < -1e-6)
        begin_page(paper);

    Block *page = last_page(paper);
    if (paper_room(paper) < -1e-6)
        block_shrink(paper->leading, paper->height - page->height);
    block_place(page, paper->leading, 0, page->height);
    paper->leading = paper_block(paper);
    paper->head_shown = TRUE;
}

void paper_repeat(Paper *paper, Block *head)
{
    g_clear_pointer(&paper->head, block_free);
    paper->head = head;
    paper->head_shown = FALSE;
    if (head != NULL)
        block_append(paper->leading, head);
}

void paper_turn(Paper *paper, const char *subject)
{
    paper->turned = TRUE;
    if (subject != NULL)
        paper->subject = text_excerpt(subject);
}

guint paper_page_count(const Paper *paper)
{
    return paper->pages->len;
}

static Block *foot_of(const Paper *paper, guint page)
{
    static const Column columns[] = {{5, PANGO_ALIGN_LEFT, TRUE}, {1, PANGO_ALIGN_RIGHT, TRUE}};
    const char *subject = g_array_index(paper->pages, Page, page).subject.text;
    g_autofree char *number = g_strdup_printf(_("Page %u of %u"), page + 1, paper->pages->len);
    g_autoptr(GPtrArray) cells = cells_new();
    Block *foot = paper_block(paper);
    cells_add(cells, "Sverlo · %s%s%s", paper->title, *subject != '\0' ? " · " : "", subject);
    cells_add(cells, "%s", number);
    block_row(foot, columns, cells, TYPE_SMALL, ROW_BARE);
    return foot;
}

void paper_draw_page(const Paper *paper, guint page, cairo_t *cr)
{
    g_autoptr(Block) foot = foot_of(paper, page);
    cairo_save(cr);
    cairo_scale(cr, paper->scale, paper->scale);
    cairo_translate(cr, MARGIN_LEFT, MARGIN_TOP);
    block_draw(g_array_index(paper->pages, Page, page).content, cr);
    cairo_translate(cr, 0, paper->height + FOOT_GAP);
    block_draw(foot, cr);
    cairo_restore(cr);
}

GBytes *paper_to_pdf(const Paper *paper, Progress *progress, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(export_collect, bytes, paper->sheet.width, paper->sheet.height);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, paper->title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Sverlo " VERSION);
    /* With no time stamp, the same paper is the same file. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");

    cairo_t *cr = cairo_create(surface);
    guint page = 0;
    for (; page < paper->pages->len && progress_report(progress, page, paper->pages->len, error); page++) {
        paper_draw_page(paper, page, cr);
        cairo_show_page(cr);
    }
    const cairo_status_t status = export_finish(cr);

    if (page < paper->pages->len)
        return NULL;
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_WRITE, _("The pages could not be drawn: %s."),
                cairo_status_to_string(status));
    return NULL;
}
