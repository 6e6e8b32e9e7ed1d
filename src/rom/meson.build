rom_sources = files(
  'check-memory.c',
  'check-pair.c',
  'check-table.c',
  'findings.c',
  'flow-state.c',
  'flow-walk.c',
  'flow.c',
  'instruction.c',
  'listing.c',
  'map.c',
  'new-chip.c',
  'rehearsal.c',
  'relocation-safety.c',
  'relocation.c',
  'socket-switch.c',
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
