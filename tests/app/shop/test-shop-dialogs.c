#include "part.h"

#include "app/plot-view.h"
#include "app/window-files.h"
#include "io/library/library.h"

static const char *const two[] = {"operation.name=A", "operation.name=B drill.diameter=6", NULL};

static gboolean can_accept(void)
{
    return gtk_widget_is_sensitive(gtk_window_get_default_widget(top_dialog()));
}

static void tick_the_box(void)
{
    gtk_check_button_set_active(GTK_CHECK_BUTTON(find_typed(top_dialog(), GTK_TYPE_CHECK_BUTTON)), TRUE);
}

static void pick(GtkWidget *drop_down, guint index)
{
    gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), index);
    settle();
}

static void test_positions(void)
{
    SverloWindow *window = open_part((const char *[]){"operation.layout=row", NULL});
    act(window, "win.positions");
    type_into(top_dialog(), "operation.count", "4");
    type_into(top_dialog(), "operation.x", "37");
    const Plot *picture = plot_view_plot(SVERLO_PLOT_VIEW(find_typed(top_dialog(), SVERLO_TYPE_PLOT_VIEW)));
    assert_contains(picture->note, "X from 37 to 133 mm");
    click(top_dialog(), "Done");
    act(window, "win.undo");
    g_assert_cmpint(project_selected(project_in(window))->operation.count, ==, 4);
    g_assert_cmpfloat(project_selected(project_in(window))->operation.x, !=, 37);
    close_windows();
}

static void test_import_file(void)
{
    SverloWindow *window = open_part((const char *[]){
        "operation.name=A machine.power=0.5 hole.grain=along drift.guide=bush regime.speed=900", NULL});
    act(window, "win.import-holes");
    g_assert_false(can_accept());
    click(top_dialog(), "Open a File…");
    choose_file(scratch_file(
        "list.csv",
        "Полка\nНазвание;Материал;Диаметр (см);Глубина, мм;Примечание\nШкант;ДУБ;0,8;9;x\nПаз;бук;1;9;\n"));
    assert_contains(shown_text(top_dialog()), "Row 3\nШкант\nOak\n8 mm\n");
    assert_contains(shown_text(top_dialog()), "skipped: “Примечание”");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 1);

    click(top_dialog(), "Import");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 3);
    g_assert_cmpstr(project_selected(project_in(window))->operation.name, ==, "Шкант");
    const Operation *imported = project_selected(project_in(window));
    g_assert_cmpfloat(imported->machine.power, ==, 0.5);
    g_assert_cmpint(imported->hole.grain, ==, GRAIN_ACROSS);
    g_assert_cmpint(imported->drift.guide, ==, GUIDE_NONE);
    g_assert_true(isnan(imported->regime.speed));
    act(window, "win.undo");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 1);
    close_windows();
}

static void test_paste_and_map(void)
{
    SverloWindow *window = open_part(two);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "Bore\tCost\n6.5\t1\n");
    act(window, "win.paste::holes");
    while (strstr(shown_text(top_dialog()), "No column names an input") == NULL)
        g_main_context_iteration(NULL, TRUE);
    settle();
    g_assert_false(can_accept());

    GtkWidget *size = find_typed(top_dialog(), GTK_TYPE_DROP_DOWN);
    pick(size, Q_DRILL_DIAMETER + 2);
    assert_contains(shown_text(top_dialog()),
                    "No column gives “Depth”, and these were not understood: “Cost”");
    g_assert_false(can_accept());
    pick(gtk_grid_get_child_at(GTK_GRID(gtk_widget_get_parent(size)), 2, 1), 1);
    gtk_switch_set_active(GTK_SWITCH(find_typed(find_named(top_dialog(), "import.replace"), GTK_TYPE_SWITCH)),
                          TRUE);
    click(top_dialog(), "Import");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 1);
    g_assert_cmpfloat(project_selected(project_in(window))->drill.diameter, ==, 6.5);
    close_windows();
}

static void test_open_drawing(void)
{
    SverloWindow *window = open_part(two);
    window_open(
        window,
        scratch_file(
            "drawing.txt",
            "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nA\n10\n1\n20\n2\n40\n0.25\n0\nCIRCLE\n8\nB\n10\n3\n20\n2\n40\n0.5\n0\nENDSEC\n0\nEOF\n"));
    settle();
    assert_contains(shown_text(top_dialog()), "Choose its units.");
    g_assert_false(can_accept());
    pick(find_typed(find_named(top_dialog(), "import.units"), GTK_TYPE_DROP_DOWN), 2);
    type_into(top_dialog(), "import.depth", "12");
    gtk_check_button_set_active(GTK_CHECK_BUTTON(find_typed(top_dialog(), GTK_TYPE_CHECK_BUTTON)), FALSE);
    settle();
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 2);
    click(top_dialog(), "Import");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 3);
    g_assert_cmpfloat(project_selected(project_in(window))->drill.diameter, ==, 25.4);
    g_assert_cmpfloat(project_selected(project_in(window))->hole.depth, ==, 12);
    act(window, "win.undo");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 2);
    close_windows();
}

