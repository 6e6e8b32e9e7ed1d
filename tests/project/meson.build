programs = [
  'cbm8296',
  'debug-files',
  'file',
  'library',
  'project',
  'recovery',
  'watcher',
]
libraries = [project_dep, samples_dep]
