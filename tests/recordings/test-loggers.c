/* The general rules for loggers that the trainer does not know by name. */
#include <string.h>

#include "core/recordings/first-rows.h"
#include "core/recordings/likely-position.h"
#include "core/recordings/reader.h"
#include "core/recordings/time-name.h"
#include "core/recordings/unread-rows.h"
#include "tests/support/fixtures.h"
#include "tests/support/recording-text.h"

static void assert_all_read(const char *const *texts, const char *expected)
{
    for (; *texts; texts++) {
        g_test_message("%s", *texts);
        assert_reads(*texts, expected, 0);
    }
}

static void test_facts_around_the_table(void)
{
    static const char *const same[] = {
        "Gain,1,1\nRate,2,2\nDelay,3,3\nLimit,4,4\ntime_s,x\n0,5\n1,7\n",
        "time_s,x\n0,5\n1,7\n\nMax,7\nMin,5\nDrive,Axis 1\n",
        "time_s,x\n0,5\n1,7\nEnd of log",
        "time_s,x\n0,5\n1,7\n\n2024-01-02,saved\n",
        "time_s,x,Start,Increment\ns,mm,-3e-3,2e-5\n0,5\n1,7\n",
        "time,x\nLREAL,LREAL\ns,mm\n0,5\n1,7\n",
        "time_s,x\nLogging started\n0,5\n1,7\n",
        "time_s,x\nFloat,Float\n0,5\n1,7\n",
        "Scope 4\nX,x\nSecond,Volt\n0,5\n1,7\n",
        NULL,
    };
    assert_all_read(same, "x 2 1000 5 7");
    assert_reads("time,x,y,z\ns,mm,,\n0,5,1,2\n1,7,1,2\n",
                 "x 2 1000 5 7; y 2 1000 1 1; z 2 1000 2 2", 0);
    assert_reads("No,t_s,x\n1,0,5\n2,1,7\n", "No 2 1000 1 2; x 2 1000 5 7", 0);
    assert_reads("Length,4,,0,5\nSource,CH1,,1,6\nScale,2,,2,7\n,,,3,8\n", "column 5 4 3000 5 8",
                 .time_column = "column 4", .time_unit_ms = 1000);
    assert_reads("Rate,4\nGain,2\n0.0,5\n1.0,7\n", "column 1 2 ? 0 1; column 2 2 ? 5 7", 0);
    assert_reads(",0,1\n0,0.5,5\n1,1.5,7\n", "0 2 ? 0.5 1.5; 1 2 ? 5 7", 0);
}

static void test_no_row_is_dropped_silently(void)
{
    static const char *const same[] = {
        "t_s,x\n0,5\nConnection lost\n1,6\n2,7\n",
        "t_s,x\n0,5\nt_s,x\n1,6\n2,7\n",
        "t,x\ns,mm\n0,5\n\nRun,2\nt,x\ns,mm\n1,6\n2,7\n",
        "t_s,x\n0,5\n1,6\n2,7\nTotal,850\n",
        "t_s,x\nMin,5\nMax,850\n0,5\n1,6\n2,7\n",
        "t_s,x\n0,5\n1,6\n2,7\n\nNumber,Value\n1,850\n",
        "Gain,Offset\n1,850\n2,850\nt_s,x\n0,5\n1,6\n2,7\n",
        NULL,
    };
    assert_all_read(same, "x 3 2000 5 7 (warning)");
    assert_refused("t_s,x\n0,5\n\nabc,850\n1,6\n2,7\n", "f:4: the time is “abc”", 0);
    assert_refused("t_s,x\nabc,850\n1,6\n2,7\n", "f:2: the time is “abc”", 0);
    assert_reads("n,t_s,x\n1,0,5\n2,1,7\nTotal,1,12\n", "n 2 1000 1 2; x 2 1000 5 7 (warning)", 0);
    assert_reads("t_s,x,y\nn/a,850,#N/A\n1,6,1\n2,7,1\n", "x 2 1000 6 7; y 2 1000 1 1 (warning)",
                 0);
    assert_refused("x\n1\nabc\n2\n3\n4\n", "f:3: x is “abc”", 0);
    assert_reads("0,500\n10,510\n", "column 1 2 ? 0 10; column 2 2 ? 500 510 (warning)", 0);
    assert_reads("0,5\n10,5\n", "column 1 2 ? 0.5 10.5", .separator = ';');
}

