assemble_dep = declare_dependency(
  link_with: static_library('assemble', 'assemble.c', dependencies: rom_dep),
  dependencies: rom_dep,
)

programs = [
  'basic',
  'cbm8296',
  'findings',
  'flow',
  'line-assembler',
  'relocation',
  'table',
  'z80-assembler',
]
libraries = [assemble_dep, firmware_dep]
