#include "app/editor/romplus/adder.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/editor/draft.h"
#include "app/editor/look.h"
#include "rom/romplus/relocation.h"

static void append_lines(GString *markup, const uint8_t *chip, unsigned start, unsigned end)
{
    for (unsigned address = start; address < end;) {
        RbLine line = rb_line_for_instruction(&rb_romplus_flow_rules, rb_chip_rom(chip), address);

        line.comment = NULL;

        g_autofree char *text = rb_look_line_markup(&line);

        g_string_append_printf(markup, "%s\n", text);
        address += line.length;
    }
}

/* Lists what is different in one version of the chip: vectors, then the block, then its callers. */
static char *list_version(const RbRelocation *plan, const uint8_t *chip)
{
    const gboolean is_after = chip == plan->after;
    g_autoptr(GString) markup = g_string_new(NULL);

    for (int vector = 0; vector < rb_table_vector_count(plan->before); vector++) {
        const uint16_t target = rb_table_target(chip, vector);
        const char *name = vector == RB_VECTOR_OUTPUT ? _("Output")
                           : vector == RB_VECTOR_INPUT
                               ? _("Input")
                               : rb_table_entry_name(vector - RB_VECTOR_FIRST_ENTRY);
        g_autofree char *line = g_markup_printf_escaped("<b>%s</b> → $%04X\n", name, target);

        if (rb_table_target(plan->before, vector) != rb_table_target(plan->after, vector))
            g_string_append(markup, line);
    }
    for (guint i = 0; i < plan->repointed->len; i++) {
        const unsigned address = g_array_index(plan->repointed, uint16_t, i);

        append_lines(markup, chip, address, address + 1);
    }
    if (markup->len > 0)
        g_string_append_c(markup, '\n');
    if (is_after) {
        append_lines(markup, chip, plan->destination, plan->destination_end);
        append_lines(markup, chip, plan->landings, plan->end);
    } else {
        append_lines(markup, chip, plan->start, plan->end);
    }
    return g_strdup(g_strchomp(markup->str));
}

static char *make_title(RbEditorModel *model)
{
    const int entry = rb_editor_model_get_analysis(model)->vector_count - RB_VECTOR_FIRST_ENTRY;

    return g_strdup_printf(_("Add Entry %s"), rb_table_entry_name(entry));
}

static RbRelocation *plan_entry(RbEditorModel *model, uint16_t target, GError **error)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(model);

    return rb_table_plan_entry(analysis->rom.bytes, analysis->coverage, target, error);
}

static gboolean preview_entry(RbEditorModel *model, uint16_t target, const char *name,
                              RbEntryPreview *preview, GError **error)
{
    g_autoptr(RbRelocation) plan = plan_entry(model, target, error);

    if (plan && rb_relocation_moves_code(plan))
        *preview = (RbEntryPreview){rb_relocation_describe(plan), list_version(plan, plan->before),
                                    list_version(plan, plan->after)};
    return plan != NULL;
}

static void add_entry(RbEditorModel *model, uint16_t target, const char *name)
{
    g_autoptr(RbRelocation) plan = plan_entry(model, target, NULL);
    const int entry = rb_table_entry_count(plan->before);
    RbDraft draft = rb_draft_begin(model);

    memcpy(draft.bytes, plan->after, sizeof plan->after);
    g_ptr_array_insert(draft.names, entry, g_strdup(name));
    rb_draft_commit(&draft, _("Add Entry %s"), rb_table_entry_name(entry));
}

const RbEntryAdder rb_romplus_entry_adder = {
    .compares = TRUE,
    .make_title = make_title,
    .preview = preview_entry,
    .add = add_entry,
};
