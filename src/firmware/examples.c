#include "firmware/examples.h"

#include "firmware/firmware.h"

static const char linker_configuration[] = "examples/template/chip.cfg";

static const char *const common_includes[] = {
    "examples/include/chip.inc", "examples/include/message.inc", "include/hardware.inc",
    "include/monitor.inc",       "include/romplus.inc",          "include/basic-memory.inc",
};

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

static GPtrArray *load_sources(const char *main_path)
{
    GPtrArray *sources = g_ptr_array_new_with_free_func(source_file_free);

    add_source(sources, main_path);
    add_source(sources, linker_configuration);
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

static RbExample *load_example(GKeyFile *index, const char *id)
{
    g_autofree char *image_path = g_strdup_printf("examples/%s.rom", id);
    g_autofree char *source_path = g_strdup_printf("examples/%s.s", id);
    g_auto(GStrv) includes = g_key_file_get_string_list(index, id, "Includes", NULL, NULL);
    RbExample *example = g_new(RbExample, 1);

    *example = (RbExample){
        .id = g_strdup(id),
        .socket = g_key_file_get_integer(index, id, "Socket", NULL),
        .name = g_key_file_get_locale_string(index, id, "Name", NULL, NULL),
        .help = g_key_file_get_locale_string(index, id, "Help", NULL, NULL),
        .entry_names = g_key_file_get_locale_string_list(index, id, "Entries", NULL, NULL, NULL),
        .image = rb_firmware_load(image_path),
        .sources = load_sources(source_path),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(common_includes); i++)
        add_source(example->sources, common_includes[i]);
    for (size_t i = 0; includes && includes[i]; i++) {
        g_autofree char *path = g_strconcat("examples/include/", includes[i], NULL);

        add_source(example->sources, path);
    }
    return example;
}

GPtrArray *rb_examples_load(void)
{
    g_autoptr(GBytes) text = rb_firmware_load("examples/examples.ini");
    g_autoptr(GKeyFile) index = g_key_file_new();
    g_autoptr(GError) error = NULL;
    GPtrArray *examples = g_ptr_array_new_with_free_func(example_free);

    g_key_file_load_from_bytes(index, text, G_KEY_FILE_NONE, &error);
    g_assert_no_error(error);

    g_auto(GStrv) ids = g_key_file_get_groups(index, NULL);
    for (size_t i = 0; ids[i]; i++)
        g_ptr_array_add(examples, load_example(index, ids[i]));
    return examples;
}

GPtrArray *rb_examples_load_template(void)
{
    return load_sources("examples/template/chip.s");
}
