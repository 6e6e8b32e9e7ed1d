app_sources += files(
  'board-part.c',
  'board-view.c',
  'cbm8296/board-part.c',
  'paint.c',
  'pcb-art.c',
  'pin-row.c',
  'romplus/board-part.c',
  'romplus/from-basic.c',
  'socket-art.c',
  'socket-menu.c',
  'socket.c',
  'switch-row.c',
)
