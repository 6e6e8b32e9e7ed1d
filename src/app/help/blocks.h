/* Widgets for the blocks of a manual page. A link activates "help.follow" with its target. */
#pragma once

#include <adwaita.h>

#include "app/help/markdown.h"

GtkWidget *rb_block_widget_new(const RbBlock *block);
