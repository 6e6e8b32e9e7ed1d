cli_sources = files(
  'command.c',
  'main.c',
)

cli = executable('rombench-cli', cli_sources,
  c_args: strict_args,
  include_directories: src_include,
  dependencies: [glib_dep],
  install: true,
)
