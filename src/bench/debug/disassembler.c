#include "bench/debug/disassembler.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/computer.h"
#include "bench/controls.h"
#include "bench/rules.h"
#include "image/little-endian.h"
#include "project/debug-files.h"
#include "rom/bytes.h"

enum {
    LOOK_BACK = 24, /* Bytes. A wrong start nearly always falls into step within these. */
};

typedef struct {
    gboolean sought;
    RbDebugInfo *info;
    GError *error;
} Build;

struct RbDisassembler {
    RbBench *bench;
    RbProject *project;
    const RbBoard *board;
    const RbComputer *computer;
    Build builds[RB_MOST_SOCKETS + 1];
};

RbDisassembler *rb_disassembler_new(RbBench *bench, RbProject *project)
{
    const RbBoard *board = rb_bench_get_board(bench);
    const RbDisassembler self = {bench, project, board, rb_computer_get(board)};

    return g_memdup2(&self, sizeof self);
}

void rb_disassembler_forget(RbDisassembler *self, int socket)
{
    Build *build = &self->builds[socket];

    build->sought = FALSE;
    g_clear_pointer(&build->info, rb_debug_info_free);
    g_clear_error(&build->error);
}

void rb_disassembler_free(RbDisassembler *self)
{
    for (int socket = 1; socket <= self->board->socket_count; socket++)
        rb_disassembler_forget(self, socket);
    g_free(self);
}

static RbDebugInfo *get_info(RbDisassembler *self, int socket)
{
    const RbChip *chip = socket >= 1 ? rb_project_get_chip(self->project, socket) : NULL;

    if (!chip)
        return NULL;

    Build *build = &self->builds[socket];

    if (!build->sought)
        build->info = rb_debug_files_find(chip, &build->error);
    build->sought = TRUE;
    return build->info;
}

static size_t offset_in(RbDisassembler *self, int socket, uint16_t address)
{
    return address - rb_board_get_socket(self->board, socket)->start;
}

/* A source line says nothing about bytes that were edited afterwards. */
static gboolean is_as_built(RbDisassembler *self, const RbCodeLine *line)
{
    const RbChip *chip = rb_project_get_chip(self->project, line->socket);
    const size_t offset = offset_in(self, line->socket, line->address);

    return offset + line->length <= self->board->chip_size &&
           memcmp(&chip->original[offset], line->bytes, line->length) == 0;
}

static gboolean is_in_table(RbDisassembler *self, int socket, uint16_t address)
{
    const uint8_t *chip =
        rb_bench_get_chip(self->bench, rb_bench_find_socket(self->bench, socket, address));

    return chip && self->computer->sockets->is_in_table &&
           self->computer->sockets->is_in_table(chip, address) &&
           address != rb_bench_get_pc(self->bench);
}

/* Erased, or made by a directive such as ".byte". */
static gboolean is_data(RbDisassembler *self, const RbCodeLine *line, RbDebugInfo *info)
{
    const RbCodeLine first = {line->address, line->socket, .length = 1, .bytes = {line->bytes[0]}};
    RbSourceLine source;

    if (line->address == rb_bench_get_pc(self->bench))
        return FALSE;
    if (line->bytes[0] == RB_ERASED)
        return TRUE;
    if (!info || !is_as_built(self, &first) ||
        !rb_debug_info_get_line(info, line->address, &source) || !source.text)
        return FALSE;

    const char *after_word = source.text + strspn(source.text, " \t");

    after_word += strcspn(after_word, " \t:;.");

    const char *statement = *after_word == ':' ? after_word + 1 : source.text;

    return statement[strspn(statement, " \t")] == '.';
}

static void describe_byte(RbDisassembler *self, RbCodeLine *line)
{
    line->length = 1;
    g_snprintf(line->text, sizeof line->text, "%s %c%02X",
               self->computer->processor->byte_directive, self->board->hex_mark, line->bytes[0]);
}

/* The label that the line's chip has for an address, from its build or from its table. */
static const char *get_label(RbDisassembler *self, const RbCodeLine *line, uint16_t address)
{
    const RbDebugInfo *info = get_info(self, line->socket);
    const uint8_t *chip = rb_bench_get_chip(self->bench, line->socket);
    const char *label = info ? rb_debug_info_get_label(info, address) : NULL;

    if (label || !chip || !self->computer->places)
        return label;
    return self->computer->places->get_label(chip, address);
}

/* "RST FAR_CALL,&C050": the processor never runs the word, so it makes no line of its own. */
static void add_word(RbDisassembler *self, RbCodeLine *line)
{
    const RbComputerPlaces *places = self->computer->places;
    const size_t used = strlen(line->text);
    uint16_t target;

    if (!places || !places->takes_word(line->bytes, &target))
        return;

    const uint16_t word = rb_get_word(line->bytes + line->length);
    const char *label = word == target ? get_label(self, line, word) : NULL;

    g_snprintf(line->text + used, sizeof line->text - used, ",%s",
               label ? label : rb_board_show_address(self->board, word).text);
    line->length += sizeof word;
    line->target = target;
}

static void describe_instruction(RbDisassembler *self, RbCodeLine *line, RbDebugInfo *info)
{
    const RbProcessor *processor = self->computer->processor;
    const RbDecoded instruction = processor->decode(self->board, line->address, line->bytes);
    const RbSymbol *symbol = instruction.symbol;
    const char *name = NULL;

    line->is_code = instruction.documented;
    line->length = instruction.length;
    if (instruction.has_target)
        line->target = instruction.operand;
    if (info && is_as_built(self, line)) {
        name = rb_debug_info_get_operand(info, line->address, instruction.operand);
        if (!rb_debug_info_get_line(info, line->address, &line->source))
            line->source = (RbSourceLine){0};
    }
    if (!name && line->target >= 0)
        name = get_label(self, line, instruction.operand);
    if (!name && symbol)
        name = symbol->name;

    if (line->source.text)
        line->comment = rb_source_line_find_comment(line->source.text);
    if (!line->comment && symbol)
        line->comment = _(symbol->summary);
    processor->format(line->address, line->bytes, name, line->text, sizeof line->text);
    add_word(self, line);
}

