/* libFuzzer's entry to the image reader. The seeds decide which parser gets the work. */
#include <stdint.h>

#include "image/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void read_for(const RbBoard *board, GBytes *content)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_image_parse_for_board("input", content, board, &error);

    if (!image) {
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return;
    }
    g_assert_cmpint(image->choice, <, (int)image->banks->len);
    for (guint i = 0; i < image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        g_assert_cmpuint(g_bytes_get_size(bank->chip), ==, board->chip_size);
        g_assert_true(g_utf8_validate(bank->name, -1, NULL));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new_static(data, size);

    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        read_for(rb_board_get(kind), content);
    return 0;
}
