#include "bench/romplus/media/tape.h"

#include <glib/gi18n.h>

#include "bench/romplus/private.h"
#include "image/apple2/wav.h"
#include "image/file.h"

enum {
    HALF_WINDOW = APPLE2_CASSETTE_WINDOW / 2,
    /* Half a window lasts longer than this, even with time owed from before the last look. */
    CYCLES_BETWEEN_SUPPLIES = HALF_WINDOW * APPLE2_SHORTEST_PULSE - 2 * APPLE2_CASSETTE_PATIENCE,
};

typedef struct {
    char *path;
    GBytes *pulses;
} Tape;

static void free_tape(gpointer data)
{
    Tape *tape = data;

    g_free(tape->path);
    g_bytes_unref(tape->pulses);
    g_free(tape);
}

static void recorded(void *context, uint64_t index, uint16_t pulse)
{
    rb_spool_put(context, index, &pulse);
}

void rb_tape_init(RbMedia *media, Apple2Host *host)
{
    media->tapes = g_ptr_array_new_with_free_func(free_tape);
    rb_spool_init(&media->recording, sizeof(uint16_t));
    host->cassette.recorded = recorded;
    host->cassette.context = &media->recording;
}

static const Tape *get_tape(RbBench *self)
{
    const uint32_t number = apple_of(self)->cassette.player.tape;

    return number > 0 && number <= media_of(self)->tapes->len
               ? media_of(self)->tapes->pdata[number - 1]
               : NULL;
}

static uint32_t count_pulses(const Tape *tape)
{
    return (uint32_t)(g_bytes_get_size(tape->pulses) / sizeof(uint16_t));
}

/* Each supply is recorded as a change from outside, so a replay needs no tape. */
uint64_t rb_tape_supply(RbBench *self)
{
    const Apple2TapePlayer *player = &apple_of(self)->cassette.player;
    const Tape *tape = get_tape(self);

    if (!tape || player->supplied >= count_pulses(tape))
        return UINT64_MAX;
    if (player->supplied - player->played <= HALF_WINDOW) {
        const uint16_t *pulses = g_bytes_get_data(tape->pulses, NULL);
        const uint32_t count = MIN(HALF_WINDOW, count_pulses(tape) - player->supplied);
        const uint32_t supplied = player->supplied + count;

        rb_bench_write(self, &player->coming[player->supplied % APPLE2_CASSETTE_WINDOW],
                       &pulses[player->supplied], count * sizeof *pulses);
        rb_bench_write(self, &player->supplied, &supplied, sizeof supplied);
    }
    return *self->cycles + CYCLES_BETWEEN_SUPPLIES;
}

static size_t get_recording_size(RbBench *self)
{
    return rb_spool_get_size(&media_of(self)->recording, apple_of(self)->cassette.recorded);
}

RbTapeStatus rb_bench_get_tape(RbBench *self)
{
    const Apple2Cassette *cassette = &apple_of(self)->cassette;
    const Tape *tape = get_tape(self);

    return (RbTapeStatus){
        .path = tape ? tape->path : NULL,
        .played = tape ? (double)cassette->player.played / count_pulses(tape) : 0,
        .recorded = get_recording_size(self) > 0,
        .playing = tape && apple2_cassette_is_playing(cassette, *self->cycles),
        .recording = apple2_cassette_is_recording(cassette, *self->cycles),
    };
}

static void load_player(RbBench *self, uint32_t tape)
{
    const Apple2TapePlayer player = {.tape = tape};

    rb_bench_write(self, &apple_of(self)->cassette.player, &player, sizeof player);
    rb_media_emit_changed(self);
}

gboolean rb_bench_insert_tape(RbBench *self, const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) content = rb_file_read(path, RB_WAV_FILE_LIMIT, error);
    GBytes *pulses = content ? rb_wav_decode(content, &cause) : NULL;

    if (cause)
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
    if (!pulses)
        return FALSE;

    const Tape tape = {g_strdup(path), pulses};

    g_ptr_array_add(media_of(self)->tapes, g_memdup2(&tape, sizeof tape));
    load_player(self, media_of(self)->tapes->len);
    return TRUE;
}

void rb_bench_rewind_tape(RbBench *self)
{
    load_player(self, apple_of(self)->cassette.player.tape);
}

void rb_bench_eject_tape(RbBench *self)
{
    load_player(self, 0);
}

gboolean rb_bench_save_recording(RbBench *self, const char *path, GError **error)
{
    if (get_recording_size(self) == 0)
        return rb_file_refuse_write(error, path, _("The machine has recorded nothing"));

    g_autoptr(GBytes) pulses =
        g_bytes_new_static(media_of(self)->recording.items->data, get_recording_size(self));
    g_autoptr(GBytes) file = rb_wav_encode(pulses);

    if (!rb_file_write_bytes(path, file, error))
        return FALSE;
    media_of(self)->recording.saved = apple_of(self)->cassette.recorded;
    rb_media_emit_changed(self);
    return TRUE;
}

void rb_bench_erase_recording(RbBench *self)
{
    rb_spool_restart(&media_of(self)->recording, apple_of(self)->cassette.recorded);
    rb_media_emit_changed(self);
}
