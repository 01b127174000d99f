/* The papers, from the real window. */
#include "../../draw/paper/read-back.h"
#include "app/dialogs.h"
#include "app/job.h"
#include "app/paper/output.h"
#include "app/paper/preview.h"
#include "driver.h"

static char *exported(gpointer from, const char *action, const char *name)
{
    act(from, action);
    choose_file(scratch_path(name));
    return words_of_pdf(scratch_path(name));
}

static void fill_with_operations(SverloWindow *window, guint count)
{
    Project *project = project_new();
    for (guint i = 1; i < count; i++)
        project_insert(project, LIST_OPERATIONS, i, operation_default(), NULL);
    document_load(window_document(window), project);
    settle();
}

static void the_sheet_has_what_was_typed(void)
{
    SverloWindow *window = open_window();
    type_into(window, "drill.diameter", "8");
    type_into(window, "regime.feed", "0,12");
    act(window, "win.title-block");
    type_into(top_dialog(), "project.part", "Side <b>& top");
    type_into(top_dialog(), "project.drawing", "SH-7");
    assert_contains(shown_text(top_dialog()), "Page 1 of 1");
    act(top_dialog(), "window.close");

    g_autofree char *text = exported(window, "win.export-sheet", "sheet.pdf");
    assert_contains(text, "Side <b>& top SH-7");
    assert_contains(text, "1800 0.12 216 30 31.6");
    assert_contains(shown_text(window), "sheet.pdf");

    act(window, "win.undo");
    g_assert_null(document_project(window_document(window))->title.drawing);
    close_windows();
}

static void the_process_sheet_follows_its_options(void)
{
    SverloWindow *window = open_window();
    fill_with_operations(window, 3);
    act(window, "win.process-sheet");
    GtkWindow *dialog = top_dialog();
    assert_contains(shown_text(dialog), "Page 1 of 1");
    gtk_switch_set_active(GTK_SWITCH(find_typed(dialog, GTK_TYPE_SWITCH)), TRUE);
    settle();
    act(find_typed(dialog, SVERLO_TYPE_PREVIEW), "preview.next");
    assert_contains(shown_text(dialog), "Page 2 of 4");

    g_autofree char *text = exported(dialog, "paper.export", "process.pdf");
    assert_contains(text, "Holes: 3. Time: 5.69 s.");
    assert_contains(text, "Operation 3 of 3");
    g_assert_null(top_dialog());
    close_windows();
}

static void the_chart_and_the_report_export(void)
{
    SverloWindow *window = open_window();
    act(window, "win.wall-chart");
    type_into(top_dialog(), "diameters", "7.5 9");
    g_autofree char *chart = exported(top_dialog(), "paper.export", "chart.pdf");
    act(window, "win.report");
    g_autofree char *report = exported(top_dialog(), "paper.export", "report.pdf");
    assert_contains(chart, "7.5");
    g_assert_cmpuint(occurrences(chart, "↑"), ==, 1 + 2 * 9);
    assert_contains(report, "Forces and power");
    close_windows();
}

static void exercises_are_those_of_the_command_line(void)
{
    SverloWindow *window = open_window();
    act(window, "win.exercises");
    GtkWindow *dialog = top_dialog();
    GtkWidget *count = find_typed(find_named(dialog, "count"), GTK_TYPE_ENTRY);
    gtk_widget_grab_focus(count);
    gtk_editable_set_text(GTK_EDITABLE(count), "0");
    act(dialog, "paper.export");
    g_assert_null(dialog_file_chooser());
    type_into(dialog, "count", "3");
    type_into(dialog, "seed", "123456789");
    g_autofree char *problems = exported(dialog, "paper.export", "problems.pdf");
    act(dialog, "paper.side::key");
    g_autofree char *key = exported(dialog, "paper.export", "key.pdf");

    g_auto(Run) run = run_cli(IN_C, "exercises --count 3 --seed 123456789 -o cli.pdf --key cli-key.pdf");
    g_autofree char *cli_problems = words_of_pdf(scratch_path("cli.pdf"));
    g_autofree char *cli_key = words_of_pdf(scratch_path("cli-key.pdf"));
    g_assert_cmpstr(problems, ==, cli_problems);
    g_assert_cmpstr(key, ==, cli_key);
    close_windows();
}

static void a_handout_needs_slides(void)
{
    SverloWindow *window = open_window();
    act(window, "win.handout");
    assert_contains(shown_text(top_dialog()), "no slides");
    answer("close");
    act(window, "win.add-slide");
    while (top_dialog() != NULL)
        act(top_dialog(), "window.close");
    act(window, "win.handout");
    g_autofree char *text = exported(top_dialog(), "paper.export", "handout.pdf");
    assert_contains(text, "Specific work against feed");
    close_windows();
}

static GtkPrintOperationResult print_to(GtkPrintOperation *operation, SverloWindow *window, const char *name)
{
    gtk_print_operation_set_export_filename(operation, scratch_path(name));
    const GtkPrintOperationResult result =
        gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT, GTK_WINDOW(window), NULL);
    settle();
    return result;
}

static void printing_gives_the_same_pages(void)
{
    static const struct {
        PaperKind kind;
        const char *size;
    } cases[] = {{PAPER_REGIME_SHEET, "612 x 792"},
                 {PAPER_WALL_CHART, "792 x 612"},
                 {PAPER_PROCESS_SHEET, "612 x 792"}};
    const PaperOptions options = {.format = PAGE_LETTER};
    SverloWindow *window = open_window();
    fill_with_operations(window, 70);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GtkPrintOperation) operation =
            output_print_operation(GTK_WIDGET(window), cases[i].kind, &options);
        g_assert_cmpint(print_to(operation, window, "printed.pdf"), ==, GTK_PRINT_OPERATION_RESULT_APPLY);
        g_assert_true(paper_export(cases[i].kind, document_project(window_document(window)), &options,
                                   scratch_path("written.pdf"), NULL, NULL));
        g_autofree char *printed = words_of_pdf(scratch_path("printed.pdf"));
        g_autofree char *written = words_of_pdf(scratch_path("written.pdf"));
        g_auto(Run) info = run_program(IN_C, "pdfinfo printed.pdf");
        g_assert_cmpstr(printed, ==, written);
        assert_contains(info.out, cases[i].size);
    }
    close_windows();
}

static void a_failure_is_told(void)
{
    const PaperOptions options = paper_options_default();
    SverloWindow *window = open_window();
    g_autoptr(GtkPrintOperation) operation =
        output_print_operation(GTK_WIDGET(window), PAPER_HANDOUT, &options);
    print_to(operation, window, "nothing.pdf");
    assert_contains(shown_text(top_dialog()), "no slides");
    close_windows();
}

static void closing_a_dialog_stops_its_work(void)
{
    SverloWindow *window = open_window();
    fill_with_operations(window, OPERATIONS_MOST);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.process-sheet", NULL);
    g_assert_true(jobs_are_running());
    act(top_dialog(), "window.close");
    g_assert_null(top_dialog());
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/printing/sheet", the_sheet_has_what_was_typed);
    g_test_add_func("/printing/process-sheet", the_process_sheet_follows_its_options);
    g_test_add_func("/printing/chart-and-report", the_chart_and_the_report_export);
    g_test_add_func("/printing/exercises", exercises_are_those_of_the_command_line);
    g_test_add_func("/printing/handout", a_handout_needs_slides);
    g_test_add_func("/printing/print-operation", printing_gives_the_same_pages);
    g_test_add_func("/printing/failure", a_failure_is_told);
    g_test_add_func("/printing/closing", closing_a_dialog_stops_its_work);
    return g_test_run();
}
