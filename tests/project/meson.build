programs = [
  'file',
  'project',
]
libraries = [project_dep]
