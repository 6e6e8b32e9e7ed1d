/* The least that is a CPC ROM. */
#pragma once

#include <stdint.h>

/* A background ROM whose initialisation succeeds, and whose one command, |START, returns. Its jump
 * block and its names have room to grow where they are. */
void rb_cpc_make_new(uint8_t *chip);
