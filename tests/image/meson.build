samples_dep = declare_dependency(
  link_with: static_library('samples', 'cpc-samples.c', 'samples.c',
    dependencies: [support_dep, image_dep, archive_dep],
  ),
  dependencies: image_dep,
)

programs = [
  'binary',
  'containers',
  'cpc',
  'file',
  'floppy',
  'output',
  'properties',
  'records',
  'sockets',
  'wav',
]
libraries = [math_dep, samples_dep]
