test('desktop', executable('test-packaging-desktop', 'test-desktop.c', dependencies: [support_dep, json_dep]),
  suite: 'packaging',
  protocol: 'tap',
  args: ['--tap', desktop_file, metainfo_file],
  env: test_env,
  depends: cli,
  timeout: 300,
)

test('translations', find_program('python3'),
  args: ['-B', files('test_translations.py')],
  suite: 'packaging',
  protocol: 'tap',
  env: test_env,
  timeout: 300,
)
