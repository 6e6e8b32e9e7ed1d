/* Counts the emulated cycles that the built-in BASIC takes over several kinds of work, and if
 * ROMBENCH_REFERENCE holds Apple's ROM, Applesoft's too. Fails if the built-in one takes more. */
#include <stdio.h>
#include <string.h>

#include "firmware/basic-terminal.h"

typedef struct {
    const char *name;
    const char *program;
} Workload;

/* Rewrites 1,000 strings until memory has filled twice, and prints a dot for every 10. */
#define CHURN                                                                                      \
    "1 DIM A$(999):FOR J=1 TO 6:FOR I=0 TO 999 STEP 10:FOR K=I TO I+9\n"                           \
    "2 A$(K)=\"STRING \"+STR$(K):NEXT:PRINT \".\";:NEXT I,J"

static const Workload workloads[] = {
    {"Empty loop", "1 FOR I=1 TO 1000:NEXT"},
    {"IF and GOTO", "1 K=K+1:IF K<500 THEN 1"},
    {"GOSUB", "1 FOR I=1 TO 300:GOSUB 2:NEXT:END\n2 RETURN"},
    {"Arithmetic", "1 A=3.7:B=1.9:FOR I=1 TO 300:C=I/A*B+I-A:NEXT"},
    {"Arrays", "1 DIM A(300),B%(20,20):FOR I=1 TO 300:A(I)=B%(3,4):NEXT"},
    {"PEEK and POKE", "1 FOR I=1 TO 300:POKE 768,PEEK(I):NEXT"},
    {"SQR", "1 FOR I=1 TO 50:A=SQR(I):NEXT"},
    {"SIN and ATN", "1 FOR I=1 TO 50:A=SIN(I)+ATN(I):NEXT"},
    {"LOG and EXP", "1 FOR I=1 TO 50:A=LOG(I)+EXP(I):NEXT"},
    {"RND", "1 FOR I=1 TO 300:A=RND(1):NEXT"},
    {"PRINT numbers", "1 FOR I=1 TO 100:PRINT I,I/7:NEXT"},
    {"PRINT text", "1 FOR I=1 TO 100:PRINT \"THE QUICK BROWN FOX\":NEXT"},
    {"Low-res", "1 GR:FOR I=0 TO 39:COLOR=I:HLIN 0,39 AT I:VLIN 0,39 AT I:PLOT I,I:NEXT"},
    {"Hi-res lines", "1 HGR:HCOLOR=1:FOR X=0 TO 279 STEP 5:HPLOT X,0 TO 279-X,191:NEXT"},
    {"Shapes", "1 HGR:POKE 768,1:POKE 770,4:POKE 771,0:POKE 772,45:POKE 773,0:POKE 232,0\n"
               "2 POKE 233,3:SCALE=40:FOR I=0 TO 255:ROT=I:XDRAW 1 AT 99,99:NEXT"},
    {"String functions", "1 FOR I=1 TO 300:A$=\"ABC\"+CHR$(65):B$=MID$(A$,2,2)+LEFT$(A$,1):NEXT"},
    {"1,000 strings rewritten", CHURN},
};

static BasicTerminal *run(const char *program, const char *rom)
{
    BasicTerminal *terminal = basic_terminal_new(rom);

    basic_terminal_enter_all(terminal, program);
    basic_terminal_enter_all(terminal, "RUN");
    g_assert_null(strstr(terminal->printed->str, "ERROR"));
    return terminal;
}

/* `apples` is 0 if it was not measured. Returns whether the built-in BASIC kept up. */
static gboolean report(const char *name, uint64_t ours, uint64_t apples)
{
    printf("%-28s %10" G_GUINT64_FORMAT, name, ours);
    if (apples)
        printf(" %10" G_GUINT64_FORMAT " %6.3f", apples, (double)ours / (double)apples);
    printf("\n");
    return !apples || ours <= apples;
}

int main(void)
{
    const char *reference = g_getenv("ROMBENCH_REFERENCE");
    g_autofree char *rom =
        reference ? g_build_filename(reference, "AppleWin/resource/Apple2_Plus.rom", NULL) : NULL;
    gboolean kept_up = TRUE;

    if (!rom || !g_file_test(rom, G_FILE_TEST_EXISTS)) {
        printf("Applesoft is skipped: its ROM is absent.\n");
        g_clear_pointer(&rom, g_free);
    }
    printf("%-28s %10s %10s %6s\n", "Cycles", "Built-in", "Applesoft", "Ratio");
    for (size_t i = 0; i < G_N_ELEMENTS(workloads); i++) {
        const Workload *workload = &workloads[i];
        g_autoptr(BasicTerminal) ours = run(workload->program, NULL);
        g_autoptr(BasicTerminal) apples = rom ? run(workload->program, rom) : NULL;

        kept_up &= report(workload->name, ours->elapsed, apples ? apples->elapsed : 0);
        if (g_str_equal(workload->program, CHURN)) {
            kept_up &= report("  longest pause", ours->longest_silence,
                              apples ? apples->longest_silence : 0);
        }
    }
    return kept_up ? 0 : 1;
}
