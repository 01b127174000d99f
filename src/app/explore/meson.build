app_sources += files(
  'cells.c',
  'columns.c',
  'controls.c',
  'explore.c',
  'factors.c',
  'page-actions.c',
  'page-build.c',
  'page-results.c',
  'page.c',
  'panel.c',
  'spreads.c',
)
