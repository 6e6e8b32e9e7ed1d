#include "app/editor/outline.h"

#include <glib/gi18n.h>
#include <string.h>

#include "board/romplus/board.h"
#include "rom/symbols.h"

enum {
    LINES_AT_ALL_TARGETS = 20, /* They share these, but each has at least two. */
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

int rb_outline_find(const RbOutline *outline, unsigned address)
{
    for (int i = 0; i < (int)outline->rows->len; i++) {
        const RbLine *line = &rb_outline_get(outline, i)->line;

        if (address >= line->address && address < (unsigned)line->address + line->length)
            return i;
    }
    return -1;
}

void rb_outline_open(RbOutline *outline, const RbAnalysis *analysis, unsigned address, int before,
                     int count)
{
    const GArray *listing = analysis->listing;
    const int first = rb_listing_find(listing, address);
    const int end = first < 0 ? 0 : MIN(first + count, (int)listing->len);

    for (int i = MAX(first - before, 0); i < end; i++)
        outline->open[g_array_index(listing, RbLine, i).address - ROMPLUS_CHIP_START] = TRUE;
}

void rb_outline_close_all(RbOutline *outline)
{
    memset(outline->open, 0, sizeof outline->open);
}

static void add_outsider(RbOutline *outline, uint16_t address)
{
    const RbSymbol *symbol = rb_symbol_at(&rb_romplus_board, address);
    RbOutlineRow row = {{address, 1, RB_USE_DATA}, .outside = TRUE};

    if (rb_outline_find(outline, address) >= 0)
        return;
    g_strlcpy(row.line.text, symbol ? symbol->name : "", sizeof row.line.text);
    row.line.comment = symbol                      ? _(symbol->summary)
                       : rb_chip_contains(address) ? _("inside the table")
                                                   : _("outside the chip");
    g_array_append_val(outline->rows, row);
}

static gboolean is_open(const RbOutline *outline, const GArray *listing, guint index)
{
    return outline->all_open || listing->len <= ALWAYS_OPEN_UP_TO ||
           outline->open[g_array_index(listing, RbLine, index).address - ROMPLUS_CHIP_START];
}

static void add_lines(RbOutline *outline, const RbAnalysis *analysis)
{
    const GArray *listing = analysis->listing;

    for (guint start = 0, end; start < listing->len; start = end) {
        RbOutlineRow row = {g_array_index(listing, RbLine, start)};

        for (end = start; end < listing->len && !is_open(outline, listing, end);)
            end++;
        if (end - start >= SHORTEST_FOLD) {
            const RbLine *last = &g_array_index(listing, RbLine, end - 1);

            row.folded = end - start;
            row.line.length = (uint16_t)(last->address + last->length - row.line.address);
        } else {
            end = start + 1;
            row.ran = analysis->coverage[row.line.address - ROMPLUS_CHIP_START];
            row.starts_routine = rb_flow_has(analysis->flow, row.line.address, RB_MARK_ROUTINE);
        }
        g_array_append_val(outline->rows, row);
    }
}

void rb_outline_update(RbOutline *outline, const RbAnalysis *analysis)
{
    const int lines = MAX(LINES_AT_ALL_TARGETS / analysis->vector_count, 2);

    g_array_set_size(outline->rows, 0);
    add_outsider(outline, rb_table_standard_hook(RB_VECTOR_OUTPUT));
    add_outsider(outline, rb_table_standard_hook(RB_VECTOR_INPUT));
    for (int vector = 0; vector < analysis->vector_count; vector++) {
        const uint16_t target = rb_table_target(analysis->flow->chip, vector);

        if (rb_listing_find(analysis->listing, target) < 0)
            add_outsider(outline, target);
        rb_outline_open(outline, analysis, target, 0, lines);
    }
    for (guint i = 0; i < analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(analysis->findings, i);

        rb_outline_open(outline, analysis, finding->address, 1, 2);
    }
    add_lines(outline, analysis);
}
