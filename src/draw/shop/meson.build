draw_sources += files(
  'hole-marks.c',
  'part.c',
  'plan.c',
  'setup-drawing.c',
  'timeline.c',
  'unfold.c',
)
