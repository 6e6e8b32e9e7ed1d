#include "rom/analysis.h"

#include <string.h>

RbAnalysis *rb_analysis_new(const RbBoard *board, const uint8_t *chip, const RbPlacement *placement,
                            const uint8_t *coverage)
{
    const RbChipFormat *format = rb_format_get(board);
    RbAnalysis *analysis = g_new0(RbAnalysis, 1);

    analysis->board = board;
    analysis->format = format;
    analysis->socket =
        placement && placement->socket ? placement->socket : rb_format_guess_socket(board, chip);
    if (coverage)
        memcpy(analysis->coverage, coverage, board->chip_size);
    analysis->flow = format->follow(rb_format_place(board, chip, analysis->socket), coverage);
    analysis->rom = analysis->flow->rom;
    rb_map_init(&analysis->map, analysis->flow);
    analysis->vector_count = MAX(analysis->flow->vector_count, format->hook_count);
    for (int vector = 0; vector < analysis->vector_count; vector++)
        analysis->vectors[vector] = format->read_vector(analysis->rom, analysis->socket, vector);
    analysis->findings = rb_findings_collect(analysis->flow, placement);
    return analysis;
}

void rb_analysis_free(RbAnalysis *analysis)
{
    for (int vector = 0; vector < analysis->vector_count; vector++)
        rb_vector_clear(&analysis->vectors[vector]);
    g_ptr_array_unref(analysis->findings);
    rb_flow_free(analysis->flow);
    g_free(analysis);
}

GArray *rb_analysis_list(const RbAnalysis *analysis)
{
    return rb_listing_new(analysis->flow, &analysis->map);
}
