/* The CBM 8296's memory: the two mapping tables, the control register and the jumpers. */
#include "bare-cbm8296.h"
#include "support/support.h"

/* Each kind of memory is filled with a letter. I/O and a floating bus get theirs from sight(). */
enum {
    VIA_DIRECTION_B = 0xE842,
    IO_MARK = 0x5A,
    USER_DIRECTION = 59459,
    USER_PORT = 59471,
};

/* One address in each region from $8000 up. */
static const uint16_t places[] = {0x8000, 0x9FFF, 0xA000, 0xB000, 0xDFFF,
                                  0xE7FF, 0xE842, 0xE900, 0xF000};

static Cbm8296 *marked_machine(void)
{
    Cbm8296 *machine = bare_cbm8296_new();

    memset(&machine->ram[0x8000], 'S', 0x1000);
    memset(&machine->ram[0x9000], 'r', 0x7000);
    memset(machine->rom, 'B', 0x3000);
    memset(&machine->rom[0x3000], 'E', 0x1000);
    memset(&machine->rom[0x4000], 'K', 0x1000);
    for (int block = 0; block < CBM8296_BLOCKS; block++)
        memset(machine->blocks[block], '0' + block, CBM8296_BLOCK_SIZE);
    for (int socket = 0; socket < CBM8296_SOCKETS; socket++) {
        machine->sockets[socket].present = true;
        memset(machine->sockets[socket].bytes, "9A"[socket], CBM8296_CHIP_SIZE);
    }
    bare_sta(machine, VIA_DIRECTION_B, IO_MARK);
    return machine;
}

static char sight(uint16_t address, uint8_t value)
{
    if (value == address >> 8)
        return '-';
    return (char)(value == IO_MARK ? 'I' : value);
}

static char letter(const Cbm8296Region *region)
{
    static const char letters[] = {
        [CBM8296_MEMORY_RAM] = 'r',   [CBM8296_MEMORY_SCREEN] = 'S', [CBM8296_MEMORY_EMPTY] = '-',
        [CBM8296_MEMORY_BASIC] = 'B', [CBM8296_MEMORY_EDITOR] = 'E', [CBM8296_MEMORY_KERNAL] = 'K',
        [CBM8296_MEMORY_IO] = 'I',    [CBM8296_MEMORY_FREE] = '-',
    };

    if (region->read == CBM8296_MEMORY_BLOCK)
        return "0123"[region->number];
    if (region->read == CBM8296_MEMORY_SOCKET)
        return "9A"[region->number];
    return letters[region->read];
}

/* The processor, peek and the map must all agree. */
static void assert_sees(Cbm8296 *machine, const char *expected)
{
    const Cbm8296Map map = cbm8296_map(machine);
    char read[CBM8296_REGIONS] = "", peeked[CBM8296_REGIONS] = "", mapped[CBM8296_REGIONS] = "";

    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        read[i] = sight(places[i], bare_lda(machine, places[i]));
        peeked[i] = sight(places[i], cbm8296_peek(machine, places[i]));
        mapped[i] = letter(&map.regions[i + 1]);
    }
    g_assert_cmpstr(read, ==, expected);
    g_assert_cmpstr(peeked, ==, expected);
    g_assert_cmpstr(mapped, ==, expected);
}

/* Writes to each place, and checks that only the expected memory took it. A dot means none. */
static void assert_writes(Cbm8296 *machine, const char *expected)
{
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        const uint16_t address = places[i];
        g_autofree Cbm8296 *copy = g_memdup2(machine, sizeof *machine);
        g_autoptr(GString) takers = g_string_new("");

        bare_sta(copy, address, '!');
        if (copy->ram[address] == '!')
            g_string_append_c(takers, 'r');
        if (copy->via.direction_b == '!')
            g_string_append_c(takers, 'I');
        for (int block = 0; block < CBM8296_BLOCKS; block++)
            if (copy->blocks[block][address % CBM8296_BLOCK_SIZE] == '!')
                g_string_append_c(takers, "0123"[block]);
        g_assert_cmpmem(takers->len ? takers->str : ".", MAX(takers->len, 1), &expected[i], 1);
    }
}

typedef struct {
    const char *name;
    const char *inputs; /* /NO ROM, CR7, CR6, /RAM ON, /RAM SEL 9, /RAM SEL A */
    const char *reads, *writes;
} Row;

