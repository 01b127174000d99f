io_sources += files(
  'import.c',
  'log-time.c',
)
