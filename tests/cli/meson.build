programs = [
  'from-basic',
  'images',
  'table',
]
libraries = [assemble_dep, json_dep, project_dep, samples_dep]
