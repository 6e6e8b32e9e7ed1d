/* A chip's bytes and nothing else. Any file could be one, so most of this is about telling the
 * user when a file is plainly something different. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/formats.h"

enum {
    FLOPPY_SIZE = 143360,
    NIBBLE_FLOPPY_SIZE = 232960,
    SHORTEST_PROSE = 8,
    RIFF_FORM = 8,
};

static const char *recognise_signature(const RbInput *input)
{
    static const char picture[] = N_("It is a picture or a document, not a ROM image");
    static const char archive[] = N_("It is an archive, but not a zip archive; unpack it first");
    static const char woz[] = N_("It is a WOZ disk image; convert it to .dsk or .po first");
    static const struct {
        const char *start;
        const char *cause;
    } signatures[] = {
        {"\x89PNG\r\n", picture},
        {"\xFF\xD8\xFF\xE0", picture},
        {"\xFF\xD8\xFF\xE1", picture},
        {"GIF87a", picture},
        {"GIF89a", picture},
        {"%PDF-", picture},
        {"\x1F\x8B\x08", archive},
        {"7z\xBC\xAF", archive},
        {"Rar!\x1A", archive},
        {"\x4E\xF5\x46\xE9\x6C\xE5", archive}, /* ShrinkIt */
        {"WOZ1\xFF", woz},
        {"WOZ2\xFF", woz},
        {"\177ELF", N_("It is a program for this computer, not a ROM image")},
        {"\x55\x7A\x6E\x61", N_("It is a ca65 object file; link it with ld65 first")},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(signatures); i++) {
        if (rb_input_has_mark(input, 0, signatures[i].start))
            return _(signatures[i].cause);
    }
    return NULL;
}

/* Short machine code can decode as text too, but rarely without control characters. */
static gboolean is_prose(const char *text)
{
    for (const char *c = text; *c; c++) {
        if (g_ascii_iscntrl(*c) && !g_ascii_isspace(*c))
            return FALSE;
    }
    return strchr(text, '\n') || (strchr(text, ' ') && strlen(text) >= SHORTEST_PROSE);
}

static gboolean has_chip_size(const RbInput *input)
{
    return input->size >= input->chip_size && (input->size & (input->size - 1)) == 0;
}

/* A .d64 without and with its error bytes, a .d80 and a .d82. */
static gboolean is_commodore_disk(const RbInput *input)
{
    static const size_t sizes[] = {174848, 175531, 533248, 1066496};

    for (size_t i = 0; input->board && input->board->takes_prg && i < G_N_ELEMENTS(sizes); i++) {
        if (input->size == sizes[i])
            return TRUE;
    }
    return FALSE;
}

static const char *recognise_amstrad(const RbInput *input)
{
    if (!input->board || !input->board->takes_amsdos)
        return NULL;
    if (rb_input_has_mark(input, 0, "RIFF") && rb_input_has_mark(input, RIFF_FORM, "AMS!"))
        return _("It is a cartridge for the CPC Plus, not an expansion ROM");
    if (rb_input_has_mark(input, 0, "MV - SNA"))
        return _("It is an emulator’s snapshot, not a ROM image");
    return NULL;
}

static const char *recognise_other(const RbInput *input)
{
    const char *amstrad = recognise_amstrad(input);

    if (amstrad)
        return amstrad;
    if (is_commodore_disk(input))
        return _("It is a Commodore disk image; copy the .prg file out of it first");
    if (input->size == FLOPPY_SIZE)
        return _("It has the size of a disk image, but no DOS 3.3 or ProDOS catalog");
    if (input->size == NIBBLE_FLOPPY_SIZE)
        return _("It is a nibble disk image; convert it to .dsk or .po first");
    if (input->text && is_prose(input->text) && !has_chip_size(input))
        return _("It is text, but not Intel HEX, S-records or a Monitor dump");
    return recognise_signature(input);
}

gboolean rb_raw_read(RbReading *reading, const RbInput *input, GError **error)
{
    const size_t excess = input->size % input->chip_size;
    size_t size = input->size;

    if (input->address != RB_ADDRESS_UNKNOWN)
        return rb_reading_add_dump(reading, input->name, input->data, size, input->address, error);

    const char *other = recognise_other(input);
    if (other)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, "%s", other);

    if (size > input->chip_size && size <= RB_IMAGE_MAX_DUMP_SIZE) {
        size -= excess;
        if (!rb_bytes_are_padding(input->data + size, excess)) {
            return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                                 _("At %zu bytes it is too large for one chip of %zu, and is not a "
                                   "whole number of chips"),
                                 input->size, input->chip_size);
        }
    }
    return rb_reading_add_dump(reading, input->name, input->data, size, RB_ADDRESS_UNKNOWN, error);
}
