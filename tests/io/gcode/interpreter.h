/* Runs G-code through LinuxCNC's own interpreter, which fetch-interpreter unpacks, and reads its moves. */
#pragma once

#include "support.h"

typedef enum {
    MOTION_RAPID,
    MOTION_FEED,
    MOTION_ARC,
    MOTION_DWELL,
    MOTION_CHANGE, /* of the tool, by M6 or by hand in a pause */
    MOTION_START   /* of the spindle */
} MotionKind;

typedef struct {
    MotionKind kind;
    Point from, to, centre;
    double from_z, z;
    double dwell;       /* the number after P, which the interpreter takes for seconds */
    double rate, speed; /* the speed is 0 while the spindle stands */
    int tool;
    gboolean coolant;
} Motion;

static const char *interpreter_path(void)
{
    const char *folder = g_getenv("SVERLO_LINUXCNC");
    g_autofree char *path =
        g_build_filename(folder != NULL ? folder : source_path(".build/linuxcnc"), "rs274", NULL);
    return text_intern(path);
}

/* FALSE, with the test skipped, if it is not there. */
static gboolean interpreter_ready(void)
{
    if (g_file_test(interpreter_path(), G_FILE_TEST_IS_REGULAR))
        return TRUE;
    g_assert_null(g_getenv("SVERLO_NEED_LINUXCNC"));
    g_test_skip("LinuxCNC's interpreter is missing: run tests/io/gcode/fetch-interpreter");
    return FALSE;
}

/* Whether the line is a call of this name, whose numbers are then read. */
static gboolean is_call(const char *line, const char *name, double *numbers)
{
    const char *at = strstr(line, "N..... ");
    if (at == NULL || !g_str_has_prefix(at + strlen("N..... "), name))
        return FALSE;
    at = strchr(at, '(');
    for (int i = 0; i < 6 && at != NULL; i++, at = strchr(at + 1, ','))
        numbers[i] = g_ascii_strtod(at + 1, NULL);
    return TRUE;
}

static GArray *read_motions(const char *calls)
{
    g_auto(GStrv) lines = g_strsplit(calls, "\n", -1);
    GArray *motions = g_array_new(FALSE, FALSE, sizeof(Motion));
    Motion now = {0};
    double n[6] = {0}, speed = 0;
    for (char **line = lines; *line != NULL; line++) {
        now.from = now.to;
        now.from_z = now.z;
        g_assert_false(is_call(*line, "USE_LENGTH_UNITS(CANON_UNITS_INCHES", n) ||
                       is_call(*line, "MESSAGE", n));
        g_assert_false(is_call(*line, "SET_FEED_MODE", n) && n[1] != 0);
        now.rate = is_call(*line, "SET_FEED_RATE", n) ? n[0] : now.rate;
        now.tool = is_call(*line, "CHANGE_TOOL", n) ? (int)n[0] : now.tool;
        now.coolant = is_call(*line, "FLOOD_ON", n) || (now.coolant && !is_call(*line, "FLOOD_OFF", n));
        speed = is_call(*line, "SET_SPINDLE_SPEED", n) ? n[1] : speed;
        now.speed = is_call(*line, "START_SPINDLE_CLOCKWISE", n) ? speed
                    : is_call(*line, "STOP_SPINDLE", n)          ? 0
                                                                 : now.speed;

        if (is_call(*line, "STRAIGHT_", n)) {
            now.kind = strstr(*line, "TRAVERSE") != NULL ? MOTION_RAPID : MOTION_FEED;
            now.to = (Point){n[0], n[1]};
            now.z = n[2];
        } else if (is_call(*line, "ARC_FEED", n)) {
            g_assert_cmpfloat(n[4], ==, 1);
            now.kind = MOTION_ARC;
            now.to = (Point){n[0], n[1]};
            now.centre = (Point){n[2], n[3]};
            now.z = n[5];
        } else if (is_call(*line, "CHANGE_TOOL", n) || is_call(*line, "PROGRAM_STOP", n)) {
            now.kind = MOTION_CHANGE;
        } else if (is_call(*line, "START_SPINDLE_CLOCKWISE", n)) {
            now.kind = MOTION_START;
        } else if (is_call(*line, "DWELL", n)) {
            now.kind = MOTION_DWELL;
            now.dwell = n[0];
        } else {
            continue;
        }
        g_array_append_val(motions, now);
    }
    return motions;
}

/* Of Motion. The interpreter must accept the whole program. */
static GArray *interpret(const char *gcode)
{
    scratch_file("tools.tbl", "T1 P1\nT2 P2\nT3 P3\nT4 P4\nT5 P5\nT6 P6\nT7 P7\nT8 P8\n");
    scratch_file("home.var", "5163\t3000\n"); /* the height that G28 goes to */
    scratch_file("program.ngc", gcode);
    g_auto(Run) run = run_program(IN_C, "env 'HOME=%s' '%s' -t tools.tbl -v home.var -g program.ngc",
                                  scratch_path("."), interpreter_path());
    if (run.status != 0)
        g_error("rs274 refuses the program: %s", run.err);
    assert_contains(run.out, "PROGRAM_END");
    return read_motions(run.out);
}
