study_sources = []
subdir('base')
subdir('quantities')
subdir('operation')
subdir('project')
subdir('part')
subdir('explore')
subdir('teach')

other_names = custom_target(
  input: [russian_catalogue, former_labels, topics, 'project/study.c'],
  output: 'other-names.c',
  command: [compile_names, '@OUTPUT@', '@INPUT@'],
)

study = declare_dependency(
  link_with: static_library('study', study_sources, other_names, dependencies: [model, gio, gsl]),
  dependencies: [model, gio],
)
