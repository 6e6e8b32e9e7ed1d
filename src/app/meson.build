app_sources = files(
  'application.c',
  'board/board.c',
  'board/paint.c',
  'board/pcb-art.c',
  'board/pin-row.c',
  'board/socket-art.c',
  'board/socket.c',
  'dialogs.c',
  'from-basic.c',
  'main.c',
  'settings.c',
  'source-banner.c',
  'uninstalled.c',
  'window-chips.c',
  'window-files.c',
  'window.c',
)
app_libraries = [
  adwaita_dep,
  bench_dep,
  gtk_dep,
  math_dep,
  project_dep,
]

app = executable('rombench', app_sources, ui_resources,
  c_args: strict_args,
  include_directories: src_include,
  dependencies: app_libraries,
  link_depends: compiled_schemas,
  install: true,
)
