study_sources += files(
  'history.c',
  'project.c',
  'slide.c',
  'spreads.c',
  'study.c',
)
