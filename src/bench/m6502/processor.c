#include "bench/m6502/processor.h"

#include <string.h>

#include "bench/bench-private.h"
#include "bench/steps/step-private.h"
#include "cpu/m6502-opcodes.h"
#include "cpu/m6502.h"
#include "rom/m6502/instruction.h"
#include "rom/m6502/line-assembler.h"

enum {
    OPCODE_BRK = 0x00,
    OPCODE_JSR = 0x20,
    OPCODE_RTI = 0x40,
    OPCODE_RTS = 0x60,
    OPCODE_NOP = 0xEA,
    RETURN_ADDRESS_OFFSET = 2, /* JSR pushes the address of its own last byte. */
};

static const RbRegisterInfo registers[] = {
    [RB_M6502_PC] = {"PC", 16}, [RB_M6502_S] = {"S", 8}, [RB_M6502_A] = {"A", 8},
    [RB_M6502_X] = {"X", 8},    [RB_M6502_Y] = {"Y", 8}, [RB_M6502_P] = {"P", 8, "NV--DIZC"},
};

static RbRegisterValues read_registers(const void *cpu)
{
    const M6502Registers *now = &((const M6502 *)cpu)->registers;

    return (RbRegisterValues){{now->pc, now->s, now->a, now->x, now->y, now->p | M6502_FLAG_B}};
}

static void write_registers(void *data, const RbRegisterValues *values)
{
    M6502 *cpu = data;

    if (values->of[RB_M6502_PC] != cpu->registers.pc)
        cpu->jammed = false;
    cpu->registers.pc = values->of[RB_M6502_PC];
    cpu->registers.s = (uint8_t)values->of[RB_M6502_S];
    cpu->registers.a = (uint8_t)values->of[RB_M6502_A];
    cpu->registers.x = (uint8_t)values->of[RB_M6502_X];
    cpu->registers.y = (uint8_t)values->of[RB_M6502_Y];
    cpu->registers.p = (uint8_t)((values->of[RB_M6502_P] & ~M6502_FLAG_B) | M6502_FLAG_ONE);
}

static char *format_registers(const RbRegisterValues *values, gboolean all)
{
    const uint16_t *of = values->of;

    if (!all)
        return g_strdup_printf("a=%02X x=%02X y=%02X p=%02X", of[RB_M6502_A], of[RB_M6502_X],
                               of[RB_M6502_Y], of[RB_M6502_P]);
    return g_strdup_printf("pc=%04X a=%02X x=%02X y=%02X s=%02X p=%02X", of[RB_M6502_PC],
                           of[RB_M6502_A], of[RB_M6502_X], of[RB_M6502_Y], of[RB_M6502_S],
                           of[RB_M6502_P]);
}

static RbRange get_stack(const void *cpu)
{
    return (RbRange){M6502_STACK + ((const M6502 *)cpu)->registers.s + 1U,
                     M6502_STACK + M6502_PAGE_SIZE};
}

static RbTransfer classify(RbBench *bench, uint16_t address)
{
    const uint8_t opcode = rb_bench_read(bench, address);

    if (opcode == OPCODE_JSR)
        return RB_TRANSFER_CALL;
    if (opcode == OPCODE_BRK)
        return RB_TRANSFER_BREAK;
    return opcode == OPCODE_RTS || opcode == OPCODE_RTI ? RB_TRANSFER_RETURN : RB_TRANSFER_OTHER;
}

static gboolean find_caller(RbBench *bench, uint16_t address, uint16_t *caller)
{
    if (address + 1U >= get_stack(bench->cpu).end)
        return FALSE;
    *caller = (uint16_t)(rb_bench_read_word(bench, address) - RETURN_ADDRESS_OFFSET);
    return classify(bench, *caller) == RB_TRANSFER_CALL;
}

static void push(RbBench *bench, uint8_t value)
{
    M6502 *cpu = bench->cpu;

    bench->computer->memory->poke(bench, M6502_STACK | cpu->registers.s--, &value, 1);
}

static void enter(RbBench *bench, uint16_t address, uint16_t back,
                  const RbRegisterValues *arguments)
{
    M6502 *cpu = bench->cpu;
    RbRegisterValues values = *arguments;

    push(bench, (uint8_t)((back - 1) >> 8));
    push(bench, (uint8_t)(back - 1));
    values.of[RB_M6502_PC] = address;
    values.of[RB_M6502_S] = cpu->registers.s;
    values.of[RB_M6502_P] = M6502_FLAG_I;
    write_registers(cpu, &values);
    cpu->jammed = false;
}

static uint8_t measure(const uint8_t *bytes)
{
    return m6502_length(bytes[0]);
}

static RbDecoded decode(const RbBoard *board, uint16_t address, const uint8_t *bytes)
{
    const M6502Instruction instruction = m6502_decode(address, bytes);

    return (RbDecoded){instruction.length, instruction.documented,
                       instruction.mode > M6502_MODE_IMM, instruction.operand,
                       rb_symbol_for_operand(board, &instruction)};
}

static void format(uint16_t address, const uint8_t *bytes, const char *name, char *text,
                   size_t size)
{
    const M6502Instruction instruction = m6502_decode(address, bytes);

    m6502_format(&instruction, name, text, size);
}

static gboolean parse_argument(RbStep *step, const char *word, GError **error)
{
    static const char names[] = "axy";
    const char *name = strchr(names, g_ascii_tolower(word[0]));
    uint8_t value;

    if (!name || word[1] != '=' || !rb_step_parse_byte(word + 2, &value, error))
        return FALSE;
    step->registers.of[RB_M6502_A + (name - names)] = value;
    return TRUE;
}

static gboolean parse_call(RbStep *step, const char *rest, GError **error)
{
    return rb_step_parse_call(step, rest, parse_argument, error);
}

static const RbStepKind steps[] = {
    {"call", "ADDR [a=HH] [x=HH] [y=HH]", parse_call, rb_step_run_call},
    {NULL},
};

const RbProcessor rb_m6502_processor = {
    .pc_offset = offsetof(M6502, registers.pc),
    .cycles_offset = offsetof(M6502, cycles),
    .most_cycles = M6502_LONGEST_INSTRUCTION,
    .steps = steps,
    .register_count = G_N_ELEMENTS(registers),
    .registers = registers,
    .read_registers = read_registers,
    .write_registers = write_registers,
    .format_registers = format_registers,
    .get_stack = get_stack,
    .stack_width = 1,
    .has_one_stack = TRUE,
    .classify = classify,
    .find_caller = find_caller,
    .enter = enter,
    .longest = M6502_MAX_LENGTH,
    .measure = measure,
    .decode = decode,
    .format = format,
    .assemble = rb_line_assemble,
    .idle_opcode = OPCODE_NOP,
    .byte_directive = ".byte",
};
