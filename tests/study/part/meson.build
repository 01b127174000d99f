test_programs += files(
  'test-part.c',
)
