data_folder = meson.project_source_root() / 'data'
core_sources = []
core_deps = [
  cc.find_library('m'),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('libmodbus', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]

subdir('base')
subdir('blocks')
subdir('ladder')
subdir('machine')
subdir('settings')
subdir('controller')
subdir('sim')
subdir('run')
subdir('guidance')
subdir('session')
subdir('plant')
subdir('recordings')
subdir('live')
subdir('plot')
subdir('modbus')
subdir('training')
subdir('authoring')
subdir('export')

core_lib = static_library('slp-core', core_sources,
  link_whole: xml_lib,
  # Or else no function that a header names could be inlined in its own file.
  c_args: cc.get_supported_arguments('-fno-semantic-interposition'),
  include_directories: root_include,
  dependencies: core_deps,
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: root_include,
  # Newer Meson does not pass on what a library in link_whole needs.
  dependencies: [core_deps, libxml_dep.partial_dependency(link_args: true, links: true)],
)
