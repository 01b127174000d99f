study_sources += files(
  'history.c',
  'project.c',
  'slide.c',
  'study.c',
)
