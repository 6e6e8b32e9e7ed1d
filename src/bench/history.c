#include "bench/history.h"

#include <string.h>

enum {
    CHUNK_SIZE = 2048,
    PATCH_GRAIN = 64,
    SECONDS_KEPT = 120,
    MEMORY_LIMIT = 40 << 20,
};

typedef struct {
    size_t *memory;
    uint8_t bytes[CHUNK_SIZE];
} Chunk;

/* In a log, the new bytes follow each of these. */
typedef struct {
    uint64_t cycle;
    uint32_t offset, size;
} Patch;

/* A snapshot and the changes between it and the next. */
typedef struct {
    RbHistory *history;
    uint64_t cycle;
    GByteArray *log;
    Chunk *chunks[]; /* NULL for one that is all zeros. */
} Segment;

struct RbHistory {
    uint8_t *state;
    size_t size, chunk_count;
    const uint64_t *clock;
    uint64_t interval;
    GPtrArray *segments;
    guint current, played; /* The present: a segment, and how much of its log has been applied. */
    uint64_t end;
    size_t memory;
    uint8_t *before; /* The state when the change under way began. */
    uint64_t change_cycle;
};

static const uint8_t zeros[CHUNK_SIZE];

static Segment *segment_at(const RbHistory *history, guint index)
{
    return g_ptr_array_index(history->segments, index);
}

static size_t segment_size(const RbHistory *history)
{
    return sizeof(Segment) + history->chunk_count * sizeof(Chunk *);
}

static size_t chunk_length(const RbHistory *history, size_t index)
{
    return MIN(CHUNK_SIZE, history->size - index * CHUNK_SIZE);
}

static void clear_chunk(gpointer data)
{
    *((Chunk *)data)->memory -= sizeof(Chunk);
}

static void free_segment(gpointer data)
{
    Segment *segment = data;
    RbHistory *history = segment->history;

    for (size_t i = 0; i < history->chunk_count; i++) {
        if (segment->chunks[i])
            g_rc_box_release_full(segment->chunks[i], clear_chunk);
    }
    history->memory -= segment_size(history) + segment->log->len;
    g_byte_array_unref(segment->log);
    g_free(segment);
}

static Chunk *keep_chunk(RbHistory *history, size_t index, Chunk *earlier)
{
    const uint8_t *bytes = history->state + index * CHUNK_SIZE;
    const size_t length = chunk_length(history, index);

    if (memcmp(bytes, earlier ? earlier->bytes : zeros, length) == 0)
        return earlier ? g_rc_box_acquire(earlier) : NULL;

    Chunk *chunk = g_rc_box_new(Chunk);

    chunk->memory = &history->memory;
    memcpy(chunk->bytes, bytes, length);
    history->memory += sizeof *chunk;
    return chunk;
}

static void take_snapshot(RbHistory *history)
{
    GPtrArray *segments = history->segments;
    const Segment *last = segments->len ? segment_at(history, segments->len - 1) : NULL;
    Segment *segment = g_malloc(segment_size(history));

    *segment = (Segment){history, *history->clock, g_byte_array_new()};
    for (size_t i = 0; i < history->chunk_count; i++)
        segment->chunks[i] = keep_chunk(history, i, last ? last->chunks[i] : NULL);
    history->memory += segment_size(history);
    g_ptr_array_add(segments, segment);

    while (segments->len > SECONDS_KEPT + 1 ||
           (segments->len > 1 && history->memory > MEMORY_LIMIT))
        g_ptr_array_remove_index(segments, 0);
    history->current = segments->len - 1;
    history->played = 0;
}

RbHistory *rb_history_new(void *state, size_t size, const uint64_t *clock,
                          uint64_t cycles_per_second)
{
    RbHistory *history = g_new(RbHistory, 1);

    *history = (RbHistory){
        .state = state,
        .size = size,
        .chunk_count = (size + CHUNK_SIZE - 1) / CHUNK_SIZE,
        .clock = clock,
        .interval = cycles_per_second,
        .segments = g_ptr_array_new_with_free_func(free_segment),
        .before = g_malloc(size),
    };
    rb_history_restart(history);
    return history;
}

void rb_history_free(RbHistory *history)
{
    g_ptr_array_unref(history->segments);
    g_free(history->before);
    g_free(history);
}

