test_programs += files(
  'test-library.c',
)
