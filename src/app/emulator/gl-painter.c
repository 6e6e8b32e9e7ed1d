#include "app/emulator/gl-painter.h"

#include <epoxy/gl.h>

enum {
    OLDEST_GL = 32, /* As libepoxy writes versions. */
    OLDEST_GLES = 30,
    CORNER_ATTRIBUTE = 0,
};

struct RbGlPainter {
    const RbGlDecoder *decoder;
    GLsizei dots, lines;
    GLuint decode, stretch; /* Programs */
    GLuint cells, picture;  /* Textures */
    GLuint framebuffer, vertex_array, corners;
};

static void attach_shader(GLuint program, GLenum kind, const char *name)
{
    g_autofree char *path = g_strconcat("/io/github/rombench/RomBench/emulator/", name, NULL);
    g_autoptr(GBytes) file = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    const char *sources[] = {
        epoxy_is_desktop_gl() ? "#version 150\n"
                              : "#version 300 es\nprecision highp float;\nprecision highp int;\n",
        g_bytes_get_data(file, NULL),
    };
    const GLuint shader = glCreateShader(kind);

    glShaderSource(shader, G_N_ELEMENTS(sources), sources, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static gboolean build_program(GLuint program, const char *fragment_shader, GError **error)
{
    char log[1024] = "";
    GLint linked;

    attach_shader(program, GL_VERTEX_SHADER, "cover.vert");
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_shader);
    glBindAttribLocation(program, CORNER_ATTRIBUTE, "corner");
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        g_set_error(error, GDK_GL_ERROR, GDK_GL_ERROR_LINK_FAILED, "%s: %s", fragment_shader, log);
    }
    return linked;
}

/* Leaves it bound. */
static GLuint create_texture(GLint filter)
{
    GLuint texture;

    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

static void create_objects(RbGlPainter *painter)
{
    static const GLfloat corners[] = {0, 0, 2, 0, 0, 2}; /* One triangle covers the viewport. */

    glGenVertexArrays(1, &painter->vertex_array);
    glBindVertexArray(painter->vertex_array);
    glGenBuffers(1, &painter->corners);
    glBindBuffer(GL_ARRAY_BUFFER, painter->corners);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(CORNER_ATTRIBUTE, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(CORNER_ATTRIBUTE);

    painter->cells = create_texture(GL_NEAREST);
    painter->picture = create_texture(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, painter->dots, painter->lines, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);

    glGenFramebuffers(1, &painter->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, painter->framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, painter->picture,
                           0);
}

RbGlPainter *rb_gl_painter_new(const RbGlDecoder *decoder, RbPictureSize size, GError **error)
{
    const char *version = (const char *)glGetString(GL_VERSION);

    if (epoxy_gl_version() < (epoxy_is_desktop_gl() ? OLDEST_GL : OLDEST_GLES)) {
        g_set_error(error, GDK_GL_ERROR, GDK_GL_ERROR_UNSUPPORTED_PROFILE, "%s is too old",
                    version);
        return NULL;
    }

    RbGlPainter *painter = g_new0(RbGlPainter, 1);

    painter->decoder = decoder;
    painter->dots = (GLsizei)size.dots;
    painter->lines = (GLsizei)size.lines;
    painter->decode = glCreateProgram();
    painter->stretch = glCreateProgram();
    if ((decoder && !build_program(painter->decode, decoder->shader, error)) ||
        !build_program(painter->stretch, "stretch.frag", error)) {
        rb_gl_painter_free(painter);
        return NULL;
    }
    create_objects(painter);
    g_debug("Drawing with %s%s", epoxy_is_desktop_gl() ? "OpenGL " : "", version);
    return painter;
}

void rb_gl_painter_free(RbGlPainter *painter)
{
    glDeleteFramebuffers(1, &painter->framebuffer);
    glDeleteTextures(1, &painter->picture);
    glDeleteTextures(1, &painter->cells);
    glDeleteBuffers(1, &painter->corners);
    glDeleteVertexArrays(1, &painter->vertex_array);
    glDeleteProgram(painter->stretch);
    glDeleteProgram(painter->decode);
    g_free(painter);
}

static void decode(RbGlPainter *painter, RbBench *bench, const RbMonitor *monitor)
{
    glBindTexture(GL_TEXTURE_2D, painter->cells);
    glBindFramebuffer(GL_FRAMEBUFFER, painter->framebuffer);
    glViewport(0, 0, painter->dots, painter->lines);
    glUseProgram(painter->decode);
    painter->decoder->load(painter->decode, rb_bench_get_frame(bench), monitor);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void upload(RbGlPainter *painter, RbBench *bench, const RbMonitor *monitor)
{
    g_autofree RbPixel *pixels = rb_bench_paint_dots(bench, monitor);

    glBindTexture(GL_TEXTURE_2D, painter->picture);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, painter->dots, painter->lines, GL_RGBA,
                    GL_UNSIGNED_BYTE, pixels);
}

void rb_gl_painter_paint(RbGlPainter *painter, RbBench *bench, const RbMonitor *monitor)
{
    GLint target, viewport[4];

    glGetIntegerv(GL_FRAMEBUFFER_BINDING, &target);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glBindVertexArray(painter->vertex_array);
    if (painter->decoder)
        decode(painter, bench, monitor);
    else
        upload(painter, bench, monitor);

    glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)target);
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glBindTexture(GL_TEXTURE_2D, painter->picture);
    glUseProgram(painter->stretch);
    glUniform2f(glGetUniformLocation(painter->stretch, "magnification"),
                (GLfloat)viewport[2] / (GLfloat)painter->dots,
                (GLfloat)viewport[3] / (GLfloat)painter->lines);
    glUniform2f(glGetUniformLocation(painter->stretch, "size"), (GLfloat)painter->dots,
                (GLfloat)painter->lines);
    glUniform1i(glGetUniformLocation(painter->stretch, "scanlines"), monitor->scanlines);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}