RbCodeLine rb_disassembler_get_line(RbDisassembler *self, int socket, uint16_t address)
{
    RbCodeLine line = {address, rb_bench_find_socket(self->bench, socket, address),
                       rb_bench_find_owner(self->bench, socket, address), .target = -1};
    RbDebugInfo *info = get_info(self, line.socket);
    const RbSymbol *symbol = rb_symbol_at(self->board, address);

    for (size_t i = 0; i < sizeof line.bytes; i++)
        line.bytes[i] = rb_bench_peek(self->bench, socket, (uint16_t)(address + i));
    line.label = get_label(self, &line, address);
    if (!line.label && symbol)
        line.label = symbol->name;
    if (line.socket != RB_ANY_SOCKET && self->builds[line.socket].error)
        line.trouble = self->builds[line.socket].error->message;

    if (rb_bench_is_floating(self->bench, socket, address)) {
        line.length = 1;
        line.comment = _("no chip answers here");
    } else if (is_in_table(self, socket, address)) {
        describe_byte(self, &line);
        self->computer->sockets->describe_table(rb_bench_get_chip(self->bench, line.socket), &line);
    } else if (is_data(self, &line, info)) {
        describe_byte(self, &line);
    } else {
        describe_instruction(self, &line, info);
    }
    return line;
}

/* The last of the lines that lead from `start` exactly to `end`, or `end` if they miss it. */
static uint16_t walk(RbDisassembler *self, int socket, uint16_t start, uint16_t end)
{
    for (uint16_t at = start;;) {
        const RbCodeLine line = rb_disassembler_get_line(self, socket, at);
        const uint16_t left = (uint16_t)(end - at);

        if (line.length > left || (!line.is_code && !is_in_table(self, socket, at)))
            return end;
        if (line.length == left)
            return at;
        at += line.length;
    }
}

static gboolean has_run(RbDisassembler *self, int socket, uint16_t address)
{
    const int holder = rb_bench_find_socket(self->bench, socket, address);

    return holder != RB_ANY_SOCKET &&
           rb_bench_get_coverage(self->bench, holder)[offset_in(self, holder, address)] ==
               RB_COVERAGE_OPCODE;
}

uint16_t rb_disassembler_find_previous(RbDisassembler *self, int socket, uint16_t address)
{
    uint16_t found = address;

    for (int back = 1; back <= self->computer->processor->longest && found == address; back++) {
        if (has_run(self, socket, (uint16_t)(address - back)))
            found = walk(self, socket, (uint16_t)(address - back), address);
    }
    for (int back = LOOK_BACK; back > 0 && found == address; back--)
        found = walk(self, socket, (uint16_t)(address - back), address);
    return found != address ? found : (uint16_t)(address - 1);
}

uint16_t rb_disassembler_find_start(RbDisassembler *self, int socket)
{
    const uint8_t *chip = rb_bench_get_chip(self->bench, socket);

    if (chip && self->computer->sockets->find_code)
        return self->computer->sockets->find_code(chip);
    return rb_board_get_socket(self->board, socket)->start;
}

static gboolean find_label(RbDisassembler *self, int socket, const char *name, uint16_t *address)
{
    const RbDebugInfo *info = get_info(self, socket);
    const uint8_t *chip = rb_bench_get_chip(self->bench, socket);
    const RbComputerPlaces *places = self->computer->places;

    return (info && rb_debug_info_find_symbol(info, name, address)) ||
           (chip && places && places->find_label(chip, name, address));
}

gboolean rb_disassembler_parse_place(RbDisassembler *self, const char *text, int *socket,
                                     uint16_t *address, GError **error)
{
    g_autofree char *name = g_strstrip(g_strdup(text));
    const int first =
        *socket != RB_ANY_SOCKET
            ? *socket
            : self->computer->sockets->get_selected(rb_bench_get_machine(self->bench));

    for (int turn = 0; turn <= self->board->socket_count; turn++) {
        const int each = turn == 0 ? first : turn;

        if (find_label(self, each, name, address)) {
            if (rb_board_socket_covers(self->board, each, *address))
                *socket = each;
            return TRUE;
        }
    }
    return rb_symbol_parse_address(self->board, name, address, error);
}

typedef struct {
    RbDisassembler *disassembler;
    int socket;
} Scope;

static gboolean look_up(const char *name, uint16_t *value, gpointer data, GError **error)
{
    const Scope *scope = data;

    return find_label(scope->disassembler, scope->socket, name, value) ||
           rb_symbol_parse_address(scope->disassembler->board, name, value, error);
}

GBytes *rb_disassembler_assemble(RbDisassembler *self, int socket, uint16_t address,
                                 const char *text, GError **error)
{
    const RbCodeLine old = rb_disassembler_get_line(self, socket, address);
    Scope scope = {self, old.socket};
    const RbProcessor *processor = self->computer->processor;
    uint8_t bytes[RB_LONGEST_INSTRUCTION];

    memset(bytes, processor->idle_opcode, sizeof bytes);

    const size_t length = processor->assemble(text, address, look_up, &scope, bytes, error);
    const size_t replaced = is_in_table(self, socket, address) ? 0 : old.length;

    return length > 0 ? g_bytes_new(bytes, MAX(length, replaced)) : NULL;
}
