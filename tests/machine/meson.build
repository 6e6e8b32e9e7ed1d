programs = [
  'bus',
  'devices',
  'video',
]
libraries = [machine_dep]
