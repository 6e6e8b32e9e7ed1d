#include <string.h>

#include "assemble.h"
#include "firmware/examples.h"
#include "rom/findings.h"
#include "rom/romplus/flow.h"
#include "support/support.h"

#define ONE ".table $C807 |"
#define RAM_OFF "LDA $C080,X | AND #$7F | ORA #$08 | STA $C080,X |"
#define RAM_ON "LDA $C080,X | ORA #$88 | STA $C080,X |"
#define SWITCH "switch: STA $00 | LDA $C080,X | ORA #$08 | PHA | AND #$F8 | ORA $00 | STA $C080,X |"

typedef struct {
    const char *name;
    const char *source;
    const char *expected; /* "rule severity address", and "fix" if there is one; joined by "|". */
    int socket;
    const char *other; /* The chip in socket 2. */
} Case;

static const Case cases[] = {
    {"blank", "", "blank-chip error C800 fix"},

    {"length/even", ".word COUT1,KEYIN | .byte $08 | .word a | a: RTS",
     "table-length error C804 fix"},
    {"length/zero", ".word COUT1,KEYIN | .byte $00 | .word a,a | a: RTS",
     "table-length error C804 fix"},
    {"length/over-code", ".word COUT1,KEYIN | .byte $0B | .word a | a: LDA #$C1 | JMP COUT",
     "table-length error C804 fix"},
    {"length/no-table", "LDA #$C1 | JSR COUT | RTS", "table-length error C804 fix"},
    {"length/no-entries", ".word COUT1,KEYIN | .byte $05 | RTS", "table-length error C804"},

    {"entry/erased", ".table a,$C900 | a: RTS", "entry-target error C807 fix"},
    {"entry/zeros", ".table a | a: .byte $00,$00", "entry-target error C805"},
    {"entry/in-table", ".table $C802 | RTS", "entry-target error C805"},
    {"entry/at-next-entry", ".table $C807,a | a: RTS", "entry-target error C805 fix"},
    {"entry/swapped", ".table $07C8 | RTS", "entry-target error C805 fix"},
    {"entry/wrong-origin", ".table $0807 | RTS", "entry-target error C805"},
    {"entry/page-3", ".table $0300", "entry-target warning C805"},
    {"entry/mid-instruction", ".table a,a+1 | a: LDA #$60 | RTS", "entry-target warning C807 fix"},
    {"entry/skip", ".table a,b | a: LDA #$01 | .byte $2C | b: LDA #$02 | RTS", ""},
    {"entry/system", ".table HOME,$C600,DOSWARM", ""},

    {"hook/zero", ".word $0000,KEYIN | .byte $07 | .word a | a: RTS", "hook-target error C800 fix"},
    {"hook/endless", ".word COUT,RDKEY | .byte $07 | .word a | a: RTS",
     "hook-target error C800 fix|hook-target error C802 fix"},
    {"hook/crossed", ".word KEYIN,COUT1 | .byte $07 | .word a | a: RTS",
     "hook-target error C800 fix|hook-target error C802 fix"},

    {"cfff/direct", ONE "NOP | BIT $CFFF | RTS", "cfff-reference error C808 fix"},
    {"cfff/in-routine", ONE "JSR s | RTS | s: BCC r | STA $CFFF | r: RTS",
     "cfff-reference error C80D fix"},
    {"cfff/indexed", ONE "LDX #$0F | LDA $CFF0,X | RTS", "cfff-reference error C809"},
    {"cfff/pointer", ONE "LDA #$FF | STA $06 | LDA #$CF | STA $07 | LDY #$00 | LDA ($06),Y | RTS",
     "cfff-reference error C811"},
    {"cfff/whole-page", ONE "LDX #$04 | l: STA $CF00,X | INX | BNE l | RTS",
     "cfff-reference error C809"},
    {"cfff/bounded-loop", ONE "LDX #$04 | l: STA $CF00,X | INX | CPX #$60 | BNE l | RTS", ""},
    {"cfff/last-rts", ONE RAM_OFF "JMP x | .org $CFFE | x: RTS", "cfff-reference error CFFE"},
    {"cfff/earlier-rts", ONE RAM_OFF "JMP x | .org $CFFD | x: RTS", ""},
    {"cfff/data", ONE "RTS | LDA $CFFF | RTS", ""},
    {"cfff/data-after-branch", ONE "CLC | BCC x | LDA $CFFF | x: RTS", ""},

    {"top/entry", ".table $CF00 | .org $CF00 | RTS", "top-page error C805"},
    {"top/call", ONE "JSR x | RTS | .org $CF10 | x: RTS", "top-page error C807"},
    {"top/runs-on", ".table a | .org $CEFF | a: NOP | RTS", "top-page error CEFF"},
    {"top/ram-off", ONE RAM_OFF "JSR x |" RAM_ON "RTS | .org $CF10 | x: RTS", ""},
    {"top/off-in-routine", ONE "JSR off | JMP x | off:" RAM_OFF "RTS | .org $CF10 | x: RTS", ""},
    {"top/on-again", ONE RAM_OFF RAM_ON "JMP x | .org $CF10 | x: RTS", "top-page error C819"},
    {"top/code-in-ram", ONE "LDA #$60 | STA $CF10 | JMP $CF10", ""},
    {"top/hidden-data", ONE "LDA t,X | RTS | .org $CF10 | t: .text HELLO", "top-page warning C807"},

    {"scratch/control", ONE "STA $CF02 | RTS", "scratch-area warning C807"},
    {"scratch/other", ONE "STA $CF04 | INC $CF05 | RTS", "scratch-area warning C807 fix", 2},
    {"scratch/too-wide", ONE "STA $CF04 | INC $CF50 | RTS", "scratch-area warning C807", 2},
    {"scratch/own", ONE "STA $CF60 | STA $CF7F | RTS", "", 2},
    {"scratch/any-socket", ONE "STA $CF80 | RTS", ""},
    {"scratch/computed", ONE "LDX $06 | STA $CF00,X | RTS", "", 2},

    {"pair/alike", ONE "LDA #$02 | JSR switch | RTS |" SWITCH "JSR HOME | PLA | STA $C080,X | RTS",
     "", 1, ONE "RTS | .org $C80D |" SWITCH "JSR HOME | PLA | STA $C080,X | RTS"},
    {"pair/shifted",
     ONE "LDA #$02 | JSR switch | RTS |" SWITCH "JSR HOME | PLA | STA $C080,X | RTS",
     "pair-mismatch error C819", 1,
     ONE "RTS | .org $C80E |" SWITCH "JSR HOME | PLA | STA $C080,X | RTS"},
    {"pair/unknown-socket", ONE SWITCH "JSR HOME | PLA | STA $C080,X | RTS",
     "pair-mismatch warning C813", 1, ONE "NOP |" SWITCH "JSR HOME | PLA | STA $C080,X | RTS"},
    {"pair/stranger", ONE SWITCH "JSR HOME | PLA | STA $C080,X | RTS", "", 1, ONE "RTS"},
    {"pair/only-ram", ONE RAM_OFF "JSR HOME |" RAM_ON "RTS", "", 1,
     ONE "NOP |" RAM_OFF "JSR HOME |" RAM_ON "RTS"},
    {"pair/printer-card", ONE "LDA #$8A | STA $C090 | RTS", "", 1, ONE "RTS"},
};

