/* Shared by the parts of the sidebar: sidebar.c, sidebar-rows.c and sidebar-actions.c. */
#pragma once

#include "app/library/sidebar.h"
#include "project/library.h"

struct _RbLibrarySidebar {
    GtkBox parent;

    RbWindow *window; /* Owns the sidebar. */
    RbLibrary *library;
    GSimpleActionGroup *actions;
    GStrv words; /* Of the search. */

    /* Owned by the list, through its models. */
    GtkFilter *filter;
    GtkSorter *sorter;
    GtkSingleSelection *selection;

    GtkSearchEntry *search;
    GtkListView *list;
    GtkWidget *no_results;
    GtkWidget *hint;
    GtkProgressBar *progress;
    GtkLabel *problem;
    GtkPopover *popover;
    GMenu *places_menu;
    GMenu *sockets_menu;
};

GtkListItemFactory *rb_library_sidebar_create_factory(void);
/* Opens the context menu of the selected row, at a point in `widget`. */
void rb_library_sidebar_show_menu(RbLibrarySidebar *self, GtkWidget *widget, double x, double y);

void rb_library_sidebar_init_actions(RbLibrarySidebar *self);
/* Socket 0 is the selected one if it is empty or the card is full, and else the first free one. */
void rb_library_sidebar_insert(RbLibrarySidebar *self, int socket);
void rb_library_sidebar_add(RbLibrarySidebar *self, const char *const *paths);
