/* Force logs: which column is the time, gaps, uneven steps, and LabVIEW's segments. */
#include "support.h"

typedef struct {
    const char *log;
    double from, to;
    int channels;     /* 0 if it is refused */
    double mean;      /* of the first */
    const char *told; /* a part of the remarks or the refusal */
} Case;

static void check(const Case *cases, size_t count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        scratch_file("log", c->log);
        g_auto(Run) run = run_cli(
            IN_C, "study study.kind=log --import log --format tsv study.from=%g study.to=%g", c->from, c->to);
        g_auto(GStrv) lines = g_strsplit(g_strchomp(run.out), "\n", -1);
        const double mean = g_strv_length(lines) > 1 ? g_ascii_strtod(strchr(lines[1], '\t'), NULL) : 0;
        if ((int)MAX(g_strv_length(lines), 1) != c->channels + 1 || fabs(mean - c->mean) > 1e-3 ||
            strstr(run.err, c->told) == NULL)
            g_error("%s gives %s\n%s", c->log, run.out, run.err);
    }
}

#define TIMED "Time (s),Thrust (N)\n"

static void test_time(void)
{
    static const Case cases[] = {
        {"Thrust (N),Time (s)\n100,0\n130,0.1\n100,0.2\n", 0, 1, 1, 110, ""},
        {"Fz;Mz;Время\n100;1;0\n130;1;1\n100;1;2\n", 0, 9, 2, 110, ""},
        {"Thrust (N),Torque (N·m)\n0,0\n20,0.1\n40,0.4\n60,0.6\n", 0, 9, 2, 30, "row numbers"},
        {"0,0\n20,0.1\n55,0.4\n90,0.6\n110,0.7\n120,0.8\n", 0, 9, 2, 395.0 / 6, "row numbers"},
        {"0,100\n0.1,130\n0.2,100\n", 0, 9, 1, 110, "is used as the time"},
        {"t,Fz,t,Mz\n0,100,0,1\n1,120,1,1\n", 0, 9, 2, 110, ""},
        {"t,Fz,t,Mz\n0,100,0,1\n1,120,5,1\n", 0, 9, 0, 0, "different times"},
        {TIMED "0,100\n1,100\n2,100\n1.99,100\n3,100\n4,300\n5,300\n", 3, 5, 1, 700.0 / 3, "out of order"},
        {TIMED "0,100\n1,100\n2,100\n0,300\n1,300\n", 0, 9, 0, 0,
         "Row 5, column “Time (s)”: the time starts again"},
        {TIMED "0,100\n,100\n2,100\n", 0, 9, 0, 0, "the time is missing"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_gaps_and_steps(void)
{
    static const Case cases[] = {
        {TIMED "0,100\n0.1,NaN\n0.2,120\n0.3,110\n", 0, 1, 1, 110, "gap of 1 row"},
        {TIMED "0,#N/A\n0.1,100\n0.2,-inf\n0.3,120\n", 0, 1, 1, 110, "gaps of 2 rows"},
        {TIMED "0,100\n0.1,lots\n0.2,120\n", 0, 1, 0, 0, "“lots” is not a number"},
        {TIMED "0,0\n0.1,0\n0.2,0\n0.3,100\n5,100\n10,100\n", 0, 10, 1, 97.5, "weighted by time"},
        /* A coarse clock: the rows of one stamp count alike. */
        {TIMED "0,100\n0,130\n0,100\n1,100\n1,130\n1,100\n", 0, 1, 1, 110, ""},
    };
    check(cases, G_N_ELEMENTS(cases));
}

#define LVM "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\n\n"
#define SEGMENT(tags) "Channels\t1\n" tags "***End_of_Header***\nX_Value\tThrust\tComment\n"
#define IN_NEWTONS "Y_Unit_Label\tN\nX0\t0\nDelta_X\t0.1\n"

static void test_labview(void)
{
    static const Case cases[] = {
        {LVM SEGMENT(IN_NEWTONS) "\t100\t\"start\n\t10\n\t10\n\t120\t1/2\"\\2C dull\n", 0, 1, 1, 60, ""},
        {LVM SEGMENT(IN_NEWTONS) "\t100\n\t100\n\n" SEGMENT("Y_Unit_Label\tkN\nX0\t0.2\n") "\t0.3\n\t0.3\n",
         0, 1, 1, 200, ""},
        {LVM SEGMENT(IN_NEWTONS) "\t100\n\n" SEGMENT("Y_Unit_Label\tVolts\nX0\t0.1\n") "\t3\n", 0, 1, 0, 0,
         "cannot be converted"},
        {LVM SEGMENT(IN_NEWTONS) "\t100\n\t100\n\n" SEGMENT(
             "X_Unit_Label\tms\nX0\t200\nDelta_X\t100\n") "\t300\n\t500\n",
         0.25, 0.35, 1, 500, ""},
        {LVM SEGMENT(IN_NEWTONS "Date\t2020/12/31\nTime\t23:59:55\n") "\t100\n\t100\n\t100\n\n" SEGMENT(
             "Date\t2021/01/01\nTime\t00:00:05\n") "\t300\n\t500\n",
         9.99, 10.05, 1, 300, ""},
        /* The pause between segments does not count. */
        {LVM SEGMENT(IN_NEWTONS) "\t100\n\t100\n\t100\n\n" SEGMENT("X0\t60\n") "\t300\n\t300\n", 0, 99, 1,
         180, ""},
        {LVM SEGMENT(IN_NEWTONS) "\t100\n\t100\n\n" SEGMENT("") "\t300\n\t300\n", 0.15, 1, 1, 300,
         "right after"},
        {LVM SEGMENT(IN_NEWTONS) "\t100\n***Start_Special***\nPacket_Notes\tx\n***End_Special***\n\t120\n", 0,
         1, 1, 110, ""},
        {LVM
         "Channels\t2\n***End_of_Header***\nX_Value\tFz\tX_Value\tMz\tComment\n0\t100\t0\t0.8\n0.1\t120\t0.1\t0.9\n",
         0, 1, 2, 110, ""},
        {LVM
         "Channels\t2\n***End_of_Header***\nX_Value\tFz\tX_Value\tMz\n0\t100\t0\t1\n1\t120\t2\t1\n2\t500\t4\t1\n",
         0, 1, 2, 110, ""},
    };
    check(cases, G_N_ELEMENTS(cases));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/logs/time", test_time);
    g_test_add_func("/logs/gaps-and-steps", test_gaps_and_steps);
    g_test_add_func("/logs/labview", test_labview);
    return g_test_run();
}
