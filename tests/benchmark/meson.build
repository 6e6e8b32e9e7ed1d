throughput = executable('throughput', 'throughput.c', dependencies: bench_dep)

benchmark('beside-mame', find_program('beside-mame.py'),
  args: [throughput, cli],
  timeout: 600,
)
