io_sources += files(
  'manual.c',
)
