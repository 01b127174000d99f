study_sources += files(
  'chart.c',
  'example.c',
  'exercise.c',
  'laboratory.c',
  'options.c',
  'steps.c',
  'topics.c',
)
