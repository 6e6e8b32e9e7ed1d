programs = [
  'images',
]
libraries = [project_dep, samples_dep]
