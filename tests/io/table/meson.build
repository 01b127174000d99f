test_programs += files(
  'test-table.c',
)
