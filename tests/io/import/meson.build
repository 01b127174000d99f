test_programs += files(
  'test-hole-list.c',
  'test-list-numbers.c',
  'test-logs.c',
)
