#include "image/compare.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"
#include "image/writer.h"

/* What was seen over the whole read-back. Each mask has a bit for each data pin. */
typedef struct {
    guint8 ever_high;
    guint8 ever_low;
    guint8 wrongly_high;
    guint8 wrongly_low;
    guint blank_banks;
    guint right_banks;
} Pattern;

enum {
    /* Fewer differences than this on one pin are more likely weak cells than a bad contact. */
    FEWEST_STUCK_BYTES = 4,
};

static void compare_bank(GBytes *chip, const RbImage *image, guint index, RbComparison *comparison,
                         Pattern *pattern)
{
    size_t size = 0;
    const guint8 *expected = g_bytes_get_data(chip, &size);
    const RbBank *bank = rb_image_get_bank(image, index);
    const guint8 *found = g_bytes_get_data(bank->chip, NULL);

    for (size_t i = 0; i < size; i++) {
        const RbDifference difference = {(guint32)(index * size + i), expected[i], found[i]};

        pattern->ever_high |= found[i];
        pattern->ever_low |= (guint8)~found[i];
        pattern->wrongly_high |= (guint8)(found[i] & ~expected[i]);
        pattern->wrongly_low |= (guint8)(~found[i] & expected[i]);
        if (found[i] != expected[i])
            g_array_append_val(comparison->differences, difference);
    }
    comparison->size += size;
    if (memcmp(expected, found, size) == 0)
        pattern->right_banks++;
    else if (bank->blank)
        pattern->blank_banks++;
}

static RbVerdict judge(const Pattern *pattern, guint banks, guint differences)
{
    const guint8 wrong = pattern->wrongly_high | pattern->wrongly_low;
    const gboolean one_pin = (wrong & (wrong - 1)) == 0;

    if (differences == 0)
        return RB_VERDICT_SAME;
    if (pattern->blank_banks == banks)
        return RB_VERDICT_BLANK;
    if (pattern->blank_banks + pattern->right_banks == banks)
        return RB_VERDICT_SOME_BANKS;
    if (one_pin && !(wrong & pattern->ever_high & pattern->ever_low) &&
        differences >= FEWEST_STUCK_BYTES)
        return RB_VERDICT_STUCK_BIT;
    return pattern->wrongly_low ? RB_VERDICT_NOT_ERASED : RB_VERDICT_UNPROGRAMMED;
}

static const char *find_objection(const RbImage *image, int socket, size_t chip_size)
{
    const RbBank *first = rb_image_get_bank(image, 0);
    const RbBank *last = rb_image_get_bank(image, image->banks->len - 1);

    if (image->left_out)
        return image->left_out;
    if (!g_str_equal(first->origin, last->origin))
        return _("It holds several files, not one read-back");
    if (rb_image_holds_board(image) && socket == 0)
        return _("It holds a whole board; say with --socket which part to compare");
    if (rb_image_holds_board(image) && (guint)socket >= image->banks->len)
        return _("It holds a whole board, but ends before this socket’s part");
    /* The text formats may leave out erased bytes, but padding a raw file would verify bytes that
     * were never read. */
    if (last->length < chip_size && last->address == RB_ADDRESS_UNKNOWN)
        return _("It is shorter than the chip, so it is not a whole read-back");
    return NULL;
}

/* What a smaller device would hold, if the read-back has the size of one; or else the chip. */
static GBytes *find_expected(const RbImage *image, GBytes *chip)
{
    const size_t length = rb_image_get_bank(image, 0)->length;
    GBytes *part = NULL;

    for (const RbDevice *device = image->board->devices; device->name && !part; device++) {
        if (image->banks->len == 1 && device->size == length)
            part = rb_output_fill(&(RbOutput){RB_FORMAT_RAW, device}, chip, NULL);
    }
    return part ? part : g_bytes_ref(chip);
}

RbComparison *rb_compare_file(const RbBoard *board, int socket, GBytes *chip, const char *path,
                              GError **error)
{
    g_autoptr(RbImage) image = rb_image_read_for_board(path, board, error);
    g_autoptr(GBytes) expected = image ? find_expected(image, chip) : NULL;
    const char *objection =
        image ? find_objection(image, socket, g_bytes_get_size(expected)) : NULL;
    Pattern pattern = {0};

    if (objection)
        rb_file_set_read_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_NO_CHIP, path, objection);
    if (!image || objection)
        return NULL;

    const guint first = rb_image_holds_board(image) ? (guint)socket : 0;
    const guint count = first ? 1 : image->banks->len;
    RbComparison *comparison = g_new0(RbComparison, 1);
    comparison->differences = g_array_new(FALSE, FALSE, sizeof(RbDifference));
    for (guint i = first; i < first + count; i++)
        compare_bank(expected, image, i, comparison, &pattern);
    comparison->verdict = judge(&pattern, count, comparison->differences->len);
    comparison->stuck_bit = g_bit_nth_lsf(pattern.wrongly_high | pattern.wrongly_low, -1);
    return comparison;
}

void rb_comparison_free(RbComparison *comparison)
{
    g_array_unref(comparison->differences);
    g_free(comparison);
}

char *rb_comparison_summarise(const RbComparison *comparison)
{
    const guint count = comparison->differences->len;

    if (count == 0) {
        return g_strdup_printf(
            ngettext("The %zu byte matches", "All %zu bytes match", comparison->size),
            comparison->size);
    }
    return g_strdup_printf(ngettext("%u byte of %zu differs", "%u bytes of %zu differ", count),
                           count, comparison->size);
}

char *rb_comparison_advise(const RbComparison *comparison)
{
    switch (comparison->verdict) {
    case RB_VERDICT_SAME:
        return g_strdup(_("The device holds this chip."));
    case RB_VERDICT_BLANK:
        return g_strdup(_("The read-back is blank. Check that the device was programmed, and that "
                          "it sits properly in the programmer."));
    case RB_VERDICT_SOME_BANKS:
        return g_strdup(_("Part of the device holds this chip and the rest is blank. It works only "
                          "if the spare address pins select that part."));
    case RB_VERDICT_STUCK_BIT:
        return g_strdup_printf(_("Data bit %d never changes. Check that pin’s contact."),
                               comparison->stuck_bit);
    case RB_VERDICT_UNPROGRAMMED:
        return g_strdup(_("Every wrong bit is still 1, so programming again without erasing may "
                          "be enough."));
    default:
        return g_strdup(_("Some bits are 0 that should be 1. Erase the device before programming "
                          "it again."));
    }
}
