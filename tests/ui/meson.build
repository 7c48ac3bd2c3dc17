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
  'scope',
  'sessions',
  'training',
  'views',
]

foreach name : window_tests
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: window_support_dep)
  test('ui/' + name, with_display, args: program, env: test_env, protocol: 'tap', suite: 'ui',
    timeout: 900,
  )
  foreach flag : name == 'views' ? ['gl-gles', 'gl-disable'] : []
    test('ui/views-' + flag, with_display, args: ['env', 'GDK_DEBUG=' + flag, program],
      env: test_env, protocol: 'tap', suite: 'ui', timeout: 900,
    )
  endforeach
endforeach
