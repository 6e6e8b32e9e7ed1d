#include "image/formats/disk.h"

#include <string.h>

enum {
    TWO_IMG_DATA_OFFSET = 0x18,
    TWO_IMG_HEADER_SIZE = 64,
};

RbDisk rb_disk_open(const RbInput *input, gboolean reversed)
{
    size_t start = 0;

    if (input->size >= TWO_IMG_HEADER_SIZE && memcmp(input->data, "2IMG", 4) == 0) {
        start = rb_little_endian(input->data + TWO_IMG_DATA_OFFSET, 4);
        start = CLAMP(start, TWO_IMG_HEADER_SIZE, input->size);
    }
    return (RbDisk){
        .data = start > 0 ? input->data + start : input->data,
        .sectors = (input->size - start) / RB_SECTOR_SIZE,
        .reversed = reversed,
    };
}

const guint8 *rb_disk_get_sector(const RbDisk *disk, size_t number)
{
    const size_t last = RB_TRACK_SECTORS - 1;
    const size_t sector = number % RB_TRACK_SECTORS;

    if (disk->reversed && sector != 0 && sector != last)
        number = number - sector + last - sector;
    return number < disk->sectors ? disk->data + number * RB_SECTOR_SIZE : NULL;
}

char *rb_disk_decode_name(const guint8 *name, size_t length)
{
    char *text = g_malloc0(length + 1);

    for (size_t i = 0; i < length; i++) {
        const char c = (char)(name[i] & 0x7F);

        text[i] = g_ascii_isprint(c) ? c : '?';
    }
    return g_strchomp(text);
}
