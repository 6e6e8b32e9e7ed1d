#include "firmware/cpc/rig.h"

#include <string.h>

#include "firmware/cpc/calls.h"
#include "firmware/firmware.h"

enum {
    CALLER = 0x4000, /* A CALL, and then the empty loop. */
    LOOP = CALLER + 3,
    STACK = 0xC000,
    PATIENCE = 20 * CPC_CYCLES_PER_SECOND,
    OPCODE_CALL = 0xCD,
    OPCODE_JP = 0xC3,
};

typedef struct {
    RigFirmware firmware;
    RigTest test;
} Test;

static void run_test(gconstpointer data)
{
    const Test *self = data;
    g_autofree Cpc *machine = cpc_rig_new(self->firmware);

    if (machine)
        self->test(machine);
}

static void add_test(const char *path, RigFirmware firmware, RigTest test)
{
    g_autofree char *whole =
        g_strconcat(firmware == RIG_AMSTRAD ? "/cpc/amstrad" : "/cpc/built-in", path, NULL);

    g_test_add_data_func_full(whole, g_memdup2(&(Test){firmware, test}, sizeof(Test)), run_test,
                              g_free);
}

void cpc_rig_add(const char *path, RigTest test)
{
    add_test(path, RIG_BUILT_IN, test);
}

void cpc_rig_add_both(const char *path, RigTest test)
{
    add_test(path, RIG_BUILT_IN, test);
    add_test(path, RIG_AMSTRAD, test);
}

static void copy_rom(uint8_t *rom, GBytes *image)
{
    g_assert_cmpuint(g_bytes_get_size(image), <=, CPC_ROM_SIZE);
    memset(rom, 0xFF, CPC_ROM_SIZE);
    memcpy(rom, g_bytes_get_data(image, NULL), g_bytes_get_size(image));
}

static GBytes *read_reference(const char *relative)
{
    g_autofree char *path = test_reference_path(relative);

    return path ? test_read_file(path) : NULL;
}

Cpc *cpc_rig_new(RigFirmware firmware)
{
    const bool ours = firmware == RIG_BUILT_IN;
    g_autoptr(GBytes) lower =
        ours ? rb_firmware_load("cpc/system.rom") : read_reference("arnold/roms/cpc6128e/os.rom");
    g_autoptr(GBytes) upper = ours ? rb_firmware_load("cpc/prompt.rom")
                                   : read_reference("arnold/roms/cpc6128e/basic.rom");

    if (!lower || !upper)
        return NULL;

    Cpc *machine = g_new0(Cpc, 1);
    copy_rom(machine->lower_rom, lower);
    copy_rom(machine->basic_rom, upper);
    return machine;
}

bool cpc_rig_is_built_in(const Cpc *machine)
{
    g_autoptr(GBytes) ours = rb_firmware_load("cpc/system.rom");

    return memcmp(machine->lower_rom, g_bytes_get_data(ours, NULL), CPC_ROM_SIZE) == 0;
}

void cpc_rig_insert(Cpc *machine, unsigned socket, GBytes *image)
{
    machine->sockets[socket - 1].present = true;
    copy_rom(machine->sockets[socket - 1].bytes, image);
}

bool cpc_rig_insert_source(Cpc *machine, unsigned socket, const char *source,
                           const char *definition)
{
    g_autofree char *pasmo = g_find_program_in_path("pasmo");

    if (!pasmo) {
        g_test_skip("skipped: pasmo is absent");
        return false;
    }
    g_autofree char *input = test_source_path(source);
    g_autofree char *output = test_temp_path("chip.rom");
    g_autoptr(TestRun) run =
        test_run(definition ? (const char *const[]){pasmo, "-E", definition, input, output, NULL}
                            : (const char *const[]){pasmo, input, output, NULL});

    g_assert_cmpstr(run->err, ==, "");
    g_autoptr(GBytes) image = test_read_file(output);
    cpc_rig_insert(machine, socket, image);
    return true;
}

bool cpc_rig_insert_reference(Cpc *machine, unsigned socket, const char *path)
{
    g_autoptr(GBytes) image = read_reference(path);

    if (image)
        cpc_rig_insert(machine, socket, image);
    return image != NULL;
}

void cpc_rig_boot(Cpc *machine)
{
    cpc_power_on(machine);
    cpc_rig_wait(machine);
}

void cpc_rig_run_frames(Cpc *machine, unsigned frames)
{
    cpc_run(machine, NULL, NULL, machine->cpu.cycles + (uint64_t)frames * CPC_CYCLES_PER_FRAME);
}

void cpc_rig_wait(Cpc *machine)
{
    cpc_run(machine, NULL, &(MachineProbe){.stop_when_waiting = true},
            machine->cpu.cycles + PATIENCE);
    if (!cpc_awaits_key(machine))
        g_error("No key is awaited, at &%04X, after:\n%s", machine->cpu.registers.pc,
                cpc_rig_screen(machine));
}

void cpc_rig_type(Cpc *machine, const char *keys)
{
    for (; *keys; keys++) {
        const CpcKey key = cpc_key_for((uint8_t)*keys);

        g_assert_true(key.exists);
        cpc_keyboard_type(&machine->keyboard, key);
        cpc_rig_wait(machine);
    }
}

void cpc_rig_take_over(Cpc *machine)
{
    cpc_rig_boot(machine);
    while (!machine->cpu.iff1)
        cpc_run(machine, NULL, NULL, machine->cpu.cycles + 1);
    machine->cpu.registers.pc = LOOP;
    CALL(machine, KL_U_ROM_DISABLE);
    CALL(machine, KL_L_ROM_DISABLE);
    CALL(machine, KM_DISARM_BREAK);
    CALL(machine, SCR_SET_MODE, .a = 1);
}

static bool is_not_back(void *machine)
{
    return ((Cpc *)machine)->cpu.registers.pc != LOOP;
}

static void run_to_loop(Cpc *machine)
{
    const MachineProbe probe = {
        .traps[LOOP >> 8] = MACHINE_TRAP_INSTRUCTION,
        .before_instruction = is_not_back,
        .context = machine,
    };

    if (is_not_back(machine))
        cpc_run(machine, NULL, &probe, machine->cpu.cycles + PATIENCE);
    g_assert_cmphex(machine->cpu.registers.pc, ==, LOOP);
}

Z80Registers cpc_rig_call(Cpc *machine, Z80Registers registers)
{
    Z80Registers *cpu = &machine->cpu.registers;

    run_to_loop(machine);
    RIG_LOAD(machine, CALLER, OPCODE_CALL, WORD(registers.pc), OPCODE_JP, WORD(LOOP));
    cpu->af = registers.af;
    cpu->bc = registers.bc;
    cpu->de = registers.de;
    cpu->hl = registers.hl;
    cpu->ix = registers.ix;
    cpu->iy = registers.iy;
    cpu->sp = STACK;
    cpu->pc = CALLER;
    run_to_loop(machine);
    g_assert_cmphex(cpu->sp, ==, STACK);
    return *cpu;
}

void cpc_rig_print(Cpc *machine, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        CALL(machine, TXT_OUTPUT, .a = (uint8_t)text[i]);
}

uint16_t cpc_rig_word(const Cpc *machine, uint16_t address)
{
    return (uint16_t)(cpc_peek_ram(machine, address) | cpc_peek_ram(machine, address + 1) << 8);
}

char *cpc_rig_screen(const Cpc *machine)
{
    MachineText text;

    cpc_read_text(machine, &text);
    return g_strchomp(test_show_text(&text));
}
