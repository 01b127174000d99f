/* The program itself, as a process, under a real pointer and keyboard. */
#include "support.h"

#include "config.h"
#include "io/project/file.h"

enum {
    POLLS_MOST = 1200,
    POLL_US = 50000
};

static GSubprocess *launch(const char *file)
{
    GSubprocess *program =
        g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, BUILD_DIR "/src/app/sverlo", file, NULL);
    g_assert_nonnull(program);
    return program;
}

static void xdotool(const char *arguments)
{
    g_auto(Run) run = run_program(IN_C, "env LC_ALL=C.UTF-8 timeout 40 xdotool %s", arguments);
    if (run.status != 0)
        g_error("xdotool %s: %s", arguments, run.err);
}

/* With no window manager, the keys go where they are sent. */
static void enter_window(const char *title)
{
    g_autofree char *arguments =
        g_strdup_printf("search --sync --onlyvisible --name '%s' windowfocus --sync sleep 0.5", title);
    xdotool(arguments);
}

static void kill_program(GSubprocess *program)
{
    g_subprocess_force_exit(program);
    g_assert_true(g_subprocess_wait(program, NULL, NULL));
    g_object_unref(program);
}

/* The first operation of the one draft; FALSE if there is none. */
static gboolean read_draft(Operation *operation)
{
    g_autoptr(GDir) folder = g_dir_open(scratch_path("state/sverlo/drafts"), 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *path = g_build_filename(scratch_path("state/sverlo/drafts"), name, NULL);
        g_autofree char *unknown = NULL;
        g_autoptr(Project) project =
            g_str_has_suffix(name, ".sverlo") ? project_load(path, &unknown, NULL, NULL) : NULL;
        if (project != NULL) {
            *operation = *project_operation(project, 0);
            return TRUE;
        }
    }
    return FALSE;
}

static Operation await_draft(gboolean present)
{
    Operation operation = *operation_default();
    for (int polls = 0; read_draft(&operation) != present; polls++) {
        g_assert_cmpint(polls, <, POLLS_MOST);
        g_usleep(POLL_US);
    }
    return operation;
}

static void test_draft_after_a_kill(void)
{
    GSubprocess *program = launch(NULL);
    enter_window("^Untitled");
    /* From the material, past the drill's type, to the diameter. */
    xdotool("key Tab Tab 7 period 5 Return");
    g_assert_cmpfloat(await_draft(TRUE).drill.diameter, ==, 7.5);
    kill_program(program);

    program = launch(NULL);
    enter_window("^Recover Unsaved Work");
    xdotool("key alt+r");
    enter_window("^.+ Untitled");
    g_assert_cmpfloat(await_draft(TRUE).drill.diameter, ==, 7.5);
    xdotool("key ctrl+q");
    enter_window("^Save Changes");
    xdotool("key alt+d");
    g_assert_true(g_subprocess_wait_check(program, NULL, NULL));
    g_object_unref(program);
    Operation left;
    g_assert_false(read_draft(&left));
}

static void test_drag_and_wheel(void)
{
    GSubprocess *program = launch(NULL);
    enter_window("^Untitled");
    /* With the sidebar closed, the diameter's slider lies across the left panel, here. */
    xdotool(
        "key F9 sleep 0.5 mousemove 150 166 click 5 click 5 sleep 0.3 mousedown 1 sleep 0.2 mousemove 120 166 sleep 0.8 "
        "mousemove 90 166 sleep 0.2 mouseup 1");
    g_assert_cmpfloat(await_draft(TRUE).drill.diameter, <, 10);
    /* One undo leaves nothing modified only if the wheel did nothing, and the slow drag was one step. */
    xdotool("key ctrl+z");
    await_draft(FALSE);
    kill_program(program);
}

static void test_keys_after_a_submenu(void)
{
    GSubprocess *program = launch(NULL);
    enter_window("^Untitled");
    /* Menu, Shop Floor, Recommend All. */
    xdotool(
        "mousemove 1224 27 click 1 sleep 1 mousemove 1170 300 click 1 sleep 1 mousemove 1170 175 click 1");
    await_draft(TRUE);
    xdotool("key ctrl+z");
    await_draft(FALSE);
    kill_program(program);
}

static void test_second_launch(void)
{
    g_autoptr(Project) project = project_new();
    g_assert_true(project_save(project, scratch_path("Second.sverlo"), NULL));
    GSubprocess *first = launch(NULL);
    enter_window("^Untitled");
    g_autoptr(GSubprocess) second = launch(scratch_path("Second.sverlo"));
    g_assert_true(g_subprocess_wait_check(second, NULL, NULL));
    enter_window("^Second");
    kill_program(first);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    /* X cannot find a window by a title that the locale has no letters for. */
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    g_test_add_func("/program/draft-after-a-kill", test_draft_after_a_kill);
    g_test_add_func("/program/drag-and-wheel", test_drag_and_wheel);
    g_test_add_func("/program/keys-after-a-submenu", test_keys_after_a_submenu);

    g_test_add_func("/program/second-launch", test_second_launch);
    return g_test_run();
}
