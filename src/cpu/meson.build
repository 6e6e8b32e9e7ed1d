cpu_dep = declare_dependency(
  link_with: static_library('cpu', 'm6502.c', 'm6502-opcodes.c', 'z80.c', 'z80-opcodes.c',
    c_args: [strict_args, get_option('b_sanitize') == 'none' ? [] : '-DRB_INSTRUMENTED'],
    include_directories: src_include,
  ),
  include_directories: src_include,
)
