#include "bench/screen.h"

#include <png.h>
#include <string.h>

#include "bench/bench-private.h"
#include "image/file.h"

static void read_characters(RbBench *self, char characters[APPLE2_ROWS * APPLE2_COLUMNS])
{
    for (unsigned row = 0; row < APPLE2_ROWS; row++) {
        for (unsigned column = 0; column < APPLE2_COLUMNS; column++) {
            const char character = apple2_video_character_at(self->machine, row, column);

            *characters++ = g_ascii_isprint(character) ? character : '#';
        }
    }
}

char *rb_bench_get_screen_text(RbBench *self)
{
    char characters[APPLE2_ROWS * APPLE2_COLUMNS];
    GString *text = g_string_new("");

    read_characters(self, characters);
    for (const char *row = characters; row < characters + sizeof characters;
         row += APPLE2_COLUMNS) {
        gssize length = APPLE2_COLUMNS;

        while (length > 0 && row[length - 1] == ' ')
            length--;
        g_string_append_len(text, row, length);
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

char *rb_bench_get_visible_text(RbBench *self)
{
    g_autofree char *page = rb_bench_get_screen_text(self);
    char *text = page;

    /* Graphics are always above text. */
    for (unsigned line = 0; line < APPLE2_LINES; line += APPLE2_GLYPH_LINES) {
        if (!apple2_video_line_is_text(&self->machine->video, line))
            text = strchr(text, '\n') + 1;
    }
    return g_strdup(g_strchomp(text + strspn(text, "\n")));
}

gboolean rb_bench_screen_shows(RbBench *self, const char *text)
{
    char characters[APPLE2_ROWS * APPLE2_COLUMNS + 1] = "";

    read_characters(self, characters);
    return strstr(characters, text) != NULL;
}

static void show_frame(void *context)
{
    RbBench *self = context;

    if (memcmp(&self->shown_frame, &self->beam_frame, sizeof self->beam_frame) != 0) {
        self->shown_frame = self->beam_frame;
        self->frame_serial++;
    }
}

void rb_bench_set_drawing(RbBench *self, gboolean drawing)
{
    self->host.screen.frame = drawing ? &self->beam_frame : NULL;
    self->host.screen.finished = show_frame;
    self->host.screen.context = self;
}

const Apple2Frame *rb_bench_get_frame(RbBench *self)
{
    return &self->shown_frame;
}

uint64_t rb_bench_get_frame_serial(RbBench *self)
{
    return self->frame_serial;
}

void rb_bench_redraw(RbBench *self)
{
    apple2_raster_draw_still(self->machine, &self->beam_frame);
    show_frame(self);
}

/* A program that switches modes in mid-frame makes its picture only by running, so a copy runs. */
static void draw_picture(const Apple2 *machine, Apple2Frame *frame)
{
    const uint64_t now = machine->cpu.cycles;

    apple2_raster_draw_still(machine, frame);
    if (now - machine->video.switched_at > APPLE2_CYCLES_PER_FRAME)
        return;

    g_autofree Apple2 *copy = g_memdup2(machine, sizeof *machine);
    Apple2Frame running = *frame;

    apple2_run(copy, &(const Apple2Host){.screen.frame = &running}, NULL,
               now + APPLE2_CYCLES_PER_FRAME);
    if (copy->video.switched_at > now)
        *frame = running;
}

static GBytes *encode_png(const Apple2Pixel *pixels)
{
    /* Each line twice, since a dot is about half as wide as a line is high. */
    enum {
        HEIGHT = 2 * APPLE2_LINES,
        ROW_SIZE = APPLE2_DOTS_PER_LINE * sizeof *pixels
    };
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = APPLE2_DOTS_PER_LINE,
        .height = HEIGHT,
        .format = PNG_FORMAT_RGBA,
    };
    g_autofree uint8_t *rows = g_malloc_n(HEIGHT, ROW_SIZE);
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    void *file = g_malloc(size);

    for (size_t y = 0; y < HEIGHT; y++)
        memcpy(&rows[y * ROW_SIZE], &pixels[y / 2 * APPLE2_DOTS_PER_LINE], ROW_SIZE);
    /* The buffer has the largest size possible, so only a lack of memory can make this fail. */
    if (!png_image_write_to_memory(&image, file, &size, 0, rows, 0, NULL))
        g_error("libpng: %s", image.message);
    return g_bytes_new_take(file, size);
}

gboolean rb_bench_save_screenshot(RbBench *self, const Apple2Palette *palette, const char *path,
                                  GError **error)
{
    g_autofree Apple2Pixel *pixels = g_new(Apple2Pixel, APPLE2_LINES * APPLE2_DOTS_PER_LINE);
    Apple2Palette colour;
    Apple2Frame frame;

    apple2_palette_init(&colour, true, (Apple2Pixel){0xFF, 0xFF, 0xFF, 0xFF});
    draw_picture(self->machine, &frame);
    apple2_palette_paint(palette ? palette : &colour, &frame, pixels);

    g_autoptr(GBytes) png = encode_png(pixels);

    return rb_file_write_bytes(path, png, error);
}
