/* Edits to a CPC ROM's table. The ROMs are run, to see that they still do what they did. */
#include <string.h>

#include "cpc-rom.h"
#include "rom/cpc/table-edit.h"
#include "support/support.h"

#define JUMPS TEST_HEAD "JP init | JP one | JP two | "
#define NAMES "names: DB 'A RO','M'+STOP,'ON','E'+STOP,'TW','O'+STOP,0 | "
#define INIT "init: SCF | RET | "
#define ONE "one: LD A,'1' | JP PRINT | "
#define TWO "two: LD A,'2' | JP PRINT | "

static void assert_prints(const TestRom *rom, const char *name, const char *expected)
{
    g_autofree char *printed = test_rom_run(rom, name);

    g_assert_cmpstr(printed, ==, expected);
}

static int count_changes(const TestRom *a, const TestRom *b)
{
    int count = 0;

    for (size_t i = 0; i < sizeof a->bytes; i++)
        count += a->bytes[i] != b->bytes[i];
    return count;
}

static uint16_t target_of(const TestRom *rom, int vector)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rom->bytes);
    return table.vectors[vector].target;
}

static void test_names_move_once(void)
{
    g_autoptr(GString) notes = g_string_new(NULL);
    TestRom rom;
    const RbCpcEdit edit = {rom.bytes, NULL, notes};

    if (!test_rom_assemble(&rom, JUMPS NAMES INIT ONE TWO))
        return;
    g_assert_true(rb_cpc_add_command(&edit, "|three", target_of(&rom, 1), NULL));
    assert_contains(notes->str, "The name table moves from &C00F to &F");
    assert_prints(&rom, "THREE", "1");

    /* The next jump takes what the names left, and the next name follows them. */
    const TestRom before = rom;

    g_string_truncate(notes, 0);
    g_assert_true(rb_cpc_add_command(&edit, "go", target_of(&rom, 2), NULL));
    g_assert_cmpstr(notes->str, ==, "");
    g_assert_cmpint(count_changes(&rom, &before), ==, RB_CPC_JUMP_LENGTH + sizeof "GO");
    assert_prints(&rom, "GO", "2");
    g_assert_true(rb_cpc_remove_command(&edit, 4, NULL));
    g_assert_cmpint(count_changes(&rom, &before), ==, 0);
}

static void test_changes_undo_each_other(void)
{
    TestRom rom;
    const RbCpcEdit edit = {rom.bytes};

    if (!test_rom_assemble(&rom, JUMPS NAMES INIT ONE TWO))
        return;

    const TestRom before = rom;

    g_assert_true(rb_cpc_rename(&edit, 1, "x", NULL));
    g_assert_true(rb_cpc_move_command(&edit, 1, 2, NULL));
    assert_prints(&rom, "X", "1");
    assert_prints(&rom, "TWO", "2");
    g_assert_true(rb_cpc_move_command(&edit, 2, 1, NULL));
    g_assert_true(rb_cpc_rename(&edit, 1, "one", NULL));
    g_assert_true(rb_cpc_remove_command(&edit, 2, NULL));
    assert_prints(&rom, "TWO", NULL);
    g_assert_true(rb_cpc_add_command(&edit, "two", target_of(&before, 2), NULL));
    g_assert_cmpint(count_changes(&rom, &before), ==, 0);
}

typedef enum {
    ADD,
    SWAP,
    REMOVE_ONE,
} Change;

static gboolean change(TestRom *rom, Change kind, GError **error)
{
    const RbCpcEdit edit = {rom->bytes};

    if (kind == ADD)
        return rb_cpc_add_command(&edit, "NEW", target_of(rom, 1), error);
    return kind == SWAP ? rb_cpc_move_command(&edit, 1, 2, error)
                        : rb_cpc_remove_command(&edit, 1, error);
}

