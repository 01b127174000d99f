study_sources = files(
  'breakthrough.c',
  'checks.c',
  'edit.c',
  'evaluate-accuracy.c',
  'evaluate-cycle.c',
  'evaluate-edge.c',
  'evaluate-exit.c',
  'evaluate-forces.c',
  'evaluate-geometry.c',
  'evaluate-inputs.c',
  'evaluate.c',
  'field-parse.c',
  'field.c',
  'files.c',
  'finding-texts-cut.c',
  'finding-texts-machine.c',
  'finding-texts-notes.c',
  'findings.c',
  'history.c',
  'kept.c',
  'language.c',
  'number-list.c',
  'number-parse.c',
  'number-show.c',
  'operation.c',
  'optimize.c',
  'project.c',
  'quantity-table.c',
  'quantity.c',
  'roots.c',
  'slide.c',
  'sources.c',
  'steps.c',
  'text.c',
  'unit.c',
  'verification.c',
  'working.c',
)
subdir('explore')
subdir('paper')
subdir('shop')

russian_names = custom_target(
  input: [russian_catalogue, 'inputs.def', 'results.def', 'explore/study.c'],
  output: 'russian-names.c',
  command: [compile_russian_names, '@OUTPUT@', '@INPUT@'],
)

study = declare_dependency(
  link_with: static_library('study', study_sources, russian_names, dependencies: [model, gio, gsl]),
  dependencies: [model, gio],
)
