#include "bench/controls.h"

#include <string.h>

#include "bench/bench-private.h"
#include "bench/typing.h"
#include "board/romplus/board.h"
#include "firmware/firmware.h"

/* Ends a change that began with rb_bench_begin_change(). */
static void restart(RbBench *self, void (*how)(Apple2 *machine))
{
    how(self->machine);
    rb_card_trace_restart(&self->state->trace, self->machine, how == apple2_power_on);
    self->state->call_count = 0;
    self->goal.kind = RB_GOAL_NONE;
    rb_bench_cancel_typing(self);
    rb_bench_end_change(self);
}

void rb_bench_press_reset(RbBench *self)
{
    rb_bench_begin_change(self);
    restart(self, apple2_reset);
}

void rb_bench_cycle_power(RbBench *self)
{
    rb_bench_begin_change(self);
    restart(self, apple2_power_on);
}

int rb_bench_get_slot(RbBench *self)
{
    return apple2_slots_find(self->machine, APPLE2_CARD_ROMPLUS);
}

void rb_bench_set_slot(RbBench *self, int slot)
{
    g_return_if_fail(slot >= ROMPLUS_FIRST_SLOT && slot <= ROMPLUS_LAST_SLOT);

    if (slot == rb_bench_get_slot(self))
        return;
    apple2_slots_arrange(rb_bench_begin_change(self), slot);
    restart(self, apple2_power_on);
}

void rb_bench_set_chip(RbBench *self, int socket, const uint8_t *bytes)
{
    g_return_if_fail(socket >= 1 && socket <= ROMPLUS_SOCKETS);

    const RomplusChip *installed = &self->machine->romplus.chips[socket - 1];
    RomplusChip chip = {.present = bytes != NULL};

    if (bytes)
        memcpy(chip.bytes, bytes, sizeof chip.bytes);
    if (memcmp(installed, &chip, sizeof chip) == 0)
        return;
    rb_bench_write(self, installed, &chip, sizeof chip);
    rb_bench_forget_socket(self, socket);
    rb_bench_emit_moved(self);
}

static uint8_t pin_bit(RbPin pin)
{
    return pin == RB_PIN_1 ? ROMPLUS_TTL_PIN_1 : ROMPLUS_TTL_PIN_4;
}

gboolean rb_bench_get_pin(RbBench *self, RbPin pin)
{
    return !(self->machine->romplus.pins_low & pin_bit(pin));
}

void rb_bench_set_pin(RbBench *self, RbPin pin, gboolean high)
{
    const uint8_t *pins_low = &self->machine->romplus.pins_low;
    const uint8_t bit = pin_bit(pin);
    const uint8_t value = (uint8_t)(high ? *pins_low & ~bit : *pins_low | bit);

    rb_bench_write(self, pins_low, &value, sizeof value);
}

void rb_bench_apply_project(RbBench *self, RbProject *project)
{
    rb_bench_set_slot(self, rb_project_get_slot(project));
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        const RbChip *chip = rb_project_get_chip(project, socket);

        rb_bench_set_chip(self, socket, chip ? chip->bytes : NULL);
    }
    rb_bench_set_pin(self, RB_PIN_1, !rb_project_get_switch(project, RB_PIN_1));
    rb_bench_set_pin(self, RB_PIN_4, !rb_project_get_switch(project, RB_PIN_4));
}

void rb_bench_set_paddle(RbBench *self, unsigned paddle, uint8_t position)
{
    g_return_if_fail(paddle < APPLE2_PADDLES);
    rb_bench_write(self, &self->machine->game_port.paddles[paddle], &position, sizeof position);
}

static void set_flag(RbBench *self, const bool *flag, bool value)
{
    rb_bench_write(self, flag, &value, sizeof value);
}

void rb_bench_set_button(RbBench *self, unsigned button, gboolean pressed)
{
    g_return_if_fail(button < APPLE2_BUTTONS);
    set_flag(self, &self->machine->game_port.buttons[button], pressed);
}

void rb_bench_set_lower_case(RbBench *self, gboolean lower_case)
{
    set_flag(self, &self->machine->video.lower_case, lower_case);
}

static void replace_rom(RbBench *self, uint8_t *installed, size_t size, GBytes *chosen,
                        const char *built_in)
{
    g_autoptr(GBytes) rom = chosen ? g_bytes_ref(chosen) : rb_firmware_load(built_in);

    g_return_if_fail(g_bytes_get_size(rom) == size);
    if (memcmp(installed, g_bytes_get_data(rom, NULL), size) == 0)
        return;
    rb_bench_begin_change(self);
    memcpy(installed, g_bytes_get_data(rom, NULL), size);
    restart(self, apple2_power_on);
}

void rb_bench_set_system_rom(RbBench *self, GBytes *rom)
{
    replace_rom(self, self->machine->rom, APPLE2_ROM_SIZE, rom, "apple2/system.rom");
}

void rb_bench_set_control_rom(RbBench *self, GBytes *rom)
{
    replace_rom(self, self->machine->romplus.control_rom, ROMPLUS_CONTROL_ROM_SIZE, rom,
                "romplus/control.rom");
}

void rb_bench_poke(RbBench *self, uint16_t address, const uint8_t *bytes, size_t count)
{
    Apple2 *machine = rb_bench_begin_change(self);

    for (size_t i = 0; i < count; i++)
        rb_card_trace_write(&self->state->trace, machine, (uint16_t)(address + i));
    apple2_poke(machine, &self->host, address, bytes, count);
    rb_bench_end_change(self);
}

void rb_bench_set_registers(RbBench *self, M6502Registers registers)
{
    Apple2 *machine = rb_bench_begin_change(self);

    if (registers.pc != machine->cpu.registers.pc) {
        machine->cpu.jammed = false;
        machine->keyboard.polls = 0;
    }
    registers.p = (uint8_t)((registers.p & ~M6502_FLAG_B) | M6502_FLAG_ONE);
    machine->cpu.registers = registers;
    rb_bench_end_change(self);
}
