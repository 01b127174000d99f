io_sources += files(
  'callout.c',
  'drawing-holes.c',
  'hole-columns.c',
  'hole-list.c',
  'hole-row.c',
  'import.c',
  'incoming.c',
  'join.c',
  'list-units.c',
  'log-time.c',
)
