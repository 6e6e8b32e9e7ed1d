rom_sources = files(
  'symbols.c',
  'table.c',
)

rom_dep = declare_dependency(
  link_with: static_library('rom', rom_sources,
    c_args: strict_args,
    dependencies: [cpu_dep, glib_dep],
  ),
  dependencies: [cpu_dep, glib_dep],
)
