draw_sources += files(
  'block.c',
  'exercise-pages.c',
  'handout.c',
  'paper.c',
  'papers.c',
  'parts.c',
  'process-sheet.c',
  'regime-sheet.c',
  'report.c',
  'setup-sheet.c',
  'wall-chart.c',
)
