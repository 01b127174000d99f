draw_sources = files(
  'canvas.c',
  'catalogue.c',
  'export.c',
  'figure-options.c',
  'frame.c',
  'mark-shape.c',
  'palette.c',
  'plot-equal.c',
  'plot.c',
  'render-axes.c',
  'render-circles.c',
  'render-fill.c',
  'render-heading.c',
  'render-labels.c',
  'render-marks.c',
  'render-readout.c',
  'render-series.c',
  'render.c',
  'ticks.c',
  'typeset.c',
)
subdir('plots')
subdir('explore')
subdir('paper')
subdir('shop')

draw = declare_dependency(
  link_with: static_library('draw', draw_sources, dependencies: [study, pangocairo, zlib]),
  dependencies: [study, pangocairo],
)
