programs += ['assembled', 'monitor', 'monitor-signals', 'monitor-reference']
libraries += declare_dependency(
  link_with: static_library('monitor-rig', 'monitor-rig.c', dependencies: [support_dep, cpu_dep]),
  dependencies: cpu_dep,
)
programs = [
  'card',
  'examples',
]
libraries = [rom_dep]
