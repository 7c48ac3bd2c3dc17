ui_sources = files(
  'common/canvas.c',
  'common/dialogs.c',
  'common/preferences.c',
  'common/widgets.c',
  'controls/jog.c',
  'controls/machine-actions.c',
  'controls/operator-panel.c',
  'controls/setting-field.c',
  'controls/setting-row.c',
  'controls/setup-window.c',
  'controls/slider-range.c',
  'help/help-window.c',
  'help/markdown-view.c',
  'machine/assembly.c',
  'machine/drawing-parts.c',
  'machine/drawing-slide.c',
  'machine/drawing-table.c',
  'machine/gl-renderer.c',
  'machine/machine-view.c',
  'machine/meshes.c',
  'machine/scene.c',
  'machine/schematic.c',
  'machine/view-3d.c',
  'scope/plot-view.c',
  'scope/scope-export.c',
  'scope/scope.c',
  'scope/signal-picker.c',
  'sessions/crash-recovery.c',
  'sessions/opening.c',
  'sessions/recent-files.c',
  'sessions/saving.c',
  'spotlight.c',
  'status/advice-card.c',
  'status/event-list.c',
  'status/event-log.c',
  'status/indicator.c',
  'status/status-panel.c',
  'status/stop-strip.c',
  'window.c',
)
subdir('training')

ui_deps = [
  core_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('epoxy', include_type: 'system'),
  dependency('md4c', include_type: 'system'),
]

# Linked whole, since nothing refers to the resources by name.
ui_lib = static_library('slp-ui', ui_sources, ui_resources, dependencies: ui_deps)
ui_dep = declare_dependency(link_whole: ui_lib, dependencies: ui_deps)
