bench_sources = files(
  'bench.c',
  'card-rules.c',
  'card-trace.c',
  'control-rom.c',
  'controls.c',
  'debugger.c',
  'history.c',
  'media/disk-file.c',
  'media/drives.c',
  'media/media.c',
  'media/printout.c',
  'media/spool.c',
  'media/tape.c',
  'rom-entries.c',
  'screen.c',
  'steps/debugging.c',
  'steps/machine.c',
  'steps/media.c',
  'steps/steps.c',
  'steps/words.c',
  'system-rom.c',
  'time-travel.c',
  'typing.c',
)
bench_libraries = [gio_dep, firmware_dep, machine_dep, image_dep, rom_dep, project_dep]

bench_dep = declare_dependency(
  link_with: static_library('bench', bench_sources,
    c_args: strict_args,
    dependencies: [bench_libraries, png_dep],
  ),
  dependencies: bench_libraries,
)
