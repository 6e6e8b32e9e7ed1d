throughput = executable('throughput', 'throughput.c', dependencies: bench_dep)

if window_python.found()
  benchmark('window', window_python,
    args: ['-B', files('window.py')],
    env: {'ROMBENCH_APP': app.full_path(), 'PYTHONPATH': meson.project_source_root() / 'tests/window'},
    depends: app,
    timeout: 600,
  )
endif

benchmark('beside-mame', find_program('beside-mame.py'),
  args: [throughput, cli],
  timeout: 600,
)

benchmark('basic-speed', executable('basic-speed', 'basic-speed.c', dependencies: firmware_rigs_dep),
  timeout: 120,
)
benchmark('shared-bytes', find_program('shared-bytes.py'),
  args: meson.project_source_root() / 'src/firmware',
)
