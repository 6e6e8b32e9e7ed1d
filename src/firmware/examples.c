#include "firmware/examples.h"

#include <glib/gi18n.h>

#include "firmware/firmware.h"

/* Each list ends with NULL. */
typedef struct {
    const char *id; /* Its files are ID.s and ID.rom. */
    const char *name;
    const char *help;
    const char *entries[8];
    const char *includes[8]; /* From examples/include, beyond the common ones. */
} Description;

/* In the order of their sockets. */
static const Description descriptions[] = {
    {
        .id = "welcome",
        /* Translators: An example chip. Its name is drawn on the chip, so keep it short. */
        .name = N_("Welcome"),
        .help =
            N_("How to use the card, and a few short entries to try it with. Start with entry A."),
        .entries = {N_("Help"), N_("Hello"), N_("Characters"), N_("Card status"), N_("Colour bars"),
                    N_("Chime")},
        .includes = {"control-word.inc"},
    },
    {
        .id = "filter",
        .name = N_("Key filter"),
        .help =
            N_("A driver for lower case and keyboard macros. Start it with Ctrl+Shift+M, then "
               "press Ctrl+A and a key that its help lists. It reads the Shift key on TTL pin 1."),
        .entries = {N_("Help and start"), N_("Start"), N_("Start with a lower-case ROM")},
        .includes = {"control-word.inc"},
    },
    {
        .id = "basic-tools",
        .name = N_("BASIC tools"),
        .help = N_(
            "Renumbers the BASIC program, brings it back after NEW, and shows how memory is used."),
        .entries = {N_("Help"), N_("Renumber by tens"), N_("Renumber with any step"),
                    N_("Restore after NEW"), N_("Memory in use")},
        .includes = {"answer.inc", "decimal.inc", "renumber.inc"},
    },
    {
        .id = "assembler",
        .name = N_("Assembler"),
        .help = N_("Assembles 6502 instructions as you type them. It needs the Disassembler in the "
                   "next socket."),
        .entries = {N_("Help"), N_("Assemble")},
        .includes = {"answer.inc", "control-word.inc", "dispatcher.inc", "instruction.inc"},
    },
    {
        .id = "disassembler",
        .name = N_("Disassembler"),
        .help = N_("Lists memory as instructions or as bytes. Unlike the Monitor’s L command, it "
                   "works while the card is on."),
        .entries = {N_("Help"), N_("List instructions"), N_("List bytes")},
        .includes = {"answer.inc", "control-word.inc", "dispatcher.inc", "instruction.inc",
                     "opcodes.inc"},
    },
    {
        .id = "scope",
        .name = N_("TTL scope"),
        .help = N_("Shows the card’s two TTL inputs as they change: in words, as traces, or as a "
                   "log with times. Any key stops it."),
        .entries = {N_("Help"), N_("Watch the levels"), N_("Draw traces"), N_("Log changes"),
                    N_("Print the levels")},
        .includes = {"control-word.inc", "decimal.inc"},
    },
};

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

static GStrv translate_all(const char *const *texts)
{
    g_autoptr(GStrvBuilder) translated = g_strv_builder_new();

    for (; *texts; texts++)
        g_strv_builder_add(translated, _(*texts));
    return g_strv_builder_end(translated);
}

static RbExample *load_example(const Description *description, int socket)
{
    g_autofree char *image_path = g_strdup_printf("examples/%s.rom", description->id);
    g_autofree char *source_path = g_strdup_printf("examples/%s.s", description->id);
    RbExample *example = g_new(RbExample, 1);

    *example = (RbExample){
        .id = g_strdup(description->id),
        .socket = socket,
        .name = g_strdup(_(description->name)),
        .help = g_strdup(_(description->help)),
        .entry_names = translate_all(description->entries),
        .image = rb_firmware_load(image_path),
        .sources = load_sources(source_path),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(common_includes); i++)
        add_source(example->sources, common_includes[i]);
    for (const char *const *name = description->includes; *name; name++) {
        g_autofree char *path = g_strconcat("examples/include/", *name, NULL);

        add_source(example->sources, path);
    }
    return example;
}

GPtrArray *rb_examples_load(void)
{
    GPtrArray *examples = g_ptr_array_new_with_free_func(example_free);

    for (size_t i = 0; i < G_N_ELEMENTS(descriptions); i++)
        g_ptr_array_add(examples, load_example(&descriptions[i], (int)i + 1));
    return examples;
}

GPtrArray *rb_examples_load_template(void)
{
    return load_sources("examples/template/chip.s");
}
