image_sources = files(
  'checksum.c',
  'compare.c',
  'error.c',
  'file.c',
  'formats/applesingle.c',
  'formats/disk.c',
  'formats/dos-binary.c',
  'formats/dos-disk.c',
  'formats/formats.c',
  'formats/ihex.c',
  'formats/monitor-text.c',
  'formats/prodos-disk.c',
  'formats/raw.c',
  'formats/reading.c',
  'formats/records.c',
  'formats/srec.c',
  'reader.c',
  'text.c',
  'writer.c',
  'zip.c',
)
image_libraries = [glib_dep, archive_dep, dependency('zlib')]

image_dep = declare_dependency(
  link_with: static_library('image', image_sources,
    c_args: strict_args,
    include_directories: src_include,
    dependencies: image_libraries,
  ),
  include_directories: src_include,
  dependencies: glib_dep,
)
