app_sources += files(
  'device-button.c',
  'drive-view.c',
  'media-bar.c',
  'media-guard.c',
  'opening.c',
  'printout-window.c',
  'saving.c',
  'slots.c',
)
