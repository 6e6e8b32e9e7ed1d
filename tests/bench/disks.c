#include "bench/disks.h"

#include <string.h>

#include "support/support.h"

#define EMIT(code, ...)                                                                            \
    g_byte_array_append(code, (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__}))

enum {
    NOP = 0xEA,
    NIBBLE_NOPS = 11, /* With the 10 cycles that load and shift, 32. */
    SYNC_NOPS = 15,
    DATA_VALUES = 342,
};

static guint8 *make_image(void)
{
    g_autoptr(GByteArray) boot = g_byte_array_new();
    guint8 *image = g_malloc(DISK_SIZE);

    for (size_t i = 0; i < DISK_SIZE; i++)
        image[i] = i / 256 % 16;
    EMIT(boot, 16, 0xBD, 0x88, 0xC0, 0x20, 0x93, 0xFE); /* LDA MOTOR_OFF,X; JSR SETVID */
    for (const char *c = "BOOTED"; *c; c++)
        EMIT(boot, 0xA9, (guint8)(*c | 0x80), 0x20, 0xED, 0xFD); /* LDA #c; JSR COUT */
    EMIT(boot, 0x4C, 0x69, 0xFF);                                /* JMP MONZ */
    memcpy(image, boot->data, boot->len);
    return image;
}

char *disk_write_file(const char *name)
{
    g_autofree guint8 *image = make_image();

    return test_write_file(name, image, DISK_SIZE);
}

gboolean disk_file_is_written(const char *path)
{
    g_autoptr(GBytes) file = test_read_file(path);
    g_autofree guint8 *image = make_image();
    const guint8 *data = g_bytes_get_data(file, NULL);
    const gboolean written = data[WRITTEN_SECTOR_OFFSET] == 0xFF;

    if (written)
        memset(image + WRITTEN_SECTOR_OFFSET, 0xFF, 256);
    g_assert_cmpmem(data, g_bytes_get_size(file), image, DISK_SIZE);
    return written;
}

static void emit_nibbles(GByteArray *code, const char *nibbles, int nops)
{
    for (; *nibbles; nibbles++) {
        /* LDA #nibble; STA LOAD; CMP SHIFT */
        EMIT(code, 0xA9, (guint8)*nibbles, 0x8D, 0xED, 0xC0, 0xCD, 0xEC, 0xC0);
        for (int i = 0; i < nops; i++)
            EMIT(code, NOP);
    }
}

char *disk_write_writer(void)
{
    static const char address[] = "\xD5\xAA\x96\xFF\xFE\xAA\xAA\xAF\xAF\xFA\xFB\xDE\xAA";
    g_autoptr(GByteArray) code = g_byte_array_new();

    EMIT(code, 0xAD, 0xE9, 0xC0); /* LDA MOTOR_ON */
    for (size_t i = 0; address[i]; i++) {
        /* wait: LDA SHIFT; BPL wait; CMP #nibble; BNE to the first of these */
        EMIT(code, 0xAD, 0xEC, 0xC0, 0x10, 0xFB, 0xC9, (guint8)address[i], 0xD0,
             (guint8)(0 - 9 * (i + 1)));
    }
    EMIT(code, 0xAD, 0xED, 0xC0, 0xA9, 0xFF, 0x8D, 0xEF, 0xC0); /* LDA LOAD; LDA #$FF; STA WRITE */
    emit_nibbles(code, "\xFF\xFF\xFF\xFF\xFF\xFF", SYNC_NOPS);
    emit_nibbles(code, "\xD5\xAA\xAD\xFF", NIBBLE_NOPS);
    for (int i = 1; i < DATA_VALUES; i++)
        emit_nibbles(code, "\x96", NIBBLE_NOPS);
    emit_nibbles(code, "\xFF\xDE\xAA\xEB\xFF", NIBBLE_NOPS);
    EMIT(code, 0xAD, 0xEE, 0xC0, 0xAD, 0xE8, 0xC0, 0x60); /* LDA READ; LDA MOTOR_OFF; RTS */
    return test_write_file("writer.bin", code->data, code->len);
}
