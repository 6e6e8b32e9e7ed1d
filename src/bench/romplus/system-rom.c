/* Apple's system ROMs: one file of 12K, or a set of 2K chips. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/romplus/private.h"
#include "image/checksum.h"

enum {
    LARGEST_DUMP = 32 << 10,
    CHIP_SIZE = 0x800,
    SOCKETS = APPLE2_ROM_SIZE / CHIP_SIZE,
    MONITOR_SOCKET = SOCKETS - 1,
    EMPTY_SOCKET_BYTE = 0xFF,
};

typedef enum {
    SET_APPLE_II_PLUS,
    SET_APPLE_II,
    SETS,
} Set;

typedef struct {
    guint32 checksum; /* 0 for a socket that is empty. */
    const char *part;
    gboolean optional;
} Chip;

static const struct {
    const char *name;
    Chip chips[SOCKETS];
} sets[] = {
    [SET_APPLE_II_PLUS] = {N_("Apple II+ (Applesoft BASIC)"),
                           {{0x6f05f949, "341-0011"},
                            {0x1f08087c, "341-0012"},
                            {0x2b8d9a89, "341-0013"},
                            {0x5719871a, "341-0014"},
                            {0x9a04eecf, "341-0015"},
                            {0x079589c4, "341-0020"}}},
    [SET_APPLE_II] = {N_("Apple II (Integer BASIC)"),
                      {{0x4234e88a, "341-0016", TRUE},
                       {0, NULL, TRUE},
                       {0xc0a4ad3b, "341-0001"},
                       {0xa99c2cf6, "341-0002"},
                       {0x62230d38, "341-0003"},
                       {0x020a86d0, "341-0004"}}},
};

/* What the files hold. */
typedef struct {
    GHashTable *known;          /* Apple's chips, by checksum. */
    GPtrArray *wholes;          /* Files of 12K. */
    GPtrArray *placed[SOCKETS]; /* Other 2K files, by the socket that their name gives. */
} Finds;

