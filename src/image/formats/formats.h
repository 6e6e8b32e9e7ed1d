/* The file formats, one source file each; reading.h explains the pairs. Private to the reader. */
#pragma once

#include "image/formats/reading.h"

gboolean rb_amsdos_detect(const RbInput *input);
gboolean rb_amsdos_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_amsdos_disk_detect(const RbInput *input);
gboolean rb_amsdos_disk_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_applesingle_detect(const RbInput *input);
gboolean rb_applesingle_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_dos_binary_detect(const RbInput *input);
gboolean rb_dos_binary_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_dos_disk_detect(const RbInput *input);
gboolean rb_dos_disk_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_prodos_disk_detect(const RbInput *input);
gboolean rb_prodos_disk_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_ihex_detect(const RbInput *input);
gboolean rb_ihex_read(RbReading *reading, const RbInput *input, GError **error);
/* From address 0. */
void rb_ihex_write(GString *text, const guint8 *data, size_t size);

gboolean rb_srec_detect(const RbInput *input);
gboolean rb_srec_read(RbReading *reading, const RbInput *input, GError **error);
/* From address 0. */
void rb_srec_write(GString *text, const guint8 *data, size_t size);

gboolean rb_prg_detect(const RbInput *input);
gboolean rb_prg_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_p00_detect(const RbInput *input);
gboolean rb_p00_read(RbReading *reading, const RbInput *input, GError **error);

gboolean rb_monitor_text_detect(const RbInput *input);
gboolean rb_monitor_text_read(RbReading *reading, const RbInput *input, GError **error);

/* What is left when no other format knows the input. */
gboolean rb_raw_read(RbReading *reading, const RbInput *input, GError **error);