static char *summarise(const GPtrArray *findings)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(findings, i);

        g_string_append_printf(text, "%s%s %s %04X%s", i ? "|" : "", finding->rule,
                               rb_severity_name(finding->severity), finding->address,
                               finding->fix ? " fix" : "");
    }
    return g_string_free(text, FALSE);
}

static GPtrArray *collect(const uint8_t *chip, const RbPlacement *placement)
{
    g_autoptr(RbFlow) flow = rb_table_follow(chip, NULL, 0);

    return rb_findings_collect(flow, placement);
}

static void test_case(gconstpointer data)
{
    const Case *example = data;
    const TestChip chip = test_assemble(example->source);
    const TestChip other = test_assemble(example->other ? example->other : "");
    const RbPlacement placement = {5, example->socket, {[2] = example->other ? other.bytes : NULL}};
    g_autoptr(GPtrArray) findings = collect(chip.bytes, &placement);
    g_autofree char *summary = summarise(findings);

    g_assert_cmpstr(summary, ==, example->expected);

    /* Each fix takes its own finding away, and brings no other. */
    for (guint i = 0; i < findings->len; i++) {
        const RbFix *fix = ((RbFinding *)findings->pdata[i])->fix;
        g_autoptr(GPtrArray) left = fix ? collect(fix->chip, &placement) : NULL;

        if (left)
            g_assert_cmpuint(left->len, ==, findings->len - 1);
    }
}

