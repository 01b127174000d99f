io_sources += files(
  'layout.c',
  'read.c',
  'schema.c',
  'upgrade.c',
  'write.c',
  'xml-stream.c',
)
