programs = [
  'debugger',
  'rules',
  'time-travel',
  'typing',
]
libraries = [bench_dep]
