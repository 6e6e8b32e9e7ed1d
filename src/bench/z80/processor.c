#include "bench/z80/processor.h"

#include <string.h>

#include "bench/bench-private.h"
#include "bench/steps/step-private.h"
#include "cpu/z80-opcodes.h"
#include "cpu/z80.h"
#include "image/little-endian.h"
#include "rom/z80/instruction.h"
#include "rom/z80/line-assembler.h"

enum {
    OPCODE_NOP = 0x00,
    CALL_LENGTH = 3,
    ADDRESS_SPACE = 0x10000,
    STACK_BOUNDARY = 0x4000, /* The stack may be anywhere. It is shown up to a multiple of this. */
};

static const RbRegisterInfo registers[RB_Z80_REGISTERS] = {
    [RB_Z80_PC] = {"PC", 16},
    [RB_Z80_SP] = {"SP", 16},
    [RB_Z80_AF] = {"AF", 16, "--------SZ-H-PNC"},
    [RB_Z80_SHADOW_AF] = {"AF'", 16},
    [RB_Z80_BC] = {"BC", 16},
    [RB_Z80_SHADOW_BC] = {"BC'", 16},
    [RB_Z80_DE] = {"DE", 16},
    [RB_Z80_SHADOW_DE] = {"DE'", 16},
    [RB_Z80_HL] = {"HL", 16},
    [RB_Z80_SHADOW_HL] = {"HL'", 16},
    [RB_Z80_IX] = {"IX", 16},
    [RB_Z80_IY] = {"IY", 16},
    [RB_Z80_I] = {"I", 8},
    [RB_Z80_R] = {"R", 8},
    [RB_Z80_IM] = {"IM", 2, .most = 2},
    [RB_Z80_IFF] = {"IFF", 1},
};

static const size_t pair_offsets[RB_Z80_I] = {
    offsetof(Z80Registers, pc), offsetof(Z80Registers, sp),
    offsetof(Z80Registers, af), offsetof(Z80Registers, shadow_af),
    offsetof(Z80Registers, bc), offsetof(Z80Registers, shadow_bc),
    offsetof(Z80Registers, de), offsetof(Z80Registers, shadow_de),
    offsetof(Z80Registers, hl), offsetof(Z80Registers, shadow_hl),
    offsetof(Z80Registers, ix), offsetof(Z80Registers, iy),
};

static RbRegisterValues read_registers(const void *data)
{
    const Z80 *cpu = data;
    RbRegisterValues values = {
        {[RB_Z80_I] = cpu->registers.i, cpu->registers.r, cpu->interrupt_mode, cpu->iff1}};

    for (size_t i = 0; i < G_N_ELEMENTS(pair_offsets); i++)
        values.of[i] = G_STRUCT_MEMBER(uint16_t, &cpu->registers, pair_offsets[i]);
    return values;
}

static void write_registers(void *data, const RbRegisterValues *values)
{
    Z80 *cpu = data;

    if (values->of[RB_Z80_PC] != cpu->registers.pc)
        cpu->halted = false;
    for (size_t i = 0; i < G_N_ELEMENTS(pair_offsets); i++)
        G_STRUCT_MEMBER(uint16_t, &cpu->registers, pair_offsets[i]) = values->of[i];
    cpu->registers.i = (uint8_t)values->of[RB_Z80_I];
    cpu->registers.r = (uint8_t)values->of[RB_Z80_R];
    cpu->interrupt_mode = (uint8_t)MIN(values->of[RB_Z80_IM], registers[RB_Z80_IM].most);
    if (values->of[RB_Z80_IFF] != cpu->iff1)
        cpu->iff1 = cpu->iff2 = values->of[RB_Z80_IFF];
}

static char *format_registers(const RbRegisterValues *values, gboolean all)
{
    const uint16_t *of = values->of;
    g_autofree char *answers =
        g_strdup_printf("a=%02X f=%02X bc=%04X de=%04X hl=%04X ix=%04X iy=%04X", of[RB_Z80_AF] >> 8,
                        of[RB_Z80_AF] & 0xFF, of[RB_Z80_BC], of[RB_Z80_DE], of[RB_Z80_HL],
                        of[RB_Z80_IX], of[RB_Z80_IY]);

    if (!all)
        return g_steal_pointer(&answers);
    return g_strdup_printf(
        "pc=%04X %s sp=%04X af'=%04X bc'=%04X de'=%04X hl'=%04X i=%02X r=%02X im=%u iff=%u",
        of[RB_Z80_PC], answers, of[RB_Z80_SP], of[RB_Z80_SHADOW_AF], of[RB_Z80_SHADOW_BC],
        of[RB_Z80_SHADOW_DE], of[RB_Z80_SHADOW_HL], of[RB_Z80_I], of[RB_Z80_R], of[RB_Z80_IM],
        of[RB_Z80_IFF]);
}

static RbRange get_stack(const void *cpu)
{
    const unsigned sp = ((const Z80 *)cpu)->registers.sp;
    const unsigned top = sp ? sp : ADDRESS_SPACE;

    return (RbRange){top, (top + STACK_BOUNDARY - 1) / STACK_BOUNDARY * STACK_BOUNDARY};
}

static gboolean is_halted(const void *cpu)
{
    return ((const Z80 *)cpu)->halted;
}

static Z80Instruction read_instruction(RbBench *bench, uint16_t address)
{
    uint8_t bytes[Z80_MAX_LENGTH];

    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = rb_bench_read(bench, (uint16_t)(address + i));
    return z80_decode(address, bytes);
}

static gboolean repeats(Z80Operation operation)
{
    return operation == Z80_LDIR || operation == Z80_LDDR || operation == Z80_CPIR ||
           operation == Z80_CPDR || operation == Z80_INIR || operation == Z80_INDR ||
           operation == Z80_OTIR || operation == Z80_OTDR;
}

