app_sources += files(
  'actions.c',
  'bank-dialog.c',
  'export-dialog.c',
  'verify-dialog.c',
)
