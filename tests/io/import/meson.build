test_programs += files(
  'test-foreign-files.c',
  'test-hole-list.c',
  'test-list-numbers.c',
  'test-logs.c',
)
