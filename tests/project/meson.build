programs = [
  'file',
  'library',
  'project',
]
libraries = [project_dep, samples_dep]