static void test_open_workbook_and_tools(void)
{
    SverloWindow *window = open_part(two);
    window_open(window, source_path("tests/fixtures/holes.xlsx"));
    settle();
    pick(find_named(top_dialog(), "import.sheet"), 3);
    click(top_dialog(), "Import");
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, 4);

    window_open(window, source_path("tests/fuzz/inputs/tools/fusion.json"));
    settle();
    click(top_dialog(), "Import");
    Operation tool;
    g_assert_true(library_find(LIBRARY_TOOLS, "A", &tool, NULL));
    g_assert_cmpfloat(tool.drill.diameter, ==, 6.35);
    g_assert_true(library_remove(LIBRARY_TOOLS, "A", NULL));
    close_windows();
}

static void test_export_results(void)
{
    SverloWindow *window = open_part(two);
    act(window, "win.export-results");
    choose_file(scratch_path("results.csv"));
    g_autofree char *csv = read_text(scratch_path("results.csv"));
    assert_contains(csv, "\nA,1,pine,10,30,brad-point,1800,");
    assert_contains(csv, "\nB,1,pine,6,30,");
    close_windows();
}

static void test_gcode(void)
{
    SverloWindow *window = open_part((const char *[]){"operation.x=5", "hole.stock=18 operation.x=50", NULL});
    act(window, "win.gcode");
    assert_contains(shown_text(top_dialog()), "Operation 2");
    assert_contains(shown_text(top_dialog()), "breaks through stock of 18 mm");
    g_assert_null(strstr(shown_text(top_dialog()), "[breaks-through]"));
    g_assert_false(can_accept());

    pick(find_typed(top_dialog(), GTK_TYPE_DROP_DOWN), 1);
    tick_the_box();
    g_autofree char *preview = NULL;
    g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(find_typed(top_dialog(), GTK_TYPE_TEXT_VIEW))),
                 "text", &preview, NULL);
    click(top_dialog(), "Save…");
    choose_file(scratch_path("part.gcode"));
    g_autofree char *saved = read_text(scratch_path("part.gcode"));
    g_assert_cmpstr(saved, ==, preview);
    assert_contains(saved, "for grbl");
    assert_contains(saved, "G0 X50.000 Y0.000\nG0 Z2.000\nG1 Z-32.000");
    close_windows();
}

static void test_gcode_without_a_plan(void)
{
    SverloWindow *window = open_part((const char *[]){"hole.depth=200 peck.first=0.05 peck.next=0.05", NULL});
    act(window, "win.gcode");
    assert_contains(shown_text(top_dialog()), "no plan");
    g_assert_false(can_accept());
    close_windows();
}

static void test_machine_for_all(void)
{
    SverloWindow *window = open_part(two);
    act(window, "win.machines");
    GtkListBox *list = GTK_LIST_BOX(find_typed(top_dialog(), GTK_TYPE_LIST_BOX));
    gtk_list_box_select_row(list, gtk_list_box_get_row_at_index(list, 2));
    type_into(top_dialog(), "machine.power", "0,4");
    click(top_dialog(), "Save in the Library");
    assert_contains(shown_text(top_dialog()), "built-in machine");
    type_into(top_dialog(), "machine.name", "Mine");
    click(top_dialog(), "Save in the Library");
    click(top_dialog(), "Use for All");

    Operation kept;
    g_assert_true(library_find(LIBRARY_MACHINES, "Mine", &kept, NULL));
    g_assert_cmpfloat(kept.machine.power, ==, 0.4);
    g_assert_cmpfloat(kept.machine.speed_max, ==, 2500);
    g_assert_true(library_section_equal(LIBRARY_MACHINES, &kept, project_operation(project_in(window), 1)));

    act(window, "win.machines");
    click(top_dialog(), "Remove");
    answer("act");
    g_assert_false(library_find(LIBRARY_MACHINES, "Mine", &kept, NULL));
    g_assert_cmpstr(project_selected(project_in(window))->machine.name, ==, "Mine");
    close_windows();
}

