#include "project/romplus/from-basic.h"

#include <glib/gi18n.h>

#include "board/romplus/board.h"
#include "rom/romplus/basic-chips.h"

static RbChip *name_chip(GBytes *image, const char *name, guint index, guint count)
{
    /* Translators: a program's name, then which of its chips this is: "Game 2/3". */
    g_autofree char *numbered = g_strdup_printf(_("%s %u/%u"), name, index + 1, count);
    RbChip *chip =
        rb_chip_new(&rb_romplus_board, g_bytes_get_data(image, NULL), count > 1 ? numbered : name);

    if (index == 0) {
        rb_chip_set_notes(chip, _("Entry A loads this BASIC program and runs it. It replaces the "
                                  "program in memory."));
        rb_chip_set_entry_names(chip, (const char *const[]){_("Load and run"), NULL});
    } else {
        rb_chip_set_notes(chip, _("A later part of a BASIC program. Run its first chip."));
        rb_chip_set_entry_names(chip, (const char *const[]){_("Point to the first chip"), NULL});
    }
    return chip;
}

guint rb_project_insert_basic(RbProject *project, int *socket, GBytes *program, const char *name,
                              GError **error)
{
    int sockets[ROMPLUS_SOCKETS] = {0};
    size_t free_count = 0;

    for (int step = 0; step < ROMPLUS_SOCKETS; step++) {
        const int other = (*socket - 1 + step) % ROMPLUS_SOCKETS + 1;

        if (!rb_project_get_chip(project, other))
            sockets[free_count++] = other;
    }

    g_autoptr(GPtrArray) images = rb_basic_chips_make(program, sockets, free_count, error);
    if (!images)
        return 0;

    rb_project_begin_group(project, _("Make ROM from BASIC"));
    for (guint i = 0; i < images->len; i++) {
        g_autoptr(RbChip) chip = name_chip(images->pdata[i], name, i, images->len);

        rb_project_set_chip(project, sockets[i], chip, NULL);
    }
    rb_project_end_group(project);
    *socket = sockets[0];
    return images->len;
}
