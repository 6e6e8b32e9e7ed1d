app_sources += files(
  'board-view.c',
  'paint.c',
  'pcb-art.c',
  'pin-row.c',
  'socket-art.c',
  'socket.c',
)
