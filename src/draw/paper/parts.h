/* The papers' composers, and the pieces that they share. Private to them. */
#pragma once

#include "draw/paper/paper.h"
#include "study/base/language.h"
#include "study/teach/options.h"

#define COLUMN_GAP 16.0
#define STEP_INDENT 28.0

typedef struct {
    const char *title;
    const Project *project;
    const PaperOptions *options;
    Progress *progress;
} Order;

gboolean compose_regime_sheet(Paper *paper, const Order *order, GError **error);
gboolean compose_process_sheet(Paper *paper, const Order *order, GError **error);
gboolean compose_wall_chart(Paper *paper, const Order *order, GError **error);
gboolean compose_report(Paper *paper, const Order *order, GError **error);
gboolean compose_handout(Paper *paper, const Order *order, GError **error);
gboolean compose_exercises(Paper *paper, const Order *order, GError **error);
gboolean compose_key(Paper *paper, const Order *order, GError **error);
gboolean compose_form(Paper *paper, const Order *order, GError **error);
gboolean compose_fit_report(Paper *paper, const Order *order, GError **error);

/* A variant of the laboratory work: its task, or its solution. */
gboolean add_laboratory_work(Paper *paper, const Order *order, guint variant, gboolean solved,
                             GError **error);

/* All of a regime sheet that stands below its title block. */
void add_regime(Paper *paper, const Operation *operation);
/* Adds a sentence of markup for a slowed exit, and one for a dwell. */
void add_cycle_remarks(GPtrArray *remarks, const Evaluation *evaluation);
/* What the loads rest on: a publication, or the user's own material. */
char *basis_markup(const Evaluation *evaluation);

/* Begins a page with the title, then part, drawing number, author and date. */
void add_title_block(Paper *paper, const Order *order, gboolean to_sign);
/* Each of these two stays with what follows. */
void add_operation_name(Paper *paper, const Operation *operation);
void add_heading(Paper *paper, const char *text);
/* Nothing where there is none. */
void add_findings(Paper *paper, const Evaluation *evaluation);
/* The named plots side by side; the names end with NULL. The project may be NULL. */
void block_plots(Block *block, const char *const *names, const Operation *operation, const Project *project,
                 double height);

/* A line with a label on the left and a value, both markup, on the right. */
void block_fact(Block *block, const char *label, const char *value);
/* Such a line for each quantity that applies and has a value. */
void block_quantities(Block *block, const QuantityId *ids, size_t count, const Evaluation *evaluation);
/* The same for all of them, in two columns. */
void block_quantity_columns(Block *block, const GArray *ids, const Evaluation *evaluation);
/* "Feed per tooth Sz", as markup. */
char *label_with_symbol(QuantityId id);
/* Its value and unit, as markup. A number that was typed keeps up to six digits. */
char *value_markup(QuantityId id, const Evaluation *evaluation);
/* A step of a working: its number and label, the formula, and the formula in numbers. The aside is markup
 * that follows the label. */
void block_step(Block *block, const char *number, QuantityId id, const Evaluation *evaluation,
                const char *aside);
/* A user's text on one line, as markup; empty for NULL. */
char *users_markup(const char *text);
