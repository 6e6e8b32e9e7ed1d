machine_sources = files(
  'apple2/apple2.c',
  'apple2/bus.c',
  'apple2/cassette.c',
  'apple2/disk-ii.c',
  'apple2/floppy.c',
  'apple2/game-port.c',
  'apple2/keyboard.c',
  'apple2/language-card.c',
  'apple2/palette.c',
  'apple2/printer.c',
  'apple2/raster.c',
  'apple2/romplus.c',
  'apple2/slots.c',
  'apple2/video.c',
)

machine_dep = declare_dependency(
  link_with: static_library('machine', machine_sources,
    c_args: strict_args,
    dependencies: cpu_dep,
  ),
  dependencies: cpu_dep,
)
