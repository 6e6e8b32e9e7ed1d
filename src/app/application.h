/* The application: one main window, which shows one project at a time.
 *
 * It sets no accelerators, since they would apply in the emulator window too and take keys from the
 * computer. Each window has its own shortcuts. */
#pragma once

#include <adwaita.h>

#define RB_TYPE_APPLICATION (rb_application_get_type())
G_DECLARE_FINAL_TYPE(RbApplication, rb_application, RB, APPLICATION, AdwApplication)

RbApplication *rb_application_new(void);
