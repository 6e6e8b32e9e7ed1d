programs = [
  'cpc-images',
  'cpc-run',
  'cpc-table',
  'devices',
  'from-basic',
  'images',
  'run',
  'table',
]
libraries = [assemble_dep, disks_dep, json_dep, png_dep, project_dep, samples_dep]
