/* Random CPC ROMs, and random edits to them. With "-m thorough" there are many more. */
#include <string.h>

#include "cpc-rom.h"
#include "rom/analysis.h"
#include "rom/cpc/table-edit.h"
#include "support/support.h"

enum {
    ROUTINES = 5,
    SEED = 6128,
    EDITS = 25,
    THOROUGH_FACTOR = 100,
};

static GRand *dice;

static int roll(int sides)
{
    return g_rand_int_range(dice, 0, sides);
}

static int count_rounds(int usual)
{
    return g_test_thorough() ? usual * THOROUGH_FACTOR : usual;
}

/* A routine calls only those after it, so all of them end. */
static void add_statement(GString *source, int routine, int label)
{
    const int callee = routine + 1 + roll(ROUTINES - routine);
    const char letter = (char)('a' + roll(26));

    switch (roll(callee < ROUTINES ? 7 : 5)) {
    case 0:
        g_string_append_printf(source, "LD A,'%c' | CALL PRINT | ", letter);
        break;
    case 1:
        g_string_append_printf(source, "LD B,2 | l%d: LD A,'%c' | CALL PRINT | DJNZ l%d | ", label,
                               letter, label);
        break;
    case 2:
        g_string_append_printf(source,
                               "INC C | BIT 0,C | JR Z,l%d | LD A,'%c' | CALL PRINT | l%d: ", label,
                               letter, label);
        break;
    case 3:
        g_string_append_printf(source, "CALL say | DB '<%c>',0 | ", letter);
        break;
    case 4:
        g_string_append(source, "LD HL,names | LD A,(HL) | CALL PRINT | ");
        break;
    case 5:
        g_string_append_printf(source, "CALL r%d | ", callee);
        break;
    default:
        g_string_append_printf(source, "CALL &C006+3*%d | ", callee);
    }
}

static char *make_source(void)
{
    static const char *const gaps[] = {"", "", "", "DS 4,&FF | ", "DS 12,0 | "};
    GString *source = g_string_new(TEST_HEAD "JP r0 | JP r1 | JP r2 | JP r3 | JP r4 | ");
    const int names_after = roll(ROUTINES);
    const int first = roll(ROUTINES);
    int label = 0;

    g_string_append(source, gaps[roll(G_N_ELEMENTS(gaps))]);
    for (int place = 0; place < ROUTINES; place++) {
        const int routine = (first + place) % ROUTINES;

        if (place == names_after / 2)
            g_string_append(source, "names: DB 'A RO','M'+STOP,'ON','E'+STOP,'TW','O'+STOP,"
                                    "3+STOP,'FOU','R'+STOP,0 | ");
        g_string_append_printf(source, "r%d: ", routine);
        for (int count = roll(4); count > 0; count--)
            add_statement(source, routine, label++);
        g_string_append(source, "RET | ");
    }
    g_string_append(source, "say: POP HL | s1: LD A,(HL) | INC HL | OR A | CALL NZ,PRINT | "
                            "JR NZ,s1 | JP (HL) | ");
    g_string_append(source, roll(2) ? "" : "DS &FFFF-$,0 | DB 0");
    return g_string_free(source, FALSE);
}

/* What each name should print, in the order of the table. */
typedef struct {
    GPtrArray *names;
    GPtrArray *outputs;
} Model;

static gboolean edit_at_random(TestRom *rom, Model *model, int serial)
{
    const RbCpcEdit edit = {rom->bytes};
    const int count = (int)model->names->len;
    const int one = 1 + roll(MAX(count - 1, 1));
    const int other = 1 + roll(MAX(count - 1, 1));
    const int any = roll(count);
    g_autofree char *name = g_strdup_printf("%.*s%d", roll(13), "ABCDEFGHIJKLM", serial);
    RbCpcTable table;

    rb_cpc_table_read(&table, rom->bytes);
    switch (count > 1 ? roll(6) : 0) {
    case 1:
        if (!rb_cpc_remove_command(&edit, one, NULL))
            return FALSE;
        g_ptr_array_remove_index(model->names, (guint)one);
        g_ptr_array_remove_index(model->outputs, (guint)one);
        return TRUE;
    case 2:
        if (!rb_cpc_move_command(&edit, one, other, NULL))
            return FALSE;
        g_ptr_array_insert(model->names, other, g_ptr_array_steal_index(model->names, (guint)one));
        g_ptr_array_insert(model->outputs, other,
                           g_ptr_array_steal_index(model->outputs, (guint)one));
        return TRUE;
    case 3:
        if (!rb_cpc_rename(&edit, one, name, NULL))
            return FALSE;
        g_free(model->names->pdata[one]);
        model->names->pdata[one] = g_steal_pointer(&name);
        return TRUE;
    default:
        if (!rb_cpc_add_command(&edit, name, table.vectors[any].target, NULL))
            return FALSE;
        g_ptr_array_add(model->names, g_steal_pointer(&name));
        g_ptr_array_add(model->outputs, g_strdup(model->outputs->pdata[any]));
        return TRUE;
    }
}

static void assert_matches(const TestRom *rom, const Model *model)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rom->bytes);
    g_assert_cmpint(rb_cpc_table_count_jumps(&table), ==, model->names->len);
    g_assert_cmpint(table.count, ==, model->names->len);
    for (int vector = 0; vector < table.count; vector++) {
        g_autofree char *printed = test_rom_run(rom, model->names->pdata[vector]);

        g_assert_cmpint(rb_cpc_table_find(&table, rom->bytes, model->names->pdata[vector]), ==,
                        vector);
        g_assert_cmpstr(printed, ==, model->outputs->pdata[vector]);
    }
}

