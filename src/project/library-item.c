#include "project/library-item.h"

#include <string.h>

#include "image/file.h"
#include "project/source.h"

struct _RbLibraryItem {
    GObject parent_instance;
    const RbBoard *board;
    RbItemInfo info;
    RbChip *example;
    int position;
    char *own_name;
    GString *keywords; /* What a search finds, beyond the name and the notes. */
    char *sort_key;
    char *search_key;
};

G_DEFINE_FINAL_TYPE(RbLibraryItem, rb_library_item, G_TYPE_OBJECT)

static guint changed_signal;

static char *fold(const char *text)
{
    g_autofree char *decomposed = g_utf8_normalize(text, -1, G_NORMALIZE_ALL);
    g_autoptr(GString) plain = g_string_new(NULL);

    for (const char *c = decomposed; *c; c = g_utf8_next_char(c)) {
        if (!g_unichar_ismark(g_utf8_get_char(c)))
            g_string_append_unichar(plain, g_utf8_get_char(c));
    }
    return g_utf8_casefold(plain->str, -1);
}

void rb_library_item_set_text(RbLibraryItem *self, const char *name, const char *notes)
{
    RbItemInfo *info = &self->info;
    char *new_name = g_utf8_make_valid(name && *name ? name : self->own_name, -1);
    char *new_notes = g_utf8_make_valid(notes ? notes : "", -1);
    g_autofree char *all = g_strjoin("\n", new_name, new_notes, self->keywords->str, NULL);
    g_autofree char *folded_name = fold(new_name);

    g_free(info->name);
    g_free(info->notes);
    g_free(self->sort_key);
    g_free(self->search_key);
    info->name = new_name;
    info->notes = new_notes;
    self->sort_key = g_utf8_collate_key_for_filename(folded_name, -1);
    self->search_key = fold(all);
    g_signal_emit(self, changed_signal, 0);
}

void rb_library_item_set_original(RbLibraryItem *self, const char *name)
{
    if (g_strcmp0(self->info.original, name) == 0)
        return;
    g_free(self->info.original);
    self->info.original = g_strdup(name);
    g_signal_emit(self, changed_signal, 0);
}

static void describe_chip(RbLibraryItem *self, const uint8_t *chip, int socket)
{
    self->info.summary = rb_summary_make(self->board, chip, socket);
    self->info.digest =
        g_compute_checksum_for_data(G_CHECKSUM_SHA256, chip, self->board->chip_size);
    self->info.commands = rb_summary_list_commands(self->board, chip);
    g_string_append_printf(self->keywords, "\n%08x\n%s", self->info.summary.crc32,
                           self->info.commands);
}

static void describe_collection(RbLibraryItem *self, const RbImage *image)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    const char *origin = NULL;

    for (guint i = 0; i < image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(image, i);
        g_autofree char *commands =
            rb_summary_list_commands(self->board, g_bytes_get_data(bank->chip, NULL));

        g_checksum_update(digest, g_bytes_get_data(bank->chip, NULL),
                          (gssize)self->board->chip_size);
        self->info.images += !bank->blank;
        if (g_strcmp0(origin, bank->origin) != 0)
            g_string_append_printf(self->keywords, "\n%s", bank->origin);
        if (*commands)
            g_string_append_printf(self->keywords, "\n%s", commands);
        origin = bank->origin;
    }
    self->info.placed = rb_image_is_placed(image);
    self->info.digest = g_strdup(g_checksum_get_string(digest));
}

RbLibraryItem *rb_library_item_new_example(const RbChip *chip, int position)
{
    RbLibraryItem *self = g_object_new(RB_TYPE_LIBRARY_ITEM, NULL);

    self->board = chip->board;
    self->info.kind = RB_ITEM_EXAMPLE;
    self->example = rb_chip_copy(chip);
    self->position = position;
    self->own_name = g_strdup(chip->name);
    describe_chip(self, chip->bytes, chip->home);
    rb_library_item_set_text(self, NULL, chip->notes);
    return self;
}

static gboolean is_no_rom(const GError *error)
{
    return g_error_matches(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_NO_CHIP) ||
           g_error_matches(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_TOO_LARGE) ||
           (error->domain == RB_FILE_ERROR && error->code != RB_FILE_ERROR_UNREADABLE);
}

