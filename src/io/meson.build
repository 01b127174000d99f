io_sources = []
subdir('format')
subdir('project')
subdir('table')
subdir('drawing')
subdir('library')
subdir('import')
subdir('gcode')
subdir('manual')

io = declare_dependency(
  link_with: static_library('io', io_sources, dependencies: [study, libxml, libarchive, jansson]),
  dependencies: study,
)
