#include "bench/screen.h"

#include <png.h>
#include <string.h>

#include "bench/bench-private.h"
#include "image/file.h"

static void append_row(GString *string, const MachineText *text, unsigned row, unsigned columns)
{
    for (unsigned column = 0; column < columns; column++)
        g_string_append_unichar(string, text->characters[row][column]);
}

static char *read_lines(RbBench *self, gboolean hidden_too)
{
    GString *lines = g_string_new("");
    MachineText text;

    self->computer->screen->read_text(self->machine, &text);
    for (unsigned row = hidden_too ? 0 : text.hidden_rows; row < text.rows; row++) {
        unsigned length = text.columns;

        while (length > 0 && text.characters[row][length - 1] == ' ')
            length--;
        append_row(lines, &text, row, length);
        g_string_append_c(lines, '\n');
    }
    return g_string_free(lines, FALSE);
}

char *rb_bench_get_screen_text(RbBench *self)
{
    return read_lines(self, TRUE);
}

char *rb_bench_get_visible_text(RbBench *self)
{
    g_autofree char *text = read_lines(self, FALSE);

    return g_strdup(g_strchomp(text + strspn(text, "\n")));
}

gboolean rb_bench_screen_shows(RbBench *self, const char *text)
{
    g_autoptr(GString) all = g_string_sized_new(MACHINE_MOST_ROWS * (size_t)MACHINE_MOST_COLUMNS);
    g_autoptr(GString) wanted = g_string_new(text);
    MachineText screen;

    self->computer->screen->read_text(self->machine, &screen);
    for (unsigned row = 0; row < screen.rows; row++)
        append_row(all, &screen, row, screen.columns);
    if (self->computer->screen->case_varies) {
        g_string_ascii_up(all);
        g_string_ascii_up(wanted);
    }
    return strstr(all->str, wanted->str) != NULL;
}

void rb_bench_show_frame(void *bench)
{
    RbBench *self = bench;
    const size_t size = self->computer->screen->frame_size;

    if (memcmp(self->shown_frame, self->beam_frame, size) != 0) {
        memcpy(self->shown_frame, self->beam_frame, size);
        self->frame_serial++;
    }
}

void rb_bench_set_drawing(RbBench *self, gboolean drawing)
{
    self->drawing = drawing;
}

const void *rb_bench_get_frame(RbBench *self)
{
    return self->shown_frame;
}

uint64_t rb_bench_get_frame_serial(RbBench *self)
{
    return self->frame_serial;
}

void rb_bench_redraw(RbBench *self)
{
    self->computer->screen->draw(self->machine, self->beam_frame);
    rb_bench_show_frame(self);
}

RbPictureSize rb_bench_get_picture_size(RbBench *self)
{
    return self->computer->screen->size;
}

RbPixel *rb_bench_paint_dots(RbBench *self, const RbMonitor *monitor)
{
    const RbComputerScreen *screen = self->computer->screen;
    RbPixel *pixels = g_new(RbPixel, (size_t)screen->size.dots * screen->size.lines);

    screen->paint(self->shown_frame, monitor, pixels);
    return pixels;
}

static RbPixel dim(RbPixel pixel)
{
    return (RbPixel){pixel.red / 2, pixel.green / 2, pixel.blue / 2, pixel.alpha};
}

static RbPixel *paint(const RbComputerScreen *screen, const void *frame, const RbMonitor *monitor)
{
    const size_t width = screen->size.dots;
    RbPixel *pixels = g_new(RbPixel, 2 * width * screen->size.lines);

    screen->paint(frame, monitor, pixels);
    for (size_t line = screen->size.lines; line-- > 0;) {
        const RbPixel *from = &pixels[line * width];
        RbPixel *upper = &pixels[2 * line * width], *lower = upper + width;

        for (size_t x = 0; x < width; x++) {
            upper[x] = from[x];
            lower[x] = monitor->scanlines ? dim(from[x]) : from[x];
        }
    }
    return pixels;
}

RbPixel *rb_bench_paint_frame(RbBench *self, const RbMonitor *monitor)
{
    return paint(self->computer->screen, self->shown_frame, monitor);
}

static GBytes *encode_png(const RbPixel *pixels, RbPictureSize picture)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = picture.dots,
        .height = 2 * picture.lines,
        .format = PNG_FORMAT_RGBA,
    };
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    void *file = g_malloc(size);

    /* The buffer has the largest size possible, so only a lack of memory can make this fail. */
    if (!png_image_write_to_memory(&image, file, &size, 0, pixels, 0, NULL))
        g_error("libpng: %s", image.message);
    return g_bytes_new_take(file, size);
}

gboolean rb_bench_save_screenshot(RbBench *self, const RbMonitor *monitor, const char *path,
                                  GError **error)
{
    const RbComputerScreen *screen = self->computer->screen;
    g_autofree void *frame = g_malloc0(screen->frame_size);

    screen->draw(self->machine, frame);
    if (screen->races_beam && screen->races_beam(self->machine))
        screen->draw_ahead(self->machine, frame);

    g_autofree RbPixel *pixels = paint(screen, frame, monitor ? monitor : &screen->usual_monitor);
    g_autoptr(GBytes) png = encode_png(pixels, screen->size);

    return rb_file_write_bytes(path, png, error);
}
