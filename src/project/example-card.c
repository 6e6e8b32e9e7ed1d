#include "project/example-card.h"

RbChip *rb_chip_new_from_example(const RbBoard *board, const RbExample *example)
{
    RbChip *chip = rb_chip_new(board, g_bytes_get_data(example->image, NULL), example->name);

    if (rb_board_has_fixed_sockets(board))
        chip->home = example->socket;
    rb_chip_set_notes(chip, example->help);
    rb_chip_set_entry_names(chip, (const char *const *)example->entry_names);
    return chip;
}

RbCard rb_example_card_load(const RbBoard *board)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(board);
    RbCard card = rb_card_new(board);

    for (guint i = 0; i < examples->len; i++) {
        const RbExample *example = g_ptr_array_index(examples, i);

        card.chips[example->socket - 1] = rb_chip_new_from_example(board, example);
    }
    return card;
}
