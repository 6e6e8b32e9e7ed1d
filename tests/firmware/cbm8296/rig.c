#include "rig.h"

#include "firmware/firmware.h"

enum {
    PATIENCE = 20 * CBM8296_CYCLES_PER_SECOND,
    CALLER = 0x7F00,
    IDLE_LOOP = CALLER + 3,
    CURSOR_OFF = 0xA7,
    CURSOR_SHOWN = 0xAA,
    JSR = 0x20,
    JMP = 0x4C,
};

typedef struct {
    RigFirmware firmware;
    RigTest test;
} Test;

static void copy_bytes(uint8_t *to, size_t size, GBytes *from)
{
    g_assert_cmpuint(g_bytes_get_size(from), ==, size);
    memcpy(to, g_bytes_get_data(from, NULL), size);
}

static void load_resource(uint8_t *to, size_t size, const char *resource)
{
    g_autoptr(GBytes) bytes = rb_firmware_load(resource);

    copy_bytes(to, size, bytes);
}

static bool load_commodore(Cbm8296 *machine, unsigned start, unsigned end, const char *name)
{
    g_autofree char *relative = g_build_filename("svn-mirror/vice/data/PET", name, NULL);
    g_autofree char *path = test_reference_path(relative);
    g_autoptr(GBytes) bytes = path ? test_read_file(path) : NULL;

    if (bytes)
        copy_bytes(&machine->rom[start - CBM8296_ROM_START], end - start, bytes);
    return bytes != NULL;
}

Cbm8296 *cbm_boot(RigFirmware firmware)
{
    g_autofree Cbm8296 *machine = g_new0(Cbm8296, 1);

    load_resource(machine->character_rom, sizeof machine->character_rom, "cbm8296/characters.rom");
    if (firmware == RIG_BUILT_IN)
        load_resource(machine->rom, sizeof machine->rom, "cbm8296/system.rom");
    else if (!load_commodore(machine, CBM8296_ROM_START, CBM8296_EDITOR_START,
                             "basic-4.901465-23-20-21.bin") ||
             !load_commodore(machine, CBM8296_EDITOR_START, CBM8296_IO_START,
                             "edit-4-80-b-50Hz.901474-04_.bin") ||
             !load_commodore(machine, CBM8296_KERNAL_START, CBM8296_RAM_SIZE,
                             "kernal-4.901465-22.bin"))
        return NULL;
    cbm8296_power_on(machine);
    cbm_wait(machine);
    return g_steal_pointer(&machine);
}

bool cbm_is_built_in(const Cbm8296 *machine)
{
    g_autoptr(GBytes) rom = rb_firmware_load("cbm8296/system.rom");

    return memcmp(machine->rom, g_bytes_get_data(rom, NULL), sizeof machine->rom) == 0;
}

void cbm_insert(Cbm8296 *machine, unsigned socket, const char *resource)
{
    load_resource(machine->sockets[socket].bytes, CBM8296_CHIP_SIZE, resource);
    machine->sockets[socket].present = true;
}

static void run_test(gconstpointer data)
{
    const Test *test = data;
    g_autofree Cbm8296 *machine = cbm_boot(test->firmware);

    if (machine)
        test->test(machine);
}

static void add_test(const char *path, Test test)
{
    g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_test, g_free);
}

void cbm_add(const char *path, RigTest test)
{
    add_test(path, (Test){RIG_BUILT_IN, test});
}

void cbm_add_both(const char *path, RigTest test)
{
    g_autofree char *commodore_path = g_strconcat(path, "-commodore", NULL);

    cbm_add(path, test);
    add_test(commodore_path, (Test){RIG_COMMODORE, test});
}

static bool check_entry(void *context, uint16_t from, uint16_t to)
{
    g_autoptr(GBytes) entries = rb_firmware_load("cbm8296/system.entries");
    g_autofree char *entry = g_strdup_printf("%04X ", to);

    if (!strstr(g_bytes_get_data(entries, NULL), entry) && cbm_is_built_in(context))
        g_error("$%04X jumped to $%04X, which is no entry", from, to);
    return true;
}

static bool check_vector(void *context, uint16_t from, uint16_t vector)
{
    if (cbm8296_vector_is_unset(context, vector))
        g_error("$%04X was interrupted with no vector set", from);
    return true;
}

static bool is_calling(void *context)
{
    const Cbm8296 *machine = context;

    return machine->cpu.registers.pc != IDLE_LOOP;
}

