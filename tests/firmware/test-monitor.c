/* Every entry and command of the Monitor, through rombench-cli. The cases run on Apple's ROM too
 * when it is at hand, which checks what they expect. */

#include <string.h>

#include "support/support.h"

/* RESET through SOFTEV reaches the prompt on any firmware; HOME then clears the screen. */
#define PROMPT "poke 3F2 69 FF 5A;reset;call FC58;"
/* Runs some code at $0300 that reads keys, stores A and X at $0380, and goes to the prompt. */
#define READING(code) "poke 300 20 58 FC " code " 8D 80 03 8E 81 03 4C 69 FF;type 300G\\r;"
#define SMALL_WINDOW "poke 20 0A 03 02 04;call FC58;"

typedef struct {
    const char *name;
    const char *steps;    /* Separated by semicolons. */
    const char *expected; /* Parts of the output, in order, separated by bars. */
} Case;

static const Case CASES[] = {
    /* Low-res graphics */
    {"plot-scrn",
     "call F832;call F864 a=1C;call F800 a=2F x=11 y=27;call F80E y=26;peek 7F5 3;"
     "call F871 a=2F x=12 y=27;call F871 a=2E y=27",
     "a=CC|x=11 y=27|07F5: 00 C0 C0|a=0C x=12 y=27|a=00"},
    {"lines",
     "call F832;call F864 a=09;poke 2C 04 02;call F819 a=00 x=21 y=02;call F828 a=01 x=22 y=00;"
     "peek 400 6;peek 480",
     "x=21 y=04|a=02 x=22 y=00|0400: 90 00 09 09 09 00|0480: 09"},
    {"clear-graphics", "poke 30 55;call F836 x=33;peek 30;peek 5D0;peek 650;call F832;peek 7F7",
     "x=33 y=FF|0030: 00|05D0: 00|0650: A0|07F7: 00"},
    {"next-colour", "call F864 a=0E;call F85F;peek 30", "0030: 11"},
    {"row-addresses",
     "call F847 a=0B;peek 26 2;call FBC1 a=10 x=01 y=02;peek 28 2;call FBC1 a=07;peek 28 2",
     "0026: A8 05|a=50 x=01 y=02|0028: 50 04|0028: 80 07"},

    /* Output */
    {"hex",
     "call FDDA a=9A x=01 y=02;call FDE3 a=3F;call F948;call F940 x=34 y=12;call F94A x=01;"
     "call F941 a=AB x=CD;call F944 x=0E;screen",
     "x=01 y=02|9AF   1234 ABCD0E"},
    {"characters",
     "call FDED a=C1 x=05 y=06;call FE80;call FDF0 a=C2;call FDF6 a=C3;call FE86 y=7F;"
     "call FDED a=C4;call FE84;call FDED a=C5;call FDED a=81;call FDED a=05;peek 400 7",
     "a=C1 x=05 y=06|0400: C1 02 C3 44 C5 05 A0"},
    {"returns", "poke 400 C1 C2;poke 24 01;call FD8B;call FD8E x=01 y=02;peek 400 2;peek 24 2",
     "a=8D x=01 y=02|0400: C1 A0|0024: 00 02"},
    {"bells", "call FBDD x=44;call FBE4 y=02;call FF3A y=55;call FF2D;screen",
     "x=44|speaker=yes|speaker=yes|y=55|speaker=yes|speaker=yes|ERR"},
    {"hooks",
     "call FE95 a=13;call FE8B a=07;peek 36 4;call FE93;call FE89;peek 36 4;"
     "poke 300 8D 80 03 60;poke 36 00 03;call FDE3 a=0B;peek 380",
     "0036: 00 C3 00 C7|0036: F0 FD 1B FD|0380: C2"},

    /* The text window */
    {"modes",
     "call FB40;peek 20 4;peek 400;call FB39;peek 22;call FB4B a=05;peek 22 4;poke 48 FF;"
     "call FB2F;peek 22;peek 48",
     "0020: 00 28 14 18|0400: 00|0022: 00|0022: 05 18 00 17|0022: 00|0048: 00"},
    {"rows", "poke 20 03;call FB5B a=09;peek 25 5;call FC24 a=01;peek 28 2;call FC22 x=01 y=02",
     "0025: 09|AB 04|0028: 83 04|a=AB x=01 y=02"},
    {"moves",
     SMALL_WINDOW "call FC1A;peek 24 2;call FBF4;call FC66;peek 24 2;call FC10;call FC10;peek 24 2;"
                  "call FBF0 a=C1;peek 24 2;call FBFD a=88;call FC62;peek 24 2;peek 50C",
     "0024: 00 02|0024: 01 03|0024: 02 02|0024: 00 03|0024: 00 03|050C: C1"},
    {"scrolling",
     "poke 509 B1 B1 B1 B1 B1;" SMALL_WINDOW "call FDDA a=AB;call FDDA a=CD;call FDDA a=EF;"
     "call FDED a=C7;peek 509 5;peek 58A 3;call FC70 x=09;peek 50A 3;peek 24 2",
     "0509: B1 C4 C5 C6 B1|058A: C7 A0 A0|x=09|050A: C7 A0 A0|0024: 01 03"},
    {"clearing",
     "poke 400 C1 C1 C1 C1;poke 7F7 C1;call FC9E y=03;peek 400 4;poke 24 02;call FC9C;peek 400 4;"
     "poke 24 01;call FC42;peek 400 2;peek 7F7;peek 24 2",
     "0400: C1 C1 C1 A0|0400: C1 C1 A0 A0|0400: C1 A0|07F7: A0|0024: 01 00"},
    {"screen-holes",
     "poke 478 11;poke 47F 22;poke 7F8 33;call F832;call FC58;call FC70;peek 478;peek 47F;peek 7F8",
     "0478: 11|047F: 22|07F8: 33"},

    /* Input */
    {"rdkey", READING("A2 42 20 0C FD") "peek 400;type \\e;peek 380 2", "0400: 60|0380: 9B 42"},
    {"keyin", READING("A9 AB 20 1B FD") "type Q;peek 380;peek 400", "0380: D1|0400: AB"},
    {"rdkeyat", READING("A9 C1 A0 02 20 10 FD") "peek 402;type Q;peek 402", "0402: 41|0402: C1"},
    {"rdkey1", READING("A9 AB 20 18 FD") "peek 400;type Q;peek 380", "0400: A0|0380: D1"},
    {"rdchar", READING("20 35 FD") "type \\eCZ;peek 380", "0380: DA"},
    {"getlnz", READING("20 67 FD") "type AB\\r;peek 380 2;screen", "0380: 8D 02|\n*AB"},
    {"getln", READING("20 6A FD") "type AB\\x08C;peek 200 2;peek 400 3",
     "0200: C1 C3|0400: AA C1 C3"},
    {"getln1", READING("20 6F FD") "type A;peek 400", "0400: C1"},
    {"nxtchar", READING("A2 05 20 75 FD") "type A\\r;peek 381;peek 205", "0381: 06|0205: C1"},
    {"cancel", "type 12\\x1834\\r;screen", "12\\|*34|0034-"},
    {"retype", "type 1+2\\r\\eJIII\\x15\\x15\\x15\\x15;type \\x18;peek 200 3", "0200: B1 AB B2"},
    {"escape-moves",
     "type \\eMMMKKKKJI\\x20;peek 24 2;type \\eA\\eA\\eB\\eC\\eC\\eD;peek 24 2;type \\e@;peek 24 2",
     "0024: 03 02|0024: 04 03|0024: 00 00"},
    {"escape-clears", "poke 405 C1;poke 480 C1;type \\eE;peek 405;peek 480;type \\eF;peek 480",
     "0405: A0|0480: C1|0480: A0"},
    {"paddle", "call FB1E x=01", "x=01 y=7F"},

    /* Utilities */
    {"range",
     "poke 3C FF 10 00 11;poke 42 FF 20;call FCB4;peek 3C 2;peek 42 2;call FCBA x=01 y=02;peek 3C",
     "003C: 00 11|0042: 00 21|x=01 y=02|003C: 01"},
    {"move-verify",
     "poke 300 01 02 03;poke 3C 00 03 01 03 00 00 80 03;call FE2C;peek 380 3;"
     "poke 3C 00 03 02 03 00 00 80 03;call FE36;screen",
     "0380: 01 02 00|\n0302-03 (00)"},
    {"save-restore", "call FF4A a=01 x=02 y=03;peek 45 3;poke 48 F1;call FF3F",
     "0045: 01 02 03|a=01 x=02 y=03 p=F1"},
    {"power-up-byte", "poke 3F3 12;call FB6F;peek 3F4", "03F4: B7"},
    {"instruction",
     "call F88E a=6C;peek 2F;poke 3FF A9 00;poke 3A FF 03;call F88C;peek 2F;call F953;"
     "poke 300 B6 12;poke 3A 00 03;call F8D0;screen",
     "002F: 02|002F: 01|a=01|y=04|0300-   B6 12       LDX   $12,Y"},
    {"go", "poke 300 A9 77 60;poke 3A 00 03;call FEBC;poke 45 01 02 03 00;call FEB6",
     "a=77|a=77 x=02 y=03"},
    {"fixed-bytes", "peek FF58;peek FEBC 3;peek FBB3;peek FBC0;peek FB1E;peek FE1F",
     "FF58: 60|FEBC: 6C 3A 00|FBB3: EA|FBC0: EA|FB1E: AD|FE1F: 60"},

    /* Commands */
    {"examine", "poke 306 01 02 03 04;type 306\\r.308\\r\\r306 309\\r;screen",
     "0306- 01|0307- 02\n0308- 03|\n 04 00 00 00 00 00 00|0306- 01\n0309- 04"},
    {"store", "type 3FF:1 2\\r;peek 3FF;type 300:A 1BC\\r:D\\r;peek 300 3",
     "03FF: 01|0300: 0A BC 0D"},
    {"arithmetic", "type F0+20\\r4-5\\r;screen", "=10|=FF"},
    {"fill-and-compare", "type 300:EE N 301<300.302M 380<303.304V\\r;peek 300 5;screen",
     "0300: EE EE EE EE 00|0303-EE (00)"},
    {"list",
     "poke 300 0A A9 01 A1 02 B1 03 95 04 AD 05 06 BE 07 08 6C 09 0A D0 80 10 7F 02 20 ED FD;"
     "type 300L\\r;screen;type L\\r;screen",
     "0300-   0A          ASL|LDA   #$01|LDA   ($02,X)|LDA   ($03),Y|STA   $04,X|"
     "0309-   AD 05 06    LDA   $0605|LDX   $0807,Y|JMP   ($0A09)|BNE   $0294|BPL   $0395|???|"
     "JSR   $FDED|0335-"},
    {"inverse", "type I\\r;peek 32;type N\\r;peek 32", "0032: 3F|0032: FF"},
    {"registers", "type \\x05\\r:1 2 3 30\\r300:85 0 86 1 84 2 60 N 300G\\x05\\r;peek 0 3;screen",
     "0000: 01 02 03|A=01 X=02 Y=03 P=30"},
    {"break", "poke 300 A9 01 A2 02 A0 03 00;type 300G\\r;screen", "0308-    A=01 X=02 Y=03 P=30"},
    {"break-vector", "poke 3F0 80 03;poke 380 4C 69 FF;poke 300 00;type 300G\\r;peek 3A 2",
     "003A: 02 03"},
    {"user-command", "poke 3F8 4C 2C FE;poke 300 99;type 380<300.300\\x19 380\\r;screen",
     "0380- 99"},
    {"slot-commands", "type 5\\x10\\r;peek 37;type 0\\x10 5\\x0B\\r;peek 39", "0037: C5|0039: C5"},
    {"cold-basic", "break E000;type \\x02\\r;regs", "pc=E000"},
    {"warm-basic", "break E003;type \\x03\\r;regs", "pc=E003"},
    {"bad-command", "type 300Q 300:55\\r;peek 300", "0300: 00"},
    {"repeated-line", "poke 300 EE 80 03 10 03 4C 69 FF 60;type N 300G 34:0 \\r;peek 380",
     "0380: 80"},
    {"line-from-memory", "poke 200 B3 B8 B0 BA B7 8D;poke 3F2 70 FF;reset;peek 380", "0380: 07"},
    {"old-reset", "poke 300 A9 3F 85 32 85 21 4C 59 FF;type 300G\\r;peek 21;peek 32",
     "0021: 28|0032: FF"},
    {"cold-start", "poke 3F0 00 00 00 00 00;poke 7F7 C1;reset;peek 3F0 5;peek 7F7",
     "03F0: 59 FA 03 E0 45|07F7: A0"},
};

