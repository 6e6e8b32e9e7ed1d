programs = [
  'bus',
  'cbm8296-basic',
  'devices',
  'video',
]
libraries = [machine_dep]