static void clear_finds(Finds *finds)
{
    g_hash_table_unref(finds->known);
    g_ptr_array_unref(finds->wholes);
    for (size_t socket = 0; socket < SOCKETS; socket++)
        g_ptr_array_unref(finds->placed[socket]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Finds, clear_finds)

static GPtrArray *new_bytes_array(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
}

static void add_once(GPtrArray *array, GBytes *bytes)
{
    if (!g_ptr_array_find_with_equal_func(array, bytes, g_bytes_equal, NULL))
        g_ptr_array_add(array, g_bytes_ref(bytes));
}

static unsigned socket_address(size_t socket)
{
    return (unsigned)(APPLE2_ROM_START + socket * CHIP_SIZE);
}

static gboolean note_if_known(Finds *finds, GBytes *chip)
{
    const guint32 checksum = rb_checksum_crc32(chip);

    for (size_t kind = 0; kind < SETS; kind++) {
        for (size_t socket = 0; socket < SOCKETS; socket++) {
            if (checksum != 0 && sets[kind].chips[socket].checksum == checksum) {
                g_hash_table_insert(finds->known, GUINT_TO_POINTER(checksum), g_bytes_ref(chip));
                return TRUE;
            }
        }
    }
    return FALSE;
}

/* An unknown chip has only its name to say where it goes, as in "monitor.f8" or "F800.bin". */
static void place_by_name(Finds *finds, const char *path, GBytes *chip)
{
    g_autofree char *name = g_path_get_basename(path);

    for (size_t socket = 0; socket < SOCKETS; socket++) {
        g_autofree char *pattern =
            g_strdup_printf("(^|[^0-9A-Z])%02X(00)?([^0-9A-Z]|$)", socket_address(socket) >> 8);

        if (g_regex_match_simple(pattern, name, G_REGEX_CASELESS | G_REGEX_RAW, 0)) {
            add_once(finds->placed[socket], chip);
            return;
        }
    }
}

/* Looks at each 2K of a dump, so that one with the slot space in front, or a chip doubled to fill a
 * larger device, is recognised too. */
static void examine(const char *path, GBytes *content, gpointer data)
{
    Finds *finds = data;
    const size_t size = g_bytes_get_size(content);

    if (size == APPLE2_ROM_SIZE)
        add_once(finds->wholes, content);
    for (size_t at = 0; at + CHIP_SIZE <= size; at += CHIP_SIZE) {
        g_autoptr(GBytes) chip = g_bytes_new_from_bytes(content, at, CHIP_SIZE);

        if (!note_if_known(finds, chip) && size == CHIP_SIZE)
            place_by_name(finds, path, chip);
    }
}

static GBytes *find_known(const Finds *finds, size_t kind, size_t socket)
{
    return g_hash_table_lookup(finds->known, GUINT_TO_POINTER(sets[kind].chips[socket].checksum));
}

/* One way to fill the sockets. */
typedef struct {
    Set kind;
    GBytes *chips[SOCKETS];
    unsigned known, strange, missing;
} Filling;

static Filling fill(const Finds *finds, Set kind)
{
    Filling filling = {kind};

    for (size_t socket = 0; socket < SOCKETS; socket++) {
        GBytes **chip = &filling.chips[socket];

        *chip = find_known(finds, kind, socket);
        /* Either machine runs with either Monitor. */
        for (size_t other = 0; !*chip && socket == MONITOR_SOCKET && other < SETS; other++)
            *chip = find_known(finds, other, socket);
        if (*chip) {
            filling.known += *chip == find_known(finds, kind, socket);
        } else if (finds->placed[socket]->len == 1) {
            *chip = finds->placed[socket]->pdata[0];
            filling.strange++;
        } else {
            filling.missing += !sets[kind].chips[socket].optional;
        }
    }
    return filling;
}

static Filling choose_filling(const Finds *finds)
{
    const Filling plus = fill(finds, SET_APPLE_II_PLUS);
    const Filling integer = fill(finds, SET_APPLE_II);

    if (integer.known > 0 && (integer.missing == 0) != (plus.missing == 0))
        return integer.missing == 0 && (integer.strange == 0 || integer.known > plus.known)
                   ? integer
                   : plus;
    return integer.known > plus.known ? integer : plus;
}

static GBytes *join_chips(const Filling *filling)
{
    guint8 *bytes = g_malloc(APPLE2_ROM_SIZE);

    memset(bytes, EMPTY_SOCKET_BYTE, APPLE2_ROM_SIZE);
    for (size_t socket = 0; socket < SOCKETS; socket++) {
        if (filling->chips[socket])
            memcpy(bytes + socket * CHIP_SIZE, g_bytes_get_data(filling->chips[socket], NULL),
                   CHIP_SIZE);
    }
    return g_bytes_new_take(bytes, APPLE2_ROM_SIZE);
}

static char *describe_lack(const Finds *finds, const Filling *filling)
{
    if (filling->known + filling->strange == 0) {
        return g_strdup(finds->wholes->len > 1
                            ? _("It holds several unknown system ROMs; choose one of them")
                            : _("It holds no system ROM, which is one file of 12,288 bytes or a "
                                "set of 2K chips"));
    }

    g_autoptr(GString) list = g_string_new("");

    for (size_t socket = 0; socket < SOCKETS; socket++) {
        const Chip *chip = &sets[filling->kind].chips[socket];

        if (!filling->chips[socket] && !chip->optional) {
            g_string_append_printf(list, "%s%02X (%s)", list->len > 0 ? ", " : "",
                                   socket_address(socket) >> 8, chip->part);
        }
    }
    /* Translators: a computer's name, then a list such as "E8 (341-0014), F0 (341-0015)". */
    return g_strdup_printf(ngettext("The ROM set of the %s lacks the chip %s",
                                    "The ROM set of the %s lacks the chips %s", filling->missing),
                           _(sets[filling->kind].name), list->str);
}

RbSystemRom *rb_apple2_read_system_rom(const char *path, GError **error)
{
    g_auto(Finds) finds = {
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_bytes_unref),
        new_bytes_array(),
    };

    for (size_t socket = 0; socket < SOCKETS; socket++)
        finds.placed[socket] = new_bytes_array();
    if (!rb_system_rom_foreach(path, LARGEST_DUMP, examine, &finds, error))
        return NULL;

    const Filling filling = choose_filling(&finds);
    const gboolean known = filling.missing == 0 && filling.strange == 0;
    /* A single file is used as it is, with whatever it has in the optional sockets. */
    const gboolean whole =
        finds.wholes->len == 1 && (!known || (!g_file_test(path, G_FILE_TEST_IS_DIR) &&
                                              g_hash_table_size(finds.known) <= SOCKETS));

    if (filling.missing > 0 && !whole) {
        g_autofree char *cause = describe_lack(&finds, &filling);

        return rb_system_rom_refuse(path, cause, error);
    }

    GBytes *bytes = whole ? g_bytes_ref(finds.wholes->pdata[0]) : join_chips(&filling);

    return known ? rb_system_rom_new(bytes, _(sets[filling.kind].name))
                 : rb_system_rom_new_unknown(bytes, path, _("Apple II or II+"));
}