static void assert_unread(const char *text, size_t first_line, size_t count, size_t line)
{
    g_test_message("%s", text);
    g_autoptr(Recording) recording = recording_parse(
        text, strlen(text), "f", &(RecordingOptions){.first_line = first_line}, NULL);
    g_assert_cmpuint(recording->unread.count, ==, count);
    g_assert_cmpuint(recording->unread.first_line, ==, line);
    g_assert_cmpuint(recording->warnings->len, ==, count > 0);
}

#define NARROW "t_s,x\n0,500\n1,900\n"
#define WIDE "t_s,x,v\n2,500,0\n3,500,0\n4,500,0\n"

static void test_unread_rows_are_counted(void)
{
    assert_unread(NARROW WIDE, 0, 2, 2);
    assert_unread(NARROW "\n# restarted\n" WIDE, 0, 2, 2);
    assert_unread(NARROW WIDE, 4, 2, 2);
    assert_unread("t_s;x\n0;500\n1;900\n" WIDE, 0, 2, 2);
    assert_unread(WIDE NARROW, 0, 2, 6);
    assert_unread(WIDE "\nt_s;x\n5;500\n6;900\n", 0, 2, 7);
    assert_unread(WIDE "EOF\n5,900,0\n", 0, 1, 6);
    assert_unread("Data,0,500\nData,1,900\nData,2,900\n\n" WIDE "5,500,0\n", 0, 2, 2);
    assert_unread("Unit Scale,1,Unit Scale,1\nUnit Offset,0,Unit Offset,0\n" WIDE, 0, 0, 0);
    assert_unread(WIDE "5,900", 0, 1, 5);
    assert_unread("Press 4\n2024-01-02 10:00:00\n4 channels\n" WIDE "\nMax,500\n", 0, 0, 0);

    g_autofree char *path = scratch_file("two.csv", NARROW WIDE, -1);
    g_autofree char *replay = g_strdup_printf("replay %s --position x", path);
    assert_cli_says(replay, 0, "In the rows that were read: No trip");
    assert_cli_says(replay, 0, "2 rows of numbers were not read and are not checked: see line 2.");
    g_autofree char *from_top = g_strconcat(replay, " --first-row 1", NULL);
    assert_cli_says(from_top, 0, "In the rows that were read: Trips at");
}

static void test_times_that_disagree(void)
{
    assert_reads("When,x,Time_ms\n10:00:00,5,0\n10:00:01,6,11.5\n10:00:02,7,23\n",
                 "x 3 2000 5 7; Time_ms 3 2000 0 23 (warning)", 0);
    assert_reads("t_s,Time_ms,x\n0,0,5\n1,10,6\n2,20,7\n",
                 "Time_ms 3 2000 0 20; x 3 2000 5 7 (warning)", 0);
    /* A coarse clock may tick just after the start. */
    assert_reads("When,x,t_ms\n10:00:00,5,0\n10:00:01,6,10\n10:00:01,7,20\n", "x 3 20 5 7", 0);
    assert_reads("Time,x\n46085.5,5\n46085.75,7\n", "x 2 21600000 5 7",
                 .time_unit_ms = time_unit_ms("d"));
    assert_reads("Time (days),x\n46085.5,5\n46085.75,7\n", "x 2 21600000 5 7", 0);
}

static void test_ramp_is_no_position(void)
{
    g_autoptr(GString) text = g_string_new("a,b,c\n");
    for (int row = 0; row < 1000; row++)
        g_string_append_printf(text, "%d,%d,%d\n", 5 * row - 100, row % 7, ABS(row - 500));
    g_autoptr(Recording) recording =
        recording_parse(text->str, text->len, "f", &(RecordingOptions){0}, NULL);
    g_assert_cmpuint(recording_likely_position(recording), ==, 2);
}

