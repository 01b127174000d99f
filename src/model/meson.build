reference = custom_target(
  input: tables,
  output: ['reference-ids.h', 'reference.c'],
  command: [compile_tables, '@OUTPUT@', '@INPUT@'],
)

model_sources = files(
  'breakthrough.c',
  'chips.c',
  'cycle.c',
  'drift.c',
  'drill.c',
  'edge.c',
  'exit.c',
  'forces.c',
  'handbook.c',
  'kinematics.c',
  'law-handbook.c',
  'law-kienzle.c',
  'law-steel.c',
  'law-workshop.c',
  'law.c',
  'milling.c',
  'regime.c',
  'ring.c',
  'runout.c',
  'section.c',
)

model_includes = [sources_root, include_directories('.')]
model = declare_dependency(
  link_with: static_library('model', model_sources, reference, include_directories: model_includes,
                            dependencies: [maths, gsl]),
  include_directories: model_includes,
  sources: reference[0],
  dependencies: maths,
)
