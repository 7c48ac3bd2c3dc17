core_sources += files(
  'document.c',
  'pacer.c',
  'recovery.c',
  'runner.c',
)