static char *run_steps(const char *steps, const char *system_rom)
{
    g_autofree char *text = g_strconcat(PROMPT, steps, NULL);
    g_auto(GStrv) list = g_strsplit(text, ";", -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_add(builder, "run");
    if (system_rom)
        g_strv_builder_add_many(builder, "--system-rom", system_rom, NULL);
    for (char **step = list; *step; step++)
        g_strv_builder_add_many(builder, "-e", *step, NULL);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autoptr(TestRun) run = test_run_cli((const char *const *)arguments);

    if (run->status != 0)
        g_test_fail_printf("%s", run->err);
    return g_steal_pointer(&run->out);
}

static void check_case(const Case *test, const char *system_rom)
{
    g_autofree char *output = run_steps(test->steps, system_rom);
    g_auto(GStrv) parts = g_strsplit(test->expected, "|", -1);
    const char *rest = output;

    for (char **part = parts; *part; part++) {
        rest = strstr(rest, *part);
        if (!rest) {
            g_test_message("%s", output);
            g_test_fail_printf("%s: \"%s\" is missing", test->name, *part);
            return;
        }
        rest += strlen(*part);
    }
}

static void test_case(gconstpointer data)
{
    check_case(data, NULL);
}

static void test_cases_hold_for_apple(void)
{
    g_autofree char *rom = test_reference_path("AppleWin/resource/Apple2_Plus.rom");

    for (size_t i = 0; rom && i < G_N_ELEMENTS(CASES); i++)
        check_case(&CASES[i], rom);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *path = g_strconcat("/monitor/", CASES[i].name, NULL);

        g_test_add_data_func(path, &CASES[i], test_case);
    }
    g_test_add_func("/monitor/cases-hold-for-apple", test_cases_hold_for_apple);
    return g_test_run();
}
