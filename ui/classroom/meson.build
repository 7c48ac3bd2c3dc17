ui_sources += files(
  'background.c',
  'class-page.c',
  'class-sheet.c',
  'class-status.c',
  'classroom-ui.c',
  'classroom.c',
  'grid-drawing.c',
  'order-sheet.c',
  'results-exports.c',
  'results-grid.c',
  'results-reading.c',
  'results-view.c',
)