RbLibraryItem *rb_library_item_new_for_file(const RbBoard *board, const char *path, gboolean wanted)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_image_read_for_board(path, board, &error);

    if (!image && !wanted && is_no_rom(error))
        return NULL;

    const RbBoard *other = image ? NULL : rb_source_find_board(path);
    if (other && !wanted)
        return NULL;

    RbLibraryItem *self = g_object_new(RB_TYPE_LIBRARY_ITEM, NULL);
    g_autofree char *file_name = g_filename_display_basename(path);

    self->board = board;
    self->info.path = g_strdup(path);
    self->own_name = g_strdup(file_name);
    g_string_append(self->keywords, file_name);
    if (!image) {
        self->info.kind = other ? RB_ITEM_FOREIGN : RB_ITEM_UNREADABLE;
        self->info.other_board = other;
        self->info.problem = g_strdup(error->message);
    } else if (image->choice == RB_BANK_UNCHOSEN) {
        self->info.kind = RB_ITEM_COLLECTION;
        describe_collection(self, image);
    } else {
        const RbBank *bank = rb_image_get_bank(image, (guint)image->choice);

        self->info.kind = RB_ITEM_CHIP;
        g_free(self->own_name);
        self->own_name = g_strdup(bank->origin);
        describe_chip(self, g_bytes_get_data(bank->chip, NULL), bank->socket);
    }
    rb_library_item_set_text(self, NULL, NULL);
    return self;
}

const RbItemInfo *rb_library_item_get_info(RbLibraryItem *self)
{
    return &self->info;
}

RbChip *rb_library_item_load_chip(RbLibraryItem *self)
{
    if (self->example)
        return rb_chip_copy(self->example);
    if (self->info.kind != RB_ITEM_CHIP)
        return NULL;

    g_autoptr(RbImage) image = rb_image_read_for_board(self->info.path, self->board, NULL);
    g_autoptr(GPtrArray) chips = g_ptr_array_new_with_free_func((GDestroyNotify)rb_chip_unref);

    if (!image || !rb_source_add_chips(chips, image, self->info.path) || chips->len > 1)
        return NULL;

    RbChip *chip = g_ptr_array_steal_index(chips, 0);
    rb_chip_set_name(chip, self->info.name);
    rb_chip_set_notes(chip, self->info.notes);
    return chip;
}

int rb_library_item_compare(RbLibraryItem *self, RbLibraryItem *other)
{
    if (self->position != other->position)
        return self->position < other->position ? -1 : 1;

    const int by_name = strcmp(self->sort_key, other->sort_key);
    return by_name != 0 ? by_name : g_strcmp0(self->info.path, other->info.path);
}

GStrv rb_library_split_query(const char *query)
{
    g_autofree char *folded = fold(query);

    return g_strsplit_set(folded, " \t", -1);
}

gboolean rb_library_item_matches(RbLibraryItem *self, const char *const *words)
{
    for (; *words; words++) {
        if (!strstr(self->search_key, *words))
            return FALSE;
    }
    return TRUE;
}

static void rb_library_item_finalize(GObject *object)
{
    RbLibraryItem *self = RB_LIBRARY_ITEM(object);

    g_free(self->info.path);
    g_free(self->info.name);
    g_free(self->info.notes);
    g_free(self->info.commands);
    g_free(self->info.problem);
    g_free(self->info.digest);
    g_free(self->info.original);
    g_clear_pointer(&self->example, rb_chip_unref);
    g_free(self->own_name);
    g_string_free(self->keywords, TRUE);
    g_free(self->sort_key);
    g_free(self->search_key);
    G_OBJECT_CLASS(rb_library_item_parent_class)->finalize(object);
}

static void rb_library_item_class_init(RbLibraryItemClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = rb_library_item_finalize;
    changed_signal = g_signal_new("changed", RB_TYPE_LIBRARY_ITEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void rb_library_item_init(RbLibraryItem *self)
{
    self->position = G_MAXINT;
    self->keywords = g_string_new(NULL);
}
