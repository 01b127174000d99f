test_programs += files(
  'test-project-fixture.c',
  'test-project-read.c',
  'test-project-write.c',
)
