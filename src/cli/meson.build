cli_sources = files(
  'cbm8296/machine-options.c',
  'command.c',
  'convert.c',
  'export.c',
  'image-options.c',
  'inspect.c',
  'machine-options.c',
  'main.c',
  'romplus/from-basic.c',
  'romplus/machine-options.c',
  'run.c',
  'table.c',
  'verify.c',
)

cli = executable('rombench-cli', cli_sources,
  c_args: strict_args,
  include_directories: src_include,
  dependencies: [glib_dep, json_dep, project_dep, rom_dep, bench_dep, startup_dep],
  link_depends: translations,
  install: true,
)