/* A routine that has popped its return address leaves by JP (HL). */
static RbTransfer classify(RbBench *bench, uint16_t address)
{
    const Z80Instruction instruction = read_instruction(bench, address);

    if (!z80_holds(instruction.operands[0], ((const Z80 *)bench->cpu)->registers.f))
        return RB_TRANSFER_OTHER;
    if (instruction.flow == Z80_FLOW_CALL)
        return RB_TRANSFER_CALL;
    if (instruction.flow == Z80_FLOW_RETURN || instruction.flow == Z80_FLOW_COMPUTED)
        return RB_TRANSFER_RETURN;
    return repeats(instruction.operation) ? RB_TRANSFER_REPEAT : RB_TRANSFER_OTHER;
}

/* RST &38 is also what erased memory reads as, so it is not believed. */
static gboolean find_caller(RbBench *bench, uint16_t address, uint16_t *caller)
{
    static const uint8_t distances[] = {CALL_LENGTH, 1};
    const uint16_t back = rb_bench_read_word(bench, address);

    for (size_t i = 0; i < G_N_ELEMENTS(distances); i++) {
        const Z80Instruction call = read_instruction(bench, back - distances[i]);

        *caller = call.address;
        if (call.flow == Z80_FLOW_CALL && call.bytes[0] != RB_ERASED)
            return address + 1U < get_stack(bench->cpu).end;
    }
    return FALSE;
}

/* The shadow registers and the interrupt's mode belong to the computer's firmware. */
static void enter(RbBench *bench, uint16_t address, uint16_t back,
                  const RbRegisterValues *arguments)
{
    static const RbZ80Register given[] = {RB_Z80_AF, RB_Z80_BC, RB_Z80_DE,
                                          RB_Z80_HL, RB_Z80_IX, RB_Z80_IY};
    Z80 *cpu = bench->cpu;
    RbRegisterValues values = read_registers(cpu);
    uint8_t pushed[2];

    for (size_t i = 0; i < G_N_ELEMENTS(given); i++)
        values.of[given[i]] = arguments->of[given[i]];
    values.of[RB_Z80_PC] = address;
    values.of[RB_Z80_SP] -= (uint16_t)sizeof pushed;
    values.of[RB_Z80_IFF] = 0;
    rb_put_word(pushed, back);
    bench->computer->memory->poke(bench, values.of[RB_Z80_SP], pushed, sizeof pushed);
    write_registers(cpu, &values);
    cpu->halted = false;
}

static uint8_t measure(const uint8_t *bytes)
{
    return z80_decode(0, bytes).length;
}

static RbDecoded decode(const RbBoard *board, uint16_t address, const uint8_t *bytes)
{
    const Z80Instruction instruction = z80_decode(address, bytes);
    /* A label file does not tell constants from addresses, and small numbers are often both. */
    const gboolean is_plain =
        instruction.operation == Z80_RST ||
        (instruction.value_kind == Z80_VALUE_WORD && instruction.value <= UINT8_MAX);

    return (RbDecoded){instruction.length, instruction.spellable,
                       instruction.value_kind > Z80_VALUE_BYTE && !is_plain, instruction.value,
                       rb_z80_symbol_for_operand(board, &instruction)};
}

static void format(uint16_t address, const uint8_t *bytes, const char *name, char *text,
                   size_t size)
{
    const Z80Instruction instruction = z80_decode(address, bytes);

    z80_format(&instruction, name, text, size);
}

/* "hl=1234", or half of a pair: "h=12". */
static gboolean parse_argument(RbStep *step, const char *word, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(word, "=", 2);

    for (RbZ80Register pair = RB_Z80_AF; pair <= RB_Z80_IY && parts[1]; pair++) {
        const char *name = registers[pair].name;
        const char *half = strchr(name, g_ascii_toupper(parts[0][0]));
        uint16_t *value = &step->registers.of[pair];
        uint8_t byte;

        if (name[2] != '\0')
            continue;
        if (g_ascii_strcasecmp(parts[0], name) == 0)
            return rb_step_parse_address(parts[1], value, error);
        if (pair >= RB_Z80_IX || strlen(parts[0]) != 1 || !half)
            continue;
        if (!rb_step_parse_byte(parts[1], &byte, error))
            return FALSE;
        *value = (uint16_t)(half == name ? byte << 8 | (*value & 0xFF) : (*value & 0xFF00) | byte);
        return TRUE;
    }
    return FALSE;
}

static gboolean parse_call(RbStep *step, const char *rest, GError **error)
{
    return rb_step_parse_call(step, rest, parse_argument, error);
}

static const RbStepKind steps[] = {
    {"call", "ADDR [a=HH] [bc=HHHH]...", parse_call, rb_step_run_call},
    {NULL},
};

const RbProcessor rb_z80_processor = {
    .pc_offset = offsetof(Z80, registers.pc),
    .cycles_offset = offsetof(Z80, cycles),
    .most_cycles = Z80_LONGEST_INSTRUCTION,
    .steps = steps,
    .register_count = G_N_ELEMENTS(registers),
    .registers = registers,
    .read_registers = read_registers,
    .write_registers = write_registers,
    .format_registers = format_registers,
    .is_halted = is_halted,
    .get_stack = get_stack,
    .stack_width = 2,
    .classify = classify,
    .find_caller = find_caller,
    .enter = enter,
    .longest = Z80_MAX_LENGTH,
    .measure = measure,
    .decode = decode,
    .format = format,
    .assemble = rb_z80_line_assemble,
    .idle_opcode = OPCODE_NOP,
    .byte_directive = "DEFB",
};
