io_sources = files(
  'byte-order.c',
  'project-layout.c',
  'project-read.c',
  'project-schema.c',
  'project-upgrade.c',
  'project-write.c',
  'xml-stream.c',
)
subdir('table')
subdir('gcode')
subdir('shop')
subdir('explore')
subdir('paper')

io = declare_dependency(
  link_with: static_library('io', io_sources, dependencies: [study, libxml]),
  dependencies: study,
)
