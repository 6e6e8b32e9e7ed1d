#include "bench/romplus/apple2.h"

#include "bench/romplus/private.h"

const Apple2 *rb_bench_get_apple2(RbBench *self)
{
    g_return_val_if_fail(self->board == &rb_romplus_board, NULL);
    return self->machine;
}

void rb_bench_set_paddle(RbBench *self, unsigned paddle, uint8_t position)
{
    g_return_if_fail(paddle < APPLE2_PADDLES);
    rb_bench_write(self, &apple_of(self)->game_port.paddles[paddle], &position, sizeof position);
}

static void set_flag(RbBench *self, const bool *flag, bool value)
{
    rb_bench_write(self, flag, &value, sizeof value);
}

void rb_bench_set_button(RbBench *self, unsigned button, gboolean pressed)
{
    g_return_if_fail(button < APPLE2_BUTTONS);
    set_flag(self, &apple_of(self)->game_port.buttons[button], pressed);
}

void rb_bench_set_lower_case(RbBench *self, gboolean lower_case)
{
    set_flag(self, &apple_of(self)->video.lower_case, lower_case);
}

void rb_bench_set_control_rom(RbBench *self, GBytes *rom)
{
    static const RbRomPart parts[] = {
        RB_ROM_PART(Apple2, romplus.control_rom, RB_ROMPLUS_CONTROL_ROM),
        {NULL},
    };

    rb_bench_replace_roms(self, parts, rom);
}
