study_sources = []
subdir('base')
subdir('quantities')
subdir('operation')
subdir('project')
subdir('part')
subdir('explore')
subdir('teach')

russian_names = custom_target(
  input: [russian_catalogue, topics, 'project/study.c'],
  output: 'russian-names.c',
  command: [compile_russian_names, '@OUTPUT@', '@INPUT@'],
)

study = declare_dependency(
  link_with: static_library('study', study_sources, russian_names, dependencies: [model, gio, gsl]),
  dependencies: [model, gio],
)
