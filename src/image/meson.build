image_sources = files(
  'banks.c',
  'checksum.c',
  'file.c',
  'reader.c',
  'text.c',
)
image_libraries = [glib_dep, dependency('zlib')]

image_dep = declare_dependency(
  link_with: static_library('image', image_sources,
    c_args: strict_args,
    include_directories: src_include,
    dependencies: image_libraries,
  ),
  include_directories: src_include,
  dependencies: glib_dep,
)
