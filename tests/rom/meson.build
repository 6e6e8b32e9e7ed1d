assemble_dep = declare_dependency(
  link_with: static_library('assemble', 'assemble.c', 'cpc-rom.c',
    dependencies: [rom_dep, support_dep],
  ),
  dependencies: rom_dep,
)

programs = [
  'basic',
  'cbm8296',
  'cpc-edit',
  'cpc-random',
  'cpc-table',
  'findings',
  'flow',
  'line-assembler',
  'relocation',
  'table',
  'z80-assembler',
  'z80-flow',
]
libraries = [assemble_dep, firmware_dep]
