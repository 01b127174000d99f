study_sources += files(
  'history.c',
  'levels.c',
  'project.c',
  'slide.c',
  'spreads.c',
  'study.c',
)
