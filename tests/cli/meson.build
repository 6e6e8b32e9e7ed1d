programs = [
  'from-basic',
  'images',
  'run',
  'table',
]
libraries = [assemble_dep, json_dep, png_dep, project_dep, samples_dep]
