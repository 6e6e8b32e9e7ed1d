programs = [
  'cbm8296',
  'cpc',
  'debug-files',
  'file',
  'library',
  'pasmo',
  'project',
  'recovery',
  'watcher',
]
libraries = [project_dep, samples_dep]
