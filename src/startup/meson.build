startup_dep = declare_dependency(
  link_with: static_library('startup', 'language.c', 'uninstalled.c',
    c_args: strict_args,
    include_directories: src_include,
    dependencies: glib_dep,
  ),
  include_directories: src_include,
  dependencies: glib_dep,
)
