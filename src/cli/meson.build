cli_sources = files(
  'calc.c',
  'commands.c',
  'keys.c',
  'main.c',
  'output.c',
  'plot.c',
  'report.c',
  'request-project.c',
  'request.c',
  'save.c',
  'verify.c',
)
subdir('shop')
subdir('explore')
subdir('paper')

cli = executable('sverlo-cli', cli_sources, program_resources, dependencies: [io, draw], install: true)
