programs = [
  'cpc-images',
  'devices',
  'from-basic',
  'images',
  'run',
  'table',
]
libraries = [assemble_dep, disks_dep, json_dep, png_dep, project_dep, samples_dep]
