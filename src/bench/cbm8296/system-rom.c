/* Commodore's ROMs for the CBM 8296: BASIC 4, its kernal, an editor and the characters. Each chip
 * is recognised wherever it lies in a file, so combined images work in any order. The 8296's own
 * 324746-01 is one: it holds the same four 4K chips as the 8032. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/cbm8296/private.h"
#include "image/checksum.h"
#include "rom/bytes.h"

enum {
    LARGEST_DUMP = 32 << 10,
    SMALL_CHIP = 0x800,
    LARGE_CHIP = 0x1000,
    LOAD_ADDRESS_SIZE = 2,
    IMAGE_SIZE = CBM8296_ROM_SIZE + CBM8296_CHARACTER_ROM_SIZE,
};

/* In the order of the image, 4K apart. */
typedef enum {
    PLACE_B000,
    PLACE_C000,
    PLACE_D000,
    PLACE_EDITOR,
    PLACE_KERNAL,
    PLACE_CHARACTERS,
    PLACES,
} Place;

static const char *const place_names[PLACE_CHARACTERS] = {
    N_("BASIC at $B000 (901465-23)"), N_("BASIC at $C000 (901465-20)"),
    N_("BASIC at $D000 (901465-21)"), N_("the editor for the business keyboard (901474-04)"),
    N_("the kernal (901465-22)"),
};

typedef struct {
    Place place;
    guint32 checksum;
    size_t size;
} Chip;

/* Of several for one place, the first is the best. */
static const Chip chips[] = {
    {PLACE_B000, 0xae3deac0, LARGE_CHIP},       {PLACE_C000, 0x0fc17b9c, LARGE_CHIP},
    {PLACE_D000, 0x36d91855, LARGE_CHIP},       {PLACE_KERNAL, 0xcc5298a1, LARGE_CHIP},
    {PLACE_CHARACTERS, 0xd8408674, SMALL_CHIP}, /* 901447-10 */
    {PLACE_EDITOR, 0x845a44e6, SMALL_CHIP},     /* 901474-04, in three dumps */
    {PLACE_EDITOR, 0xabb000e7, SMALL_CHIP},     {PLACE_EDITOR, 0xc1ffca3a, SMALL_CHIP},
    {PLACE_EDITOR, 0xa3475de6, SMALL_CHIP}, /* From an 8296's UE8 */
    {PLACE_EDITOR, 0x4000e833, LARGE_CHIP}, /* 324243-01 */
    {PLACE_EDITOR, 0x5674dd5e, SMALL_CHIP}, /* 901474-03, for 60 Hz */
};

typedef struct {
    uint8_t image[IMAGE_SIZE];
    const Chip *found[PLACES];
    GBytes *whole; /* A file of $B000-$FFFF, whatever is in it. */
    gboolean several_wholes;
} Finds;

static void note_if_known(Finds *finds, const uint8_t *bytes, size_t size)
{
    g_autoptr(GBytes) piece = g_bytes_new_static(bytes, size);
    const guint32 checksum = rb_checksum_crc32(piece);

    for (const Chip *chip = chips; chip < chips + G_N_ELEMENTS(chips); chip++) {
        const Chip **found = &finds->found[chip->place];
        uint8_t *place = &finds->image[chip->place * (size_t)LARGE_CHIP];

        if (chip->checksum != checksum || chip->size != size || (*found && *found <= chip))
            continue;
        *found = chip;
        if (chip->place == PLACE_EDITOR)
            memset(place, RB_ERASED, LARGE_CHIP);
        memcpy(place, bytes, size);
    }
}

static void examine(const char *name, GBytes *content, gpointer data)
{
    Finds *finds = data;
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(content, &size);
    const size_t start = size % SMALL_CHIP == LOAD_ADDRESS_SIZE ? LOAD_ADDRESS_SIZE : 0;

    for (size_t at = start; at + SMALL_CHIP <= size; at += SMALL_CHIP) {
        note_if_known(finds, bytes + at, SMALL_CHIP);
        if (at + LARGE_CHIP <= size)
            note_if_known(finds, bytes + at, LARGE_CHIP);
    }
    if (size - start == CBM8296_ROM_SIZE) {
        finds->several_wholes = finds->whole != NULL;
        if (!finds->whole)
            finds->whole = g_bytes_new_from_bytes(content, start, CBM8296_ROM_SIZE);
    }
}

/* NULL if nothing is missing. */
static char *describe_lack(const Finds *finds)
{
    g_autoptr(GString) list = g_string_new("");
    unsigned missing = 0;

    for (Place place = 0; place < PLACE_CHARACTERS; place++) {
        if (!finds->found[place])
            g_string_append_printf(list, "%s%s", missing++ > 0 ? ", " : "", _(place_names[place]));
    }
    if (missing == 0)
        return NULL;
    /* Translators: %s is a list such as "the kernal (901465-22)". */
    return g_strdup_printf(_("The ROM set of the CBM 8296 lacks %s"), list->str);
}

static RbSystemRom *assemble(Finds *finds, const char *path, gboolean known)
{
    if (!known)
        memcpy(finds->image, g_bytes_get_data(finds->whole, NULL), CBM8296_ROM_SIZE);
    if (!finds->found[PLACE_CHARACTERS])
        rb_copy_firmware(RB_CBM8296_CHARACTER_ROM, &finds->image[CBM8296_ROM_SIZE],
                         CBM8296_CHARACTER_ROM_SIZE);

    GBytes *bytes = g_bytes_new(finds->image, sizeof finds->image);

    if (!known)
        return rb_system_rom_new_unknown(bytes, path, rb_cbm8296_board.computer);
    return rb_system_rom_new(bytes, finds->found[PLACE_CHARACTERS]
                                        ? _("Commodore BASIC 4")
                                        : _("Commodore BASIC 4, with the built-in characters"));
}

RbSystemRom *rb_cbm8296_read_system_rom(const char *path, GError **error)
{
    g_autofree Finds *finds = g_new0(Finds, 1);
    const gboolean readable = rb_system_rom_foreach(path, LARGEST_DUMP, examine, finds, error);
    g_autoptr(GBytes) whole = finds->whole;
    g_autofree char *lack = describe_lack(finds);

    if (!readable)
        return NULL;
    if (lack && (!whole || finds->several_wholes))
        return rb_system_rom_refuse(path, lack, error);
    return assemble(finds, path, lack == NULL);
}
