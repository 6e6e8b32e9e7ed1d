#include "app/editor/outline.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/symbols.h"

enum {
    LINES_AT_ALL_TARGETS = 20, /* They share these, but each has at least two. */
    MOST_SPARE_ROUTINES = 4,   /* More are taken for code that the analysis has missed. */
    SHORTEST_FOLD = 3,
    ALWAYS_OPEN_UP_TO = 40, /* A listing this short is not folded at all. */
};

void rb_outline_init(RbOutline *outline)
{
    *outline = (RbOutline){g_array_new(FALSE, FALSE, sizeof(RbOutlineRow))};
}

void rb_outline_clear(RbOutline *outline)
{
    g_clear_pointer(&outline->rows, g_array_unref);
}

const RbOutlineRow *rb_outline_get(const RbOutline *outline, int index)
{
    if (index < 0 || index >= (int)outline->rows->len)
        return NULL;
    return &g_array_index(outline->rows, RbOutlineRow, index);
}

/* The outsiders come first, and then the chip's lines in order. */
int rb_outline_find(const RbOutline *outline, unsigned address)
{
    int low = 0, high = (int)outline->rows->len;

    for (; low < high && rb_outline_get(outline, low)->outside; low++) {
        if (rb_outline_get(outline, low)->line.address == address)
            return low;
    }
    while (low < high) {
        const int middle = (low + high) / 2;
        const RbLine *line = &rb_outline_get(outline, middle)->line;

        if (address < line->address)
            high = middle;
        else if (address >= (unsigned)line->address + line->length)
            low = middle + 1;
        else
            return middle;
    }
    return -1;
}

/* A line's place in `open`. */
static unsigned offset_of(RbEditorModel *model, guint index)
{
    return g_array_index(rb_editor_model_get_listing(model), RbLine, index).address -
           rb_editor_model_get_analysis(model)->rom.start;
}

void rb_outline_open(RbOutline *outline, RbEditorModel *model, unsigned address, int before,
                     int count)
{
    const GArray *listing = rb_editor_model_get_listing(model);
    const int first = rb_listing_find(listing, address);
    const int end = first < 0 ? 0 : MIN(first + count, (int)listing->len);

    for (int i = MAX(first - before, 0); i < end; i++)
        outline->open[offset_of(model, (guint)i)] = true;
}

void rb_outline_close_all(RbOutline *outline)
{
    memset(outline->open, 0, sizeof outline->open);
}

static void add_outsider(RbOutline *outline, const RbAnalysis *analysis, uint16_t address)
{
    const RbSymbol *symbol = rb_symbol_at(analysis->board, address);
    RbOutlineRow row = {{address, 1, RB_USE_DATA}, .outside = TRUE};

    if (rb_outline_find(outline, address) >= 0)
        return;
    g_strlcpy(row.line.text, symbol ? symbol->name : "", sizeof row.line.text);
    row.line.comment = symbol                                    ? _(symbol->summary)
                       : rb_rom_contains(analysis->rom, address) ? _("inside the table")
                                                                 : _("outside the chip");
    g_array_append_val(outline->rows, row);
}

static gboolean is_open(const RbOutline *outline, RbEditorModel *model, guint index)
{
    return outline->all_open || rb_editor_model_get_listing(model)->len <= ALWAYS_OPEN_UP_TO ||
           outline->open[offset_of(model, index)];
}

static void add_lines(RbOutline *outline, RbEditorModel *model)
{
    const GArray *listing = rb_editor_model_get_listing(model);

    for (guint start = 0, end; start < listing->len; start = end) {
        RbOutlineRow row = {g_array_index(listing, RbLine, start)};

        for (end = start; end < listing->len && !is_open(outline, model, end);)
            end++;
        if (end - start >= SHORTEST_FOLD) {
            const RbLine *last = &g_array_index(listing, RbLine, end - 1);

            row.folded = end - start;
            row.line.length = (uint16_t)(last->address + last->length - row.line.address);
        } else {
            end = start + 1;
            row.ran = rb_editor_model_get_analysis(model)->coverage[offset_of(model, start)];
        }
        g_array_append_val(outline->rows, row);
    }
}

/* A routine that nothing reaches may be waiting for an entry. Returns how many to show. */
static int find_spare_routines(RbEditorModel *model, uint16_t addresses[MOST_SPARE_ROUTINES])
{
    const GArray *listing = rb_editor_model_get_listing(model);
    int count = 0;

    for (guint i = 0; i < listing->len; i++) {
        const RbLine *line = &g_array_index(listing, RbLine, i);

        if (!line->unreached || !line->starts_routine)
            continue;
        if (count == MOST_SPARE_ROUTINES)
            return 0;
        addresses[count++] = line->address;
    }
    return count;
}

void rb_outline_update(RbOutline *outline, RbEditorModel *model)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(model);
    uint16_t spares[MOST_SPARE_ROUTINES];
    const int spare_count = analysis->format->edit_table ? find_spare_routines(model, spares) : 0;
    const int lines = MAX(LINES_AT_ALL_TARGETS / MAX(analysis->vector_count + spare_count, 1), 2);

    g_array_set_size(outline->rows, 0);
    for (int hook = 0; hook < analysis->format->hook_count; hook++) {
        if (hook < analysis->vector_count && analysis->vectors[hook].standard)
            add_outsider(outline, analysis, analysis->vectors[hook].standard);
    }
    for (int index = 0; index < analysis->vector_count; index++) {
        const RbVector *vector = &analysis->vectors[index];

        if (rb_listing_find(rb_editor_model_get_listing(model), vector->target) < 0)
            add_outsider(outline, analysis, vector->target);
        rb_outline_open(outline, model, vector->address, 0, 1);
        rb_outline_open(outline, model, vector->target, 0, lines);
    }
    for (int i = 0; i < spare_count; i++)
        rb_outline_open(outline, model, spares[i], 0, lines);
    if (analysis->vector_count == 0)
        rb_outline_open(outline, model, analysis->rom.start, 0, lines);
    for (guint i = 0; i < analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(analysis->findings, i);

        rb_outline_open(outline, model, finding->address, 1, 2);
    }
    add_lines(outline, model);
}
