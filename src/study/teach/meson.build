study_sources += files(
  'chart.c',
  'exercise.c',
  'options.c',
  'steps.c',
  'topics.c',
)