static void assert_card_is_clean(RbPlacement *placement)
{
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        if (!placement->chips[socket])
            continue;
        placement->socket = socket;

        g_autoptr(GPtrArray) findings = collect(placement->chips[socket], placement);
        g_autofree char *summary = summarise(findings);

        g_assert_cmpstr(summary, ==, "");
    }
}

static void test_examples(void)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(&rb_romplus_board);

    g_assert_cmpuint(examples->len, >, 0);
    for (int turn = 0; turn < ROMPLUS_SOCKETS; turn++) {
        RbPlacement placement = {ROMPLUS_DEFAULT_SLOT};

        for (guint i = 0; i < examples->len; i++) {
            const RbExample *example = g_ptr_array_index(examples, i);

            placement.chips[1 + (example->socket - 1 + turn) % ROMPLUS_SOCKETS] =
                g_bytes_get_data(example->image, NULL);
        }
        assert_card_is_clean(&placement);
    }
}

/* The conformance suite's chip uses every technique that the card allows. It writes to $CF80, so
 * socket 3 is the one in which it keeps to its share of the RAM. */
static void test_probe(void)
{
    g_autofree char *source = test_shared_path("conformance/probe.s");
    g_autofree char *assembler = g_find_program_in_path("ca65");
    g_autofree char *object = test_temp_path("probe.o");
    g_autofree char *image = test_temp_path("probe.bin");
    TestChip chips[ROMPLUS_SOCKETS + 1];
    RbPlacement placement = {ROMPLUS_DEFAULT_SLOT};

    if (source && !assembler)
        g_test_skip("ca65 is not installed");
    if (!source || !assembler)
        return;
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        g_autofree char *define = g_strdup_printf("SOCKET=%d", socket);

        test_run_free(test_run((const char *[]){"ca65", "-D", define, source, "-o", object, NULL}));
        test_run_free(test_run((const char *[]){"ld65", "-t", "none", object, "-o", image, NULL}));

        g_autoptr(GBytes) bytes = test_read_file(image);

        g_assert_cmpuint(g_bytes_get_size(bytes), ==, ROMPLUS_CHIP_SIZE);
        placement.chips[socket] =
            memcpy(chips[socket].bytes, g_bytes_get_data(bytes, NULL), ROMPLUS_CHIP_SIZE);
    }
    for (placement.socket = 1; placement.socket <= ROMPLUS_SOCKETS; placement.socket++) {
        g_autoptr(GPtrArray) alone = collect(placement.chips[placement.socket], NULL);
        g_autoptr(GPtrArray) placed = collect(placement.chips[placement.socket], &placement);
        g_autofree char *summary = summarise(placed);

        g_assert_cmpuint(alone->len, ==, 0);
        g_assert_cmpstr(summary, ==, placement.socket == 3 ? "" : "scratch-area warning C898");
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/findings/", cases[i].name, NULL);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/findings/examples", test_examples);
    g_test_add_func("/findings/probe", test_probe);
    return g_test_run();
}
