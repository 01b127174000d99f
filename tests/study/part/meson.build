test_programs += files(
  'test-part.c',
'test-holes.c',
  'test-tour.c',
)
