test_env = environment({
  'ROMBENCH_SOURCE': meson.project_source_root(),
  'ROMBENCH_CLI': cli.full_path(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'ASAN_OPTIONS': 'abort_on_error=1',
  'UBSAN_OPTIONS': 'halt_on_error=1:abort_on_error=1:print_stacktrace=1',
})

support_dep = declare_dependency(
  link_with: static_library('support', 'support/support.c', dependencies: glib_dep),
  include_directories: include_directories('.'),
  dependencies: glib_dep,
)

# Each folder lists its programs in `programs`, built from test-NAME.c, and what they link in
# `libraries`.
suites = ['cpu', 'machine', 'board', 'firmware', 'image', 'rom', 'project', 'bench', 'cli', 'help']
foreach suite : suites
  programs = []
  libraries = []
  subdir(suite)
  foreach name : programs
    test(name,
      executable('test-@0@-@1@'.format(suite, name), suite / 'test-@0@.c'.format(name),
        dependencies: [support_dep, libraries],
      ),
      suite: suite,
      protocol: 'tap',
      args: ['--tap'],
      env: test_env,
      depends: cli,
      timeout: 300,
    )
  endforeach
endforeach

subdir('packaging')
subdir('window')
subdir('benchmark')
subdir('fuzz')
