#include "image/reader.h"

#include <glib/gi18n.h>

#include "image/checksum.h"
#include "image/file.h"
#include "image/formats/reading.h"

enum {
    MOST_BANKS_LISTED = 64,
};

const char *rb_format_describe(RbFormat format)
{
    static const char *const names[] = {
        [RB_FORMAT_RAW] = N_("Raw binary"),
        [RB_FORMAT_IHEX] = N_("Intel HEX"),
        [RB_FORMAT_SREC] = N_("Motorola S-records"),
        [RB_FORMAT_MONITOR] = N_("Monitor text"),
        [RB_FORMAT_DOS_BINARY] = N_("DOS 3.3 binary"),
        [RB_FORMAT_APPLESINGLE] = N_("AppleSingle"),
        [RB_FORMAT_ZIP] = N_("Zip archive"),
        [RB_FORMAT_DOS_DISK] = N_("DOS 3.3 disk"),
        [RB_FORMAT_PRODOS_DISK] = N_("ProDOS disk"),
        [RB_FORMAT_PRG] = N_("Commodore .prg file"),
        [RB_FORMAT_P00] = N_("PC64 file"),
        [RB_FORMAT_AMSDOS] = N_("AMSDOS file"),
        [RB_FORMAT_AMSDOS_DISK] = N_("AMSDOS disk"),
    };

    return _(names[format]);
}

RbImage *rb_image_ref(RbImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

static void clear_image(gpointer data)
{
    RbImage *image = data;

    g_ptr_array_unref(image->banks);
    g_free(image->left_out);
}

void rb_image_unref(RbImage *image)
{
    g_atomic_rc_box_release_full(image, clear_image);
}

static int choose_bank(const RbImage *image)
{
    const RbBank *first = NULL;
    int choice = 0;

    for (guint i = 0; i < image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        if (bank->blank)
            continue;
        if (!first) {
            first = bank;
            choice = (int)i;
        } else if (!g_bytes_equal(first->chip, bank->chip)) {
            return RB_BANK_UNCHOSEN;
        }
    }
    return image->left_out ? RB_BANK_UNCHOSEN : choice;
}

static RbImage *parse(const char *path, GBytes *content, const RbBoard *board, size_t chip_size,
                      GError **error)
{
    g_autoptr(RbImage) image = g_atomic_rc_box_new0(RbImage);
    g_autoptr(GError) cause = NULL;
    RbReading reading = {
        .board = board,
        .chip_size = chip_size,
        .banks = g_ptr_array_new_with_free_func(rb_bank_free),
    };
    const gboolean ok = rb_reading_add_file(&reading, path, content, &image->format, &cause);

    image->board = board;
    image->banks = reading.banks;
    image->left_out = reading.left_out;
    if (!ok) {
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
    } else if (image->banks->len > 0) {
        image->choice = choose_bank(image);
        return g_steal_pointer(&image);
    } else if (image->left_out) {
        rb_file_set_read_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_DAMAGED, path,
                               image->left_out);
    } else {
        rb_file_set_read_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_NO_CHIP, path,
                               image->format == RB_FORMAT_ZIP
                                   ? _("There is no ROM image in the archive")
                                   : _("There is no binary file on the disk"));
    }
    return NULL;
}

RbImage *rb_image_parse(const char *path, GBytes *content, size_t chip_size, GError **error)
{
    return parse(path, content, NULL, chip_size, error);
}

RbImage *rb_image_parse_for_board(const char *path, GBytes *content, const RbBoard *board,
                                  GError **error)
{
    return parse(path, content, board, board->chip_size, error);
}

const char *rb_image_get_chip_name(const RbImage *image, guint index)
{
    const RbBank *bank = rb_image_get_bank(image, index);

    return image->choice == (int)index ? bank->origin : bank->name;
}

RbImage *rb_image_read(const char *path, size_t chip_size, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_IMAGE_MAX_FILE_SIZE, error);

    return content ? rb_image_parse(path, content, chip_size, error) : NULL;
}

RbImage *rb_image_read_for_board(const char *path, const RbBoard *board, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_IMAGE_MAX_FILE_SIZE, error);

    return content ? rb_image_parse_for_board(path, content, board, error) : NULL;
}

gboolean rb_image_is_placed(const RbImage *image)
{
    unsigned taken = 0;

    for (guint i = 0; i < image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        if (bank->blank)
            continue;
        if (!bank->socket || taken & 1U << bank->socket)
            return FALSE;
        taken |= 1U << bank->socket;
    }
    return taken && !image->left_out;
}

