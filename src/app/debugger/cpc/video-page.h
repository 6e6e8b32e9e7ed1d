/* The CPC's screen mode and inks, and the registers of its CRT controller. */
#pragma once

#include <adwaita.h>

#include "bench/debug/session.h"

#define RB_TYPE_CPC_VIDEO_PAGE (rb_cpc_video_page_get_type())
G_DECLARE_FINAL_TYPE(RbCpcVideoPage, rb_cpc_video_page, RB, CPC_VIDEO_PAGE, AdwBin)

GtkWidget *rb_cpc_video_page_new(RbDebugSession *session);