static const Row rows[] = {
    {"roms", "10X111", "S9ABBEIEK", "rrrrrrIrr"},
    {"ram-at-a000", "10X110", "S9rBBEIEK", "rrrrrrIrr"},
    {"ram-at-9000", "10X101", "SrABBEIEK", "rrrrrrIrr"},
    {"ram-at-both", "10X100", "SrrBBEIEK", "rrrrrrIrr"},
    {"ram-for-basic", "10X011", "SrrrrEIEK", "rrrrrrIrr"},
    {"ram-for-the-editor", "10X001", "SrrrrrIrK", "rrrrrrIrr"},
    {"ram-for-the-kernal", "1010X0", "SrrrrrIrr", "rrrrrrIrr"},
    {"all-ram", "1000X0", "Srrrrrrrr", "rrrrrrrrr"},
    {"no-rom-with-io", "001XXX", "S-----I--", "rrrrrrIrr"},
    {"no-rom", "000XXX", "S-----r--", "rrrrrrrrr"},
    {"expansion", "X10XXX", "000022222", "000022222"},
};

static bool fits(const char *pattern, unsigned bits)
{
    for (unsigned i = 0; pattern[i]; i++)
        if (pattern[i] != 'X' && pattern[i] != "01"[bits >> i & 1])
            return false;
    return true;
}

static void test_row(const void *data)
{
    const Row *row = data;

    for (unsigned bits = 0; bits < 64; bits++) {
        if (!fits(row->inputs, bits))
            continue;

        g_autofree Cbm8296 *machine = marked_machine();

        machine->switches[CBM8296_NO_ROM] = !(bits & 1);
        machine->switches[CBM8296_RAM_ON] = !(bits & 8);
        machine->switches[CBM8296_JU2] = !(bits & 16);
        machine->switches[CBM8296_JU1] = !(bits & 32);
        bare_sta(machine, CBM8296_CONTROL, (bits & 2 ? 0x80 : 0) | (bits & 4 ? 0x40 : 0));
        assert_sees(machine, row->reads);
        assert_writes(machine, row->writes);
    }
}

static void test_control_bits(void)
{
    static const struct {
        uint8_t control;
        const char *reads, *writes;
    } cases[] = {
        {0x7F, "S9ABBEIEK", "rrrrrrIrr"}, {0x80, "000022222", "000022222"},
        {0x81, "000022222", "....22222"}, {0x82, "000022222", "0000....."},
        {0x84, "111122222", "111122222"}, {0x88, "000033333", "000033333"},
        {0x8C, "111133333", "111133333"}, {0x90, "000022222", "000022222"},
        {0xA0, "S00022222", "r00022222"}, {0xC0, "000022IE2", "000022Ir2"},
        {0xEF, "S11133IE3", "r.....Ir."},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree Cbm8296 *machine = marked_machine();
        const uint8_t control = cases[i].control;

        bare_sta(machine, CBM8296_CONTROL, control);
        assert_sees(machine, cases[i].reads);
        assert_writes(machine, cases[i].writes);
        g_assert_cmpint(cbm8296_region_at(machine, 0x8FFF).peeks_through, ==,
                        (control & 0xA0) == 0xA0);
        g_assert_cmpint(cbm8296_region_at(machine, 0xEFFF).peeks_through, ==,
                        (control & 0xC0) == 0xC0);
    }
}

static void test_io_peeks_through_whatever_the_lines(void)
{
    g_autofree Cbm8296 *machine = marked_machine();

    bare_sta(machine, CBM8296_CONTROL, 0xC0);
    machine->switches[CBM8296_RAM_ON] = machine->switches[CBM8296_JU1] = true;
    assert_sees(machine, "000022Ir2");
    machine->switches[CBM8296_NO_ROM] = true;
    assert_sees(machine, "000022I-2");
}

static void test_the_register_is_write_only(void)
{
    g_autofree Cbm8296 *machine = marked_machine();

    bare_sta(machine, CBM8296_CONTROL, 0x80);
    g_assert_cmphex(machine->ram[CBM8296_CONTROL], ==, 0x80);
    g_assert_cmphex(bare_lda(machine, CBM8296_CONTROL), ==, '2');
    bare_sta(machine, CBM8296_CONTROL, 0x82);
    g_assert_cmphex(bare_lda(machine, CBM8296_CONTROL), ==, 0x82);
    bare_sta(machine, CBM8296_CONTROL, 0x00);
    g_assert_cmphex(machine->blocks[2][0x3FF0], ==, 0x82);
    g_assert_cmphex(bare_lda(machine, CBM8296_CONTROL), ==, 'K');
}

static void test_the_map_changes_for_the_next_instruction(void)
{
    g_autofree Cbm8296 *machine = marked_machine();

    /* LDA #$84, STA $FFF0, LDX $8000, LDY #0, STY $FFF0, LDY $8000 */
    BARE_START(machine, 0xA9, 0x84, 0x8D, WORD(0xFFF0), 0xAE, WORD(0x8000), 0xA0, 0, 0x8C,
               WORD(0xFFF0), 0xAC, WORD(0x8000));
    bare_run(machine, 20);
    g_assert_cmpint(machine->cpu.registers.x, ==, '1');
    g_assert_cmpint(machine->cpu.registers.y, ==, 'S');

    /* LDA #2, STA direction, LDX $9000 */
    machine->switches[CBM8296_JU4] = true;
    BARE_START(machine, 0xA9, 2, 0x8D, WORD(USER_DIRECTION), 0xAE, WORD(0x9000));
    bare_run(machine, 10);
    g_assert_cmpint(machine->cpu.registers.x, ==, 'r');
}

