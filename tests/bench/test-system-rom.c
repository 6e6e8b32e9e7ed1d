/* Finding a system ROM in files, folders and archives. Chips of made-up bytes are given the
 * checksums of Apple's, so nothing of Apple's is needed. */
#include <string.h>

#include "bench/romplus/apple2.h"
#include "bench/system-rom.h"
#include "image/checksum.h"
#include "image/file.h"
#include "image/samples.h"
#include "support/support.h"

#define APPLE_II_PLUS "Apple II+ (Applesoft BASIC)"
#define APPLE_II "Apple II (Integer BASIC)"
#define UNKNOWN "Unknown system ROM"

enum {
    SOCKETS = 6,
};

static const guint32 plus[SOCKETS] = {0x6f05f949, 0x1f08087c, 0x2b8d9a89,
                                      0x5719871a, 0x9a04eecf, 0x079589c4};
static const guint32 integer[SOCKETS] = {0, 0, 0xc0a4ad3b, 0xa99c2cf6, 0x62230d38, 0x020a86d0};

/* The last four bytes come from running the CRC backwards. With 0 it makes an empty socket. */
static GBytes *forge(guint32 checksum)
{
    guint8 bytes[CHIP];
    guint32 wanted = ~checksum;

    memset(bytes, 0xFF, sizeof bytes);
    for (int bit = 0; bit < 32; bit++)
        wanted = wanted & 0x80000000 ? (wanted ^ 0xEDB88320) << 1 | 1 : wanted << 1;
    wanted = GUINT32_TO_LE(wanted ^ ~rb_checksum_crc32(keep(g_bytes_new(bytes, CHIP - 4))));
    if (checksum != 0)
        memcpy(&bytes[CHIP - 4], &wanted, 4);
    return keep(g_bytes_new(bytes, CHIP));
}

static GBytes *join(const guint32 *checksums)
{
    GByteArray *rom = g_byte_array_new();

    for (int socket = 0; socket < SOCKETS; socket++)
        g_byte_array_append(rom, g_bytes_get_data(forge(checksums[socket]), NULL), CHIP);
    return keep(g_byte_array_free_to_bytes(rom));
}

static const char *put(const char *folder, const char *name, GBytes *content)
{
    char *parent = test_temp_path(folder);
    g_autofree char *path = g_build_filename(parent, name, NULL);

    g_test_queue_free(parent);
    g_assert_true(rb_file_make_folder(parent, NULL) && rb_file_write_bytes(path, content, NULL));
    return parent;
}

/* Under names that mislead. */
static const char *put_chips(const char *folder, const guint32 *checksums, unsigned left_out)
{
    static const char *const names[SOCKETS] = {"f8.bin",   "chip — é", "a",
                                               "\xFF\xFE", "D000.rom", "0"};

    for (unsigned socket = 0; socket < SOCKETS; socket++) {
        if (checksums[socket] != 0 && !(left_out >> socket & 1))
            put(folder, names[socket], forge(checksums[socket]));
    }
    return put(folder, "characters.rom", forge(0x64f415c6));
}

static const char *put_file(const char *name, GBytes *content)
{
    char *path = g_build_filename(put("files", name, content), name, NULL);

    g_test_queue_free(path);
    return path;
}

static void assert_reads(const char *path, const char *name, const guint32 *checksums)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(&rb_romplus_board, path, &error);

    g_assert_no_error(error);
    g_assert_cmpstr(rom->name, ==, name);
    g_assert_true(g_bytes_equal(rom->bytes, join(checksums)));
    g_assert_cmpint(rom->note != NULL, ==, g_str_equal(name, UNKNOWN));
}

static void assert_rejected(const char *path, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_system_rom_read(&rb_romplus_board, path, &error));
    assert_contains(error->message, cause);
}

static void test_known(void)
{
    assert_reads(put_file("a", join(plus)), APPLE_II_PLUS, plus);
    assert_reads(put_file("b", join(integer)), APPLE_II, integer);
    assert_reads(put_chips("plus", plus, 0), APPLE_II_PLUS, plus);
    assert_reads(put_chips("integer", integer, 0), APPLE_II, integer);
    put("both", "integer.rom", join(integer));
    assert_reads(put_chips("both", plus, 0), APPLE_II_PLUS, plus);
}

static void test_zip(void)
{
    GBytes *zip = sample_zip(FILES({"x/4", forge(integer[2])}, {"x/3", forge(integer[3])},
                                   {"2", forge(integer[4])}, {"1", forge(integer[5])}));

    assert_reads(put_file("chips.zip", zip), APPLE_II, integer);
    assert_reads(put("folder", "chips.zip", zip), APPLE_II, integer);
    assert_reads(put_file("whole.zip", sample_zip(FILES({"rom", join(plus)}))), APPLE_II_PLUS,
                 plus);
}

static void test_unknown(void)
{
    const guint32 strange[SOCKETS] = {1, 2, 3, 4, 5, 6};
    const guint32 patched[SOCKETS] = {plus[0], plus[1], plus[2], plus[3], plus[4], 7};
    const guint32 autostart[SOCKETS] = {0, 0, integer[2], integer[3], integer[4], plus[5]};

    assert_reads(put_file("a", join(strange)), UNKNOWN, strange);
    assert_reads(put_file("b", join(patched)), UNKNOWN, patched);
    put("patched", "my monitor.F8", forge(7));
    assert_reads(put_chips("patched", plus, 1 << 5), UNKNOWN, patched);
    assert_reads(put_chips("autostart", autostart, 0), APPLE_II, autostart);
}

static void test_refusals(void)
{
    assert_rejected(put_chips("a", plus, 1 << 3),
                    "Apple II+ (Applesoft BASIC) lacks the chip E8 (341-0014)");
    assert_rejected(put_chips("b", integer, 1 << 2 | 1 << 5),
                    "lacks the chips E0 (341-0001), F8 (341-0004)");
    assert_rejected(put_file("c", sample_text("Dear Sir")), "holds no system ROM");
    assert_rejected(put_chips("d", plus, ~0u), "holds no system ROM");
    put("e", "one", join((const guint32[SOCKETS]){1}));
    assert_rejected(put("e", "two", join((const guint32[SOCKETS]){2})), "several");
    assert_rejected("/nonexistent/rom", "/nonexistent/rom");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/system-rom/known", test_known);
    g_test_add_func("/system-rom/zip", test_zip);
    g_test_add_func("/system-rom/unknown", test_unknown);
    g_test_add_func("/system-rom/refusals", test_refusals);
    return g_test_run();
}
