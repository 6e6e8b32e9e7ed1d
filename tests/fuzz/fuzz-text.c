/* libFuzzer's entry to the text decoder. */
#include <stdint.h>
#include <string.h>

#include "image/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new_static(data, size);
    g_autofree char *text = rb_text_decode(content);

    if (text) {
        g_assert_true(g_utf8_validate(text, -1, NULL));
        g_assert_null(strchr(text, '\r'));
    }
    return 0;
}
