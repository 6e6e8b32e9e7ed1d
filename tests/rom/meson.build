programs = [
  'basic',
]
libraries = [rom_dep]
