study_sources += files(
  'chart.c',
  'exercise.c',
  'laboratory.c',
  'options.c',
  'steps.c',
  'topics.c',
)
