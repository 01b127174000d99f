io_sources += files(
  'format.c',
  'xml-walk.c',
  'zip.c',
)
