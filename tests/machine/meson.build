programs = [
  'bus',
  'video',
]
libraries = [machine_dep]
