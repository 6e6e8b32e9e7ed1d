#include "firmware/monitor-rig.h"

#include <string.h>

#include "firmware/cases.h"
#include "support/support.h"

enum {
    IO_PAGE = 0xC0,
    ROM_START = 0xD000,
    ROM_SIZE = 0x3000,
    MONITOR_START = 0xF700,
    RETURN_ADDRESS = 0xBF00,
    TOP_OF_STACK = 0xE0,
    TIME_LIMIT = 20000000,
    POLLS_THAT_MEAN_WAITING = 100,
    TAPE_BUFFER = 0x1000,

    COUT1 = 0xFDF0,
    KEYIN = 0xFD1B,
    WRITE = 0xFECD,
    READ = 0xFEFD,
};

static void finish(Rig *rig, RigEnd end)
{
    rig->end = end;
    rig->bus.deadline = 0;
}

static uint8_t read_keyboard(Rig *rig)
{
    if (*rig->keys)
        return (uint8_t)*rig->keys | 0x80;
    if (++rig->idle_polls == POLLS_THAT_MEAN_WAITING)
        finish(rig, RIG_WAITS_FOR_KEY);
    return 0;
}

static uint8_t read_tape(Rig *rig)
{
    while (rig->tape_in && rig->tape_position < rig->tape_in->len &&
           g_array_index(rig->tape_in, uint64_t, rig->tape_position) <= rig->cpu.cycles)
        rig->tape_position++;
    return rig->tape_position % 2 ? 0x80 : 0;
}

static uint8_t read_disk(Rig *rig, unsigned slot, unsigned offset)
{
    if (offset == 0x8 || offset == 0x9)
        rig->motor_on[slot] = offset == 0x9;
    if (offset == 0xC && rig->motor_on[slot] && rig->has_disk[slot])
        return (uint8_t)(rig->cpu.cycles / 32) | 0x80;
    return 0;
}

static uint8_t read_io(void *context, uint16_t address)
{
    Rig *rig = context;
    const unsigned offset = address & 0xFF;

    if (address >> 8 != IO_PAGE)
        return rig->memory[address];
    rig->touches[offset]++;
    switch (offset) {
    case 0x00:
        return read_keyboard(rig);
    case 0x10:
        rig->keys += *rig->keys != '\0';
        rig->idle_polls = 0;
        return 0;
    case 0x20:
        g_array_append_val(rig->tape_out, rig->cpu.cycles);
        return 0;
    case 0x60:
        return read_tape(rig);
    case 0x64:
    case 0x65:
        return rig->cpu.cycles < rig->triggered_at + rig->paddle_cycles ? 0x80 : 0;
    case 0x70:
        rig->triggered_at = rig->cpu.cycles;
        return 0;
    default:
        return offset >= 0x80 ? read_disk(rig, offset >> 4 & 7, offset & 0xF) : 0;
    }
}

static void write_memory(void *context, uint16_t address, uint8_t value)
{
    Rig *rig = context;

    if (address >= RIG_RAM_SIZE) {
        read_io(rig, address);
        return;
    }
    rig->memory[address] = value;
    rig->written[address] = true;
}

static bool before_instruction(void *context)
{
    Rig *rig = context;
    const uint16_t pc = rig->cpu.registers.pc;

    if (pc == COUT1)
        g_string_append_c(rig->printed, (char)(rig->cpu.registers.a & 0x7F));
    if (pc < RETURN_ADDRESS || pc >= MONITOR_START)
        return true;
    finish(rig, pc == RETURN_ADDRESS ? RIG_RETURNED : RIG_LEFT_THE_MONITOR);
    return false;
}

