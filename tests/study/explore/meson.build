test_programs += files(
  'test-fit.c',
  'test-log-holes.c',
  'test-measurements.c',
  'test-polynomial.c',
  'test-studies.c',
  'test-sweep.c',
)
