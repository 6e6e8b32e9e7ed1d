#include "app/renderer.h"

#include <epoxy/gl.h>
#include <string.h>

static gboolean is_gl_in_software(GdkDisplay *display)
{
    g_autoptr(GdkGLContext) context = gdk_display_create_gl_context(display, NULL);

    if (!context || !gdk_gl_context_realize(context, NULL))
        return FALSE;
    gdk_gl_context_make_current(context);

    const char *name = (const char *)glGetString(GL_RENDERER);
    const gboolean software = name && (strstr(name, "llvmpipe") || strstr(name, "softpipe"));

    gdk_gl_context_clear_current();
    return software;
}

/* There, GTK's GL renderer shades the whole window several times for each flash of the cursor. */
void rb_choose_renderer(GdkDisplay *display)
{
    if (g_getenv("GSK_RENDERER") || !is_gl_in_software(display))
        return;
    g_debug("OpenGL is done in software, so Cairo draws the widgets");
    /* GTK looks here before it looks in the environment, which threads make unsafe to change. */
    g_object_set_data_full(G_OBJECT(display), "gsk-renderer", g_strdup("cairo"), g_free);
}
