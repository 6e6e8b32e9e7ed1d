app_sources += files(
  'details-dialog.c',
  'image-row.c',
  'sidebar-actions.c',
  'sidebar-rows.c',
  'sidebar.c',
)