static void test_edits(void)
{
    static const char *const first_names[ROUTINES] = {"A ROM", "ONE", "TWO", "\\x03", "FOUR"};
    const int rounds = count_rounds(12);
    int done = 0;

    g_rand_set_seed(dice, SEED);
    for (int round = 0; round < rounds; round++) {
        g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(GPtrArray) outputs = g_ptr_array_new_with_free_func(g_free);
        g_autofree char *source = make_source();
        Model model = {names, outputs};
        TestRom rom;

        g_test_message("%s", source);
        if (!test_rom_assemble(&rom, source))
            return;
        for (int vector = 0; vector < ROUTINES; vector++) {
            g_ptr_array_add(names, g_strdup(first_names[vector]));
            g_ptr_array_add(outputs, test_rom_run(&rom, first_names[vector]));
        }
        for (int serial = 0; serial < EDITS; serial++) {
            const TestRom before = rom;

            if (edit_at_random(&rom, &model, serial))
                done++;
            else
                g_assert_cmpmem(rom.bytes, sizeof rom.bytes, before.bytes, sizeof before.bytes);
            assert_matches(&rom, &model);
        }
    }
    g_test_message("%d of %d edits were made", done, rounds * EDITS);
    g_assert_cmpint(done, >, rounds * EDITS / 2);
}

/* Random bytes, more or less in the shape of a ROM. */
static void make_image(TestRom *rom)
{
    static const uint8_t common[] = {0xC3, 0xCD, 0xC9, 0xC0, 0x18, 0x20, 0xE1, 0xE9, 0xDF, 0, 0xFF};
    const int size = roll(2) ? CPC_ROM_SIZE : 32 + roll(600);
    const int jumps = roll(4) ? roll(8) : roll(300);
    const int names = roll(3) ? 6 + 3 * jumps : CPC_ROM_SIZE - 1 - roll(roll(2) ? 20 : size);

    memset(rom->bytes, roll(2) ? RB_ERASED : 0, sizeof rom->bytes);
    for (int i = 0; i < size; i++)
        rom->bytes[i] = roll(4) ? (uint8_t)roll(256) : common[roll(sizeof common)];
    if (roll(8) == 0)
        return;
    memcpy(rom->bytes,
           (const uint8_t[]){(uint8_t)roll(3), 1, 0, 0, (uint8_t)names,
                             (uint8_t)(0xC0 + (names >> 8))},
           6);
    for (int i = 0; i < jumps - roll(2); i++) {
        const int target = roll(size);

        memcpy(&rom->bytes[6 + 3 * i],
               (const uint8_t[]){0xC3, (uint8_t)target, (uint8_t)(0xC0 + (target >> 8))}, 3);
    }
    for (int at = names, left = jumps + roll(2); at < CPC_ROM_SIZE && left >= 0; at++) {
        const gboolean is_last = left == 0 || roll(4) == 0;

        rom->bytes[at] = left ? (uint8_t)('A' + roll(40) + (is_last ? CPC_LAST_CHARACTER : 0)) : 0;
        left -= is_last;
    }
}

static void assert_analyses(const TestRom *rom, const TestRom *neighbour)
{
    const RbPlacement placement = {.socket = 1, .chips[2] = neighbour->bytes};
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom->bytes, &placement, NULL);
    g_autoptr(GArray) listing = rb_analysis_list(analysis);
    unsigned address = analysis->flow->table_end;

    for (guint i = 0; i < listing->len; i++) {
        g_assert_cmpuint(g_array_index(listing, RbLine, i).address, ==, address);
        address += g_array_index(listing, RbLine, i).length;
    }
    g_assert_cmpuint(address, ==, RB_CPC_ROM_END);
}

static void test_images(void)
{
    TestRom last = {0};

    g_rand_set_seed(dice, SEED);
    for (int round = count_rounds(60); round > 0; round--) {
        TestRom rom;
        RbCpcTable table;
        const RbCpcEdit edit = {rom.bytes};

        make_image(&rom);
        assert_analyses(&rom, &last);
        last = rom;
        rb_cpc_table_read(&table, rom.bytes);

        const int count = table.count;
        const uint16_t target = (uint16_t)(CPC_UPPER_ROM_START + roll(roll(2) ? 99 : CPC_ROM_SIZE));
        const int added = rb_cpc_add_command(&edit, "N.E.W", target, NULL);

        rb_cpc_table_read(&table, rom.bytes);
        g_assert_cmpint(table.count, ==, count + added);
        if (table.count < 2)
            continue;
        rb_cpc_move_command(&edit, 1, table.count - 1, NULL);
        rb_cpc_rename(&edit, roll(table.count), "RE.NAMED", NULL);
        rb_cpc_table_read(&table, rom.bytes);
        g_assert_cmpint(table.count, ==, count + added);

        const int removed = rb_cpc_remove_command(&edit, 1, NULL);

        rb_cpc_table_read(&table, rom.bytes);
        g_assert_cmpint(table.count, ==, count + added - removed);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    dice = g_rand_new();
    g_test_add_func("/cpc-random/edits", test_edits);
    g_test_add_func("/cpc-random/images", test_images);

    const int status = g_test_run();

    g_rand_free(dice);
    return status;
}
