/* The checksums by which chips are known. */
#pragma once

#include <glib.h>

/* The CRC-32 of zip files and ROM catalogues. */
guint32 rb_checksum_crc32(GBytes *bytes);

/* The sum of the bytes, of which EPROM programmers show the low 16 bits or all. */
guint32 rb_checksum_sum(GBytes *bytes);
