app_sources += files(
  'cbm8296/programs.c',
  'drop.c',
  'media-guard.c',
  'romplus/device-button.c',
  'romplus/drive-view.c',
  'romplus/media-bar.c',
  'romplus/media-guard.c',
  'romplus/opening.c',
  'romplus/printout-window.c',
  'romplus/saving.c',
  'romplus/slots.c',
  'states.c',
)
