board_dep = declare_dependency(
  link_with: static_library('board', 'board.c', 'cbm8296/board.c', 'cpc/board.c',
    'romplus/board.c',
    c_args: strict_args,
    include_directories: src_include,
    dependencies: glib_dep,
  ),
  include_directories: src_include,
  dependencies: glib_dep,
)