static void test_safe_changes(void)
{
    /* What |TWO prints, before and after. */
    static const struct {
        Change change;
        const char *source;
        const char *printed;
    } cases[] = {
        {ADD, JUMPS "DS 9,0 | " INIT ONE TWO NAMES, "2"},
        {ADD, JUMPS "JP one | " INIT ONE TWO NAMES, "2"},
        {ADD, JUMPS INIT ONE TWO NAMES, "2"},
        {ADD, JUMPS ONE "two: CALL one | JP one | " INIT NAMES, "11"},
        {ADD, JUMPS "two: LD B,3 | a1: CALL one | DJNZ a1 | RET | " INIT ONE NAMES, "111"},
        {ADD, JUMPS "two: INC A | JR NZ,one | RET | " ONE INIT NAMES, "1"},
        {ADD, JUMPS "two: DEC A | JR NC,one | RET | " ONE INIT NAMES, "1"},
        {ADD, JUMPS "two: DJNZ one | RET | " ONE INIT NAMES, "1"},
        {ADD, JUMPS "two: INC B | DJNZ one | RET | " ONE INIT NAMES, ""},
        {ADD,
         JUMPS "two: CALL say | DB 'Hi',0 | RET | say: POP HL | a1: LD A,(HL) | INC HL | OR A | "
               "CALL NZ,PRINT | JR NZ,a1 | JP (HL) | " ONE INIT NAMES,
         "Hi"},
        {ADD, TEST_HEAD "JP init | JP one | " TWO ONE INIT NAMES, "2"},
        {ADD, JUMPS NAMES "two: LD HL,names | LD A,(HL) | JP PRINT | " ONE INIT, "A"},
        {SWAP, JUMPS NAMES "two: CALL &C009 | JP &C009 | " ONE INIT, "11"},
        {SWAP, JUMPS NAMES "two: RST &18 | DW far | RET | far: DW &C009 | DB &FC | " ONE INIT, "1"},
        {SWAP, TEST_HEAD "JP init | JP one | JP &C009 | " NAMES ONE INIT, "1"},
        {SWAP, TEST_HEAD "JP init | JP one | " TWO ONE INIT NAMES, "2"},
        {REMOVE_ONE, JUMPS NAMES "two: CALL &C009 | RET | " ONE INIT, "1"},
        {REMOVE_ONE, TEST_HEAD "JP init | JP one | JP &C009 | " NAMES ONE INIT, "1"},
        {REMOVE_ONE, TEST_HEAD "JP init | JP one | " TWO ONE INIT NAMES, "2"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        TestRom rom;

        g_test_message("%s", cases[i].source);
        if (!test_rom_assemble(&rom, cases[i].source))
            return;
        assert_prints(&rom, "TWO", cases[i].printed);
        change(&rom, cases[i].change, &error);
        g_assert_no_error(error);
        assert_prints(&rom, "A ROM", "");
        assert_prints(&rom, "ONE", cases[i].change == REMOVE_ONE ? NULL : "1");
        assert_prints(&rom, "TWO", cases[i].printed);
        assert_prints(&rom, "NEW", cases[i].change == ADD ? "1" : NULL);
    }
}

static void test_unsafe_changes(void)
{
    static const struct {
        Change change;
        const char *source;
        const char *reason;
    } cases[] = {
        {ADD, JUMPS "DB '(c) 1985' | " INIT ONE TWO NAMES, "byte at &C00F may be in use"},
        {ADD, JUMPS "JP two | " INIT ONE TWO NAMES, "the jump at &C00F follows it"},
        {ADD, JUMPS "t: DS 9,0 | two: LD HL,t | RET | " INIT ONE NAMES, "may be in use"},
        {ADD, JUMPS ONE "two: LD HL,one | JP (HL) | " INIT NAMES, "used as a number at &C014"},
        {ADD, JUMPS ONE TWO INIT NAMES "DW one", "may refer to it"},
        {ADD, JUMPS ONE TWO "JR one | " INIT NAMES, "may refer to it"},
        {ADD, JUMPS ONE "DB 1 | two: JR one | " INIT NAMES, "relative jump at &C015"},
        {ADD, JUMPS "two: CALL a1 | DB 1 | RET | a1: POP HL | INC HL | JP (HL) | " ONE INIT NAMES,
         "looks at where it was called from"},
        {ADD, JUMPS "two: CALL a1 | DB 1 | a1: JR a1 | " ONE INIT NAMES, "may belong to it"},
        {ADD, JUMPS NAMES ONE TWO INIT "DS &FFFF-$,1 | DB 1", "not that much free space"},
        {ADD, JUMPS NAMES ONE TWO INIT "DS 999,0 | DS &FFFF-$,1 | DB 0", "free space"},
        {ADD, JUMPS NAMES ONE INIT "two: LD HL,t | RET | DS &FF00-$,1 | t: DB 1", "free space"},
        {ADD, JUMPS NAMES ONE INIT "two: LD HL,names+5 | RET", "may rely on what is at &C014"},
        {ADD, JUMPS NAMES ONE TWO INIT "LD HL,names | RET", "may rely on what is at &C00F"},
        {SWAP, JUMPS NAMES ONE INIT "two: LD HL,&C006 | RET", "may rely on the one at &C006"},
        {SWAP, JUMPS NAMES ONE TWO INIT "CALL &C00C | RET", "may rely on the one at &C00C"},
        {SWAP, JUMPS NAMES ONE INIT "two: RST &18 | DW far | RET | far: DW &C009 | DB 5",
         "may rely on the one at &C009"},
        {SWAP, TEST_HEAD "JP init | RET | NOP | NOP | JP two | " NAMES TWO INIT, "would be lost"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        TestRom rom;

        g_test_message("%s", cases[i].source);
        if (!test_rom_assemble(&rom, cases[i].source))
            return;

        const TestRom before = rom;

        g_assert_false(change(&rom, cases[i].change, &error));
        g_assert_error(error, RB_ROM_ERROR, RB_ROM_ERROR_UNSAFE);
        assert_contains(error->message, cases[i].reason);
        g_assert_cmpint(count_changes(&rom, &before), ==, 0);
    }
}

static void test_missing_jump(void)
{
    g_autoptr(GError) error = NULL;
    TestRom rom;
    const RbCpcEdit edit = {rom.bytes};

    if (!test_rom_assemble(&rom, TEST_HEAD "JP init | JP one | " NAMES INIT ONE))
        return;
    g_assert_false(change(&rom, ADD, &error));
    assert_contains(error->message, "“TWO” has no jump");
    g_assert_true(rb_cpc_set_target(&edit, 2, target_of(&rom, 1), NULL));
    assert_prints(&rom, "TWO", "1");
}

static void test_full_table(void)
{
    g_autoptr(GError) error = NULL;
    TestRom rom;
    const RbCpcEdit edit = {rom.bytes};

    if (!test_rom_assemble(&rom, JUMPS NAMES "DS 800,&FF | " INIT ONE TWO))
        return;

    g_autoptr(GPtrArray) adds = g_ptr_array_new_with_free_func(g_free);

    for (int i = 3; i <= RB_MOST_ENTRIES; i++)
        g_ptr_array_add(adds, g_strdup_printf("C%d=%X", i, target_of(&rom, 2)));
    g_ptr_array_add(adds, NULL);
    g_assert_true(
        rb_cpc_edit_table(rom.bytes, &(RbTableEdit){.adds = (GStrv)adds->pdata}, NULL, NULL));
    assert_prints(&rom, "C255", "2");
    g_assert_false(rb_cpc_add_command(&edit, "MORE", target_of(&rom, 1), &error));
    g_assert_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE);
}

static uint8_t sum(const TestRom *rom)
{
    unsigned total = 0;

    for (size_t i = 0; i < CPC_ROM_SIZE - 1; i++)
        total += rom->bytes[i];
    return (uint8_t)total;
}

static void test_checksum(void)
{
    for (int adds_up = 0; adds_up <= 1; adds_up++) {
        TestRom rom;

        if (!test_rom_assemble(&rom, adds_up ? JUMPS NAMES ONE TWO
                                         "init: LD HL,&C000 | XOR A | ADD A,(HL) | RET"
                                             : JUMPS NAMES ONE TWO INIT))
            return;

        const uint8_t old_sum = rom.bytes[CPC_ROM_SIZE - 1] = sum(&rom);

        g_assert_true(change(&rom, ADD, NULL));
        g_assert_cmpuint(sum(&rom), !=, old_sum);
        g_assert_cmpuint(rom.bytes[CPC_ROM_SIZE - 1], ==, adds_up ? sum(&rom) : old_sum);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc-edit/names-move-once", test_names_move_once);
    g_test_add_func("/cpc-edit/changes-undo-each-other", test_changes_undo_each_other);
    g_test_add_func("/cpc-edit/safe-changes", test_safe_changes);
    g_test_add_func("/cpc-edit/unsafe-changes", test_unsafe_changes);
    g_test_add_func("/cpc-edit/missing-jump", test_missing_jump);
    g_test_add_func("/cpc-edit/full-table", test_full_table);
    g_test_add_func("/cpc-edit/checksum", test_checksum);
    return g_test_run();
}
