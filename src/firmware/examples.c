#include "firmware/examples.h"

#include <glib/gi18n.h>

#include "firmware/example-set.h"
#include "firmware/firmware.h"

static const RbExampleSet *const sets[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_romplus_examples,
    [RB_BOARD_CBM8296] = &rb_cbm8296_examples,
    [RB_BOARD_CPC] = &rb_cpc_examples,
};

static const char template_stem[] = "template/chip";

static void source_file_free(gpointer data)
{
    RbSourceFile *file = data;

    g_free(file->name);
    g_bytes_unref(file->text);
    g_free(file);
}

static void add_source(GPtrArray *sources, const char *path)
{
    RbSourceFile *file = g_new(RbSourceFile, 1);

    file->name = g_path_get_basename(path);
    file->text = rb_firmware_load(path);
    g_ptr_array_add(sources, file);
}

static GPtrArray *load_sources(const RbExampleSet *set, const char *stem)
{
    GPtrArray *sources = g_ptr_array_new_with_free_func(source_file_free);
    g_autofree char *source = g_strdup_printf("%s/%s.%s", set->folder, stem, set->extension);
    g_autofree char *configuration =
        g_strdup_printf("%s/%s.cfg", set->folder,
                        set->configurations == RB_CONFIGURATION_OWN ? stem : template_stem);

    add_source(sources, source);
    if (set->configurations != RB_CONFIGURATION_NONE)
        add_source(sources, configuration);
    return sources;
}

static void example_free(gpointer data)
{
    RbExample *example = data;

    g_free(example->id);
    g_free(example->name);
    g_free(example->help);
    g_strfreev(example->entry_names);
    g_bytes_unref(example->image);
    g_ptr_array_unref(example->sources);
    g_free(example);
}

static GStrv translate_all(const char *const *texts)
{
    g_autoptr(GStrvBuilder) translated = g_strv_builder_new();

    for (; *texts; texts++)
        g_strv_builder_add(translated, _(*texts));
    return g_strv_builder_end(translated);
}

static RbExample *load_example(const RbExampleSet *set, int socket)
{
    const RbExampleDescription *description = &set->descriptions[socket - 1];
    g_autofree char *image_path = g_strdup_printf("%s/%s.rom", set->folder, description->id);
    RbExample *example = g_new(RbExample, 1);

    *example = (RbExample){
        .id = g_strdup(description->id),
        .socket = socket,
        .name = g_strdup(_(description->name)),
        .help = g_strdup(_(description->help)),
        .entry_names = translate_all(description->entries),
        .image = rb_firmware_load(image_path),
        .sources = load_sources(set, description->id),
    };
    for (const char *const *path = set->includes; *path; path++)
        add_source(example->sources, *path);
    for (const char *const *name = description->includes; *name; name++) {
        g_autofree char *path = g_strconcat(set->folder, "/include/", *name, NULL);

        add_source(example->sources, path);
    }
    return example;
}

GPtrArray *rb_examples_load(const RbBoard *board)
{
    const RbExampleSet *set = sets[board->kind];
    GPtrArray *examples = g_ptr_array_new_with_free_func(example_free);

    for (size_t i = 0; i < set->count; i++)
        g_ptr_array_add(examples, load_example(set, (int)i + 1));
    return examples;
}

static char *spell_start(const RbBoard *board, int socket)
{
    return g_strdup_printf("start = $%04X", rb_board_get_socket(board, socket)->start);
}

static void move_to_socket(RbSourceFile *configuration, const RbBoard *board, int socket)
{
    g_autoptr(GBytes) first = configuration->text;
    GString *text =
        g_string_new_len(g_bytes_get_data(first, NULL), (gssize)g_bytes_get_size(first));
    g_autofree char *old = spell_start(board, 1);
    g_autofree char *new = spell_start(board, socket);

    g_string_replace(text, old, new, 0);
    configuration->text = g_string_free_to_bytes(text);
}

GPtrArray *rb_examples_load_template(const RbBoard *board, int socket)
{
    const RbExampleSet *set = sets[board->kind];
    GPtrArray *sources = load_sources(set, template_stem);

    if (set->configurations != RB_CONFIGURATION_NONE)
        move_to_socket(g_ptr_array_index(sources, RB_SOURCE_CONFIGURATION), board, socket);
    return sources;
}
