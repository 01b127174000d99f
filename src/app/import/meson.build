app_sources += files(
  'dialog.c',
  'options.c',
  'reading.c',
  'table-preview.c',
  'tools-preview.c',
)
