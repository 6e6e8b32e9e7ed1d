/* The file chooser, errors and toasts, for every window. All text is plain, never markup. */
#pragma once

#include <adwaita.h>

typedef struct {
    GtkFileChooserAction action;
    const char *title;
    const char *accept;      /* The button's label, or NULL for the usual one. */
    const char *name;        /* To suggest when saving. */
    const char *beside;      /* A file in whose folder to start, or NULL. */
    const char *filter_name; /* With `suffix`, offers a filter as well as "All Files". */
    const char *suffix;      /* Without its dot. Spaces part several. */
} RbFileRequest;

/* Not called if the user cancels or the parent closes. */
typedef void (*RbFileChosen)(const char *path, gpointer data);

void rb_choose_file(GtkWindow *parent, const RbFileRequest *request, RbFileChosen chosen,
                    gpointer data);

/* The file's local name. If it has none, tells the user so and returns NULL. */
char *rb_require_local_path(GtkWindow *parent, GFile *file);

/* Shows the dialog, with its heading and body given to screen readers. */
void rb_present_message(AdwMessageDialog *dialog);
void rb_show_error(GtkWindow *parent, const char *heading, const char *message);

/* Each toast takes the last one's place, so that old news does not queue up. It belongs to the
 * overlay, and is returned so that it can be given a button. */
AdwToast *rb_show_toast(AdwToastOverlay *overlay, const char *text);
void rb_dismiss_toast(AdwToastOverlay *overlay);
