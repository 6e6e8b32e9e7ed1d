/* Amstrad's ROMs for the CPC: the firmware, or lower ROM, and BASIC. Each is recognised wherever it
 * lies in a file, so the 32K chip works as well as its halves, and in either order. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/cpc/firmware.h"
#include "bench/cpc/private.h"
#include "image/amsdos.h"
#include "image/checksum.h"
#include "rom/cpc/table.h"

enum {
    LARGEST_DUMP = 65 << 10, /* A 27512, with a header */
    OPCODE_LD_BC = 0x01,
    OPCODE_DI = 0xF3,
};

typedef enum {
    PART_FIRMWARE,
    PART_BASIC,
    PARTS,
} Part;

/* Of several that are whole, the first is the best. */
static const struct {
    const char *name;
    guint32 checksums[PARTS];
    uint8_t basic_version; /* The firmware works with no other. */
} sets[] = {
    {N_("Amstrad CPC 6128 (BASIC 1.1)"), {0x0219bb74, 0xca6af63d}, 2},
    {N_("Amstrad CPC 6128, Spanish (BASIC 1.1)"), {0xa9937f75, 0xb6e4acd2}, 2},
    {N_("Amstrad CPC 664 (BASIC 1.1)"), {0x3f5a6dc4, 0x32fee492}, 1},
    {N_("Amstrad CPC 464 (BASIC 1.0)"), {0x815752df, 0x7d9a3bac}, 0},
};

enum {
    SETS = G_N_ELEMENTS(sets)
};

typedef struct {
    GBytes *known[SETS][PARTS];
    GPtrArray *likely[PARTS]; /* Each different one that looks like that part, known or not. */
} Finds;

static void clear_finds(Finds *finds)
{
    for (Part part = 0; part < PARTS; part++)
        g_ptr_array_unref(finds->likely[part]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Finds, clear_finds)

/* A lower ROM has to begin by setting up the gate array, perhaps after a DI. */
static gboolean looks_like(Part part, const uint8_t *bytes)
{
    static const uint8_t start[] = {0x7F, 0xED, 0x49}; /* The end of LD BC,&7Fxx, and OUT (C),C */

    if (part == PART_BASIC)
        return bytes[0] == CPC_ROM_ON_BOARD && rb_cpc_looks_like_rom(bytes, CPC_ROM_SIZE);
    bytes += bytes[0] == OPCODE_DI;
    return bytes[0] == OPCODE_LD_BC && memcmp(bytes + 2, start, sizeof start) == 0;
}

static void examine_piece(Finds *finds, GBytes *piece)
{
    for (Part part = 0; part < PARTS; part++) {
        if (!looks_like(part, g_bytes_get_data(piece, NULL)) ||
            g_ptr_array_find_with_equal_func(finds->likely[part], piece, g_bytes_equal, NULL))
            continue;

        const guint32 checksum = rb_checksum_crc32(piece);

        g_ptr_array_add(finds->likely[part], g_bytes_ref(piece));
        for (size_t set = 0; set < SETS; set++) {
            if (sets[set].checksums[part] == checksum)
                finds->known[set][part] = piece;
        }
    }
}

static void examine_from(Finds *finds, GBytes *content, size_t start)
{
    for (size_t at = start; at + CPC_ROM_SIZE <= g_bytes_get_size(content); at += CPC_ROM_SIZE) {
        g_autoptr(GBytes) piece = g_bytes_new_from_bytes(content, at, CPC_ROM_SIZE);

        examine_piece(finds, piece);
    }
}

static void examine(const char *name, GBytes *content, gpointer finds)
{
    examine_from(finds, content, 0);
    examine_from(finds, content, RB_AMSDOS_HEADER_SIZE);
}

static GBytes *join(GBytes *firmware, GBytes *basic)
{
    GByteArray *bytes = g_bytes_unref_to_array(g_bytes_ref(firmware));

    return g_byte_array_free_to_bytes(
        g_byte_array_append(bytes, g_bytes_get_data(basic, NULL), CPC_ROM_SIZE));
}

static const char *describe_lack(const Finds *finds)
{
    const guint firmwares = finds->likely[PART_FIRMWARE]->len;
    const guint basics = finds->likely[PART_BASIC]->len;

    if (firmwares == 0 && basics == 0)
        return _("It holds no system ROM of the CPC, which is one file of 32K, or the firmware "
                 "and BASIC in two of 16K");
    if (basics == 0)
        return _("It holds the CPC’s firmware but not its BASIC; choose a folder that has both");
    if (firmwares == 0)
        return _("It holds the CPC’s BASIC but not its firmware; choose a folder that has both");
    if (firmwares > 1 || basics > 1)
        return _("It holds several unknown system ROMs; choose one of them");
    return NULL;
}

RbSystemRom *rb_cpc_read_system_rom(const char *path, GError **error)
{
    g_auto(Finds) finds = {0};

    for (Part part = 0; part < PARTS; part++)
        finds.likely[part] = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    if (!rb_system_rom_foreach(path, LARGEST_DUMP, examine, &finds, error))
        return NULL;
    for (size_t set = 0; set < SETS; set++) {
        GBytes *const *parts = finds.known[set];

        if (parts[PART_FIRMWARE] && parts[PART_BASIC])
            return rb_system_rom_new(join(parts[PART_FIRMWARE], parts[PART_BASIC]),
                                     _(sets[set].name));
    }

    const char *lack = describe_lack(&finds);

    if (lack)
        return rb_system_rom_refuse(path, lack, error);

    const uint8_t *basic = g_bytes_get_data(finds.likely[PART_BASIC]->pdata[0], NULL);

    for (size_t set = 0; set < SETS; set++) {
        if (finds.known[set][PART_FIRMWARE] &&
            basic[RB_CPC_BASIC_VERSION] != sets[set].basic_version) {
            g_autofree char *cause = g_strdup_printf(
                _("It holds the firmware of the %s, but another model’s BASIC"), _(sets[set].name));

            return rb_system_rom_refuse(path, cause, error);
        }
    }
    return rb_system_rom_new_unknown(
        join(finds.likely[PART_FIRMWARE]->pdata[0], finds.likely[PART_BASIC]->pdata[0]), path,
        rb_cpc_board.computer);
}
