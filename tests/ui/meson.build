window_support_lib = static_library('window-test-support', '../support/window-fixture.c',
  dependencies: ui_deps,
)
window_support_dep = declare_dependency(
  link_with: window_support_lib,
  dependencies: [support_dep, application_dep],
)

# Each is test-NAME.c, and gets a display of its own.
window_tests = [
  'controls',
  'modbus',
  'random-actions',
  'recording',
  'scope',
  'sessions',
  'training',
  'views',
]

foreach name : window_tests
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: window_support_dep)
  # GTK 4.8 warns if a window closes while one of its tooltips is due, so the random actions get a
  # display on which no window can come under the pointer.
  screen = name == 'random-actions' ? '2800x1600' : '1366x768'
  test('ui/' + name, find_program('env'), args: ['SLP_SCREEN=' + screen, with_display.full_path(), program],
    env: test_env, protocol: 'tap', suite: 'ui', timeout: 900,
  )
  foreach flag : name == 'views' ? ['gl-gles', 'gl-disable'] : []
    test('ui/views-' + flag, with_display, args: ['env', 'GDK_DEBUG=' + flag, program],
      env: test_env, protocol: 'tap', suite: 'ui', timeout: 900,
    )
  endforeach
endforeach

atspi = dependency('atspi-2', required: false, include_type: 'system')
if atspi.found()
  real_window = executable('test-real-window', 'test-real-window.c', '../support/desktop.c',
    dependencies: [support_dep, atspi],
  )
  test('ui/real-window', with_display, args: ['env', 'SLP_TRAINER=' + trainer.full_path(), real_window],
    depends: trainer, env: test_env, protocol: 'tap', suite: 'ui', timeout: 900, is_parallel: false,
  )
endif
