test_programs += files(
  'test-history.c',
)
