io_sources = []
subdir('project')
subdir('table')
subdir('library')
subdir('import')
subdir('gcode')
subdir('manual')

io = declare_dependency(
  link_with: static_library('io', io_sources, dependencies: [study, libxml]),
  dependencies: study,
)
