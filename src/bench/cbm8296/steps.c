/* The steps for the CBM 8296's jumpers, its memory map and its programs. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/cbm8296/private.h"
#include "bench/cbm8296/program.h"

int rb_cbm8296_find_switch(const char *name)
{
    g_autoptr(GString) id = g_string_new("");

    for (; *name; name++) {
        if (!strchr("/-_ \t\"", *name))
            g_string_append_c(id, *name);
    }
    return rb_board_find_switch(&rb_cbm8296_board, id->str);
}

static gboolean parse_jumper(RbStep *step, const char *rest, GError **error)
{
    const char *position = rb_step_parse_file_and_word(step, rest);

    if (!position)
        return FALSE;
    step->switch_index = rb_cbm8296_find_switch(step->text);
    if (step->switch_index < 0)
        return rb_step_fail(error, _("the names are JU1 to JU5, RAMON and NOROM"));
    return rb_step_parse_choice(step, position, "off", "on") ||
           (step->board->switches[step->switch_index].kind == RB_SWITCH_LINE &&
            rb_step_parse_choice(step, position, "high", "low"));
}

static void append_memory(GString *text, const char *key, Cbm8296Memory memory, unsigned number)
{
    static const char *const names[] = {
        [CBM8296_MEMORY_RAM] = "ram",       [CBM8296_MEMORY_SCREEN] = "screen",
        [CBM8296_MEMORY_SOCKET] = "socket", [CBM8296_MEMORY_EMPTY] = "empty",
        [CBM8296_MEMORY_BASIC] = "basic",   [CBM8296_MEMORY_EDITOR] = "editor",
        [CBM8296_MEMORY_KERNAL] = "kernal", [CBM8296_MEMORY_IO] = "io",
        [CBM8296_MEMORY_BLOCK] = "block",   [CBM8296_MEMORY_PROTECTED] = "protected",
        [CBM8296_MEMORY_FREE] = "free",
    };

    g_string_append_printf(text, " %s=%s", key, names[memory]);
    if (memory == CBM8296_MEMORY_BLOCK)
        g_string_append_printf(text, "%u", number);
}

static const char *name_level(bool high)
{
    return high ? "high" : "low";
}

static gboolean run_map(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const Cbm8296Map map = cbm8296_map(bench->machine);

    g_string_append_printf(
        output->results, "control=%02X ramon=%s ramsel9=%s ramsela=%s norom=%s\n",
        cbm_of(bench)->control, name_level(map.lines.ram_on), name_level(map.lines.ram_sel_9),
        name_level(map.lines.ram_sel_a), name_level(map.lines.no_rom));
    for (size_t i = 0; i < CBM8296_REGIONS; i++) {
        const Cbm8296Region *region = &map.regions[i];

        g_string_append_printf(output->results, "%04X-%04X", region->first, region->last);
        append_memory(output->results, "read", region->read, region->number);
        append_memory(output->results, "write", region->write, region->number);
        g_string_append(output->results, region->peeks_through ? " peek-through\n" : "\n");
    }
    return TRUE;
}

static gboolean run_load(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    RbRange loaded;

    return rb_bench_load_program(bench, step->text, &loaded, error);
}

/* A name may have spaces in it, so there is a range only if the last two words are addresses. */
static gboolean parse_save(RbStep *step, const char *rest, GError **error)
{
    g_autofree char *last_word = g_strdup(rb_step_parse_file_and_word(step, rest));
    g_autofree char *before = g_steal_pointer(&step->text);
    const char *first_word = rb_step_parse_file_and_word(step, before);
    uint16_t last;

    if (!first_word || !rb_step_parse_address(first_word, &step->address, NULL) ||
        !rb_step_parse_address(last_word, &last, NULL)) {
        g_clear_pointer(&step->text, g_free);
        /* What follows the extension was meant as a range. */
        return !g_regex_match_simple("\\.prg\\s+\\S", rest, G_REGEX_CASELESS, 0) &&
               rb_step_parse_file(step, rest, error);
    }
    if (last < step->address)
        return rb_step_fail(error, _("the last address comes before the first"));
    step->count = last + 1U - step->address;
    return TRUE;
}

static gboolean run_save(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const RbRange range = step->count > 0
                              ? (RbRange){step->address, step->address + (unsigned)step->count}
                              : rb_bench_find_basic_program(bench);

    if (range.end == 0)
        return rb_step_fail(
            error, _("There is no BASIC program in memory; give the first and last address"));
    return rb_bench_save_program(bench, range, step->text, error);
}

const RbStepKind rb_cbm8296_steps[] = {
    {"jumper", "NAME on|off", parse_jumper, rb_step_run_switch},
    {"map", "", NULL, run_map},
    {"load-prg", "FILE", rb_step_parse_file, run_load},
    {"save-prg", "FILE [FIRST LAST]", parse_save, run_save},
    {NULL},
};
