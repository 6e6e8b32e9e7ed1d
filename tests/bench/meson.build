disks_dep = declare_dependency(
  link_with: static_library('disks', 'disks.c', dependencies: support_dep),
)

programs = [
  'cbm8296-memory',
  'cbm8296-use',
  'cpc-debugger',
  'cpc-launch',
  'cpc-rules',
  'cpc-state',
  'cpc-system-rom',
  'cpc-use',
  'debug-session',
  'debugger',
  'drives',
  'launch',
  'pacer',
  'real-disks',
  'rules',
  'runner',
  'speaker',
  'state',
  'system-rom',
  'tape-and-paper',
  'time-travel',
  'typing',
]
libraries = [bench_dep, disks_dep, math_dep, samples_dep]