void rb_history_restart(RbHistory *history)
{
    g_ptr_array_set_size(history->segments, 0);
    take_snapshot(history);
    history->end = *history->clock;
}

uint64_t rb_history_get_start(const RbHistory *history)
{
    return segment_at(history, 0)->cycle;
}

uint64_t rb_history_get_end(const RbHistory *history)
{
    return history->end;
}

size_t rb_history_get_memory(const RbHistory *history)
{
    return history->memory;
}

static gboolean peek_patch(const RbHistory *history, Patch *patch)
{
    const GByteArray *log = segment_at(history, history->current)->log;

    if (history->played == log->len)
        return FALSE;
    memcpy(patch, &log->data[history->played], sizeof *patch);
    return TRUE;
}

static gboolean in_last_segment(const RbHistory *history)
{
    return history->current == history->segments->len - 1;
}

uint64_t rb_history_get_deadline(const RbHistory *history)
{
    Patch patch;

    if (peek_patch(history, &patch))
        return patch.cycle;
    if (!in_last_segment(history))
        return segment_at(history, history->current + 1)->cycle;
    return segment_at(history, history->current)->cycle + history->interval;
}

void rb_history_catch_up(RbHistory *history)
{
    while (*history->clock >= rb_history_get_deadline(history)) {
        Patch patch;

        if (peek_patch(history, &patch)) {
            const uint8_t *record =
                &segment_at(history, history->current)->log->data[history->played];

            memcpy(history->state + patch.offset, record + sizeof patch, patch.size);
            history->played += (guint)sizeof patch + patch.size;
        } else if (in_last_segment(history)) {
            take_snapshot(history);
        } else {
            history->current++;
            history->played = 0;
        }
    }
    history->end = MAX(history->end, *history->clock);
}

uint64_t rb_history_rewind(RbHistory *history, uint64_t cycle)
{
    guint index = history->segments->len - 1;

    while (index > 0 && segment_at(history, index)->cycle > cycle)
        index--;

    const Segment *segment = segment_at(history, index);
    const uint64_t snapshot_cycle = segment->cycle;

    for (size_t i = 0; i < history->chunk_count; i++) {
        memcpy(history->state + i * CHUNK_SIZE,
               segment->chunks[i] ? segment->chunks[i]->bytes : zeros, chunk_length(history, i));
    }
    history->current = index;
    history->played = 0;
    rb_history_catch_up(history);
    return snapshot_cycle;
}

void rb_history_forget_future(RbHistory *history)
{
    GByteArray *log = segment_at(history, history->current)->log;

    g_ptr_array_set_size(history->segments, (gint)history->current + 1);
    history->memory -= log->len - history->played;
    g_byte_array_set_size(log, history->played);
    history->end = *history->clock;
}

static void record(RbHistory *history, uint64_t cycle, size_t offset, size_t size)
{
    const Patch patch = {cycle, (uint32_t)offset, (uint32_t)size};
    GByteArray *log = segment_at(history, history->current)->log;

    rb_history_forget_future(history);
    g_byte_array_append(log, (const guint8 *)&patch, sizeof patch);
    g_byte_array_append(log, history->state + offset, patch.size);
    history->memory += log->len - history->played;
    history->played = log->len;
}

void rb_history_begin_change(RbHistory *history)
{
    memcpy(history->before, history->state, history->size);
    history->change_cycle = *history->clock;
}

static gboolean grain_changed(const RbHistory *history, size_t offset)
{
    return offset < history->size && memcmp(history->before + offset, history->state + offset,
                                            MIN(PATCH_GRAIN, history->size - offset)) != 0;
}

void rb_history_end_change(RbHistory *history)
{
    for (size_t offset = 0; offset < history->size; offset += PATCH_GRAIN) {
        const size_t start = offset;

        while (grain_changed(history, offset))
            offset += PATCH_GRAIN;
        if (offset > start)
            record(history, history->change_cycle, start, MIN(offset, history->size) - start);
    }
    rb_history_catch_up(history);
}

void rb_history_write(RbHistory *history, void *part, const void *value, size_t size)
{
    if (memcmp(part, value, size) == 0)
        return;
    memcpy(part, value, size);
    record(history, *history->clock, (size_t)((uint8_t *)part - history->state), size);
}
