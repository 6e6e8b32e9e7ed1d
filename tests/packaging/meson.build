test('desktop', executable('test-packaging-desktop', 'test-desktop.c', dependencies: [support_dep, json_dep]),
  suite: 'packaging',
  protocol: 'tap',
  args: ['--tap', desktop_file, metainfo_file],
  env: test_env,
  depends: cli,
  timeout: 300,
)
