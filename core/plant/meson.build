core_sources += files(
  'axis.c',
  'declare.c',
  'import.c',
  'l5x.c',
  'plan.c',
  'plant.c',
  'routine-choice.c',
  'scope.c',
  'sentences.c',
  'trial.c',
  'wired-listing.c',
  'wires.c',
)

# The one file that sees libxml2.
libxml_dep = dependency('libxml-2.0', include_type: 'system')
xml_lib = static_library('slp-xml', 'xml-walk.c',
  include_directories: root_include,
  dependencies: [core_deps, libxml_dep],
)
