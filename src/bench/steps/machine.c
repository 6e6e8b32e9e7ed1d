/* The steps that drive the machine and look at its screen and memory. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/controls.h"
#include "bench/screen.h"
#include "bench/steps/step-private.h"
#include "bench/typing.h"
#include "image/file.h"

enum {
    SETTLE_SECONDS = 10,
    MEDIA_SECONDS = 300,
    WAIT_SECONDS = 60,
    CYCLES_BETWEEN_LOOKS = 8192, /* Half of what the screen takes to scroll. */
    MEDIA_LOOKS_A_SECOND = 10,
    ADDRESS_SPACE = 0x10000,
    ESCAPE = 0x1B,
};

/* Returns FALSE when a stop ended the wait. */
static gboolean settle(RbBench *bench, RbStepOutput *output)
{
    uint64_t now = rb_bench_get_cycles(bench);
    uint64_t end = now + rb_bench_seconds_to_cycles(bench, SETTLE_SECONDS);
    const uint64_t latest = end + rb_bench_seconds_to_cycles(bench, MEDIA_SECONDS);
    const uint64_t between_looks = rb_bench_seconds_to_cycles(bench, 1) / MEDIA_LOOKS_A_SECOND;
    RbStop stop;

    do {
        const uint64_t started = now;

        stop = rb_bench_run_until_waiting(bench, MIN(end - now, between_looks));
        now = rb_bench_get_cycles(bench);
        if (bench->computer->is_loading && bench->computer->is_loading(bench->machine))
            end = MIN(end + (now - started), latest);
    } while ((stop == RB_STOP_TIME || stop == RB_STOP_RETURNED) && now < end);
    return !rb_step_report_stop(bench, output);
}

void rb_steps_settle(RbBench *bench, RbStepOutput *output)
{
    settle(bench, output);
}

/* Returns the length of the escape that starts at `text`, or 0 if there is none. */
static size_t parse_escape(const char *text, uint8_t *key)
{
    static const char letters[] = "rne\\";
    static const uint8_t keys[] = {'\r', '\r', ESCAPE, '\\'};
    const char *found = text[1] ? strchr(letters, text[1]) : NULL;

    if (found) {
        *key = keys[found - letters];
        return 2;
    }
    if (text[1] != 'x' || !g_ascii_isxdigit(text[2]) || !g_ascii_isxdigit(text[3]))
        return 0;
    *key = (uint8_t)(g_ascii_xdigit_value(text[2]) << 4 | g_ascii_xdigit_value(text[3]));
    return 4;
}

static gboolean add_code(RbStep *step, uint8_t code, GError **error)
{
    const int key = rb_computer_get(step->board)->keyboard->check_code(code);

    if (key < 0)
        return rb_step_fail(error, _("no key of the %s gives \\x%02X"), step->board->computer,
                            code);
    g_byte_array_append(step->bytes, &(const uint8_t){(uint8_t)key}, 1);
    return TRUE;
}

static gboolean add_text(RbStep *step, const char *text, GError **error)
{
    if (rb_keys_append_text(step->bytes, step->board, text) == 0)
        return TRUE;
    if (g_str_is_ascii(text))
        return rb_step_fail(error, _("the %s has no key for one of these characters"),
                            step->board->computer);
    return rb_step_fail(error, _("the keyboard has only ASCII characters"));
}

static gboolean parse_type(RbStep *step, const char *rest, GError **error)
{
    while (*rest) {
        uint8_t key;
        const size_t plain = strcspn(rest, "\\");
        const size_t escape = plain == 0 ? parse_escape(rest, &key) : 0;
        g_autofree char *text = g_strndup(rest, plain);

        if (plain + escape == 0)
            return rb_step_fail(error, _("the escapes are \\r, \\e, \\\\ and \\xNN"));
        if (!add_text(step, text, error) || (escape > 0 && !add_code(step, key, error)))
            return FALSE;
        rest += plain + escape;
    }
    return TRUE;
}

static gboolean run_type(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    uint64_t typed_at = rb_bench_get_cycles(bench);
    size_t left;

    rb_bench_queue_keys(bench, step->bytes->data, step->bytes->len);
    while ((left = rb_bench_count_queued_keys(bench)) > 0) {
        rb_bench_run_until_waiting(bench, bench->computer->clock.cycles_per_frame);
        if (rb_step_report_stop(bench, output))
            return TRUE;
        if (rb_bench_count_queued_keys(bench) < left) {
            typed_at = rb_bench_get_cycles(bench);
        } else if (rb_bench_get_cycles(bench) - typed_at >
                   rb_bench_seconds_to_cycles(bench, WAIT_SECONDS)) {
            /* A crashed machine takes no keys; the steps that follow will show what happened. */
            g_string_append_printf(output->messages, "%s\n",
                                   _("The machine took no key for 60 emulated seconds, so the rest "
                                     "was not typed."));
            rb_bench_cancel_typing(bench);
            return TRUE;
        }
    }
    settle(bench, output);
    return TRUE;
}

static gboolean parse_cycles(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    return g_strv_length(words) == 1 &&
           rb_step_parse_count(words[0], 0, G_MAXINT64, &step->count, error);
}

static gboolean run_cycles(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    if (rb_bench_run(bench, step->count) == RB_STOP_RETURNED)
        rb_step_print_call_result(bench, output);
    rb_step_report_stop(bench, output);
    return TRUE;
}