static void test_blanks_and_doubled_tabs(void)
{
    static const char *const same[] = {
        "t_s x y\n0 5 1\n1 7 2\n",
        "  t_s     x   y\n  0.0   5.0   1\n  1.0   7.0   2\n",
        "# t_s x y\n0 5 1\n1 7 2\n",
        "% t_s x y\n0 5\t1\n1 7\t2\n",
        "Time (s) x y\n0 5 1\n1 7 2\n",
        "Elapsed time in s  x  y\n0 5 1\n1 7 2\n",
        "When x y\n2024-01-02 23:59:59 5 1\n2024-01-03 00:00:00 7 2\n",
        "t_s x y note\n0 5 1 jog left\n1 7 2 stop\n",
        "t_s\t\tx\t\ty\n0\t5\t1\n1\t7\t2\n",
        "t_s\tx\ty\n0\t\t\t5\t1\n1\t\t7\t\t2\n",
        NULL,
    };
    assert_all_read(same, "x 2 1000 5 7; y 2 1000 1 2");
    assert_reads("t_s\tx\ty\n0\t\t1\n1\t\t2\n", "y 2 1000 1 2", 0);
    assert_refused("t_s x y\n0 5 1\n1 2\n2 7 3\n", "f:3: with blanks between the cells", 0);
    assert_reads("Left wheel Right wheel\n5.0 1.0\n",
                 "column 1 1 ? 5 5; column 2 1 ? 1 1 (warning)", 0);
}

static void test_finest_time_counts(void)
{
    static const char *const same[] = {
        "Time,t_ms,x\n10:00:00,0,5\n10:00:00,500,6\n10:00:01,1000,7\n",
        "Clock,Time,x\n10:00:00,0,5\n10:00:00,500,6\n10:00:01,1000,7\n",
        "Time,Millitm,x\n10:00:00,750,5\n10:00:01,250,6\n10:00:01,750,7\n",
        "stamp.sec,stamp.nanosec,x\n9,750000000,5\n10,250000000,6\n10,750000000,7\n",
        "Hour,Minute,Second,ms,x\n23,59,59,750,5\n0,0,0,250,6\n0,0,0,750,7\n",
        "stamp,x\n1700000000000000001,5\n1700000000500000001,6\n1700000001000000001,7\n",
        "RAWTIME,x\n1700000000000000000,5\n1700000000500000000,6\n1700000001000000000,7\n",
        "時間（ms）,x\n0,5\n500,6\n1000,7\n",
        "t_s,x\n1,7\n0.5,6\n0,5\n",
        "When,x\n00:00:00.5,7\n00:00:00.0,6\n23:59:59.5,5\n",
        NULL,
    };
    assert_all_read(same, "x 3 1000 5 7");
    assert_reads("Time,Cycle time (ms),x\n10:00:00,4,5\n10:00:01,5,6\n",
                 "Cycle time (ms) 2 1000 4 5; x 2 1000 5 6", 0);
    assert_reads("t_s,x\n0,5\n1,6\n", "t_s 2 4 0 1; x 2 4 5 6", .time_column = "none",
                 .period_ms = 4);
    assert_refused("t_s,x\n3,5\n2,6\n1,6\n2,7\n", "f:5: the newest row comes first, but “2”", 0);
}

static void test_guessed_time_warns(void)
{
    static const char *const same[] = {
        "Tid (s),x\n0,5\n1,7\n",
        "sim_time_ms,x\n0,5\n1000,7\n",
        "time,x\n1700000000.5,5\n1700000001.5,7\n",
        "time,x\n1700000000500,5\n1700000001500,7\n",
        NULL,
    };
    assert_all_read(same, "x 2 1000 5 7 (warning)");
    assert_reads("time,x\n1700000000,5\n1700000001,7\n", "x 2 1 5 7", .time_unit_ms = 1);
    assert_reads("Tid (s),x\n0,5\n1,7\n", "Tid (s) 2 4 0 1; x 2 4 5 7", .period_ms = 4);
    assert_reads("When,x\n2025-10-26 02:59:58,5\n2025-10-26 02:59:59,6\n2025-10-26 02:00:00,7\n",
                 "x 3 2000 5 7 (warning)", 0);
    assert_reads("When,x\n01:00,5\n02:00,6\n03:00:01,7\n", "x 3 7201000 5 7", 0);
}