static Rig *new_with_rom(const char *path)
{
    g_autoptr(GBytes) rom = test_read_file(path);
    Rig *rig = g_new0(Rig, 1);

    g_assert_cmpuint(g_bytes_get_size(rom), ==, ROM_SIZE);
    memcpy(rig->memory + ROM_START, g_bytes_get_data(rom, NULL), ROM_SIZE);
    rig->bus.context = rig;
    rig->bus.read_slowly = read_io;
    rig->bus.write_slowly = write_memory;
    rig->bus.before_instruction = before_instruction;
    for (size_t page = 0; page < M6502_PAGES; page++) {
        const bool watched =
            page == COUT1 >> 8 || (page >= RETURN_ADDRESS >> 8 && page < MONITOR_START >> 8);

        rig->bus.read[page] = page == IO_PAGE ? NULL : rig->memory + page * M6502_PAGE_SIZE;
        rig->bus.fetch[page] = watched ? NULL : rig->bus.read[page];
    }
    rig->keys = "";
    rig->printed = g_string_new(NULL);
    rig->tape_out = g_array_new(FALSE, FALSE, sizeof(uint64_t));

    memset(rig->memory + 0x400, 0xA0, 0x400);
    rig->memory[WNDWDTH] = 40;
    rig->memory[WNDBTM] = 24;
    rig->memory[INVFLG] = 0xFF;
    rig_set_word(rig, BASL, 0x400);
    rig_set_word(rig, CSWL, COUT1);
    rig_set_word(rig, KSWL, KEYIN);
    return rig;
}

Rig *rig_new(void)
{
    g_autofree char *path = test_source_path("src/firmware/apple2/system.rom");

    return new_with_rom(path);
}

Rig *rig_new_reference(void)
{
    g_autofree char *path = cases_apple_rom();

    return path ? new_with_rom(path) : NULL;
}

void rig_free(Rig *rig)
{
    g_string_free(rig->printed, TRUE);
    g_array_unref(rig->tape_out);
    g_free(rig);
}

void rig_set_word(Rig *rig, uint16_t address, unsigned value)
{
    rig->memory[address] = (uint8_t)value;
    rig->memory[address + 1] = (uint8_t)(value >> 8);
}

void rig_set_range(Rig *rig, uint16_t first, unsigned count)
{
    rig_set_word(rig, A1L, first);
    rig_set_word(rig, A2L, first + count - 1);
}

RigEnd rig_call(Rig *rig, uint16_t address)
{
    g_string_truncate(rig->printed, 0);
    g_array_set_size(rig->tape_out, 0);
    memset(rig->touches, 0, sizeof rig->touches);
    memset(rig->written, 0, sizeof rig->written);
    rig->idle_polls = 0;
    rig->tape_position = 0;
    rig->end = RIG_OUT_OF_TIME;

    rig_set_word(rig, M6502_STACK + TOP_OF_STACK + 1, RETURN_ADDRESS - 1);
    rig->cpu.registers.s = TOP_OF_STACK;
    rig->cpu.registers.pc = address;
    rig->cpu.cycles = 0;
    rig->bus.deadline = TIME_LIMIT;
    m6502_run(&rig->cpu, &rig->bus);
    return rig->end;
}

void rig_record(Rig *rig, const uint8_t *data, unsigned size)
{
    memcpy(rig->memory + TAPE_BUFFER, data, size);
    rig_set_range(rig, TAPE_BUFFER, size);
    g_assert_cmpint(rig_call(rig, WRITE), ==, RIG_RETURNED);
    g_assert_cmpstr(rig->printed->str, ==, "\a");
}

bool rig_plays_back(Rig *rig, const GArray *edges, unsigned speed, const uint8_t *data,
                    unsigned size)
{
    g_autoptr(GArray) tape = g_array_copy((GArray *)edges);

    for (unsigned i = 0; i < tape->len; i++)
        g_array_index(tape, uint64_t, i) = g_array_index(tape, uint64_t, i) * 100 / speed;
    memset(rig->memory + TAPE_BUFFER, 0, size);
    rig_set_range(rig, TAPE_BUFFER, size);
    rig->tape_in = tape;
    const RigEnd end = rig_call(rig, READ);
    rig->tape_in = NULL;
    return end == RIG_RETURNED && g_str_equal(rig->printed->str, "\a") &&
           memcmp(rig->memory + TAPE_BUFFER, data, size) == 0;
}