static gboolean parse_text(RbStep *step, const char *rest, GError **error)
{
    step->text = g_utf8_make_valid(rest, -1);
    return *rest != '\0';
}

static gboolean fail_on_screen(RbBench *bench, const char *complaint, GError **error)
{
    g_autofree char *screen = g_strstrip(rb_bench_get_screen_text(bench));

    return rb_step_fail(error, "%s\n%s", complaint, screen);
}

static gboolean run_wait(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const uint64_t end =
        rb_bench_get_cycles(bench) + rb_bench_seconds_to_cycles(bench, WAIT_SECONDS);

    while (!rb_bench_screen_shows(bench, step->text)) {
        if (rb_bench_get_cycles(bench) >= end) {
            g_autofree char *complaint = g_strdup_printf(
                _("The screen did not show “%s” within 60 emulated seconds. It shows:"),
                step->text);

            return fail_on_screen(bench, complaint, error);
        }

        const RbStop stop = rb_bench_run(bench, CYCLES_BETWEEN_LOOKS);

        if (stop == RB_STOP_STRAY_JUMP)
            return rb_step_fail(error, "%s", rb_bench_get_stop_message(bench));
        if (rb_step_report_stop(bench, output))
            break;
    }
    return TRUE;
}

static gboolean run_expect(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *complaint =
        g_strdup_printf(_("The screen does not show “%s”. It shows:"), step->text);

    return rb_bench_screen_shows(bench, step->text) || fail_on_screen(bench, complaint, error);
}

static gboolean run_screen(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *screen = rb_bench_get_screen_text(bench);

    g_string_append(output->results, screen);
    return TRUE;
}

static gboolean run_screenshot(const RbStep *step, RbBench *bench, RbStepOutput *output,
                               GError **error)
{
    return rb_bench_save_screenshot(bench, NULL, step->text, error);
}

static gboolean run_reset(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_press_reset(bench);
    settle(bench, output);
    return TRUE;
}

gboolean rb_step_run_switch(const RbStep *step, RbBench *bench, RbStepOutput *output,
                            GError **error)
{
    rb_bench_set_switch(bench, step->switch_index, step->on);
    return TRUE;
}

static gboolean parse_poke(RbStep *step, const char *rest, GError **error)
{
    if (!rb_step_parse_address_and_bytes(step, rest, error) || step->bytes->len == 0)
        return FALSE;
    return step->address + step->bytes->len <= ADDRESS_SPACE ||
           rb_step_fail(error, _("the bytes run past FFFF"));
}

static gboolean run_poke(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_poke(bench, step->address, step->bytes->data, step->bytes->len);
    return TRUE;
}

static gboolean parse_peek(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);
    const guint count = g_strv_length(words);

    step->count = 1;
    return count >= 1 && count <= 2 && rb_step_parse_address(words[0], &step->address, error) &&
           (count == 1 ||
            rb_step_parse_count(words[1], 1, ADDRESS_SPACE - step->address, &step->count, error));
}

static gboolean run_peek(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const RbComputerMemory *memory = bench->computer->memory;
    uint8_t (*peek)(const void *, uint16_t) =
        memory->peek_as_program ? memory->peek_as_program : memory->peek;

    g_string_append_printf(output->results, "%04X:", step->address);
    for (uint64_t i = 0; i < step->count; i++) {
        g_string_append_printf(output->results, " %02X",
                               peek(bench->machine, (uint16_t)(step->address + i)));
    }
    g_string_append_c(output->results, '\n');
    return TRUE;
}

static gboolean parse_load(RbStep *step, const char *rest, GError **error)
{
    const char *address = rb_step_parse_file_and_word(step, rest);

    return address && rb_step_parse_address(address, &step->address, error);
}

static gboolean run_load(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autoptr(GBytes) file = rb_file_read(step->text, ADDRESS_SPACE, error);

    if (!file)
        return FALSE;

    const size_t size = g_bytes_get_size(file);
    const RbComputerMemory *memory = bench->computer->memory;
    const size_t limit = memory->find_load_limit
                             ? memory->find_load_limit(bench->machine, step->address)
                             : ADDRESS_SPACE;

    if (step->address + size > limit) {
        g_autofree char *name = g_filename_display_name(step->text);

        g_set_error(error, RB_STEP_ERROR, RB_STEP_ERROR_USAGE,
                    _("Cannot load “%s” at %04X: it would run past %04X"), name, step->address,
                    (unsigned)limit - 1);
        return FALSE;
    }
    rb_bench_poke(bench, step->address, g_bytes_get_data(file, NULL), size);
    return TRUE;
}

const RbStepKind rb_machine_steps[] = {
    {"type", "TEXT", parse_type, run_type},
    {"run", "CYCLES", parse_cycles, run_cycles},
    {"wait", "TEXT", parse_text, run_wait},
    {"expect", "TEXT", parse_text, run_expect},
    {"screen", "", NULL, run_screen},
    {"screenshot", "FILE", rb_step_parse_file, run_screenshot},
    {"reset", "", NULL, run_reset},
    {"poke", "ADDR BYTE...", parse_poke, run_poke},
    {"peek", "ADDR [COUNT]", parse_peek, run_peek},
    {"load", "FILE ADDR", parse_load, run_load},
    {NULL},
};
