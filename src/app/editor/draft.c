#include "app/editor/draft.h"

#include <glib/gi18n.h>
#include <string.h>

RbDraft rb_draft_begin(RbEditorModel *model)
{
    const RbChip *chip = rb_editor_model_get_chip(model);
    const RbRom rom = rb_editor_model_get_analysis(model)->rom;
    RbDraft draft = {model, .names = g_ptr_array_new_with_free_func(g_free),
                     .notes = g_string_new(NULL)};

    memcpy(draft.bytes, rom.bytes, rb_rom_size(rom));
    for (unsigned entry = 0; entry < RB_MOST_ENTRIES; entry++)
        g_ptr_array_add(draft.names, g_strdup(chip ? rb_chip_get_entry_name(chip, entry) : ""));
    return draft;
}

void rb_draft_clear(RbDraft *draft)
{
    g_clear_pointer(&draft->names, g_ptr_array_unref);
    if (draft->notes)
        g_string_free(g_steal_pointer(&draft->notes), TRUE);
}

void rb_draft_commit(RbDraft *draft, const char *format, ...)
{
    RbProject *project = rb_editor_model_get_project(draft->model);
    const int socket = rb_editor_model_get_socket(draft->model);
    g_autoptr(GPtrArray) names = g_steal_pointer(&draft->names);
    g_autoptr(GString) notes = g_steal_pointer(&draft->notes);
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *description = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (!rb_editor_model_get_chip(draft->model))
        return;
    while (names->len > 0 && *(char *)g_ptr_array_index(names, names->len - 1) == '\0')
        g_ptr_array_remove_index(names, names->len - 1);
    g_ptr_array_add(names, NULL);

    rb_project_begin_group(project, description);
    rb_project_set_bytes(project, socket, draft->bytes, description);
    rb_project_set_entry_names(project, socket, (const char *const *)names->pdata);
    rb_project_end_group(project);
    if (notes->len > 0)
        rb_editor_model_remark(draft->model, g_strdelimit(g_strchomp(notes->str), "\n", ' '));
}

void rb_edit_set_byte(RbEditorModel *model, uint16_t address, uint8_t value)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(model);
    g_autofree char *byte = g_strdup_printf("%c%02X", analysis->board->hex_mark, value);
    RbDraft draft = rb_draft_begin(model);

    draft.bytes[address - analysis->rom.start] = value;
    /* Translators: an address, and a byte. */
    rb_draft_commit(&draft, _("Set %s to %s"), rb_board_show_address(analysis->board, address).text,
                    byte);
}

void rb_edit_apply_fix(RbEditorModel *model, const RbFix *fix)
{
    RbDraft draft = rb_draft_begin(model);

    memcpy(draft.bytes, fix->chip, sizeof draft.bytes);
    if (fix->removed_entry != RB_NO_ENTRY)
        g_ptr_array_remove_index(draft.names, (guint)fix->removed_entry);
    rb_draft_commit(&draft, "%s", fix->label);
}
