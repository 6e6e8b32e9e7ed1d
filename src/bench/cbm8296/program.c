#include "bench/cbm8296/program.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/cbm8296/private.h"
#include "image/file.h"
#include "image/little-endian.h"
#include "image/prg.h"

enum {
    ADDRESS_SIZE = RB_PRG_ADDRESS_SIZE,
    FILE_LIMIT = RB_P00_HEADER_SIZE + ADDRESS_SIZE + CBM8296_RAM_SIZE,
    BASIC_START = 0x0401,
    LINE_HEADER_SIZE = 4, /* The link, and the line's number */
};

/* BASIC 4's pointers. */
enum {
    PROGRAM_START = 0x28,
    VARIABLES_START = 0x2A,
    ARRAYS_START = 0x2C,
    ARRAYS_END = 0x2E,
    STRINGS_START = 0x30,
    MEMORY_END = 0x34,
    DATA_PLACE = 0x3E,
};

static void link_lines(uint8_t *ram, unsigned end)
{
    for (unsigned line = BASIC_START; line + LINE_HEADER_SIZE < end && ram[line + 1] != 0;) {
        const unsigned text = line + LINE_HEADER_SIZE;
        const uint8_t *last = memchr(&ram[text], 0, end - text);

        if (!last)
            break;
        rb_put_word(&ram[line], (unsigned)(last + 1 - ram));
        line = (unsigned)(last + 1 - ram);
    }
}

static void adopt_as_basic(uint8_t *ram, unsigned end)
{
    link_lines(ram, end);
    rb_put_word(&ram[PROGRAM_START], BASIC_START);
    rb_put_word(&ram[VARIABLES_START], end);
    rb_put_word(&ram[ARRAYS_START], end);
    rb_put_word(&ram[ARRAYS_END], end);
    rb_put_word(&ram[DATA_PLACE], BASIC_START - 1);
    memcpy(&ram[STRINGS_START], &ram[MEMORY_END], ADDRESS_SIZE);
}

/* A monitor saves BASIC from the zero that comes before the first line. */
static gboolean is_basic(RbRange range, const uint8_t *bytes)
{
    return (range.first == BASIC_START || (range.first == BASIC_START - 1 && bytes[0] == 0)) &&
           range.end > BASIC_START && range.end <= CBM8296_SCREEN_START;
}

/* The first address in the range at which a write would do more than store a byte; or 0. */
static unsigned find_register(const Cbm8296 *machine, RbRange range)
{
    for (unsigned address = range.first; address < MIN(range.end, CBM8296_RAM_SIZE); address++) {
        if (address == CBM8296_CONTROL ||
            cbm8296_region_at(machine, (uint16_t)address).write == CBM8296_MEMORY_IO)
            return address;
    }
    return 0;
}

static gboolean refuse(const char *path, const char *cause, GError **error)
{
    rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path, cause);
    return FALSE;
}

gboolean rb_bench_load_program(RbBench *self, const char *path, RbRange *loaded, GError **error)
{
    g_autoptr(GBytes) file = rb_file_read(path, FILE_LIMIT, error);

    if (!file)
        return FALSE;

    size_t size;
    const uint8_t *bytes = g_bytes_get_data(file, &size);

    if (size >= RB_P00_HEADER_SIZE && rb_p00_has_signature(bytes, size)) {
        bytes += RB_P00_HEADER_SIZE;
        size -= RB_P00_HEADER_SIZE;
    }
    if (size <= ADDRESS_SIZE)
        return refuse(path, _("It is too short to be a program"), error);

    const uint16_t first = rb_get_word(bytes);

    bytes += ADDRESS_SIZE;
    size -= ADDRESS_SIZE;
    *loaded = (RbRange){first, first + (unsigned)size};

    const unsigned hit = find_register(self->machine, *loaded);

    if (hit || loaded->end > CBM8296_RAM_SIZE) {
        g_autofree char *cause =
            hit ? g_strdup_printf(_("It loads at $%04X, and would overwrite the register at $%04X"),
                                  first, hit)
                : g_strdup_printf(_("It loads at $%04X, and would run past $%04X"), first,
                                  UINT16_MAX);

        return refuse(path, cause, error);
    }
    rb_bench_begin_change(self);
    self->computer->memory->poke(self, first, bytes, size);
    if (is_basic(*loaded, bytes))
        adopt_as_basic(cbm_of(self)->ram, loaded->end);
    rb_bench_end_change(self);
    return TRUE;
}

RbRange rb_bench_find_basic_program(RbBench *self)
{
    const RbRange range = {rb_bench_read_word(self, PROGRAM_START),
                           rb_bench_read_word(self, VARIABLES_START)};

    /* An empty program is a link of zeros. */
    if (range.first < BASIC_START || range.end <= range.first + ADDRESS_SIZE ||
        range.end > CBM8296_SCREEN_START)
        return (RbRange){0};
    return range;
}

gboolean rb_bench_has_basic_program(RbBench *self)
{
    return rb_bench_find_basic_program(self).end != 0;
}

gboolean rb_bench_save_program(RbBench *self, RbRange range, const char *path, GError **error)
{
    const size_t size = range.end - range.first;
    uint8_t *bytes = g_malloc(size);

    for (unsigned address = range.first; address < range.end; address++)
        bytes[address - range.first] = rb_bench_read(self, (uint16_t)address);

    g_autoptr(GBytes) content = g_bytes_new_take(bytes, size);
    g_autoptr(GBytes) file = rb_prg_write(content, (uint16_t)range.first);

    return rb_file_write_bytes(path, file, error);
}
