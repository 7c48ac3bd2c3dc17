core_sources += files(
  'document.c',
  'pacer.c',
  'runner.c',
)
