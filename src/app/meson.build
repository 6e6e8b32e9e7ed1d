app_sources = files(
  'accessible.c',
  'application.c',
  'dialogs.c',
  'main.c',
  'new-project-dialog.c',
  'renderer.c',
  'settings.c',
  'source-banner.c',
  'window-board.c',
  'window-chips.c',
  'window-install.c',
  'window-opening.c',
  'window-replacing.c',
  'window-saving.c',
  'window.c',
)
foreach part : ['board', 'debugger', 'editor', 'emulator', 'files', 'help', 'library', 'media']
  subdir(part)
endforeach

app_libraries = [
  adwaita_dep,
  bench_dep,
  epoxy_dep,
  gtk_dep,
  manual_dep,
  math_dep,
  project_dep,
  pulse_dep,
  rom_dep,
  startup_dep,
]

app = executable('rombench', app_sources, ui_resources,
  c_pch: '../pch/gtk-pch.h',
  c_args: strict_args,
  include_directories: src_include,
  dependencies: app_libraries,
  link_depends: [compiled_schemas, translations],
  install: true,
)