static void test_time_for_each_channel(void)
{
    static const char *const same[] = {
        "t1_s,a,t2_s,b\n0,1,0,5\n1,2,2,7\n",
        "Time (s),a,Time (ms),b\n0,1,0,5\n1,2,2000,7\n",
        "a Time,a,b Time,b\n10:00:00,1,10:00:00,5\n10:00:01,2,10:00:02,7\n",
        "a,t_s,b,t_s\n1,0,5,0\n2,1,7,2\n",
        NULL,
    };
    assert_all_read(same + 1, "a 2 1000 1 2; b 2 2000 5 7");
    assert_reads(same[0], "a 2 1000 1 2; b 2 2000 5 7 (warning)", 0);
    assert_reads("X,a,X,b\n0,1,0,5\n1,2,2,7\n", "a 2 1 1 2; b 2 2 5 7", .time_column = "X",
                 .time_unit_ms = 1);
    assert_reads("t_s,a,t_s,b\n0,1,0,5\n,,2,7\n", "a 1 0 1 1; b 2 2000 5 7", 0);
}

static void assert_samples(const char *text, const double *times, const double *values,
                           size_t count)
{
    g_autoptr(Recording) recording =
        recording_parse(text, strlen(text), "f", &(RecordingOptions){.keep = "x"}, NULL);
    g_assert_cmpmem(recording->times->data, recording->times->len * sizeof(double), times,
                    count * sizeof(double));
    g_assert_cmpmem(recording->values->data, recording->values->len * sizeof(double), values,
                    count * sizeof(double));
    g_assert_cmpfloat(recording->kept->first, ==, values[0]);
    g_assert_cmpfloat(recording->kept->outline.max[0], ==, values[0]);
    g_assert_cmpfloat(recording->kept->last_time, ==, times[count - 1]);
}

/* A pause does not stretch the stamp before it. */
static void test_shared_stamps_are_spread(void)
{
    const double times[] = {0, 1000, 1250, 1500, 1750, 9000, 9500};
    const double values[] = {1, 2, 3, 4, 5, 6, 7};
    assert_samples("t_s,x\n0,1\n1,2\n1,3\n1,4\n1,5\n9,6\n9,7\n", times, values, 7);
    assert_samples("t_s,x\n9,7\n9,6\n1,5\n1,4\n1,3\n1,2\n0,1\n", times, values, 7);
    assert_reads("When,x\n10:00:00,1\n10:00:00,2\n", "x 2 500 1 2 (warning)", 0);
    assert_reads("t_s,x,y\n0,1,\n0,,2\n1,3,\n1,,4\n", "x 2 1000 1 3; y 2 1000 2 4", 0);
}

static void test_a_row_for_each_tag(void)
{
    static const char *const same[] = {
        "t_s,Tag,Value\n0,a,500\n0,b,20\n1,a,600\n1,b,30\n",
        "t_s,Tag,Value\n0,a,500\n1,a,600\n0,b,20\n1,b,30\n",
        "Signal,t_s,Reading\na,0,500\nb,0.5,20\na,1,600\nb,1.5,30\n",
        "t_s,Messstelle,Wert\n0,a,500\n0,b,20\n1,a,600\n1,b,30\n2,a,\n2,b,\n",
        "t_s,Tag,Value\n0,a,500\n0,b,20\n0,mode,AUTO\n1,a,600\n1,b,30\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(same); i++) {
        g_test_message("%s", same[i]);
        assert_reads(same[i], "a 2 1000 500 600; b 2 1000 20 30", .keep = "B");
    }
    assert_samples("t_s,Tag,Value\n0,w,1\n0,x,5\n1,w,2\n1,x,7\n", (double[]){0, 1000},
                   (double[]){5, 7}, 2);
    assert_refused(same[0], "f:3: “Value” holds the values of several tags", .keep = "Value");
    assert_refused(same[0], "no channel “c”; the channels are “a”, “b”", .keep = "c");
    assert_reads("t_s,Channel,Value\n0,1,500\n0,2,20\n1,1,600\n1,2,30\n",
                 "Channel 1 2 1000 500 600; Channel 2 2 1000 20 30", 0);
    assert_reads("VarName,t_s,VarValue,Validity\nPos,0,500,1\nPos,1,600,1\n$RT_OFF$,2,0,2\n",
                 "Pos 2 1000 500 600; Pos.Validity 2 1000 1 1 (warning)", .keep = "VarValue");

    assert_reads("t_s,Tag,Value\n0,a,inf\n1,a,500\n2,a,600\n", "a 2 1000 500 600 (warning)",
                 .keep = "a");
    assert_reads("t_s,Tag,Value\n0,A,900\n1,a,500\n2,a,600\n",
                 "A 1 0 900 900; a 2 1000 500 600 (warning)", .keep = "a");

    /* States and remarks split nothing. */
    assert_reads("t_s,State,Value\n0,run,5\n1,run,6\n2,stop,7\n3,stop,7\n", "Value 4 3000 5 7", 0);
    assert_reads("t_s,Name,Value\n0,go,5\n1,,6\n2,go,7\n3,,7\n", "Value 4 3000 5 7", 0);
    assert_reads("t_s,Way,x\n0,up,5\n1,down,7\n2,up,5\n3,down,7\n", "x 4 3000 5 7 (warning)", 0);
}

