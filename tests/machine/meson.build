programs = [
  'bus',
  'cbm8296-basic',
  'cbm8296-devices',
  'cbm8296-memory',
  'cbm8296-running',
  'cbm8296-video',
  'cpc-basic',
  'cpc-devices',
  'cpc-running',
  'cpc-video',
  'devices',
  'video',
]
libraries = [machine_dep]
