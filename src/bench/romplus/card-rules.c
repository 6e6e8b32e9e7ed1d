/* The ROMPLUS+'s rules. docs/debugger.md explains each. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/romplus/private.h"
#include "cpu/m6502-opcodes.h"

enum {
    NO_SUCH_SOCKET = 7,
};

static const RbRule board_off = {"board-off"};
/* Two cards that fight do so at every address. */
static const RbRule bus_conflict = {"bus-conflict", .anywhere = TRUE};
static const RbRule cfff_reference = {"cfff-reference"};
static const RbRule empty_socket = {"empty-socket"};
static const RbRule executes_ram = {"executes-ram"};
static const RbRule m_inside_n = {"m-inside-n"};
static const RbRule ram_left_off = {"ram-left-off"};
static const RbRule scratch_area = {"scratch-area"};
static const RbRule socket_seven = {"socket-seven"};
static const RbRule switch_mismatch = {"switch-mismatch"};

/* The instruction that is making the present access. Only the card's own are seen to begin. */
static RbSeenInstruction find_accessor(RbBench *self)
{
    const RbSeenInstruction *last = &trace_of(self)->last;
    const M6502 *cpu = &apple_of(self)->cpu;
    /* Whatever else reaches the card in earnest has an absolute address. */
    RbSeenInstruction other = {cpu->cycles - 1, (uint16_t)(cpu->registers.pc - M6502_MAX_LENGTH)};

    if ((uint16_t)(cpu->registers.pc - last->address) <= M6502_MAX_LENGTH &&
        cpu->cycles - last->cycle < M6502_LONGEST_INSTRUCTION)
        return *last;
    if (m6502_length(apple2_peek(self->machine, other.address)) != M6502_MAX_LENGTH)
        other.address++;
    for (size_t i = 0; i < M6502_MAX_LENGTH; i++)
        other.bytes[i] = apple2_peek(self->machine, (uint16_t)(other.address + i));
    return other;
}

static void check_command(RbBench *self, const RbCardCall *call, const RbSeenInstruction *before)
{
    const RbCardTrace *trace = trace_of(self);
    const RbSeenInstruction *culprit = call->caller ? before : &trace->last;

    if (call->socket != 0 && !romplus_chip(&apple_of(self)->romplus, call->socket))
        rb_bench_report(
            self, &empty_socket, culprit,
            _("the command calls socket %d, which is empty; put a chip there or change the "
              "digit."),
            call->socket);
    for (int i = 0; call->command == ROMPLUS_COMMAND_M && i < trace->frame_count; i++) {
        RbCardCall outer;

        if (rb_card_trace_get_call(trace, self->machine, trace->frames[i].call, &outer) &&
            outer.command == ROMPLUS_COMMAND_N) {
            rb_bench_report(
                self, &m_inside_n, culprit,
                _("it prints an M command inside an N call, which the control ROM does not keep "
                  "track of; start this entry with M, or print N."));
            return;
        }
    }
}

/* Code that was put in the RAM on purpose is jumped to, and has no code hidden beneath it. */
static void check_ram_execution(RbBench *self, const RbSeenInstruction *before)
{
    const RbCardTrace *trace = trace_of(self);
    const RbSeenInstruction *now = &trace->last;
    const Romplus *card = &apple_of(self)->romplus;
    const uint8_t *chip = romplus_chip(card, now->socket);
    const uint16_t last_byte = (uint16_t)(now->address + m6502_length(now->bytes[0]) - 1);
    const gboolean direct = now->cycle - before->cycle <= M6502_LONGEST_INSTRUCTION;

    if (now->from_ram) {
        const uint8_t hidden = chip ? chip[now->address - ROMPLUS_CHIP_START] : 0;
        const gboolean fell_in =
            direct && before->address + m6502_length(before->bytes[0]) == now->address;

        if (before->from_ram || (!fell_in && (hidden == 0x00 || hidden == 0xFF) &&
                                 trace->ram_written[now->address - ROMPLUS_RAM_START]))
            return;
        /* An instruction that reached into the RAM has had its report. */
        if (fell_in && now->address > ROMPLUS_RAM_START && before->address < ROMPLUS_RAM_START)
            return;
    } else if (!romplus_ram_answers(card, last_byte)) {
        return;
    }
    rb_bench_report(
        self, &executes_ram, now->from_ram && direct && before->socket ? before : now,
        _("the program runs on at $%04X, where the RAM hides the chip; switch the RAM off first, "
          "or keep the code below $CF00."),
        MAX(now->address, ROMPLUS_RAM_START));
}

static void check_card_instruction(RbBench *self)
{
    RbCardTrace *trace = trace_of(self);
    const Romplus *card = &apple_of(self)->romplus;
    const RbSeenInstruction before = trace->last;
    const RbCardEvents events = rb_card_trace_instruction(trace, self->machine);
    const RbSeenInstruction *now = &trace->last;

    if (events.command)
        check_command(self, events.command, &before);
    if (events.left_socket && !card->ram_on)
        rb_bench_report(
            self, &ram_left_off, &before,
            _("the routine returns with the RAM off; set bit 7 of the control word first."));
    if (now->address < ROMPLUS_CHIP_START || !card->active)
        return;

    check_ram_execution(self, &before);
    if (now->from_ram || self->seeking)
        return;
    if (romplus_chip(card, now->socket)) {
        rb_bench_note_coverage(self, now);
    } else if (before.address < ROMPLUS_CHIP_START ||
               now->cycle - before.cycle > M6502_LONGEST_INSTRUCTION) {
        if (apple2_slots_count_answers(self->machine, now->address) == 0 &&
            now->socket != NO_SUCH_SOCKET)
            rb_bench_report(
                self, &empty_socket, now,
                _("the program runs from socket %d, which is empty; select a socket with a chip."),
                now->socket);
    }
}