typedef enum {
    UNTIL_DEADLINE,
    UNTIL_WAITING,
    UNTIL_RETURNED,
} Until;

static void run(Cbm8296 *machine, uint64_t cycles, Until until)
{
    const MachineProbe probe = {
        .traps[CALLER >> 8] = until == UNTIL_RETURNED ? MACHINE_TRAP_INSTRUCTION : 0,
        .before_instruction = is_calling,
        .entered_rom = check_entry,
        .interrupted = check_vector,
        .context = machine,
        .stop_when_waiting = until == UNTIL_WAITING,
    };

    cbm8296_run(machine, NULL, &probe, machine->cpu.cycles + cycles);
}

void cbm_run_frames(Cbm8296 *machine, unsigned frames)
{
    run(machine, (uint64_t)frames * CBM8296_CYCLES_PER_FRAME, UNTIL_DEADLINE);
}

void cbm_wait(Cbm8296 *machine)
{
    run(machine, PATIENCE, UNTIL_WAITING);
    g_assert_true(cbm8296_awaits_key(machine));
}

static uint8_t to_petscii(char ascii)
{
    if (g_ascii_isupper(ascii))
        return (uint8_t)(ascii | 0x80);
    return (uint8_t)g_ascii_toupper(ascii);
}

static char to_ascii(uint8_t petscii)
{
    const char unshifted = (char)(petscii & 0x7F);

    if (!g_ascii_isupper(unshifted))
        return (char)petscii;
    return petscii & 0x80 ? unshifted : g_ascii_tolower(unshifted);
}

void cbm_press(Cbm8296 *machine, const char *keys)
{
    for (; *keys; keys++) {
        for (unsigned waited = 0; !cbm8296_can_type(machine); waited += CBM8296_CYCLES_PER_FRAME) {
            g_assert_cmpuint(waited, <, PATIENCE);
            cbm_run_frames(machine, 1);
        }
        g_assert_true(cbm8296_keyboard_type(&machine->keyboard, to_petscii(*keys)));
    }
}

void cbm_type(Cbm8296 *machine, const char *keys)
{
    cbm_press(machine, keys);
    cbm_wait(machine);
}

void cbm_take_over(Cbm8296 *machine)
{
    machine->ram[CURSOR_OFF] = 1;
    machine->ram[CURSOR_SHOWN] = 0;
    cbm_print(machine, CLEAR);
}

void cbm_begin_call(Cbm8296 *machine, M6502Registers registers)
{
    /* An interrupt that is under way must end first. */
    while (machine->cpu.registers.pc != IDLE_LOOP && machine->cpu.registers.p & M6502_FLAG_I)
        run(machine, 1, UNTIL_DEADLINE);
    RIG_LOAD(machine, CALLER, JSR, WORD(registers.pc), JMP, WORD(IDLE_LOOP));
    registers.pc = CALLER;
    registers.s = 0xF0;
    machine->cpu.registers = registers;
}

M6502Registers cbm_end_call(Cbm8296 *machine)
{
    run(machine, PATIENCE, UNTIL_RETURNED);
    g_assert_cmphex(machine->cpu.registers.pc, ==, IDLE_LOOP);
    return machine->cpu.registers;
}

M6502Registers cbm_call(Cbm8296 *machine, M6502Registers registers)
{
    cbm_begin_call(machine, registers);
    return cbm_end_call(machine);
}

void cbm_print(Cbm8296 *machine, const char *text)
{
    for (; *text; text++)
        cbm_call(machine, (M6502Registers){.pc = CHROUT, .a = to_petscii(*text)});
}

char *cbm_read_line(Cbm8296 *machine, const char *keys)
{
    GString *line = g_string_new(NULL);

    cbm_begin_call(machine, (M6502Registers){.pc = CHRIN});
    cbm_press(machine, keys);
    for (uint8_t read = cbm_end_call(machine).a; read != '\r';
         read = cbm_call(machine, (M6502Registers){.pc = CHRIN}).a)
        g_string_append_c(line, to_ascii(read));
    return g_string_free(line, FALSE);
}

uint32_t cbm_time(const Cbm8296 *machine)
{
    const uint8_t *time = &machine->ram[TIME];

    return (uint32_t)(time[0] << 16 | time[1] << 8 | time[2]);
}

char *cbm_screen(const Cbm8296 *machine)
{
    MachineText text;

    cbm8296_video_text(machine, &text);
    return g_strchomp(test_show_text(&text));
}