static void test_material_for_one(void)
{
    SverloWindow *window = open_part(two);
    act(window, "win.materials");
    type_into(top_dialog(), "material.name", "Larch");
    type_into(top_dialog(), "material.factor", "1.2");
    click(top_dialog(), "Use Here");
    g_assert_cmpfloat(project_operation(project_in(window), 0)->material.factor, ==, 1.2);
    g_assert_null(project_operation(project_in(window), 1)->material.name);
    act(window, "win.undo");
    g_assert_null(project_operation(project_in(window), 0)->material.name);
    close_windows();
}

static void test_grbl_gets_a_file_for_each_tool(void)
{
    SverloWindow *window =
        open_part((const char *[]){"operation.x=5", "drill.diameter=6 operation.x=50", NULL});
    act(window, "win.gcode");
    pick(find_typed(top_dialog(), GTK_TYPE_DROP_DOWN), 1);
    assert_contains(shown_text(top_dialog()), "Files: 2.");
    click(top_dialog(), "Save…");
    choose_file(scratch_path("side.nc"));
    g_autofree char *second = read_text(scratch_path("side-2.nc"));
    assert_contains(second, "fit tool 2");
    close_windows();
}

static void test_slip_in_positions(void)
{
    SverloWindow *window = open_part(
        (const char *[]){"'operation.positions=0 0; 32 0'", "'operation.positions=0 0; 32 0'", NULL});
    act(window, "win.positions");
    type_into(top_dialog(), "operation.positions", "0 0; 32 0; 6o 0");
    assert_contains(shown_text(top_dialog()), "0 0; 32 0; 6o 0\n");
    assert_contains(shown_text(top_dialog()), "Positions: “6o” is not a number");
    document_select(window_document(window), 1);
    settle();
    g_assert_null(strstr(shown_text(top_dialog()), "6o"));
    close_windows();
}

static void select_entry(int index)
{
    GtkListBox *list = GTK_LIST_BOX(find_typed(top_dialog(), GTK_TYPE_LIST_BOX));
    gtk_list_box_select_row(list, gtk_list_box_get_row_at_index(list, index));
    settle();
}

static void test_machine_edits_stay(void)
{
    SverloWindow *window = open_part(two);
    act(window, "win.machines");
    select_entry(1);
    type_into(top_dialog(), "machine.power", "0.777");
    select_entry(2);
    g_assert_null(strstr(shown_text(find_named(top_dialog(), "machine.power")), "0.777"));
    select_entry(1);
    assert_contains(shown_text(find_named(top_dialog(), "machine.power")), "0.777");
    gtk_window_close(top_dialog());
    settle();
    assert_contains(shown_text(top_dialog()), "Discard the Changes?");
    answer("act");
    g_assert_null(top_dialog());
    close_windows();
}

static void test_own_material_in_the_list(void)
{
    const Operation larch = operation_with("material.name=Larch material.k=70");
    g_assert_true(library_store(LIBRARY_MATERIALS, &larch, NULL));
    SverloWindow *window = open_part(two);
    act(window, "win.tab::regime");
    pick_material(window, "lar");
    assert_contains(shown_text(find_named(window, "material.id")), "Larch");
    g_assert_cmpfloat(project_selected(project_in(window))->material.k, ==, 70);

    pick_material(window, "сосна");
    g_assert_false(operation_has_own_material(project_selected(project_in(window))));
    click(window, "Undo");
    g_assert_cmpstr(project_selected(project_in(window))->material.name, ==, "Larch");
    g_assert_true(library_remove(LIBRARY_MATERIALS, "Larch", NULL));
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/shop/positions", test_positions);
    g_test_add_func("/shop/import/file", test_import_file);
    g_test_add_func("/shop/import/paste-and-map", test_paste_and_map);
    g_test_add_func("/shop/export-results", test_export_results);
    g_test_add_func("/shop/open-drawing", test_open_drawing);
    g_test_add_func("/shop/open-workbook-and-tools", test_open_workbook_and_tools);
    g_test_add_func("/shop/gcode/forced", test_gcode);
    g_test_add_func("/shop/gcode/no-plan", test_gcode_without_a_plan);
    g_test_add_func("/shop/library/machine", test_machine_for_all);
    g_test_add_func("/shop/library/material", test_material_for_one);
    g_test_add_func("/shop/grbl-split", test_grbl_gets_a_file_for_each_tool);
    g_test_add_func("/shop/slip-in-positions", test_slip_in_positions);
    g_test_add_func("/shop/machine-edits-stay", test_machine_edits_stay);
    g_test_add_func("/shop/own-material", test_own_material_in_the_list);
    return g_test_run();
}
