# Each is bench-NAME.c, and prints its figures.
core_benchmarks = [
  'history',
  'modbus',
  'traces',
]

foreach name : core_benchmarks
  executable('bench-' + name, 'bench-' + name + '.c',
    c_args: '-DSLP_TRAINER_CLI="@0@"'.format(cli.full_path()),
    dependencies: support_dep,
  )
endforeach

mujoco = cc.find_library('mujoco', has_headers: 'mujoco/mujoco.h', required: false)
if mujoco.found()
  executable('bench-step', 'bench-step.c', dependencies: [core_dep, mujoco])
endif

if get_option('window')
  executable('bench-window', 'bench-window.c', dependencies: window_support_dep)
endif
