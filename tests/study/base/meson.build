test_programs += files(
  'test-files.c',
  'test-number.c',
  'test-text.c',
)
posix_test_programs += files('test-files-posix.c')
