project_sources = files(
  'assembler.c',
  'card.c',
  'chip.c',
  'debug-files.c',
  'example-card.c',
  'export.c',
  'from-basic.c',
  'labels.c',
  'library-file.c',
  'library-item.c',
  'library-scan.c',
  'library.c',
  'project-chips.c',
  'project-reader.c',
  'project-writer.c',
  'project.c',
  'recovery.c',
  'source.c',
  'summary.c',
  'undo.c',
  'watcher.c',
)
project_libraries = [gio_dep, firmware_dep, image_dep, rom_dep]

project_dep = declare_dependency(
  link_with: static_library('project', project_sources,
    c_args: strict_args,
    include_directories: src_include,
    dependencies: project_libraries,
  ),
  include_directories: src_include,
  dependencies: project_libraries,
)
