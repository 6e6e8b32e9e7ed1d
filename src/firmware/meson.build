firmware_resources = gnome.compile_resources('firmware-resources', 'firmware.gresource.xml',
  c_name: 'rb_firmware',
)

firmware_sources = files(
  'cbm8296/examples.c',
  'cpc/examples.c',
  'examples.c',
  'firmware.c',
  'romplus/examples.c',
)

firmware_dep = declare_dependency(
  link_with: static_library('firmware', firmware_sources, firmware_resources,
    c_args: strict_args,
    include_directories: src_include,
    dependencies: [board_dep, gio_dep],
  ),
  include_directories: src_include,
  dependencies: [board_dep, gio_dep],
)
