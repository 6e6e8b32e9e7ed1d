/* The checks of a ROMPLUS+ chip. */
#pragma once

#include "rom/check.h"
#include "rom/romplus/flow.h"

void rb_check_table(RbCheck *check);
void rb_check_release(RbCheck *check);
void rb_check_top_page(RbCheck *check);
void rb_check_scratch(RbCheck *check);
void rb_check_pair(RbCheck *check);
