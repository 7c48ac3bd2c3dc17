support_lib = static_library('test-support',
  'support/cell-sweep.c',
  'support/class-files.c',
  'support/fixtures.c',
  'support/modbus-client.c',
  'support/modbus-rig.c',
  'support/practice.c',
  'support/safety-judge.c',
  'support/serving.c',
  'support/programs.c',
  'support/recording-text.c',
  dependencies: core_dep,
)
support_dep = declare_dependency(link_with: support_lib, dependencies: core_dep)

test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  # Meson would have malloc fill each history's rings, which are otherwise touched only as they fill.
  'MALLOC_PERTURB_': '0',
  # GLib has no frame pointers, so only the slow unwinder sees the names that are suppressed.
  'ASAN_OPTIONS': 'fast_unwind_on_malloc=0:malloc_context_size=10',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'LC_ALL': 'C.UTF-8',
  'SLP_TRAINER_CLI': cli.full_path(),
})

# Each is FOLDER/test-NAME.c, and needs no display.
core_tests = [
  'authoring/manuscript',
  'authoring/proposal',
  'blocks/limiter-o',
  'blocks/monitor',
  'blocks/sdi',
  'blocks/sfx',
  'blocks/slp',
  'blocks/slp-states',
  'blocks/sls',
  'cli/cell',
  'cli/commands',
  'cli/outputs',
  'base/output-file',
  'session/session',
  'ladder/instructions',
  'ladder/online',
  'ladder/text',
  'ladder/why',
  'live/runner',
  'machine/physics',
  'plant/import',
  'plant/l5x',
  'plot/plot',
  'plot/plot-rows',
  'guidance/advice',
  'guidance/manual',
  'guidance/words',
  'cell/protection',
  'cell/sequence',
  'cell/training',
  'sim/fault-sweep',
  'run/history',
  'run/tag-history',
  'sim/operation',
  'sim/stopping',
  'modbus/cell',
  'modbus/exercise',
  'modbus/map',
  'modbus/mbpoll',
  'modbus/plc',
  'modbus/server',
  'recordings/cases',
  'recordings/emps',
  'recordings/export',
  'recordings/layouts',
  'recordings/loggers',
  'recordings/reading',
  'recordings/replay',
  'training/acceptance',
  'training/careless',
  'training/class-folder',
  'training/course',
  'training/drill',
  'training/drill-machine',
  'training/exercise',
  'training/lesson',
  'training/outbox',
  'training/overview',
  'training/programs',
  'training/mistakes',
  'training/report',
  'training/results',
  'training/scenarios',
]

foreach name : core_tests
  parts = name.split('/')
  program = executable('test-@0@-@1@'.format(parts[0], parts[1]), parts[0] / 'test-' + parts[1] + '.c',
    dependencies: support_dep,
  )
  test(name, program, env: test_env, protocol: 'tap', suite: 'core', depends: cli, timeout: 900)
endforeach

if get_option('window')
  with_display = find_program('scripts/with-display')
  subdir('ui')
endif

subdir('bench')
subdir('fuzz')
