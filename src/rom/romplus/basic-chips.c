#include "rom/romplus/basic-chips.h"

#include <glib/gi18n.h>
#include <string.h>

#include "firmware/firmware.h"
#include "image/little-endian.h"
#include "machine/apple2/romplus-layout.h"
#include "rom/romplus/basic-program.h"

/* Offsets in a chip, as loader.s lays it out. */
enum {
    ENTRY_A = 5,
    LABEL_IDENTITY = 7,
    LABEL_PART = 9,
    LABEL_NEXT_SOCKET = 10,
    LABEL_START = 11,
    LABEL_SIZE = 13,
    LABEL_PROGRAM_SIZE = 15,
    LATER_PART_ENTRY = 17,
    USABLE_SIZE = ROMPLUS_RELEASE - ROMPLUS_CHIP_START,
};

static GBytes *load_loader(void)
{
    return rb_firmware_load("basic-chip/loader.rom");
}

/* How much of the loader a part carries: all of it in the first, and only its head after that. */
static size_t loader_size(GBytes *loader, size_t part)
{
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(loader, &size);

    if (part == 0)
        return size;
    return (size_t)(bytes[LABEL_START] | bytes[LABEL_START + 1] << 8) - ROMPLUS_CHIP_START;
}

size_t rb_basic_chips_capacity(size_t chip_count)
{
    g_autoptr(GBytes) loader = load_loader();
    size_t capacity = 0;

    for (size_t part = 0; part < chip_count; part++)
        capacity += USABLE_SIZE - loader_size(loader, part);
    return capacity;
}

/* Tells the parts of one program from those of another on the same card. */
static size_t identity_of(GBytes *program)
{
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, program);

    digest[4] = '\0';
    return (size_t)g_ascii_strtoull(digest, NULL, 16);
}

static void refuse_size(size_t size, size_t free_count, GError **error)
{
    if (free_count == 0) {
        g_set_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_TOO_LARGE,
                    _("The program takes %zu bytes, but no socket is free"), size);
        return;
    }
    g_set_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_TOO_LARGE,
                ngettext("The program takes %zu bytes, but %zu free socket holds only %zu",
                         "The program takes %zu bytes, but %zu free sockets hold only %zu",
                         free_count),
                size, free_count, rb_basic_chips_capacity(free_count));
}

GPtrArray *rb_basic_chips_make(GBytes *program, const int *free_sockets, size_t free_count,
                               GError **error)
{
    size_t program_size;
    const uint8_t *bytes = g_bytes_get_data(program, &program_size);

    if (program_size > rb_basic_chips_capacity(free_count)) {
        refuse_size(program_size, free_count, error);
        return NULL;
    }

    g_autoptr(GBytes) loader = load_loader();
    GPtrArray *chips = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);

    for (size_t part = 0, done = 0; done < program_size; part++) {
        const size_t start = loader_size(loader, part);
        const size_t size = MIN(USABLE_SIZE - start, program_size - done);
        uint8_t chip[ROMPLUS_CHIP_SIZE];

        memset(chip, 0xFF, sizeof chip);
        memcpy(chip, g_bytes_get_data(loader, NULL), start);
        memcpy(chip + start, bytes + done, size);
        done += size;

        if (part > 0)
            rb_put_word(chip + ENTRY_A, ROMPLUS_CHIP_START + LATER_PART_ENTRY);
        rb_put_word(chip + LABEL_IDENTITY, identity_of(program));
        chip[LABEL_PART] = (uint8_t)part;
        if (done < program_size) {
            const int distance = free_sockets[part + 1] - free_sockets[part];

            chip[LABEL_NEXT_SOCKET] = (uint8_t)((distance + ROMPLUS_SOCKETS) % ROMPLUS_SOCKETS);
        }
        rb_put_word(chip + LABEL_START, ROMPLUS_CHIP_START + start);
        rb_put_word(chip + LABEL_SIZE, size);
        rb_put_word(chip + LABEL_PROGRAM_SIZE, program_size);
        g_ptr_array_add(chips, g_bytes_new(chip, sizeof chip));
    }
    return chips;
}
