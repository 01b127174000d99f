app_sources += files(
  'gcode-dialog.c',
  'library-dialog.c',
  'operation-actions.c',
  'operation-list.c',
  'operation-row.c',
  'part-actions.c',
  'positions-dialog.c',
  'shop.c',
  'sidebar.c',
  'tool-entries.c',
  'totals.c',
)
