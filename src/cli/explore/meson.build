cli_sources += files(
  'commands.c',
  'fit.c',
  'plan.c',
  'study.c',
  'sweep.c',
)
