app_sources += files(
  'board-actions.c',
  'board-pointer.c',
  'board.c',
  'part-tab.c',
  'summary.c',
)