static gboolean is_card_page(const Apple2 *machine, unsigned page)
{
    return (page >= APPLE2_SHARED_START >> 8 && page < APPLE2_ROM_START >> 8) ||
           (page >> 3 == APPLE2_IO_START >> 11 && machine->slots[page & 7] == APPLE2_CARD_ROMPLUS);
}

static void check_instruction(RbBench *self)
{
    if (is_card_page(self->machine, *self->pc >> 8))
        check_card_instruction(self);
}

static void check_read(RbBench *self, uint16_t address)
{
    if (address < APPLE2_SHARED_START)
        return;
    if (address == ROMPLUS_RELEASE) {
        const RbSeenInstruction culprit = find_accessor(self);

        if (culprit.socket != 0 && apple_of(self)->romplus.active)
            rb_bench_report(
                self, &cfff_reference, &culprit,
                _("it touches $CFFF, which switches the card off under the running code; remove "
                  "the reference, or move the code away from the end of the chip."));
    } else if (apple2_slots_count_answers(self->machine, address) > 1) {
        const RbSeenInstruction culprit = find_accessor(self);

        rb_bench_report(
            self, &bus_conflict, &culprit,
            _("two cards answer at $%04X; touch $CFFF, from outside the chip, before activating "
              "the board."),
            address);
    }
}

static void check_switch(RbBench *self, const RbSeenInstruction *culprit, int socket)
{
    const Romplus *card = &apple_of(self)->romplus;
    const uint8_t *from = romplus_chip(card, culprit->socket), *to = romplus_chip(card, socket);
    const unsigned next = culprit->address + m6502_length(culprit->bytes[0]) - ROMPLUS_CHIP_START;

    if (!to)
        rb_bench_report(
            self, &empty_socket, culprit,
            _("it selects socket %d, which is empty, under the running code; put a chip there "
              "or select another."),
            socket);
    else if (from && next < ROMPLUS_CHIP_SIZE &&
             memcmp(&from[next], &to[next],
                    MIN(m6502_length(from[next]), ROMPLUS_CHIP_SIZE - next)) != 0)
        rb_bench_report(
            self, &switch_mismatch, culprit,
            _("it switches to socket %d, which has different code at $%04X; give both chips the "
              "same switching routine at the same address."),
            socket, ROMPLUS_CHIP_START + next);
}

static void check_control_word(RbBench *self, uint8_t word)
{
    const RbSeenInstruction culprit = find_accessor(self);
    const int socket = word & ROMPLUS_SOCKET_MASK;

    if (!(word & ROMPLUS_ACTIVE)) {
        if (culprit.socket != 0 || culprit.from_ram)
            rb_bench_report(
                self, &board_off, &culprit,
                _("it clears bit 3 of the control word while running from the card; that bit "
                  "reads as 0, so ORA #$08 before writing."));
    } else if (socket == NO_SUCH_SOCKET) {
        rb_bench_report(self, &socket_seven, &culprit,
                        _("it selects socket 7, which does not exist; use 0 to 6."));
    } else if (culprit.socket != 0 && !culprit.from_ram && socket != culprit.socket) {
        check_switch(self, &culprit, socket);
    }
}

/* The second chip of a pair may use the share of the chip that called it. */
static void check_ram_write(RbBench *self, uint16_t address)
{
    const RbCardTrace *trace = trace_of(self);
    const RbSeenInstruction culprit = find_accessor(self);
    const int owner = romplus_ram_owner(address);
    const int called = trace->frame_count ? trace->frames[trace->frame_count - 1].socket : 0;

    if (culprit.socket == 0 || owner == culprit.socket || (owner != 0 && owner == called))
        return;
    if (owner == 0)
        rb_bench_report(
            self, &scratch_area, &culprit,
            _("it writes to $%04X, the control ROM’s share of the RAM; keep to this socket’s."),
            address);
    else
        rb_bench_report(
            self, &scratch_area, &culprit,
            _("it writes to $%04X, socket %d’s share of the RAM; keep to this socket’s, or move "
              "the chip."),
            address, owner);
}

static void check_write(RbBench *self, uint16_t address, uint8_t value)
{
    const Apple2 *machine = self->machine;

    if (address == ROMPLUS_RELEASE) {
        check_read(self, address);
    } else if (romplus_ram_answers(&machine->romplus, address)) {
        rb_card_trace_write(trace_of(self), machine, address);
        check_ram_write(self, address);
    } else if (address >= APPLE2_SLOT_IO_START && address < APPLE2_SLOT_ROM_START &&
               machine->slots[address >> 4 & 7] == APPLE2_CARD_ROMPLUS) {
        check_control_word(self, value);
    }
}

static void set_traps(const void *machine, uint8_t traps[MACHINE_PAGES])
{
    /* Any slot page, since replaying may move the card. */
    memset(&traps[APPLE2_SLOT_ROM_START >> 8],
           MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_READ | MACHINE_TRAP_WRITE,
           (APPLE2_ROM_START - APPLE2_SLOT_ROM_START) >> 8);
    traps[APPLE2_IO_START >> 8] = MACHINE_TRAP_WRITE;
}

const RbComputerRules rb_romplus_rules = {set_traps, check_instruction, check_read, check_write};
