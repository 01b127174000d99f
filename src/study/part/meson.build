study_sources += files(
  'overlap.c',
  'positions.c',
  'program.c',
  'recommend.c',
  'toolpath.c',
  'tools.c',
  'totals.c',
)
