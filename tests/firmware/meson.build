programs = [
  'assembled',
  'basic',
  'basic-programs',
  'basic-reference',
  'card',
  'cbm8296-calls',
  'cbm8296-editor',
  'cbm8296-examples',
  'cbm8296-monitor',
  'cpc-kernel',
  'cpc-packs',
  'cpc-prompt',
  'cpc-reference',
  'cpc-roms',
  'examples',
  'monitor',
  'monitor-reference',
  'monitor-signals',
]
firmware_rigs_dep = declare_dependency(
  link_with: static_library('firmware-rigs',
    files('basic-rig.c', 'basic-terminal.c', 'cases.c', 'cbm8296/rig.c', 'cpc/comparison.c',
      'cpc/rig.c', 'monitor-rig.c'),
    dependencies: [support_dep, bench_dep],
  ),
  dependencies: [support_dep, bench_dep],
)
libraries = [firmware_rigs_dep, rom_dep, math_dep]
