io_sources += files(
  'hole-columns.c',
  'hole-list.c',
  'hole-row.c',
  'import.c',
  'list-units.c',
  'log-time.c',
)
