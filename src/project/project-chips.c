/* A project's edits to its sockets and their chips. */
#include <glib/gi18n.h>
#include <string.h>

#include "project/project-private.h"

static gboolean is_socket(RbProject *self, int socket)
{
    return rb_board_has_socket(rb_project_get_board(self), socket);
}

/* `field`, if not NULL, names the text that is being typed. */
static void change_chip(RbProject *self, int socket, RbChip *chip, const char *description,
                        const char *field)
{
    g_autofree char *run = field ? g_strdup_printf("%d %s", socket, field) : NULL;
    RbCard card = *rb_project_get_card(self);

    card.chips[socket - 1] = chip;
    rb_project_change(self, &card, description, run);
}

const RbChip *rb_project_get_chip(RbProject *self, int socket)
{
    g_return_val_if_fail(is_socket(self, socket), NULL);

    return rb_project_get_card(self)->chips[socket - 1];
}

int rb_project_find_free_socket(RbProject *self)
{
    for (int i = 0; i < rb_project_get_board(self)->socket_count; i++) {
        if (!rb_project_get_card(self)->chips[i])
            return i + 1;
    }
    return 0;
}

void rb_project_set_chip(RbProject *self, int socket, const RbChip *chip, const char *description)
{
    g_return_if_fail(is_socket(self, socket) && chip && chip->board == rb_project_get_board(self));

    g_autoptr(RbChip) copy = rb_chip_copy(chip);
    change_chip(self, socket, copy, description, NULL);
}

void rb_project_eject(RbProject *self, int socket)
{
    g_return_if_fail(is_socket(self, socket));

    change_chip(self, socket, NULL, _("Eject Chip"), NULL);
}

void rb_project_swap(RbProject *self, int socket, int other)
{
    g_return_if_fail(is_socket(self, socket) && is_socket(self, other));

    RbCard card = *rb_project_get_card(self);
    card.chips[socket - 1] = rb_project_get_card(self)->chips[other - 1];
    card.chips[other - 1] = rb_project_get_card(self)->chips[socket - 1];
    rb_project_change(self, &card, _("Move Chip"), NULL);
}

void rb_project_set_bytes(RbProject *self, int socket, const uint8_t *bytes,
                          const char *description)
{
    g_return_if_fail(rb_project_get_chip(self, socket));

    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(self, socket));
    memcpy(chip->bytes, bytes, chip->board->chip_size);
    change_chip(self, socket, chip, description, NULL);
}

void rb_project_set_entry_names(RbProject *self, int socket, const char *const *names)
{
    g_return_if_fail(rb_project_get_chip(self, socket));

    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(self, socket));
    rb_chip_set_entry_names(chip, names);
    change_chip(self, socket, chip, _("Rename Entries"), NULL);
}

void rb_project_set_entry_name(RbProject *self, int socket, unsigned entry, const char *name)
{
    g_return_if_fail(rb_project_get_chip(self, socket) && entry < RB_MOST_ENTRIES);

    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(self, socket));
    g_autofree char *field = g_strdup_printf("entry %u", entry);
    const char *names[RB_MOST_ENTRIES + 1] = {NULL};

    for (unsigned i = 0; i < RB_MOST_ENTRIES; i++)
        names[i] = i == entry ? name : rb_chip_get_entry_name(chip, i);
    rb_chip_set_entry_names(chip, names);
    change_chip(self, socket, chip, _("Rename Entry"), field);
}

void rb_project_set_chip_name(RbProject *self, int socket, const char *name)
{
    g_return_if_fail(rb_project_get_chip(self, socket));

    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(self, socket));
    rb_chip_set_name(chip, name);
    change_chip(self, socket, chip, _("Rename Chip"), "name");
}

void rb_project_set_chip_notes(RbProject *self, int socket, const char *notes)
{
    g_return_if_fail(rb_project_get_chip(self, socket));

    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(self, socket));
    rb_chip_set_notes(chip, notes);
    change_chip(self, socket, chip, _("Edit Notes"), "notes");
}
