# The manual without its window, so that tests need no display.
manual_dep = declare_dependency(
  link_whole: static_library('manual', 'manual.c', 'markdown.c', 'markdown-inline.c', help_resources,
    c_args: strict_args,
    include_directories: src_include,
    dependencies: gio_dep,
  ),
  include_directories: src_include,
  dependencies: gio_dep,
)

app_sources += files('blocks.c', 'help-window.c')
