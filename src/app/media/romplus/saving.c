#include "app/media/romplus/saving.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "bench/romplus/media/drives.h"

/* A window has one at a time, and owns it. */
typedef struct {
    GtkWindow *parent;
    GtkWindow *question; /* Weak */
    RbBench *bench;
    RbMedium medium;  /* The one in question. */
    unsigned waiting; /* The set of those still to look at. */
    void (*next)(gpointer data);
    gpointer data;
    GDestroyNotify free_data;
} Errand;

static G_DEFINE_QUARK(rb_media_errand, errand)

static void go_on(Errand *errand);

static void free_errand(gpointer data)
{
    Errand *errand = data;

    if (errand->question)
        g_signal_handlers_disconnect_by_data(errand->question, errand);
    g_clear_weak_pointer(&errand->question);
    if (errand->free_data)
        errand->free_data(errand->data);
    g_object_unref(errand->bench);
    g_free(errand);
}

static Errand *get_errand(gpointer parent)
{
    return g_object_get_qdata(parent, errand_quark());
}

static Errand *begin_errand(GtkWindow *parent, RbBench *bench)
{
    const Errand *earlier = get_errand(parent);
    Errand *errand = g_new(Errand, 1);

    if (earlier && earlier->question)
        gtk_window_close(earlier->question);
    *errand = (Errand){.parent = parent, .bench = g_object_ref(bench)};
    g_object_set_qdata_full(G_OBJECT(parent), errand_quark(), errand, free_errand);
    return errand;
}

static gboolean is_disk(RbMedium medium)
{
    return (RB_MEDIUM_BIT(medium) & RB_BOTH_DISKS) != 0;
}

static void on_file_chosen(const char *path, gpointer parent)
{
    Errand *errand = get_errand(parent);
    g_autoptr(GError) error = NULL;

    if (!errand)
        return;
    if (rb_bench_save_medium_as(errand->bench, errand->medium, path, &error))
        go_on(errand);
    else
        rb_show_error(parent, _("Cannot Save"), error->message);
}

static void choose_file(Errand *errand)
{
    static const char *const titles[RB_MEDIA_COUNT] = {N_("Save Disk"), N_("Save Disk"),
                                                       N_("Save Recording"), N_("Save Printout")};
    const RbMedium medium = errand->medium;
    g_autofree char *name = rb_bench_suggest_medium_name(errand->bench, medium);
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_SAVE,
        _(titles[medium]),
        .name = name,
        .beside = is_disk(medium) ? rb_bench_get_drive(errand->bench, medium).path : NULL,
    };

    rb_choose_file(errand->parent, &request, on_file_chosen, errand->parent);
}

void rb_save_medium_as(GtkWindow *parent, RbBench *bench, RbMedium medium)
{
    Errand *errand = begin_errand(parent, bench);

    errand->medium = medium;
    choose_file(errand);
}

static void on_answer(GtkWindow *dialog, const char *response, Errand *errand)
{
    /* The answer may close the parent, which libadwaita 1.2 would touch as it frees the dialog. */
    gtk_window_set_transient_for(dialog, NULL);
    g_signal_handlers_disconnect_by_data(dialog, errand);
    g_clear_weak_pointer(&errand->question);
    if (g_str_equal(response, "save")) {
        choose_file(errand);
    } else if (g_str_equal(response, "discard")) {
        rb_bench_discard_medium(errand->bench, errand->medium);
        go_on(errand);
    }
}

static char *describe_risk(RbBench *bench, RbMedium medium)
{
    if (medium == RB_MEDIUM_RECORDING)
        return g_strdup(_("What the Apple has recorded on the cassette is in no file."));
    if (medium == RB_MEDIUM_PRINTOUT)
        return g_strdup(_("What the printer has printed is in no file."));

    const GError *cause = rb_bench_get_drive(bench, medium).error;
    g_autofree char *risk =
        g_strdup_printf(_("The disk in drive %u has changes that are in no file."), medium + 1);

    return g_strjoin("\n\n", risk, cause ? cause->message : NULL, NULL);
}

static void ask(Errand *errand)
{
    static const char *const headings[RB_MEDIA_COUNT] = {
        N_("Save Disk?"), N_("Save Disk?"), N_("Save Recording?"), N_("Save Printout?")};
    g_autofree char *body = describe_risk(errand->bench, errand->medium);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(errand->parent, _(headings[errand->medium]), body));

    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save As…"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response", G_CALLBACK(on_answer), errand);
    g_set_weak_pointer(&errand->question, GTK_WINDOW(dialog));
    rb_present_message(dialog);
}

static void go_on(Errand *errand)
{
    for (RbMedium medium = 0; medium < RB_MEDIA_COUNT; medium++) {
        if (!(errand->waiting & RB_MEDIUM_BIT(medium)))
            continue;
        errand->waiting &= ~RB_MEDIUM_BIT(medium);
        if (is_disk(medium))
            rb_bench_save_disk(errand->bench, medium, NULL);
        if (rb_bench_is_unsaved(errand->bench, medium)) {
            errand->medium = medium;
            ask(errand);
            return;
        }
    }
    /* What comes next may begin another errand, or destroy the parent. */
    g_object_steal_qdata(G_OBJECT(errand->parent), errand_quark());
    if (errand->next)
        errand->next(errand->data);
    free_errand(errand);
}

void rb_release_media(GtkWindow *parent, RbBench *bench, unsigned media,
                      void (*next)(gpointer data), gpointer data, GDestroyNotify free_data)
{
    Errand *errand = begin_errand(parent, bench);

    errand->waiting = media;
    errand->next = next;
    errand->data = data;
    errand->free_data = free_data;
    go_on(errand);
}

static void discard(gpointer data)
{
    const Errand *errand = data;

    rb_bench_discard_medium(errand->bench, errand->medium);
}

void rb_remove_medium(GtkWindow *parent, RbBench *bench, RbMedium medium)
{
    Errand *errand = begin_errand(parent, bench);

    errand->medium = medium;
    errand->waiting = RB_MEDIUM_BIT(medium);
    errand->next = discard;
    errand->data = errand;
    go_on(errand);
}