static gboolean is_one_dump(const RbImage *image)
{
    const RbBank *first = rb_image_get_bank(image, 0);
    const RbBank *last = rb_image_get_bank(image, image->banks->len - 1);

    return !image->left_out && g_str_equal(first->origin, last->origin) &&
           !g_str_equal(first->name, last->name);
}

/* One dump that names no socket, but is exactly as large as all of them. */
static gboolean spans_sockets(const RbImage *image)
{
    return rb_board_has_fixed_sockets(image->board) && !rb_image_get_bank(image, 0)->socket &&
           image->banks->len == (guint)image->board->socket_count && is_one_dump(image);
}

gboolean rb_image_holds_board(const RbImage *image)
{
    for (const RbDevice *device = image->board->devices; device->name; device++) {
        if (device->holds_board && device->size == image->banks->len * image->board->chip_size)
            return is_one_dump(image);
    }
    return FALSE;
}

/* The one bank that is for the socket, or else the image's own choice. */
static int choose_for_socket(const RbImage *image, int socket)
{
    int found = image->choice;
    guint count = 0;

    if (socket && image->choice == RB_BANK_UNCHOSEN && spans_sockets(image))
        return socket - 1;
    if (socket && image->choice == RB_BANK_UNCHOSEN && rb_image_holds_board(image))
        return socket;
    for (guint i = 0; socket && !image->left_out && i < image->banks->len; i++) {
        if (rb_image_get_bank(image, i)->socket == socket) {
            found = (int)i;
            count++;
        }
    }
    return count == 1 ? found : image->choice;
}

static void refuse_socket(const RbImage *image, const char *path, int own, int named,
                          GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *right = rb_board_name_socket(image->board, own);
    g_autofree char *wrong = rb_board_name_socket(image->board, named);

    rb_image_fail(error, RB_IMAGE_ERROR_SOCKET, _("“%s” is for socket %s, not for socket %s"), name,
                  right, wrong);
}

static void refuse_bank(const RbImage *image, const char *path, int wanted, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(GString) text = g_string_new(NULL);
    const guint count = image->banks->len;

    if (wanted == RB_BANK_UNCHOSEN)
        g_string_printf(text, _("“%s” holds more than one image; choose one with --bank:"), name);
    else
        g_string_printf(text, _("“%s” has no bank %d; it holds:"), name, wanted);

    for (guint i = 0; i < MIN(count, MOST_BANKS_LISTED); i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        g_string_append_printf(text, "\n%4u  %08x  ", i, rb_checksum_crc32(bank->chip));
        g_string_append_printf(text, bank->blank ? _("%s (blank)") : "%s", bank->name);
    }
    if (count > MOST_BANKS_LISTED) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("The last is bank %u."), count - 1);
    }
    if (image->left_out)
        g_string_append_printf(text, "\n%s", image->left_out);
    g_set_error_literal(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_BANK, text->str);
}

const RbBank *rb_image_pick_bank(const RbImage *image, const char *path, int socket, int bank,
                                 GError **error)
{
    const int index = bank == RB_BANK_UNCHOSEN ? choose_for_socket(image, socket) : bank;

    if (index < 0 || (guint)index >= image->banks->len) {
        refuse_bank(image, path, bank, error);
        return NULL;
    }

    const RbBank *picked = rb_image_get_bank(image, (guint)index);
    if (socket && picked->socket && picked->socket != socket) {
        refuse_socket(image, path, picked->socket, socket, error);
        return NULL;
    }
    return picked;
}

GBytes *rb_image_read_chip(const char *path, size_t chip_size, int bank, GError **error)
{
    g_autoptr(RbImage) image = rb_image_read(path, chip_size, error);
    const RbBank *picked = image ? rb_image_pick_bank(image, path, 0, bank, error) : NULL;

    return picked ? g_bytes_ref(picked->chip) : NULL;
}

gboolean rb_image_parse_bank(const char *text, int *bank, GError **error)
{
    gint64 number = RB_BANK_UNCHOSEN;

    if (text && !g_ascii_string_to_signed(text, 10, 0, G_MAXINT, &number, NULL)) {
        return rb_image_fail(error, RB_IMAGE_ERROR_BANK,
                             _("“%s” is not a bank number; banks count from 0"), text);
    }
    *bank = (int)number;
    return TRUE;
}
