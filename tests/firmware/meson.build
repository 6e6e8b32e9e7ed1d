programs = [
  'assembled',
  'basic',
  'basic-programs',
  'basic-reference',
  'card',
  'examples',
  'monitor',
  'monitor-reference',
  'monitor-signals',
]
firmware_rigs_dep = declare_dependency(
  link_with: static_library('firmware-rigs',
    files('basic-rig.c', 'basic-terminal.c', 'cases.c', 'monitor-rig.c'),
    dependencies: [support_dep, bench_dep],
  ),
  dependencies: [support_dep, bench_dep],
)
libraries = [firmware_rigs_dep, rom_dep, math_dep]
