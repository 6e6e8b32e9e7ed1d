#include "config.h"

#include <glib/gi18n.h>
#include <pulse/pulseaudio.h>

#include "app/emulator/sound.h"
#include "app/settings.h"
#include "bench/speaker.h"

/* The delay is the cushion and the device's own. */
enum {
    SAMPLES_PER_MS = RB_SAMPLE_RATE / 1000,
    CUSHION = 30 * SAMPLES_PER_MS, /* Still queued when a slice arrives, in case one is late. */
    DEVICE_DELAY = 8 * SAMPLES_PER_MS,
    LONGEST_QUEUE = 90 * SAMPLES_PER_MS,
    SECONDS_BEFORE_CORKING = 3,
    SECONDS_BETWEEN_CONNECTIONS = 5,
};

/* How much faster or slower sound may be made to keep the cushion: a twelfth of a semitone. */
static const double most_stretch = 0.005;

struct RbSound {
    RbRunner *runner;
    pa_mainloop *loop;
    pa_context *context;
    pa_stream *stream;
    int64_t connected_at;

    gboolean flowing; /* The last slice was played. */
    double usual_queue;
    int64_t played_at;
    guint cork_timeout;
};

static uint32_t to_bytes(size_t samples)
{
    return (uint32_t)(samples * sizeof(int16_t));
}

/* Talks with the server without waiting. Every slice does so, which is often enough. */
static void exchange(RbSound *sound)
{
    while (pa_mainloop_iterate(sound->loop, FALSE, NULL) > 0)
        continue;
}

static void on_context_state(pa_context *context, void *data)
{
    static const pa_sample_spec format = {PA_SAMPLE_S16NE, RB_SAMPLE_RATE, 1};
    const pa_buffer_attr buffer = {
        .maxlength = UINT32_MAX,
        .tlength = to_bytes(LONGEST_QUEUE),
        .prebuf = to_bytes(CUSHION / 2),
        .minreq = to_bytes(DEVICE_DELAY),
        .fragsize = UINT32_MAX,
    };
    RbSound *sound = data;

    if (pa_context_get_state(context) != PA_CONTEXT_READY)
        return;

    const RbBoard *board = rb_project_get_board(rb_runner_get_project(sound->runner));

    sound->stream = pa_stream_new(context, board->computer, &format, NULL);
    /* With early requests, `minreq` sets the device's delay. */
    if (sound->stream)
        pa_stream_connect_playback(sound->stream, NULL, &buffer,
                                   PA_STREAM_EARLY_REQUESTS | PA_STREAM_START_CORKED, NULL, NULL);
}

static void close_connection(RbSound *sound)
{
    g_clear_handle_id(&sound->cork_timeout, g_source_remove);
    if (sound->context)
        pa_context_disconnect(sound->context);
    g_clear_pointer(&sound->stream, pa_stream_unref);
    g_clear_pointer(&sound->context, pa_context_unref);
}

static void open_connection(RbSound *sound)
{
    pa_proplist *properties = pa_proplist_new();

    close_connection(sound);
    pa_proplist_sets(properties, PA_PROP_APPLICATION_ID, RB_APP_ID);
    pa_proplist_sets(properties, PA_PROP_APPLICATION_ICON_NAME, RB_APP_ID);
    sound->context =
        pa_context_new_with_proplist(pa_mainloop_get_api(sound->loop), _("ROM Bench"), properties);
    pa_proplist_free(properties);
    sound->connected_at = g_get_monotonic_time();
    if (!sound->context)
        return;
    pa_context_set_state_callback(sound->context, on_context_state, sound);
    pa_context_connect(sound->context, NULL, PA_CONTEXT_NOAUTOSPAWN, NULL);
    exchange(sound);
}

static void set_corked(RbSound *sound, gboolean corked)
{
    pa_operation *operation = pa_stream_cork(sound->stream, corked, NULL, NULL);

    if (operation)
        pa_operation_unref(operation);
    exchange(sound);
}

static gboolean has_passed(int64_t since, int seconds)
{
    return g_get_monotonic_time() - since > seconds * G_TIME_SPAN_SECOND;
}

/* A corked stream lets the device sleep. */
static gboolean cork_if_idle(gpointer data)
{
    RbSound *sound = data;

    if (!has_passed(sound->played_at, SECONDS_BEFORE_CORKING))
        return G_SOURCE_CONTINUE;
    set_corked(sound, TRUE);
    sound->cork_timeout = 0;
    return G_SOURCE_REMOVE;
}

static gboolean wake_stream(RbSound *sound)
{
    if (!sound->stream || pa_stream_get_state(sound->stream) != PA_STREAM_READY) {
        if (has_passed(sound->connected_at, SECONDS_BETWEEN_CONNECTIONS))
            open_connection(sound);
        return FALSE;
    }
    if (!sound->cork_timeout) {
        set_corked(sound, FALSE);
        sound->cork_timeout = g_timeout_add_seconds(1, cork_if_idle, sound);
    }
    return TRUE;
}

/* The server asks for what it has played, in steps, so this is up to a step too high. */
static size_t count_queued(RbSound *sound)
{
    const size_t size = pa_stream_get_buffer_attr(sound->stream)->tlength;

    return (size - MIN(size, pa_stream_writable_size(sound->stream))) / sizeof(int16_t);
}

static void send_samples(RbSound *sound, const int16_t *samples, size_t count)
{
    pa_stream_write(sound->stream, samples, to_bytes(count), NULL, 0, PA_SEEK_RELATIVE);
    exchange(sound);
}

/* Hearing is nearer to the square of the setting than to the setting. */
static double get_gain(void)
{
    const double volume = g_settings_get_double(rb_settings_get(), "volume");

    return g_settings_get_boolean(rb_settings_get(), "muted") ? 0 : volume * volume;
}

static double play(const int16_t *samples, size_t count, gpointer data)
{
    static const int16_t silence[CUSHION];
    RbSound *sound = data;
    const double gain = count > 0 ? get_gain() : 0;
    const gboolean was_flowing = sound->flowing;
    int16_t scaled[RB_LONGEST_STRETCH];

    exchange(sound);
    sound->flowing = gain > 0 && wake_stream(sound);
    if (!sound->flowing)
        return 1;

    const size_t queued = count_queued(sound);

    if (!was_flowing || queued == 0) {
        if (queued < CUSHION)
            send_samples(sound, silence, CUSHION - queued);
        sound->usual_queue = CUSHION;
    } else {
        sound->usual_queue += ((double)queued - sound->usual_queue) / 16;
    }
    for (size_t i = 0; i < count; i++)
        scaled[i] = (int16_t)(samples[i] * gain);
    /* What the machine makes while it catches up after a stall would stay as a delay. */
    if (queued + count <= LONGEST_QUEUE)
        send_samples(sound, scaled, count);
    sound->played_at = g_get_monotonic_time();
    return 1 + most_stretch * CLAMP(1 - sound->usual_queue / CUSHION, -1, 1);
}

RbSound *rb_sound_new(RbRunner *runner)
{
    RbSound *sound = g_new0(RbSound, 1);

    sound->runner = g_object_ref(runner);
    sound->loop = pa_mainloop_new();
    open_connection(sound);
    rb_runner_set_sound_output(runner, play, sound);
    return sound;
}

void rb_sound_free(RbSound *sound)
{
    rb_runner_set_sound_output(sound->runner, NULL, NULL);
    g_object_unref(sound->runner);
    close_connection(sound);
    pa_mainloop_free(sound->loop);
    g_free(sound);
}
