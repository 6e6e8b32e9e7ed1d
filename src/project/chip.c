#include "project/chip.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/format.h"

G_DEFINE_BOXED_TYPE(RbChip, rb_chip, rb_chip_ref, rb_chip_unref)

static void replace_text(char **field, const char *text)
{
    char *valid = g_utf8_make_valid(text ? text : "", -1);

    /* Other control characters would not survive in a project file. */
    for (char *c = valid; *c; c++) {
        if (g_ascii_iscntrl(*c) && !strchr("\t\n\r", *c))
            *c = ' ';
    }
    g_free(*field);
    *field = valid;
}

static size_t measure(const RbBoard *board)
{
    return sizeof(RbChip) + board->chip_size;
}

static const uint8_t *share_bytes(const RbBoard *board, const uint8_t *bytes)
{
    return g_atomic_rc_box_dup(board->chip_size, bytes);
}

RbChip *rb_chip_new(const RbBoard *board, const uint8_t *bytes, const char *name)
{
    RbChip *chip = g_atomic_rc_box_alloc0(measure(board));

    chip->board = board;
    if (bytes)
        memcpy(chip->bytes, bytes, board->chip_size);
    else
        memset(chip->bytes, 0xFF, board->chip_size);
    chip->original = share_bytes(board, chip->bytes);
    rb_chip_set_name(chip, name);
    rb_chip_set_notes(chip, NULL);
    rb_chip_set_entry_names(chip, NULL);
    rb_chip_set_source(chip, NULL, RB_CHIP_NO_BANK);
    return chip;
}

RbChip *rb_chip_copy(const RbChip *chip)
{
    RbChip *copy = g_atomic_rc_box_dup(measure(chip->board), (RbChip *)chip);

    g_atomic_rc_box_acquire((gpointer)chip->original);
    copy->name = g_strdup(chip->name);
    copy->notes = g_strdup(chip->notes);
    copy->entry_names = g_strdupv(chip->entry_names);
    copy->source = g_strdup(chip->source);
    return copy;
}

RbChip *rb_chip_ref(RbChip *chip)
{
    return g_atomic_rc_box_acquire(chip);
}

static void clear_chip(gpointer data)
{
    RbChip *chip = data;

    g_atomic_rc_box_release((gpointer)chip->original);
    g_free(chip->name);
    g_free(chip->notes);
    g_strfreev(chip->entry_names);
    g_free(chip->source);
}

void rb_chip_unref(RbChip *chip)
{
    g_atomic_rc_box_release_full(chip, clear_chip);
}

void rb_chip_set_name(RbChip *chip, const char *name)
{
    replace_text(&chip->name, name);
}

void rb_chip_set_notes(RbChip *chip, const char *notes)
{
    replace_text(&chip->notes, notes);
}

void rb_chip_set_entry_names(RbChip *chip, const char *const *names)
{
    const guint most = (guint)rb_format_get(chip->board)->most_entries;
    guint count = names ? MIN(g_strv_length((GStrv)names), most) : 0;

    /* Without unnamed entries at the end, equal lists are equal arrays. */
    while (count > 0 && !*names[count - 1])
        count--;

    GStrv copy = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        replace_text(&copy[i], names[i]);
    g_strfreev(chip->entry_names);
    chip->entry_names = copy;
}

void rb_chip_set_source(RbChip *chip, const char *path, int bank)
{
    char *absolute = path ? g_canonicalize_filename(path, NULL) : NULL;

    g_free(chip->source);
    chip->source = absolute;
    chip->bank = path ? bank : RB_CHIP_NO_BANK;
}

const char *rb_chip_get_title(const RbChip *chip)
{
    return *chip->name ? chip->name : _("Unnamed");
}

char *rb_chip_name_in_socket(const RbBoard *board, int socket, const RbChip *chip)
{
    g_autofree char *place = rb_board_name_socket(board, socket);

    if (!chip)
        return g_strdup_printf(_("Socket %s: empty"), place);
    return g_strdup_printf(_("Socket %s: %s"), place, rb_chip_get_title(chip));
}

const char *rb_chip_get_entry_name(const RbChip *chip, unsigned entry)
{
    return entry < g_strv_length(chip->entry_names) ? chip->entry_names[entry] : "";
}

RbSummary rb_chip_summarise(const RbChip *chip, int socket)
{
    return rb_summary_make(chip->board, chip->bytes,
                           rb_board_has_fixed_sockets(chip->board) ? socket : 0);
}

gboolean rb_chip_is_edited(const RbChip *chip)
{
    return memcmp(chip->bytes, chip->original, chip->board->chip_size) != 0;
}

gboolean rb_chip_equal(const RbChip *a, const RbChip *b)
{
    if (a == b || !a || !b)
        return a == b;
    return a->board == b->board && memcmp(a->bytes, b->bytes, a->board->chip_size) == 0 &&
           memcmp(a->original, b->original, a->board->chip_size) == 0 &&
           g_str_equal(a->name, b->name) && g_str_equal(a->notes, b->notes) &&
           g_strv_equal((const char *const *)a->entry_names, (const char *const *)b->entry_names) &&
           g_strcmp0(a->source, b->source) == 0 && a->bank == b->bank;
}

int rb_chip_find_conflict(const RbChip *chip, const uint8_t *fresh)
{
    for (int i = 0; i < (int)chip->board->chip_size; i++) {
        if (chip->bytes[i] != chip->original[i] && fresh[i] != chip->original[i] &&
            fresh[i] != chip->bytes[i])
            return i;
    }
    return -1;
}

void rb_chip_rebase(RbChip *chip, const uint8_t *fresh)
{
    const gboolean conflicts = rb_chip_find_conflict(chip, fresh) >= 0;

    for (int i = 0; i < (int)chip->board->chip_size; i++) {
        if (conflicts || chip->bytes[i] == chip->original[i])
            chip->bytes[i] = fresh[i];
    }

    const uint8_t *old = chip->original;
    chip->original = share_bytes(chip->board, fresh);
    g_atomic_rc_box_release((gpointer)old);
}