static void test_cut_off_anywhere(void)
{
    static const char *const files[][2] = {
        {"t_s,y,x\n0,1,500.5\n10,1,600.5\n", "20,1,700.5"},
        {"\"t_s\",\"y\",\"x\"\n\"0\",\"1\",\"500.5\"\n\"10\",\"1\",\"600.5\"\n",
         "\"20\",\"1\",\"700\""},
        {"When x\n10:00:00 5.0e+02\n10:00:10 6.0e+02\n", "10:00:20 7.0e+02"},
        {"t_s,x\n0,500\n10,1900\n", "20,1800"},
        {"t_s,x\n0,500.25\n10,500.75\n", "20,500.50"},
        {"t_s,x\n0,500 mm\n10,600 mm\n", "20,700 mm"},
        {"t_s,x\n0,+ 500.0\n10,+ 600.0\n", "20,+ 700.0"},
        {"x,When\n500,10:00:00\n600,10:00:10\n", "700,10:00:20"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        for (int length = 1; length <= (int)strlen(files[i][1]); length++) {
            g_autofree char *text = g_strdup_printf("%s%.*s", files[i][0], length, files[i][1]);
            g_test_message("%s", text);
            g_autoptr(Recording) recording =
                recording_parse(text, strlen(text), "f", &(RecordingOptions){.keep = "x"}, NULL);
            g_assert_nonnull(recording);
            g_assert_cmpfloat(recording->kept->min, >=, 500);
            if (files[i][1][length] == '\0')
                g_assert_cmpuint(recording->kept->samples, ==, 3);
        }
    }
    assert_reads("t_s,x\n0,500.5\n1,600.5\n2,850", "x 3 2000 500.5 850", 0);
    assert_reads("t_s,x\n0,500\n1,600\n2,7", "x 2 1000 500 600 (warning)", 0);
    assert_reads("t_s,x,y\n0,500,1\n1,7\n", "x 2 1000 7 500; y 1 0 1 1 (warning)", 0);
    assert_reads("t_s,x\n0,-210\n1,-790\n2,-500\n3,-50", "x 3 2000 -790 -210 (warning)", 0);
    assert_reads("t_s,x\n0,98\n1,99\n2,10", "x 2 1000 98 99 (warning)", 0);
    assert_reads("t_s,x\n0,0.2150\n1,0.2140\n2,0.2", "x 2 1000 0.214 0.215 (warning)", 0);
    assert_reads("t_s,x\n0,11\n1,10\n2,9", "x 3 2000 9 11", 0);
}

static void test_nan_is_a_gap(void)
{
    assert_reads("t_s,x\n0,NaN\n1,5\n2,-nan(ind)\n3,7\n", "x 2 2000 5 7", 0);
    assert_reads("x,y\nnan,nan\n5,nan\n7,1\n", "x 2 4 5 7; y 1 0 1 1", .period_ms = 4);
    assert_reads("t_s,x,y\n0,5,inf\n1,7,1\n", "x 2 1000 5 7; y 1 0 1 1 (warning)", .keep = "x");
    assert_refused("t_s,x,y\n0,5,inf\n1,7,1\n", "f:2: y is “inf”", .keep = "y");
}

/* The converter works in blocks, whose ends fall inside characters. */
static void test_chosen_encoding(void)
{
    g_autoptr(GString) text = g_string_new("時間[ms],位置,状態\r\n");
    for (int row = 0; row < 40000; row++)
        g_string_append_printf(text, "%d,%d,運転中\r\n", row, row % 977);
    static const char *const encodings[] = {"shift_jis", "EUC-JP", "ISO-2022-JP", "UTF-16", "utf8"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length = 0;
        g_autofree char *bytes =
            g_convert(text->str, -1, encodings[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *described =
            describe_bytes(bytes, length, (RecordingOptions){.encoding = encodings[i]});
        g_assert_cmpstr(described, ==, "位置 40000 39999 0 976");
    }
    assert_reads("t_s,\x8D\x82\n0,5\n", "?‚ 1 0 5 5 (warning)", 0);
    assert_reads("t_s,\xB5m\n0,5\n", "µm 1 0 5 5", .encoding = "windows-1252");
}

static void test_likely_position(void)
{
    static const char *const cases[][2] = {
        {"Index,PosError,CmdPos,ActPos", "ActPos"},
        {"Purpose,Torque,Stroke,Velocity", "Stroke"},
        {"target_q_0,actual_qd_0,actual_q_0,actual_current_0", "actual_q_0"},
        {"seq,twist.linear.x,pose.orientation.x,pose.position.x", "pose.position.x"},
        {"トルク,速度,位置偏差,位置", "位置"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(cases[i][0], "\n5,5,5,5\n7,7,7,7\n", NULL);
        g_autoptr(Recording) recording =
            recording_parse(text, strlen(text), "f", &(RecordingOptions){0}, NULL);
        g_assert_cmpstr(recording_channel(recording, recording_likely_position(recording))->name,
                        ==, cases[i][1]);
    }
    static const char moving[] = "InPosition,Pos A,Pos B\n0,5,5\n1,5,7\n";
    g_autoptr(Recording) recording =
        recording_parse(moving, strlen(moving), "f", &(RecordingOptions){0}, NULL);
    g_assert_cmpuint(recording_likely_position(recording), ==, 2);
}

static void test_first_rows_of_a_bad_file(void)
{
    g_autofree char *path = scratch_file("r.csv", "Press 4\n\nx;t_s\n5;0\nabc;1\n7;2\n8;3\n", -1);
    g_autoptr(FirstRows) first_rows = first_rows_load(path, &(RecordingOptions){0});
    g_assert_cmpint(first_rows->separator, ==, ';');
    g_assert_cmpuint(first_rows->first_line, ==, 3);
    g_assert_true(first_rows_column_is_time(first_rows, 1));
    g_assert_cmpint(first_row_at(first_rows, 0)->role, ==, FIRST_ROW_PASSED_OVER);
    g_assert_cmpint(first_row_at(first_rows, 1)->role, ==, FIRST_ROW_NAMES);
    g_assert_cmpstr(first_row_at(first_rows, 3)->cells[0], ==, "abc");
    g_assert_cmpuint(first_row_at(first_rows, 3)->line, ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/recordings/loggers/facts", test_facts_around_the_table);
    g_test_add_func("/recordings/loggers/no-row-is-dropped", test_no_row_is_dropped_silently);
    g_test_add_func("/recordings/loggers/unread-rows", test_unread_rows_are_counted);
    g_test_add_func("/recordings/loggers/times-disagree", test_times_that_disagree);
    g_test_add_func("/recordings/loggers/tags", test_a_row_for_each_tag);
    g_test_add_func("/recordings/loggers/ramp", test_ramp_is_no_position);
    g_test_add_func("/recordings/loggers/blanks", test_blanks_and_doubled_tabs);
    g_test_add_func("/recordings/loggers/finest-time", test_finest_time_counts);
    g_test_add_func("/recordings/loggers/guessed-time", test_guessed_time_warns);
    g_test_add_func("/recordings/loggers/time-for-each-channel", test_time_for_each_channel);
    g_test_add_func("/recordings/loggers/shared-stamps", test_shared_stamps_are_spread);
    g_test_add_func("/recordings/loggers/cut-off", test_cut_off_anywhere);
    g_test_add_func("/recordings/loggers/nan", test_nan_is_a_gap);
    g_test_add_func("/recordings/loggers/chosen-encoding", test_chosen_encoding);
    g_test_add_func("/recordings/loggers/likely-position", test_likely_position);
    g_test_add_func("/recordings/loggers/first-rows", test_first_rows_of_a_bad_file);
    return g_test_run();
}
