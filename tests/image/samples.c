#include "samples.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "support/support.h"

GBytes *keep(GBytes *bytes)
{
    g_test_queue_destroy((GDestroyNotify)g_bytes_unref, bytes);
    return bytes;
}

const char *temp(const char *name)
{
    char *path = test_temp_path(name);

    g_test_queue_free(path);
    return path;
}

const char *save(const char *name, GBytes *bytes)
{
    g_free(test_write_file(name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)));
    return temp(name);
}

static GBytes *take(void *data, size_t size)
{
    return keep(g_bytes_new_take(data, size));
}

GBytes *sample_code(guint32 seed, size_t size)
{
    static const guint8 table[] = {0xF0, 0xFD, 0x1B, 0xFD, 0x07, 0x07, 0xC8};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    guint8 *data = g_malloc(size);

    for (size_t i = 0; i < size; i++)
        data[i] = i < sizeof table ? table[i] : g_rand_int(random);
    return take(data, size);
}

GBytes *sample_filled(guint8 value, size_t size)
{
    /* g_malloc(0) gives NULL, which memset() does not take. */
    return take(memset(g_malloc(size + 1), value, size), size);
}

GBytes *sample_text(const char *text)
{
    return take(g_strdup(text), strlen(text));
}

GBytes *sample_join(GBytes *const *parts)
{
    GByteArray *all = g_byte_array_new();

    for (; *parts; parts++)
        g_byte_array_append(all, g_bytes_get_data(*parts, NULL), g_bytes_get_size(*parts));
    return keep(g_byte_array_free_to_bytes(all));
}

