# The system's Python, because that is the one with the distribution's GObject bindings.
window_python = find_program('/usr/bin/python3', required: false)

window_tests = [
  'accessibility',
  'board',
  'cbm8296',
  'cbm8296_emulator',
  'cpc',
  'cpc_board',
  'cpc_debugger',
  'cpc_emulator',
  'debugger',
  'editor',
  'emulator',
  'from_basic',
  'help',
  'images',
  'installed',
  'keyboard',
  'language',
  'library',
  'main_job',
  'media',
  'project',
  'random',
  'sound',
  'tutorial',
]

# For time, ./dev test runs each of these once: the following as they ship, and the rest sanitized.
plain_tests = ['accessibility', 'emulator', 'installed', 'keyboard', 'language', 'tutorial']

foreach name : window_python.found() ? window_tests : []
  test(name, window_python,
    args: ['-B', files('test_@0@.py'.format(name))],
    suite: ['window', name in plain_tests ? 'plain' : 'sanitized'],
    protocol: 'tap',
    env: {
      'ROMBENCH_APP': app.full_path(),
      'ROMBENCH_CLI': cli.full_path(),
      'ROMBENCH_SCREENSHOTS': meson.project_build_root() / 'meson-logs' / 'screenshots',
    },
    depends: [app, cli, desktop_file, metainfo_file, mime_file, translations],
    timeout: 600,
    # The long ones start first, so that none is left running alone at the end.
    priority: name in ['accessibility', 'debugger', 'emulator', 'media'] ? 2 : 1,
  )
endforeach
