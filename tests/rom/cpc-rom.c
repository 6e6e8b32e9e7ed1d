#include "cpc-rom.h"

#include <string.h>

#include "cpu/z80.h"
#include "image/little-endian.h"
#include "support/support.h"

enum {
    PRINT = 0xBB5A,
    FAR_CALL = 0x18,
    CALLER = 0x4000,
    STACK = 0x8000,
    MOST_INSTRUCTIONS = 100000,
};

static void copy_file(TestRom *rom, const char *path)
{
    g_autoptr(GBytes) bytes = test_read_file(path);

    g_assert_cmpuint(g_bytes_get_size(bytes), <=, sizeof rom->bytes);
    memset(rom->bytes, RB_ERASED, sizeof rom->bytes);
    memcpy(rom->bytes, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

gboolean test_rom_assemble(TestRom *rom, const char *source)
{
    g_autofree char *pasmo = g_find_program_in_path("pasmo");
    g_autoptr(GString) text = g_string_new(source);

    if (!pasmo) {
        g_test_skip("skipped: pasmo is not installed");
        return FALSE;
    }
    g_string_prepend(text, "PRINT EQU &BB5A | STOP EQU &80 | ORG &C000 | ");
    g_string_replace(text, " | ", "\n", 0);
    g_string_append_c(text, '\n');

    g_autofree char *input = test_write_file("rom.asm", text->str, -1);
    g_autofree char *output = test_temp_path("rom.bin");
    g_autoptr(TestRun) run = test_run((const char *const[]){pasmo, input, output, NULL});

    if (run->status != 0)
        g_error("%s%s", run->err, text->str);
    copy_file(rom, output);
    return TRUE;
}

gboolean test_rom_read(TestRom *rom, const char *relative)
{
    g_autofree char *name = g_build_filename("arnold", "roms", relative, NULL);
    g_autofree char *path = test_reference_path(name);

    if (path)
        copy_file(rom, path);
    return path != NULL;
}

/* It does not use the code under test. */
static unsigned find_slot(const uint8_t *memory, RbCpcName name)
{
    const uint8_t *at = &memory[rb_get_word(&memory[CPC_ROM_NAMES])];

    for (unsigned slot = CPC_ROM_JUMPS; *at; slot += RB_CPC_JUMP_LENGTH) {
        if (memcmp(at, name.bytes, name.length) == 0)
            return slot;
        while (!(*at++ & CPC_LAST_CHARACTER))
            continue;
    }
    return 0;
}

static void play_firmware(Z80Registers *registers, uint8_t *memory, GString *printed)
{
    const uint16_t back = rb_get_word(&memory[registers->sp]);

    if (registers->pc == FAR_CALL) {
        rb_put_word(&memory[registers->sp], back + 2U);
        registers->pc = rb_get_word(&memory[rb_get_word(&memory[back])]);
        return;
    }
    g_assert_cmphex(registers->pc, ==, PRINT);
    g_string_append_c(printed, (char)registers->a);
    registers->pc = back;
    registers->sp += 2;
}

char *test_rom_call(const TestRom *rom, RbCpcName name)
{
    g_autofree uint8_t *memory = g_malloc0(RB_CPC_ROM_END + CPC_LONGEST_NAME);
    uint8_t discarded[Z80_PAGE_SIZE];
    Z80Bus bus = {0};
    Z80 cpu = {.registers.sp = STACK};

    memcpy(&memory[CPC_UPPER_ROM_START], rom->bytes, sizeof rom->bytes);
    cpu.registers.pc = (uint16_t)find_slot(memory, name);
    if (!cpu.registers.pc)
        return NULL;
    rb_put_word(&memory[STACK], CALLER);
    for (size_t page = 0; page < Z80_PAGES; page++) {
        uint8_t *start = &memory[page * Z80_PAGE_SIZE];

        bus.fetch[page] = bus.read[page] = start;
        bus.write[page] = page * Z80_PAGE_SIZE < CPC_UPPER_ROM_START ? start : discarded;
    }

    GString *printed = g_string_new(NULL);

    for (int count = 0; cpu.registers.pc != CALLER; count++) {
        g_assert_cmpint(count, <, MOST_INSTRUCTIONS);
        bus.deadline = cpu.cycles + 1;
        if (cpu.registers.pc < CPC_UPPER_ROM_START)
            play_firmware(&cpu.registers, memory, printed);
        else
            z80_run(&cpu, &bus);
    }
    return g_string_free(printed, FALSE);
}

char *test_rom_run(const TestRom *rom, const char *name)
{
    uint8_t bytes[CPC_LONGEST_NAME];
    const size_t length = rb_cpc_name_parse(name, RB_CPC_AS_WRITTEN, bytes, NULL);

    g_assert_cmpuint(length, >, 0);
    return test_rom_call(rom, (RbCpcName){bytes, length});
}
