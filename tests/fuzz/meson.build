make_seeds = executable('make-seeds', 'make-seeds.c', dependencies: [support_dep, samples_dep])

# docs/files.md says how to run the fuzzers. Without the option they are only compiled and linted.
if not get_option('fuzz')
  static_library('fuzz-entries', 'fuzz-reader.c', 'fuzz-text.c', dependencies: image_dep)
  subdir_done()
endif

corpora = custom_target('corpora', output: 'corpora', command: [make_seeds, '@OUTPUT@'])
sanitize = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all']
instrumented = static_library('image-instrumented', image_sources,
  c_args: sanitize,
  include_directories: src_include,
  dependencies: image_libraries,
)

parsers = {
  'reader': ['amsdos', 'amsdos-disk', 'applesingle', 'dos-binary', 'dos-disk', 'ihex', 'monitor',
             'prg', 'prodos-disk', 'srec', 'zip'],
  'text': ['text'],
}
foreach entry, names : parsers
  fuzzer = executable('fuzz-' + entry, 'fuzz-@0@.c'.format(entry),
    c_args: sanitize,
    link_args: sanitize,
    link_with: instrumented,
    include_directories: src_include,
    dependencies: [board_dep, glib_dep],
  )
  foreach name : names
    test(name, fuzzer,
      suite: 'fuzz',
      args: ['-max_total_time=20', '-timeout=10', corpora.full_path() / name],
      env: test_env,
      depends: corpora,
      timeout: 0,
    )
  endforeach
endforeach