GBytes *sample_poke(GBytes *bytes, size_t offset, guint8 value)
{
    guint8 *data = g_memdup2(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

    data[offset] = value;
    return take(data, g_bytes_get_size(bytes));
}

GBytes *sample_dos_binary(GBytes *code, guint16 address)
{
    const size_t size = g_bytes_get_size(code);
    const guint8 header[] = {address, address >> 8, size, size >> 8};

    return JOIN(keep(g_bytes_new(header, sizeof header)), code);
}

GBytes *sample_prg(GBytes *code, guint16 address)
{
    return JOIN(sample_filled(address & 0xFF, 1), sample_filled(address >> 8, 1), code);
}

GBytes *sample_applesingle(GBytes *code, guint16 address)
{
    const size_t size = g_bytes_get_size(code);
    /* clang-format off */
    const guint8 header[] = {
        0, 5, 0x16, 0, 0, 2, 0, 0, [25] = 2,
        0, 0, 0, 1,  0, 0, 0, 58, 0, 0, size >> 8, size,
        0, 0, 0, 11, 0, 0, 0, 50, 0, 0, 0, 8,
        0, 0xC3, 0, 6, 0, 0, address >> 8, address,
    };
    /* clang-format on */

    return JOIN(keep(g_bytes_new(header, sizeof header)), code);
}

static char *write_lines(GBytes *code, guint address, size_t width, RbFormat format)
{
    const guint8 *data = g_bytes_get_data(code, NULL);
    GString *text = g_string_new(format == RB_FORMAT_SREC ? "S0030000FC\n" : "");

    for (size_t at = 0; at < g_bytes_get_size(code); at += width) {
        const guint count = MIN(width, g_bytes_get_size(code) - at);
        const guint here = address + at;
        guint sum = count + (here >> 8) + here;

        if (format == RB_FORMAT_IHEX)
            g_string_append_printf(text, ":%02X%04X00", count, here);
        else if (format == RB_FORMAT_SREC)
            g_string_append_printf(text, "S1%02X%04X", count + 3, here);
        else
            g_string_append_printf(text, "%04X:", here);
        for (size_t i = at; i < at + count; sum += data[i++])
            g_string_append_printf(text, format == RB_FORMAT_MONITOR ? " %02X" : "%02X", data[i]);
        if (format != RB_FORMAT_MONITOR)
            g_string_append_printf(text, "%02X",
                                   (format == RB_FORMAT_IHEX ? -sum : ~(sum + 3)) & 0xFF);
        g_string_append_c(text, '\n');
    }
    if (format != RB_FORMAT_MONITOR)
        g_string_append(text, format == RB_FORMAT_IHEX ? ":00000001FF\n" : "S9030000FC\n");
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

char *sample_ihex(GBytes *code, guint address, size_t width)
{
    return write_lines(code, address, width, RB_FORMAT_IHEX);
}

char *sample_srec(GBytes *code, guint address, size_t width)
{
    return write_lines(code, address, width, RB_FORMAT_SREC);
}

char *sample_monitor(GBytes *code, guint address, size_t width)
{
    return write_lines(code, address, width, RB_FORMAT_MONITOR);
}

static la_ssize_t append_to_array(struct archive *archive, void *array, const void *data,
                                  size_t size)
{
    g_byte_array_append(array, data, size);
    return size;
}

GBytes *sample_zip(const SampleFile *files)
{
    struct archive *archive = archive_write_new();
    GByteArray *zip = g_byte_array_new();

    archive_write_set_format_zip(archive);
    archive_write_set_bytes_per_block(archive, 0);
    archive_write_open(archive, zip, NULL, append_to_array, NULL);
    for (; files->name; files++) {
        struct archive_entry *entry = archive_entry_new();
        const size_t size = g_bytes_get_size(files->content);

        archive_entry_set_pathname(entry, files->name);
        archive_entry_set_mode(entry, AE_IFREG | 0644);
        archive_entry_set_size(entry, size);
        g_assert_cmpint(archive_write_header(archive, entry), >=, ARCHIVE_WARN);
        archive_write_data(archive, g_bytes_get_data(files->content, NULL), size);
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return keep(g_byte_array_free_to_bytes(zip));
}

static void set_link(guint8 *link, size_t sector)
{
    link[0] = sector / 16;
    link[1] = sector % 16;
}

GBytes *sample_dos_disk(const SampleFile *files)
{
    guint8 *disk = g_malloc0(FLOPPY_SIZE);
    guint8 *table = disk + 17 * 16 * 256;
    guint8 *entry = disk + DOS_FIRST_CATALOG + 0x0B;
    size_t next = DOS_FIRST_LIST / 256;

    set_link(table + 1, 17 * 16 + 15);
    table[0x34] = 35;
    table[0x35] = 16;
    for (size_t sector = 15; sector > 1; sector--)
        set_link(table + sector * 256 + 1, 17 * 16 + sector - 1);

    for (; files->name; files++, entry += 35) {
        GBytes *file = sample_dos_binary(files->content, 0x4000);
        guint8 *list = disk + next * 256;

        set_link(entry, next++);
        entry[2] = 0x84;
        for (size_t i = 0; i < 30; i++)
            entry[3 + i] = 0x80 | (i < strlen(files->name) ? files->name[i] : ' ');
        memcpy(disk + next * 256, g_bytes_get_data(file, NULL), g_bytes_get_size(file));
        for (size_t i = 0; i * 256 < g_bytes_get_size(file); i++)
            set_link(list + 0x0C + 2 * i, next++);
    }
    return take(disk, FLOPPY_SIZE);
}

static void set_prodos_entry(guint8 *entry, guint storage, const char *name, size_t key)
{
    entry[0] = storage << 4 | strlen(name);
    for (size_t i = 0; name[i]; i++)
        entry[1 + i] = name[i];
    entry[0x11] = key;
}

GBytes *sample_prodos_disk(const SampleFile *files)
{
    const size_t folder = 7;
    guint8 *disk = g_malloc0(FLOPPY_SIZE);
    size_t next = folder + 1;

    set_prodos_entry(disk + PRODOS_VOLUME + 4, 0xF, "VOLUME", 0);
    disk[PRODOS_VOLUME + 4 + 0x1F] = 0x27;
    disk[PRODOS_VOLUME + 4 + 0x20] = 13;
    set_prodos_entry(disk + PRODOS_FIRST_ENTRY + 0x27, 0xD, "FOLDER", folder);
    set_prodos_entry(disk + folder * 512 + 4, 0xE, "FOLDER", 0);

    for (size_t n = 0; files[n].name; n++) {
        guint8 *entry = disk + (n == 0 ? PRODOS_FIRST_ENTRY : folder * 512 + 4 + n * 0x27);
        const size_t size = g_bytes_get_size(files[n].content);
        const gboolean sapling = size > 512;
        const size_t key = next;

        set_prodos_entry(entry, sapling ? 2 : 1, files[n].name, key);
        entry[0x10] = 0x06;
        entry[0x15] = size;
        entry[0x16] = size >> 8;
        entry[0x20] = 0x40;
        next += sapling;
        memcpy(disk + next * 512, g_bytes_get_data(files[n].content, NULL), size);
        for (size_t i = 0; i * 512 < size; i++, next++) {
            if (sapling)
                disk[key * 512 + i] = next;
        }
    }
    return take(disk, FLOPPY_SIZE);
}

GBytes *sample_reorder(GBytes *disk)
{
    static const size_t place[16] = {0, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 15};
    const guint8 *from = g_bytes_get_data(disk, NULL);
    guint8 *to = g_malloc(FLOPPY_SIZE);

    for (size_t i = 0; i < FLOPPY_SIZE / 256; i++)
        memcpy(to + (i / 16 * 16 + place[i % 16]) * 256, from + i * 256, 256);
    return take(to, FLOPPY_SIZE);
}

RbImage *parse(const char *path, GBytes *content)
{
    g_autoptr(GError) error = NULL;
    RbImage *image = rb_image_parse(path, content, CHIP, &error);

    g_assert_no_error(error);
    g_test_queue_destroy((GDestroyNotify)rb_image_unref, image);
    return image;
}

void assert_chip(const RbBank *bank, GBytes *code)
{
    const size_t size = g_bytes_get_size(code);
    GBytes *chip = size < CHIP ? JOIN(code, sample_filled(0xFF, CHIP - size)) : code;

    g_assert_cmpmem(g_bytes_get_data(bank->chip, NULL), g_bytes_get_size(bank->chip),
                    g_bytes_get_data(chip, NULL), CHIP);
}

void assert_reads_as(const char *path, GBytes *content, RbFormat format, GBytes *code)
{
    const RbImage *image = parse(path, content);

    g_assert_cmpint(image->format, ==, format);
    g_assert_cmpint(image->choice, !=, RB_BANK_UNCHOSEN);
    assert_chip(rb_image_get_bank(image, image->choice), code);
}

void assert_refused(GBytes *content, RbImageError code, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_image_parse("some/dump", content, CHIP, &error));
    assert_contains(error->message, "“some/dump”");
    assert_contains(error->message, cause);
    g_assert_error(error, RB_IMAGE_ERROR, (int)code);
}
