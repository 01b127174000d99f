benchmark_programs += files(
  'bench-engine.c',
  'bench-import.c',
  'bench-papers.c',
  'bench-part.c',
  'bench-plots.c',
  'bench-project.c',
  'bench-studies.c',
  'bench-table.c',
)
window_benchmark_programs += files('bench-frames.c', 'bench-memory.c', 'bench-sidebar.c', 'bench-start.c')
