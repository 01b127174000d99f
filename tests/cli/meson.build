test_programs += files(
  'test-cli-calc.c',
  'test-cli-explore.c',
  'test-cli-files.c',
  'test-cli-laboratory.c',
  'test-cli-limits.c',
  'test-cli-present.c',
  'test-cli-usage.c',
)
posix_test_programs += files('test-cli-posix.c')
