# Each is bench-NAME.c, and prints its figures.
core_benchmarks = [
  'modbus',
  'traces',
]

foreach name : core_benchmarks
  executable('bench-' + name, 'bench-' + name + '.c',
    c_args: '-DSLP_TRAINER_CLI="@0@"'.format(cli.full_path()),
    dependencies: support_dep,
  )
endforeach