static void test_the_user_port_drives_the_lines(void)
{
    static const char *const maps[] = {"Srrrrrrrr", "SrrrrrIrK", "Srrrrrrrr", "SrrrrEIEK",
                                       "SrrBBEIEK", "SrABBEIEK", "S9rBBEIEK", "S9ABBEIEK"};

    for (uint8_t bits = 0; bits < 8; bits++) {
        g_autofree Cbm8296 *machine = marked_machine();
        bool *closed = machine->switches;

        bare_sta(machine, USER_PORT, bits);
        closed[CBM8296_JU3] = closed[CBM8296_JU4] = closed[CBM8296_JU5] = true;
        assert_sees(machine, maps[7]); /* Inputs float high. */
        bare_sta(machine, USER_DIRECTION, bare_lda(machine, USER_DIRECTION) | 7);
        assert_sees(machine, maps[bits]);
        closed[CBM8296_JU2] = true;
        assert_sees(machine, maps[bits & 5]);
        closed[CBM8296_JU2] = closed[CBM8296_JU3] = closed[CBM8296_JU4] = false;
        assert_sees(machine, maps[bits | 3]);
        closed[CBM8296_JU5] = false;
        assert_sees(machine, maps[7]);
    }
}

static void test_empty_sockets_float(void)
{
    g_autofree Cbm8296 *machine = marked_machine();

    machine->sockets[0].present = false;
    assert_sees(machine, "S-ABBEIEK");
    machine->sockets[1].present = false;
    assert_sees(machine, "S--BBEIEK");
    assert_writes(machine, "rrrrrrIrr");
}

static void test_reset_keeps_memory_and_power_does_not(void)
{
    g_autofree Cbm8296 *machine = marked_machine();

    machine->switches[CBM8296_JU5] = true;
    bare_sta(machine, USER_DIRECTION, 7);
    bare_sta(machine, CBM8296_CONTROL, 0x8C);
    cbm8296_reset(machine);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 'K' << 8 | 'K');
    g_assert_false(machine->ram_on_low_at_reset);
    g_assert_cmpint(machine->blocks[3][0], ==, '3');

    machine->switches[CBM8296_RAM_ON] = machine->switches[CBM8296_JU1] = true;
    cbm8296_reset(machine);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 'r' << 8 | 'r');
    g_assert_true(machine->ram_on_low_at_reset);

    cbm8296_power_on(machine);
    g_assert_cmpint(machine->blocks[3][0] | machine->ram[0x9000], ==, 0);
}

static void test_vectors_are_known_by_block(void)
{
    g_autofree Cbm8296 *machine = bare_cbm8296_new();

    bare_sta(machine, 0xFFFE, 0);
    bare_sta(machine, 0xFFFF, 0);
    g_assert_false(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));
    bare_sta(machine, CBM8296_CONTROL, 0x80);
    bare_sta(machine, 0xFFFE, 0);
    g_assert_true(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));
    bare_sta(machine, 0xFFFF, 4);
    g_assert_false(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));
    g_assert_true(cbm8296_vector_is_unset(machine, M6502_NMI_VECTOR));
    bare_sta(machine, 0xFFFF, 0);
    g_assert_true(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));

    bare_sta(machine, CBM8296_CONTROL, 0x8A);
    cbm8296_poke(machine, NULL, M6502_IRQ_VECTOR, (const uint8_t[]){1, 2}, 2);
    g_assert_true(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));

    cbm8296_power_on(machine);
    bare_sta(machine, CBM8296_CONTROL, 0x80);
    g_assert_true(cbm8296_vector_is_unset(machine, M6502_IRQ_VECTOR));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autofree char *path = g_strconcat("/memory/table/", rows[i].name, NULL);

        g_test_add_data_func(path, &rows[i], test_row);
    }
    g_test_add_func("/memory/control-bits", test_control_bits);
    g_test_add_func("/memory/io-peeks-through", test_io_peeks_through_whatever_the_lines);
    g_test_add_func("/memory/write-only-register", test_the_register_is_write_only);
    g_test_add_func("/memory/next-instruction", test_the_map_changes_for_the_next_instruction);
    g_test_add_func("/memory/user-port", test_the_user_port_drives_the_lines);
    g_test_add_func("/memory/empty-sockets", test_empty_sockets_float);
    g_test_add_func("/memory/reset-and-power", test_reset_keeps_memory_and_power_does_not);
    g_test_add_func("/memory/vectors", test_vectors_are_known_by_block);
    return g_test_run();
}
